package org.sofi.tasks.batch;

import java.io.IOException;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;

/** Follows a batch. Only {@link #accept} and {@link #tell} are called from other threads. */
public interface Listener<R extends Result> {
  /** The part of handling an outcome that must be done in the input's order. */
  interface Delivery {
    void run() throws IOException;
  }

  /**
   * Comes first.
   *
   * @param isSingle whether there will be one outcome, about what the user named
   */
  default void begin(boolean isSingle) throws IOException {}

  /**
   * Does what threads can share, such as formatting, and returns the rest. If it throws an
   * unchecked exception, it is called again with that as the outcome's error.
   */
  Delivery accept(Outcome<R> outcome) throws IOException;

  /** Comes after every few milliseconds' worth of deliveries. */
  default void flush() throws IOException {}

  /** Takes a message that belongs to no outcome: a line of the log, or a summary at the end. */
  default void tell(Message message) {}
}
