package org.sofi.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Structure;
import org.sofi.tasks.ReadTask;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.FileTask;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Outcome;

/**
 * The Java column of {@code every_analysis.py}. Each line of standard input is a task with its
 * options and file, between tabs. It answers with the median seconds of a warm call.
 */
public final class TaskTimes {
  private TaskTimes() {}

  /** Takes the seconds for which each call is repeated. */
  public static void main(String[] args) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      System.out.println(seconds(List.of(line.split("\t", -1)), Double.parseDouble(args[0])));
    }
  }

  private static double seconds(List<String> words, double duration) {
    Task<?> task = Tasks.named(words.get(0));
    Arguments call = Arguments.parse(task.options(), words.subList(1, words.size()));
    Options options = call.options().replacing(Source.class, TaskTimes::inMemory);
    Source file = Source.file(call.operands().get(0));
    Source source = task instanceof FileTask ? file : inMemory(file);
    Job<?> job = task.with(options);
    List<Long> nanos = new ArrayList<>();
    for (long end = System.nanoTime() + (long) (1e9 * duration);
        nanos.size() < 2 || System.nanoTime() < end; ) {
      long start = System.nanoTime();
      job.runAll(source).forEach(TaskTimes::read);
      nanos.add(System.nanoTime() - start);
    }
    List<Long> later = nanos.stream().skip(nanos.size() / 2).sorted().toList();
    return later.get(later.size() / 2) / 1e9;
  }

  /** A ladder is worked out only when it is read. */
  private static void read(Outcome<?> outcome) {
    if (outcome.result().rows().isEmpty()) {
      throw new IllegalStateException("no result for " + outcome.place());
    }
  }

  private static Source inMemory(Source file) {
    return Source.of(
        new ReadTask()
            .with(Options.NONE).runAll(file).stream()
                .map(frame -> frame.result().structure())
                .toArray(Structure[]::new));
  }
}
