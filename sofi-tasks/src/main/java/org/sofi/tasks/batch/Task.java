package org.sofi.tasks.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;

/**
 * One kind of analysis, such as {@code find}, with the options that it takes.
 *
 * <pre>{@code
 * FindResult water = new FindTask().run(Source.file("water.xyz")).result();
 * }</pre>
 *
 * @param <R> the record of its answer
 */
public abstract class Task<R extends Result> {
  public static final Option<Integer> THREADS =
      Option.count("threads", "N", "The number of threads (default: one for each core).");

  private final String name;
  private final Class<R> resultType;
  private final List<Option<?>> options = new ArrayList<>();

  @SafeVarargs
  protected Task(String name, Class<R> resultType, List<Option<?>>... options) {
    this.name = name;
    this.resultType = resultType;
    for (List<Option<?>> some : options) {
      this.options.addAll(some);
    }
    this.options.add(THREADS);
  }

  public final String name() {
    return name;
  }

  public final Class<R> resultType() {
    return resultType;
  }

  public final List<Option<?>> options() {
    return Collections.unmodifiableList(options);
  }

  /** Returns the task's own columns in a {@link Csv} table, or none if it gives no table. */
  public List<String> columns() {
    return List.of();
  }

  /** Tells whether the task is about one structure, and refuses a source with several. */
  public boolean takesOne() {
    return false;
  }

  /**
   * Returns the results that one stands for, if an input gives too many to hold. A batch draws them
   * one by one, and delivers each as an outcome of that input.
   */
  protected Optional<Stream<R>> series(R result) {
    return Optional.empty();
  }

  /** Checks the options and loads what they name. The feeds that it makes share that work. */
  protected abstract Function<List<Source>, Feed<R>> prepare(Options options);

  /**
   * Returns this task with its options, for any number of runs.
   *
   * @throws OptionException if an option is wrong
   */
  public final Job<R> with(Options given) {
    for (Option<?> option : given.given()) {
      if (!options.contains(option) && !option.equals(SearchOptions.COMPONENTS)) {
        throw new OptionException(option + " does not apply to " + name);
      }
    }
    return new Job<>(this, given);
  }

  /** As {@link #with(Options)}, with each option's name and value as the command spells them. */
  public final Job<R> with(Map<String, String> named) {
    Options given = Options.NONE;
    for (Map.Entry<String, String> option : named.entrySet()) {
      given = given.withNamed(options, option.getKey(), option.getValue());
    }
    return with(given);
  }

  /** As {@link Job#run}, with no options. */
  public final Outcome<R> run(Source... sources) {
    return with(Options.NONE).run(sources);
  }
}
