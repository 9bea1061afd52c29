package org.sofi.api.internal.support;

import java.util.Collections;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Does numbered pieces of work on several threads, and stops when it is interrupted. */
public final class Workers {
  private final int count;
  private final int batch;
  private final IntConsumer action;
  private final AtomicInteger next = new AtomicInteger();
  private final SortedMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();

  private Workers(int count, int batch, IntConsumer action) {
    this.count = count;
    this.batch = batch;
    this.action = action;
  }

  /**
   * Calls the action for each number below a count. If calls fail, it throws the exception of the
   * lowest number, however many threads there are. One thread is the caller's own.
   *
   * @param batch how many numbers a thread takes at a time
   */
  public static void forEach(int count, int batch, int threads, IntConsumer action) {
    Workers workers = new Workers(count, batch, action);
    int needed = Math.min(threads, (count + batch - 1) / batch);
    if (needed <= 1) {
      workers.work();
    } else {
      workers.workInParallel(needed);
    }
    if (!workers.failures.isEmpty()) {
      throw workers.failures.values().iterator().next();
    }
  }

  /**
   * Throws a {@link CancellationException} if the thread is interrupted, and leaves its flag set.
   */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
  }

  private void workInParallel(int threads) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Object> done :
          pool.invokeAll(Collections.nCopies(threads, Executors.callable(this::work)))) {
        done.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      checkInterrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Other threads finish their batches after a failure, so that no earlier one is missed. */
  private void work() {
    for (int start = next.getAndAdd(batch); start < count; start = next.getAndAdd(batch)) {
      for (int number = start; number < Math.min(start + batch, count); number++) {
        try {
          checkInterrupt();
          action.accept(number);
        } catch (RuntimeException e) {
          next.set(count);
          failures.put(number, e);
          return;
        }
      }
    }
  }
}
