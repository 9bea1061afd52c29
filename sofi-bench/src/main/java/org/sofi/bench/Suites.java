package org.sofi.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Plugin;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.Refiner;
import org.sofi.api.SofiException;
import org.sofi.core.Plugins;

/** Runs the JMH suites that the properties pick, on every plug-in that is found. */
public final class Suites {
  private Suites() {}

  public static void main(String[] arguments) {
    try {
      Options options = options();
      PrintStream out =
          options.getOutput().hasValue()
              ? new PrintStream(options.getOutput().get(), StandardCharsets.UTF_8)
              : System.out;
      OutputFormat format =
          OutputFormatFactory.createFormatInstance(
              out, options.verbosity().orElse(VerboseMode.NORMAL));
      Tables.print(new Runner(options, Tables.withoutSummary(format)).run(), System.out);
    } catch (NoBenchmarksException e) {
      fail(
          "no benchmark matches \"" + Settings.text("bench") + "\"; docs/benchmarks.md lists them");
    } catch (RunnerException
        | IOException
        | CommandLineOptionException
        | IllegalArgumentException
        | SofiException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  private static void fail(String message) {
    System.err.println("sofi-bench: error: " + message);
    System.exit(1);
  }

  static Options options() throws CommandLineOptionException {
    CommandLineOptions raw =
        new CommandLineOptions(Settings.words(Settings.text("bench.jmh")).toArray(String[]::new));
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(raw)
            .shouldFailOnError(raw.shouldFailOnError().orElse(true))
            .resultFormat(raw.getResultFormat().orElse(ResultFormatType.JSON))
            .result(raw.getResult().orElse(System.getProperty("bench.results", "jmh.json")));
    Settings.items(Settings.text("bench")).forEach(options::include);
    Settings.items(Settings.text("bench.profilers")).forEach(options::addProfiler);
    parameters(Settings.plugins(), Settings.text("bench.params"))
        .forEach((name, values) -> options.param(name, values.toArray(String[]::new)));
    return options.build();
  }

  /** Returns the values that depend on the installation, replaced by those that the user gives. */
  static Map<String, List<String>> parameters(Plugins plugins, String given) {
    Map<String, List<String>> values = new HashMap<>();
    values.put("metric", names(plugins, DistanceMetric.class).toList());
    values.put("refiner", names(plugins, Refiner.class).toList());
    values.put("plugin", swaps(plugins));
    values.put("threads", threadCounts(Runtime.getRuntime().availableProcessors()));
    Set<String> names = parameterNames();
    for (String word : Settings.words(given)) {
      int split = word.indexOf('=');
      if (split < 0 || !names.contains(word.substring(0, split))) {
        throw new IllegalArgumentException(
            "bench.params: expected NAME=VALUE,VALUE with a name among "
                + names
                + ", found \""
                + word
                + "\"");
      }
      values.put(word.substring(0, split), Settings.items(word.substring(split + 1)));
    }
    return values;
  }

  /** Returns the name of every parameter of every suite. */
  private static Set<String> parameterNames() {
    Set<String> names = new TreeSet<>();
    OutputFormat silent = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
    for (BenchmarkListEntry entry : BenchmarkList.defaultList().getAll(silent, List.of())) {
      names.addAll(entry.getParams().orElse(Map.of()).keySet());
    }
    return names;
  }

  private static Stream<String> names(Plugins plugins, Class<? extends Plugin> kind) {
    return plugins.all(kind).stream().map(Plugin::name);
  }

  /** Returns the defaults, and each configuration that differs from them in one component. */
  private static List<String> swaps(Plugins plugins) {
    return Stream.of(
            Stream.of(Configuration.DEFAULTS),
            swaps(plugins, "metric=", DistanceMetric.class),
            swaps(plugins, "bases=", BasisEnumerator.class),
            swaps(plugins, "refiner=", Refiner.class),
            swaps(plugins, "classifier=", PointGroupClassifier.class))
        .flatMap(Function.identity())
        .toList();
  }

  private static Stream<String> swaps(
      Plugins plugins, String setting, Class<? extends Plugin> kind) {
    String usual = Plugins.defaultName(kind).orElse("");
    return names(plugins, kind).filter(name -> !name.equals(usual)).map(setting::concat);
  }

  static List<String> threadCounts(int cores) {
    return IntStream.concat(IntStream.iterate(1, n -> n < cores, n -> 2 * n), IntStream.of(cores))
        .mapToObj(Integer::toString)
        .toList();
  }
}
