package org.sofi.tasks.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0.012345,0.0123",
    "0.09999,0.1",
    "1234.5,1230",
    "4.4409e-16,4.44e-16",
    "1e-310,1e-310"
  })
  void aBriefNumberHasThreeDigits(double value, String text) {
    assertThat(Text.brief(value)).isEqualTo(text);
  }

  @Test
  void aLeastToleranceIsRoundedUp() {
    assertThat(Text.atLeast(0.07001)).isEqualTo("0.0701");
    assertThat(Text.atLeast(0.07)).isEqualTo("0.07");
  }

  @Test
  void aZeroHasNoSign() {
    assertThat(Text.fixed(-1e-12, 3)).isEqualTo("0.000");
  }
}
