package org.sofi.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.sofi.api.Assigner;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Refiner;
import org.sofi.core.Plugins;

/** JMH's results as a table for each suite, with each plug-in's time relative to the default's. */
final class Tables {
  /** The parameters that name a plug-in, each with its default. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "metric", Plugins.defaultName(DistanceMetric.class).orElseThrow(),
          "refiner", Plugins.defaultName(Refiner.class).orElseThrow(),
          "assigner", Plugins.defaultName(Assigner.class).orElseThrow(),
          "plugin", Configuration.DEFAULTS);

  private Tables() {}

  /** Leaves out JMH's own last table, which has a column for every parameter of every suite. */
  static OutputFormat withoutSummary(OutputFormat format) {
    return (OutputFormat)
        Proxy.newProxyInstance(
            OutputFormat.class.getClassLoader(),
            new Class<?>[] {OutputFormat.class},
            (proxy, method, arguments) ->
                method.getName().equals("endRun") ? null : method.invoke(format, arguments));
  }

  /** The loop that pairs the atoms comes first. */
  static void print(Collection<RunResult> results, PrintStream out) {
    Map<String, List<RunResult>> suites =
        new TreeMap<>(
            Comparator.comparing((String suite) -> !suite.equals(Assign.class.getName()))
                .thenComparing(Comparator.naturalOrder()));
    for (RunResult result : results) {
      String suite = result.getParams().getBenchmark().replaceFirst("\\.[^.]*$", "");
      suites.computeIfAbsent(suite, unused -> new ArrayList<>()).add(result);
    }
    suites.values().forEach(suite -> printSuite(suite, out));
  }

  private static void printSuite(List<RunResult> suite, PrintStream out) {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.TEXT, new PrintStream(table, true, UTF_8))
        .writeOut(suite);
    List<String> lines = table.toString(UTF_8).lines().toList();
    List<String> ratios = suite.stream().map(result -> ratio(result, suite)).toList();
    int width = lines.stream().mapToInt(String::length).max().orElse(1);
    String row = "%-" + width + "s  %10s";
    out.println();
    out.println(
        String.format(row, lines.get(0), String.join("", ratios).isEmpty() ? "" : "vs default")
            .stripTrailing());
    Iterator<String> next = ratios.iterator();
    for (String line : lines.subList(1, lines.size())) {
      // A profiler's rows have a colon in their name.
      boolean isPrimary = !line.matches("\\S*:.*") && next.hasNext();
      out.println(String.format(row, line, isPrimary ? next.next() : "").stripTrailing());
    }
  }

  /** Returns the time over the default plug-in's, or empty text if that was not run. */
  private static String ratio(RunResult result, List<RunResult> suite) {
    BenchmarkParams own = result.getParams();
    for (RunResult other : suite) {
      if (!Collections.disjoint(own.getParamsKeys(), DEFAULTS.keySet())
          && isDefaultOf(own, other.getParams())) {
        double ratio = result.getPrimaryResult().getScore() / other.getPrimaryResult().getScore();
        return String.format(
            Locale.ROOT, "%.2f", own.getMode() == Mode.Throughput ? 1 / ratio : ratio);
      }
    }
    return "";
  }

  private static boolean isDefaultOf(BenchmarkParams own, BenchmarkParams other) {
    return other.getBenchmark().equals(own.getBenchmark())
        && other.getMode() == own.getMode()
        && own.getParamsKeys().stream()
            .allMatch(
                key -> DEFAULTS.getOrDefault(key, own.getParam(key)).equals(other.getParam(key)));
  }
}
