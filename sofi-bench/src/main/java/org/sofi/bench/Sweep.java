package org.sofi.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofi.api.PointGroup;
import org.sofi.core.Plugins;
import org.sofi.core.Sofi;
import org.sofi.io.Frame;
import org.sofi.tasks.result.Csv;

/** Scores configurations at several tolerances against the {@code group=} in each frame's title. */
final class Sweep implements Comparison {
  private static final String COLUMNS =
      "source,frame,atoms,configuration,tolerance,expected,group,right,microseconds,error\n";
  private static final String ALL = "all";

  /** Past this many sources, the table and the plot show only their sum. */
  private static final int MAX_SETS = 11;

  /** So many searches are held back, for each configuration to warm up on before any is timed. */
  private static final int REHEARSED = 2000;

  private record Run(Frame frame, Optional<String> label, String name, Sofi sofi) {}

  private final List<Run> waiting = new ArrayList<>();
  private boolean isWarm;
  private final Map<String, Sofi> configurations = new LinkedHashMap<>();
  private final List<Double> tolerances;
  private final Path folder;
  private final Map<String, Map<String, Score>> sets = new LinkedHashMap<>();
  private final Map<String, Score> all = new LinkedHashMap<>();
  private final Map<String, Long> nanos = new HashMap<>();
  private final StringBuilder rows = new StringBuilder(COLUMNS);
  private int unlabelled;
  private int failed;

  /** Takes configurations between semicolons, and tolerances between commas. */
  Sweep(String configurations, String tolerances, Plugins plugins, Path folder) {
    this.folder = folder;
    this.tolerances =
        Settings.items(tolerances).stream()
            .map(text -> tolerance(text, "compare.tolerances"))
            .distinct()
            .toList();
    for (String text : configurations.split(";", -1)) {
      if (!text.isBlank()) {
        this.configurations.put(text.strip(), Configuration.parse(text, plugins));
      }
      if (setsTolerance(text) && !tolerances.isBlank()) {
        throw new IllegalArgumentException(
            "\"" + text.strip() + "\" sets a tolerance, and so does compare.tolerances");
      }
    }
    if (this.configurations.isEmpty()) {
      this.configurations.put(Configuration.DEFAULTS, Configuration.parse("", plugins));
    }
  }

  private static boolean setsTolerance(String text) {
    return value("tolerance", text).isPresent();
  }

  private static double tolerance(String text, String place) {
    try {
      return Sofi.builder().option("tolerance", text).build().tolerance();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
    }
  }

  /** Returns the value of {@code KEY=VALUE} or {@code KEY="VALUE"} in a text. */
  private static Optional<String> value(String key, String text) {
    return Pattern.compile("(?<!\\S)" + key + "=\"?([^\\s\"]+)")
        .matcher(text)
        .results()
        .findFirst()
        .map(found -> found.group(1));
  }

  /** Spells a label as SOFI does, so that C1h is Cs. */
  private static Optional<String> label(Frame frame, String place) {
    try {
      return value("group", frame.title()).map(name -> PointGroup.named(name).name());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void add(Frame frame, String place) {
    Optional<String> label = label(frame, place);
    unlabelled += label.isEmpty() ? 1 : 0;
    configurations.forEach(
        (name, sofi) -> {
          List<Double> tried = tolerances;
          if (tried.isEmpty()) {
            Optional<String> own =
                value("tolerance", frame.title()).filter(unused -> !setsTolerance(name));
            tried = List.of(own.map(text -> tolerance(text, place)).orElse(sofi.tolerance()));
          }
          for (double tolerance : tried) {
            Sofi search = sofi.toBuilder().tolerance(tolerance).build();
            waiting.add(new Run(frame, label, name, Warned.of(search, name, frame, System.err)));
          }
        });
    if (isWarm || waiting.size() >= REHEARSED) {
      runWaiting();
    }
  }

  private void runWaiting() {
    if (!isWarm) {
      for (String name : configurations.keySet()) {
        Timing.warmUp(
            waiting.stream().filter(run -> run.name.equals(name)).toList(),
            run -> Outcome.once(run.sofi, run.frame.structure()));
      }
      isWarm = true;
    }
    waiting.forEach(run -> search(run.frame, run.label, run.name, run.sofi));
    waiting.clear();
  }

  private void search(Frame frame, Optional<String> label, String name, Sofi sofi) {
    Outcome outcome =
        Timing.fastestOfFew(() -> Outcome.once(sofi, frame.structure()), Outcome::nanos);
    nanos.merge(name, outcome.nanos(), Long::sum);
    failed += outcome.fault().isEmpty() ? 0 : 1;
    Optional<Boolean> isRight = label.map(outcome.group()::equals);
    if (isRight.isPresent()) {
      for (Map<String, Score> set :
          List.of(all, sets.computeIfAbsent(frame.source(), unused -> new LinkedHashMap<>()))) {
        set.computeIfAbsent(name, unused -> new Score()).add(sofi.tolerance(), isRight.get());
      }
    }
    rows.append(
        Stream.of(
                frame.source(),
                frame.index(),
                frame.structure().size(),
                name,
                sofi.tolerance(),
                label,
                outcome.group(),
                isRight,
                outcome.nanos() / 1e3,
                outcome.fault())
            .map(Csv::cell)
            .collect(Collectors.joining(",", "", "\n")));
  }

  @Override
  public List<String> finish() {
    runWaiting();
    Map<String, Map<String, Score>> shown =
        new LinkedHashMap<>(sets.size() > MAX_SETS ? Map.of() : sets);
    if (sets.size() > 1) {
      shown.put(ALL, all);
    }
    Path csv = folder.resolve("compare.csv");
    Path svg = folder.resolve("compare.svg");
    try {
      Files.createDirectories(folder);
      Files.writeString(csv, rows);
      Files.writeString(svg, new Plot(List.copyOf(configurations.keySet()), shown).svg());
    } catch (IOException e) {
      throw new UncheckedIOException("the results cannot be written: " + e, e);
    }
    List<String> lines = new ArrayList<>(table(shown));
    lines.add("");
    if (unlabelled > 0) {
      lines.add("Structures with no group= in their title, and so with no score: " + unlabelled);
    }
    if (failed > 0) {
      lines.add("Searches that failed, each with its cause in the CSV: " + failed);
    }
    lines.add("Wrote " + csv + " and " + svg.getFileName());
    return lines;
  }

  private List<String> table(Map<String, Map<String, Score>> shown) {
    List<List<String>> cells = new ArrayList<>(List.of(row("right", name -> name)));
    Function<Score, String> cell = tolerances.isEmpty() ? Score::overall : Score::best;
    shown.forEach(
        (set, scores) ->
            cells.add(row(set, name -> cell.apply(scores.getOrDefault(name, new Score())))));
    cells.add(
        row(
            "time (ms)",
            name -> String.format(Locale.ROOT, "%.1f", nanos.getOrDefault(name, 0L) / 1e6)));
    StringBuilder format = new StringBuilder();
    for (int k = 0; k <= configurations.size(); k++) {
      int column = k;
      int width = cells.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      format.append(k == 0 ? "%-" : "  %").append(width).append('s');
    }
    return cells.stream().map(row -> format.toString().formatted(row.toArray())).toList();
  }

  private List<String> row(String heading, Function<String, String> cell) {
    return Stream.concat(Stream.of(heading), configurations.keySet().stream().map(cell)).toList();
  }
}
