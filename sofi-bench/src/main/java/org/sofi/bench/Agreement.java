package org.sofi.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.io.Frame;

/** Counts, for each group that configuration A gives, what configuration B gives. */
final class Agreement implements Comparison {
  private static final String ROW = "%-8s %10s %7s %11s %11s  %s";

  private final Sofi first;
  private final Sofi second;
  private final Map<Outcome, Tally> byGroup =
      new TreeMap<>(Comparator.comparingInt(Outcome::order).thenComparing(Outcome::group));
  private final Tally total = new Tally();
  private final List<String> differences = new ArrayList<>();

  Agreement(Sofi first, Sofi second) {
    this.first = first;
    this.second = second;
  }

  private static final class Tally {
    final Map<String, Integer> instead = new TreeMap<>();
    int structures;
    int agreed;
    long nanosA;
    long nanosB;

    void add(Outcome a, Outcome b) {
      structures++;
      nanosA += a.nanos();
      nanosB += b.nanos();
      if (agree(a, b)) {
        agreed++;
      } else {
        instead.merge(b.group(), 1, Integer::sum);
      }
    }

    String row(String group, String remark) {
      return String.format(
              Locale.ROOT, ROW, group, structures, agreed, millis(nanosA), millis(nanosB), remark)
          .stripTrailing();
    }

    String others() {
      return instead.entrySet().stream()
          .map(other -> other.getKey() + " (" + other.getValue() + ")")
          .collect(Collectors.joining(", "));
    }
  }

  /** Two failures are no agreement: both are listed with their causes. */
  private static boolean agree(Outcome a, Outcome b) {
    return a.group().equals(b.group()) && a.fault().isEmpty();
  }

  private static String millis(long nanos) {
    return String.format(Locale.ROOT, "%.3f", nanos / 1e6);
  }

  @Override
  public void add(Frame given, String place) {
    Structure structure = given.structure();
    Outcome a = Outcome.of(Warned.of(first, "A", given, System.err), structure);
    Outcome b = Outcome.of(Warned.of(second, "B", given, System.err), structure);
    byGroup.computeIfAbsent(a, unused -> new Tally()).add(a, b);
    total.add(a, b);
    if (!agree(a, b)) {
      differences.add(place + ": A " + a + ", B " + b);
    }
  }

  @Override
  public List<String> finish() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            ROW,
            "A gives",
            "structures",
            "agree",
            "A (ms)",
            "B (ms)",
            "B gives instead"));
    byGroup.forEach((a, tally) -> lines.add(tally.row(a.group(), tally.others())));
    lines.add(total.row("all", ""));
    lines.add("");
    lines.add("Structures that differ: " + differences.size());
    lines.addAll(differences);
    return lines;
  }
}
