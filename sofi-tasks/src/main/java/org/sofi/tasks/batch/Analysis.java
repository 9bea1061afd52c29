package org.sofi.tasks.batch;

import java.util.List;
import java.util.function.Supplier;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Message;

/** What a {@link FrameTask} does with each input. Several threads call it at once. */
public interface Analysis<R> {
  /** Returns the result. Whatever it throws fails this input alone. */
  R of(Input input, Context context);

  /** Returns the analysis for a new batch, if it keeps anything from one frame to the next. */
  default Analysis<R> forBatch() {
    return this;
  }

  /** Returns the analysis for the next frame. It is asked once for each, in the input's order. */
  default Analysis<R> forNextFrame() {
    return this;
  }

  /** Tells whether a result depends on the inputs before it. */
  default boolean isOrdered() {
    return false;
  }

  /** Tells whether an ordered result depends on the inputs after it too. */
  default boolean waitsForAll() {
    return false;
  }

  /**
   * Does the part of the work that may run in parallel, and returns the rest. An {@linkplain
   * #isOrdered ordered} analysis has that rest run in the input's order.
   */
  default Supplier<R> start(Input input, Context context) {
    R result = of(input, context);
    return () -> result;
  }

  /** Returns what there is to say when the batch is done. */
  default List<Message> summary() {
    return List.of();
  }

  /** Releases what {@link #forBatch} has opened. */
  default void close() {}
}
