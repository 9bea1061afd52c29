package org.sofi.tasks.batch;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sofi.api.SofiException;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.result.Result;

/**
 * One run of a job. It delivers the outcomes in the input's order, on the caller's thread and in
 * bounded memory. Interrupting that thread cancels it.
 *
 * <p>A reading thread cuts the input into chunks. Workers parse, analyse and format a chunk each,
 * so only cutting and delivering are serial. A single structure needs no other thread.
 */
public final class Batch<R extends Result> {
  /** Long enough to hide the hand-over, and short enough to share slow frames evenly. */
  private static final long CHUNK_NANOS = 2_000_000;

  private static final int MAX_CHUNK_ITEMS = 1024;
  private static final int MAX_CHUNK_BYTES = 1 << 18;

  /** How far each worker may run ahead of a slow frame. */
  private static final int CHUNKS_AHEAD = 16;

  /**
   * The chunks that wait for each worker. More would only give the garbage collector text to copy.
   */
  private static final int CHUNKS_UNPARSED = 3;

  /** An atom is some 30 bytes of text and up to a KiB in a search, which may fill half the heap. */
  private static final int MAX_BYTES_AT_ONCE =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 64);

  /** Items that one worker takes together. One with none ends the batch. */
  private final class Chunk {
    final Queue<Pending<List<Feed.Step<R>>>> items = new ArrayDeque<>();
    final List<Listener.Delivery> deliveries = new ArrayList<>();
    long bytes;
    boolean isLast;

    int permits() {
      return (int) Math.min(bytes, MAX_BYTES_AT_ONCE);
    }
  }

  private final Job<R> job;
  private final Feed<R> feed;

  /** The items that were read to tell whether there is only one. */
  private final Queue<Pending<List<Feed.Step<R>>>> ahead = new ArrayDeque<>();

  /** The chunks of a feed that waits for all. */
  private final Queue<Chunk> held = new ArrayDeque<>();

  private final AtomicLong done = new AtomicLong();
  private long failed;
  private boolean isSingle;
  private volatile int chunkItems = 1;

  Batch(Job<R> job, Feed<R> feed) {
    this.job = job;
    this.feed = feed;
  }

  /** Returns the number of outcomes delivered so far. Any thread may ask. */
  public long done() {
    return done.get();
  }

  /** Returns how many of them are errors. */
  public long failed() {
    return failed;
  }

  /** Returns the bytes taken from files so far. Any thread may ask. */
  public long bytesRead() {
    return feed.bytesRead();
  }

  /** Runs to the end. Call it once. */
  public void run(Listener<R> listener) throws IOException {
    ClassLoader callers = Job.use(job.plugins.loader());
    boolean isShared = false;
    try {
      job.plugins.warnings().forEach(listener::tell);
      begin(listener);
      isShared = !isSingle && job.threads > 1;
      if (isShared) {
        runShared(listener);
      } else {
        for (Chunk chunk = cut(); !chunk.isLast; chunk = cut()) {
          deliver(process(chunk, listener), listener);
        }
      }
      release(listener);
      feed.summary(done(), failed).forEach(listener::tell);
    } finally {
      Job.use(callers);
      if (!isShared) {
        feed.close();
      }
    }
  }

  /**
   * Delivers the next few outcomes, all on the caller's thread, and returns whether there were any.
   * It serves in place of {@link #run} for a caller that pulls, and that ends with {@link #close}.
   */
  public boolean advance(Listener<R> listener) throws IOException {
    ClassLoader callers = Job.use(job.plugins.loader());
    try {
      Chunk chunk = cut();
      deliver(process(chunk, listener), listener);
      return !chunk.isLast;
    } finally {
      Job.use(callers);
    }
  }

  /** Closes the file that {@link #advance} is reading. */
  public void close() {
    feed.close();
  }

  /** If there is only one frame, its molecules are what the threads share. */
  private void begin(Listener<R> listener) throws IOException {
    if (feed.hasNext()) {
      ahead.add(feed.next());
    }
    if (feed.hasNext() || ahead.isEmpty()) {
      listener.begin(false);
      return;
    }
    List<Feed.Step<R>> steps = ahead.remove().get();
    for (Feed.Step<R> step : steps) {
      ahead.add(Pending.of(step.place(), List.of(step)));
    }
    isSingle = steps.size() <= 1;
    listener.begin(isSingle && !feed.hasSearchedFolder());
  }

  private void runShared(Listener<R> listener) throws IOException {
    ExecutorService workers = Executors.newFixedThreadPool(job.threads, Batch::daemon);
    BlockingQueue<Future<Chunk>> inOrder = new ArrayBlockingQueue<>(CHUNKS_AHEAD * job.threads);
    Semaphore room = new Semaphore(MAX_BYTES_AT_ONCE);
    Thread reader = daemon(() -> read(workers, inOrder, room, listener));
    reader.start();
    try {
      for (Chunk chunk = inOrder.take().get(); !chunk.isLast; chunk = inOrder.take().get()) {
        deliver(chunk, listener);
        room.release(chunk.permits());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException unwritten) {
        throw unwritten;
      }
      Pending.failed(Place.NONE, Objects.requireNonNull(e.getCause())).get();
    } finally {
      reader.interrupt();
      workers.shutdownNow();
    }
  }

  /** The reader may be stuck on standard input when the batch is given up. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "sofi-batch");
    thread.setDaemon(true);
    return thread;
  }

  private void read(
      ExecutorService workers,
      BlockingQueue<Future<Chunk>> inOrder,
      Semaphore room,
      Listener<R> listener) {
    try {
      CompletableFuture<Chunk> end = new CompletableFuture<>();
      Semaphore unparsed = new Semaphore(CHUNKS_UNPARSED * job.threads);
      try (feed) {
        Chunk chunk = cut();
        for (; !chunk.isLast; chunk = cut()) {
          Chunk taken = chunk;
          room.acquire(taken.permits());
          unparsed.acquire();
          inOrder.put(
              workers.submit(
                  () -> {
                    unparsed.release();
                    return process(taken, listener);
                  }));
        }
        end.complete(chunk);
      } catch (RuntimeException | Error e) {
        end.completeExceptionally(e);
      }
      inOrder.put(end);
    } catch (InterruptedException givenUp) {
      Thread.currentThread().interrupt();
    }
  }

  private Chunk cut() {
    Chunk chunk = new Chunk();
    while (chunk.items.size() < chunkItems
        && chunk.bytes < MAX_CHUNK_BYTES
        && (!ahead.isEmpty() || feed.hasNext())) {
      Pending<List<Feed.Step<R>>> item = ahead.isEmpty() ? feed.next() : ahead.remove();
      chunk.items.add(item);
      chunk.bytes += item.bytes();
    }
    chunk.isLast = chunk.items.isEmpty();
    return chunk;
  }

  private Chunk process(Chunk chunk, Listener<R> listener) throws IOException {
    long start = System.nanoTime();
    int count = chunk.items.size();
    while (!chunk.items.isEmpty()) {
      for (Feed.Step<R> step : chunk.items.remove().get()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        Context context = new Context(step.place(), job, isSingle, listener::tell);
        Supplier<R> rest = started(step, context);
        chunk.deliveries.add(
            feed.isOrdered()
                ? () -> finish(rest, context, listener).run()
                : finish(rest, context, listener));
      }
    }
    if (!job.isVerbose) {
      long fitting = count * CHUNK_NANOS / Math.max(1, System.nanoTime() - start);
      chunkItems = (int) Math.max(1, Math.min(fitting, Math.min(2 * count, MAX_CHUNK_ITEMS)));
    }
    return chunk;
  }

  private Supplier<R> started(Feed.Step<R> step, Context context) {
    try {
      return step.start().apply(context);
    } catch (RuntimeException | Error e) {
      return Pending.<R>failed(step.place(), e).maker();
    }
  }

  /** Whatever is thrown fails this input alone, unless it concerns the whole batch. */
  private Listener.Delivery finish(Supplier<R> rest, Context context, Listener<R> listener)
      throws IOException {
    try {
      R result = rest.get();
      Optional<Stream<R>> series = job.task.series(result);
      if (series.isPresent()) {
        return () -> deliverSeries(series.get().iterator(), context, listener);
      }
      return counted(listener.accept(context.outcome(Optional.of(result))), 0);
    } catch (CancellationException | OptionException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return counted(listener.accept(context.<R>outcome(Optional.empty()).failed(e)), 1);
    }
  }

  private void deliverSeries(Iterator<R> results, Context context, Listener<R> listener)
      throws IOException {
    while (results.hasNext()) {
      Listener.Delivery delivery;
      try {
        delivery = listener.accept(context.outcome(Optional.of(results.next())));
      } catch (SofiException e) {
        counted(listener.accept(context.<R>outcome(Optional.empty()).failed(e)), 1).run();
        return;
      }
      counted(delivery, 0).run();
      if (done() % MAX_CHUNK_ITEMS == 0) {
        listener.flush();
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
      }
    }
  }

  private Listener.Delivery counted(Listener.Delivery delivery, int failures) {
    return () -> {
      done.incrementAndGet();
      failed += failures;
      delivery.run();
    };
  }

  private void deliver(Chunk chunk, Listener<R> listener) throws IOException {
    held.add(chunk);
    if (!feed.waitsForAll() || chunk.isLast) {
      release(listener);
    }
  }

  private void release(Listener<R> listener) throws IOException {
    while (!held.isEmpty()) {
      for (Listener.Delivery delivery : held.remove().deliveries) {
        delivery.run();
      }
      listener.flush();
    }
  }
}
