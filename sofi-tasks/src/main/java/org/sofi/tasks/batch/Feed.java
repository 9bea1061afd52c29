package org.sofi.tasks.batch;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;

/**
 * The work of one batch. One thread takes its items, each a frame or a file. Any thread then splits
 * an item into steps, each of which gives one outcome.
 */
public interface Feed<R> extends Iterator<Pending<List<Feed.Step<R>>>>, AutoCloseable {
  /**
   * The work for one outcome.
   *
   * @param start does the part that may run in parallel, and returns the rest
   */
  record Step<R>(Place place, Function<Context, Supplier<R>> start) {
    /** Returns an item of one step, which does all its work at the start. */
    public static <R> Pending<List<Step<R>>> item(
        Place place, int bytes, Function<Context, R> work) {
      Step<R> step =
          new Step<>(
              place,
              context -> {
                R result = work.apply(context);
                return () -> result;
              });
      return new Pending<>(place, bytes, () -> List.of(step));
    }
  }

  /** Returns a feed of one outcome. */
  static <R> Feed<R> single(Place place, Function<Context, R> work) {
    return of(List.of(Step.item(place, 0, work)));
  }

  /** Returns a feed of some items that need no input. */
  static <R> Feed<R> of(List<Pending<List<Step<R>>>> items) {
    Iterator<Pending<List<Step<R>>>> rest = items.iterator();
    return new Feed<>() {
      @Override
      public boolean hasNext() {
        return rest.hasNext();
      }

      @Override
      public Pending<List<Step<R>>> next() {
        return rest.next();
      }
    };
  }

  /** Tells whether the rest of each step must be done one at a time, in the input's order. */
  default boolean isOrdered() {
    return false;
  }

  /** Tells whether every step must have started before any is finished. */
  default boolean waitsForAll() {
    return false;
  }

  /** Tells whether the items are frames, none of whose outcomes depends on the other frames. */
  default boolean isFrameByFrame() {
    return false;
  }

  /** Tells whether the user needs to be told which file a lone outcome is about. */
  default boolean hasSearchedFolder() {
    return false;
  }

  /** Returns the bytes taken from files so far. Any thread may ask. */
  default long bytesRead() {
    return 0;
  }

  /** Returns what there is to say when all is done. */
  default List<Message> summary(long done, long failed) {
    return List.of();
  }

  @Override
  default void close() {}
}
