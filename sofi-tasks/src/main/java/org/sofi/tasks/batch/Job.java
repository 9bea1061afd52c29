package org.sofi.tasks.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;

/** A task with its checked options. It is immutable, and safe to share between threads. */
public final class Job<R extends Result> {
  private static final int MAX_THREADS = 4096;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  final Task<R> task;
  final int threads;
  final boolean isVerbose;
  final boolean hasTolerance;

  /**
   * Their loader becomes the thread's, through which libraries such as ND4J find their services.
   */
  final PluginOptions.Loaded plugins;

  private final Function<List<Source>, Feed<R>> feeds;

  Job(Task<R> task, Options options) {
    int wanted = options.get(Task.THREADS).orElse(CORES);
    if (wanted < 1 || wanted > MAX_THREADS) {
      throw new OptionException(
          "--threads: expected a number from 1 to %s, found %s", MAX_THREADS, wanted);
    }
    this.task = task;
    hasTolerance = options.has(SearchOptions.TOLERANCE);
    isVerbose = options.has(SearchOptions.VERBOSE);
    // One thread keeps the lines of the log in order.
    threads = isVerbose ? 1 : wanted;
    plugins = PluginOptions.load(options);
    ClassLoader callers = use(plugins.loader());
    try {
      feeds = task.prepare(options);
    } finally {
      use(callers);
    }
  }

  /** Makes a loader the thread's own, and returns the one that it had. */
  static ClassLoader use(ClassLoader loader) {
    ClassLoader earlier = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    return earlier;
  }

  /** Tells whether each frame is analysed by itself, so that frames can be shared out at will. */
  public boolean isFrameByFrame() {
    if (task.takesOne()) {
      return false;
    }
    try (Feed<R> feed = feeds.apply(List.of())) {
      return feed.isFrameByFrame();
    }
  }

  /** Returns a batch that streams its outcomes, in bounded memory. */
  public Batch<R> on(List<Source> sources) {
    return new Batch<>(this, feeds.apply(sources));
  }

  /** Returns an outcome for each frame or molecule. One that fails does not stop the others. */
  public List<Outcome<R>> runAll(Source... sources) {
    List<Outcome<R>> all = new ArrayList<>();
    collect(sources, all::add);
    return all;
  }

  /**
   * Returns the outcome for the one structure that the sources hold.
   *
   * @throws SofiException if it fails, or there are several
   */
  public Outcome<R> run(Source... sources) {
    List<Outcome<R>> one = new ArrayList<>();
    collect(
        sources,
        outcome -> {
          outcome.result();
          if (!one.isEmpty()) {
            throw new TaskException(
                "there are several structures; choose one with --frames N or --molecule N");
          }
          one.add(outcome);
        });
    if (one.isEmpty()) {
      throw new TaskException("there is no structure");
    }
    return one.get(0);
  }

  private void collect(Source[] sources, Consumer<Outcome<R>> taker) {
    try {
      on(List.of(sources)).run(outcome -> () -> taker.accept(outcome));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
