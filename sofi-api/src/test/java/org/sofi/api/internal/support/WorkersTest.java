package org.sofi.api.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void doesEachNumberOnce() {
    AtomicIntegerArray calls = new AtomicIntegerArray(1001);
    Workers.forEach(calls.length(), 8, 3, calls::incrementAndGet);
    assertThat(IntStream.range(0, calls.length()).map(calls::get)).containsOnly(1);
  }

  @Test
  void throwsTheFailureOfTheLowestNumberOnAnyNumberOfThreads() {
    for (int threads : new int[] {1, 4}) {
      assertThatThrownBy(
              () ->
                  Workers.forEach(
                      1000,
                      8,
                      threads,
                      number -> {
                        if (number >= 103) {
                          throw new IllegalStateException("number " + number);
                        }
                      }))
          .hasMessage("number 103");
    }
  }
}
