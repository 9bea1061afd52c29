package org.sofi.tasks.input;

import java.util.function.Function;
import java.util.function.Supplier;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;

/**
 * Something about a place that any thread can make later, such as a frame that is not yet parsed.
 *
 * @param bytes about the size of its text, by which a batch bounds its memory
 */
public record Pending<T>(Place place, int bytes, Supplier<T> maker) {
  public static <T> Pending<T> of(Place place, T made) {
    return new Pending<>(place, 0, () -> made);
  }

  /** Returns a stand-in that fails with what was thrown. */
  public static <T> Pending<T> failed(Place place, Throwable fault) {
    return new Pending<>(
        place,
        0,
        () -> {
          throw fault instanceof RuntimeException unchecked
              ? unchecked
              : new TaskException(Message.of(fault), fault);
        });
  }

  /** Makes it, or throws a {@link SofiException}. */
  public T get() {
    return maker.get();
  }

  public <V> Pending<V> map(Function<T, V> next) {
    return new Pending<>(place, bytes, () -> next.apply(maker.get()));
  }
}
