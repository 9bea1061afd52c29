package org.sofi.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.spark.network.util.JavaUtils;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.symmetry.FindTask;

/**
 * A task and its options as text, in which form they travel to the executors.
 *
 * @param texts the values of each option, by its name
 */
record Call(String name, Map<String, List<String>> texts) implements Serializable {
  static final Option<Long> TASK_SIZE =
      Option.of(
          "task-size",
          "BYTES",
          "The text that one Spark task reads (default: 1m to 32m, by the input's size and the cores).",
          Long.class,
          Call::bytes);
  private static final Option<Boolean> STEPS =
      Option.flag("steps", "Take each geometry of a program's output, as --frames all does.");

  /** The operations take many times the room of the other columns, so they have to be asked for. */
  private static final Option<Boolean> OPERATIONS =
      Option.flag("operations", "Fill the column of the operations.");

  /**
   * A map has one value for a name, so those of a repeatable option have {@code ;} between them.
   */
  static Call of(String name, Map<String, String> options) {
    List<Option<?>> known = known(Tasks.named(name));
    Map<String, List<String>> texts = new TreeMap<>();
    options.forEach(
        (key, text) -> {
          boolean repeats = known.stream().anyMatch(one -> one.repeats() && one.name().equals(key));
          texts.put(
              key, List.of(repeats ? text.strip().split("\\s*;\\s*", -1) : new String[] {text}));
        });
    return new Call(name, texts);
  }

  /** Returns the options of a task with Spark's own. */
  static List<Option<?>> known(Task<?> task) {
    List<Option<?>> known = new ArrayList<>(task.options());
    if (known.contains(FindTask.NO_OPERATIONS)) {
      known.add(OPERATIONS);
    }
    known.addAll(List.of(STEPS, TASK_SIZE));
    return known;
  }

  Task<?> task() {
    return Tasks.named(name);
  }

  /** Reads the texts, or throws an {@link OptionException}. */
  Options options() {
    List<Option<?>> known = known(task());
    // Spark runs a task on each core already.
    Options options = Options.NONE.with(Task.THREADS, 1);
    for (Map.Entry<String, List<String>> option : texts.entrySet()) {
      for (String text : option.getValue()) {
        options = options.withNamed(known, option.getKey(), text);
      }
    }
    options.refuseBoth(OPERATIONS, FindTask.NO_OPERATIONS);
    if (options.has(STEPS) && !options.has(InputOptions.FRAMES)) {
      options = options.withText(InputOptions.FRAMES, "all");
    }
    return options.with(FindTask.NO_OPERATIONS, !options.has(OPERATIONS));
  }

  /** Returns the job for these options, which may be more than the call's own. */
  Job<?> job(Options options) {
    Task<?> task = task();
    Job<?> job = task.with(options.only(task.options()));
    if (!job.isFrameByFrame()) {
      throw new OptionException(
          "this call of %s does not take each frame by itself; run it with the sofi command", name);
    }
    return job;
  }

  /** Changes the name of each file that an option names, such as the reference of a match. */
  Call withFiles(UnaryOperator<String> change) {
    Map<String, List<String>> changed = new TreeMap<>(texts);
    for (Option<?> option : task().options()) {
      if (option.type() == Source.class) {
        changed.computeIfPresent(
            option.name(), (key, files) -> files.stream().map(change).toList());
      }
    }
    return new Call(name, changed);
  }

  private static long bytes(String size) {
    if (!size.matches("(?i)[1-9]\\d{0,8}[kmg]?b?")) {
      throw new IllegalArgumentException(
          "expected a size such as 512k or 32m, found \"" + size + "\"");
    }
    return JavaUtils.byteStringAsBytes(size);
  }
}
