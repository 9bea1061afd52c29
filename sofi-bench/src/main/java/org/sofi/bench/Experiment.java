package org.sofi.bench;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sofi.api.SofiException;
import org.sofi.core.Plugins;
import org.sofi.io.Frame;
import org.sofi.io.FrameReader;
import org.sofi.io.PendingFrame;
import org.sofi.io.ReadException;
import org.sofi.io.ReadOptions;
import org.sofi.io.StructureFiles;
import org.sofi.tasks.message.Text;

/**
 * Runs configurations over the same files: two against each other, or any number against labels.
 */
public final class Experiment {
  private final Comparison comparison;

  private final PrintStream err;

  private boolean unread;

  private Experiment(Comparison comparison, PrintStream err) {
    this.comparison = comparison;
    this.err = err;
  }

  public static void main(String[] arguments) {
    List<String> files = Settings.items(Settings.text("compare"));
    String configurations = Settings.text("compare.configurations");
    String tolerances = Settings.text("compare.tolerances");
    String a = Settings.text("compare.a");
    String b = Settings.text("compare.b");
    if (configurations.isEmpty() && tolerances.isEmpty()) {
      System.exit(run(files, a, b, System.out, System.err));
    }
    Path results = Path.of(System.getProperty("compare.results", "."));
    String all = String.join(";", a, b, configurations);
    System.exit(
        run(
            files,
            List.of(),
            plugins -> new Sweep(all, tolerances, plugins, results),
            System.out,
            System.err));
  }

  static int run(List<String> files, String a, String b, PrintStream out, PrintStream err) {
    List<String> heading =
        List.of(
            "A: " + (a.isBlank() ? Configuration.DEFAULTS : a),
            "B: " + (b.isBlank() ? Configuration.DEFAULTS : b),
            "");
    return run(files, heading, plugins -> agreement(a, b, plugins), out, err);
  }

  private static Comparison agreement(String a, String b, Plugins plugins) {
    return Configuration.isOfMatch(a) || Configuration.isOfMatch(b)
        ? new MatchAgreement(
            Configuration.parseMatcher(a, plugins), Configuration.parseMatcher(b, plugins))
        : new Agreement(Configuration.parse(a, plugins), Configuration.parse(b, plugins));
  }

  /** Returns 0, 1 if a file or frame could not be read, or 2 for a wrong call. */
  static int run(
      List<String> names,
      List<String> heading,
      Function<Plugins, Comparison> kind,
      PrintStream out,
      PrintStream err) {
    try {
      Experiment experiment = new Experiment(kind.apply(Settings.plugins()), err);
      List<String> files = names.stream().filter(name -> !NoisySet.isNamed(name)).toList();
      if (!files.isEmpty() || names.isEmpty()) {
        filesNamed(files).forEach(experiment::compare);
      }
      names.stream()
          .filter(NoisySet::isNamed)
          .flatMap(NoisySet::frames)
          .forEach(experiment::compare);
      Stream.concat(heading.stream(), experiment.comparison.finish().stream())
          .forEach(line -> out.println(Text.printable(line)));
      return experiment.unread ? 1 : 0;
    } catch (IllegalArgumentException | SofiException | UncheckedIOException e) {
      ("sofi-bench: error: " + e.getMessage()).lines().map(Text::printable).forEach(err::println);
      return 2;
    }
  }

  private static List<Path> filesNamed(List<String> names) {
    List<Path> files = new ArrayList<>();
    StructureFiles.onDisk(names, ReadOptions.defaults())
        .forEachRemaining(name -> files.add(Path.of(name)));
    if (files.isEmpty()) {
      throw new IllegalArgumentException("no structure files; name them as -Dcompare=FILE,FOLDER");
    }
    return files;
  }

  private void compare(Path file) {
    try (FrameReader reader = FrameReader.open(file, ReadOptions.defaults())) {
      reader.forEachRemaining(this::compare);
    } catch (ReadException e) {
      report(e);
    }
  }

  private void compare(PendingFrame pending) {
    try {
      compare(pending.parse());
    } catch (ReadException e) {
      report(e);
    }
  }

  private void compare(Frame frame) {
    comparison.add(frame, frame.source() + ":" + frame.line() + " (" + frame.structure() + ")");
  }

  private void report(ReadException fault) {
    unread = true;
    err.println("sofi-bench: error: " + Text.printable(String.valueOf(fault.getMessage())));
  }
}
