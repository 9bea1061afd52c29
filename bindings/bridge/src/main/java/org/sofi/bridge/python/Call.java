package org.sofi.bridge.python;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sofi.io.Frame;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Result;

/**
 * One call of any task from Python.
 *
 * <p>A request starts with its switches, and one text of words: the task's name, and then each
 * keyword and value in turn. Sources follow, each after the keyword that takes it, or empty text. A
 * source is a count and a text: -1 and a path, or the number of structures in memory and the name
 * of their argument, which their first index and their blocks then follow.
 */
final class Call {
  // The switches: Python has functions as constraints, wants a result in brief, or has a function
  // as the metric.
  private static final int ASKS = 1;
  static final int BRIEF = 2;
  private static final int MEASURES = 4;

  private static final int MAX_KEPT = 256;

  /** Checking options takes longer than a small task, so a job serves each call with its words. */
  private static final Map<String, Prepared> KEPT = new ConcurrentHashMap<>();

  private record Prepared(Task<?> task, Job<?> job) {}

  private final PythonWording wording = new PythonWording();
  private final List<Source> operands = new ArrayList<>();
  private final List<Map.Entry<String, Source>> named = new ArrayList<>();
  private final Consumer<List<Pickler>> sink;
  private final Optional<Questions> functions;

  /** Takes where the replies go, from any thread, and what asks Python's functions. */
  Call(Consumer<List<Pickler>> sink, Optional<Questions> functions) {
    this.sink = sink;
    this.functions = functions;
  }

  /** Runs a request. Whatever is thrown becomes the last reply. */
  void run(Supplier<byte[]> request) {
    try {
      run(request.get());
    } catch (Keywords.Unknown fault) {
      sink.accept(List.of(Replies.of("WRONG_KEYWORD", "" + fault.getMessage())));
    } catch (IOException | RuntimeException | Error fault) {
      operands.clear();
      sink.accept(List.of(Replies.of(Message.of(fault), wording)));
    }
  }

  private void run(byte[] request) throws IOException {
    Unpacker in = new Unpacker(request, 0, request.length);
    int switches = in.integer();
    String words = in.text();
    while (in.hasMore()) {
      String keyword = in.text();
      if (keyword.isEmpty()) {
        operands.add(source(in, request));
      } else {
        named.add(Map.entry(keyword, source(in, request)));
      }
    }
    int asks = switches & (ASKS | MEASURES);
    Prepared prepared = asks != 0 || !named.isEmpty() ? null : KEPT.get(words);
    if (prepared == null) {
      prepared = prepare(words, asks);
    }
    wording.learn(prepared.task.options());
    run(prepared.job, (switches & BRIEF) != 0);
  }

  private <R extends Result> void run(Job<R> job, boolean isBrief) throws IOException {
    job.on(operands).run(new Replies<>(wording, isBrief, sink));
  }

  private Source source(Unpacker in, byte[] request) {
    int count = in.integer();
    if (count < 0) {
      return Source.file(in.text());
    }
    String name = wording.sourceOf(in.text(), in.integer());
    List<Source.Supplied> frames = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      int length = in.integer();
      int start = in.skip(length);
      Supplier<Frame> frame = () -> PackedStructure.read(new Unpacker(request, start, length));
      frames.add(new Source.Supplied(length, frame));
    }
    return Source.supplied(name, frames);
  }

  private Prepared prepare(String text, int asks) {
    String[] words = text.split("\0", -1);
    Task<?> task = Tasks.named(words[0]);
    wording.learn(task.options());
    Keywords keywords = new Keywords(task.options());
    Options options = Options.NONE;
    for (int k = 1; k < words.length; k += 2) {
      options = keywords.add(options, words[k], words[k + 1]);
    }
    for (Map.Entry<String, Source> given : named) {
      Option<?> option =
          keywords.option(given.getKey()).orElseThrow(() -> keywords.unknown(given.getKey()));
      options = with(options, option, given.getValue());
    }
    if (asks != 0 && !task.options().contains(SearchOptions.METRIC)) {
      throw keywords.unknown(
          (asks == MEASURES ? SearchOptions.METRIC : SearchOptions.CONSTRAINT).name());
    }
    if ((asks & ASKS) != 0) {
      options =
          options.with(
              SearchOptions.COMPONENTS,
              all -> all.constraint(new PythonConstraint(functions.get())));
    }
    if ((asks & MEASURES) != 0) {
      options =
          options.with(
              SearchOptions.COMPONENTS, all -> all.metric(new PythonMetric(functions.get())));
    }
    Prepared prepared = new Prepared(task, task.with(options));
    // A jar or a file that an option names may have changed by the next call.
    if (asks == 0
        && !options.has(PluginOptions.PLUGINS)
        && options.valuesOf(Source.class).isEmpty()) {
      if (KEPT.size() >= MAX_KEPT) {
        KEPT.clear();
      }
      KEPT.put(text, prepared);
    }
    return prepared;
  }

  private static <T> Options with(Options options, Option<T> option, Source source) {
    return options.with(option, option.type().cast(source));
  }
}
