package org.sofi.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.io.Frame;
import org.sofi.match.Matcher;

/** Matches the frames of each file two by two, and counts which matcher gives the lower RMSD. */
final class MatchAgreement implements Comparison {
  private static final String ROW = "%6s %6s %8s %8s %7s %10s %10s  %s";

  /** Two RMSDs agree within this share, or within the rounding of a file. */
  private static final double AGREEMENT = 0.01;

  private static final double ROUNDING = 1e-5;

  private final Matcher first;
  private final Matcher second;
  private final Map<String, Tally> bySource = new LinkedHashMap<>();
  private final List<String> differences = new ArrayList<>();
  private @Nullable Reference reference;

  private record Reference(String source, long frame, Structure structure) {}

  /** The RMSD is not a number if the match failed. */
  private record Fit(double rmsd, String fault, long nanos) {
    static Fit of(Matcher matcher, Structure a, Structure b) {
      long start = System.nanoTime();
      try {
        return new Fit(matcher.match(a, b).rmsd(), "", System.nanoTime() - start);
      } catch (SofiException e) {
        return new Fit(Double.NaN, String.valueOf(e.getMessage()), System.nanoTime() - start);
      }
    }

    boolean beats(Fit other) {
      return rmsd * (1 + AGREEMENT) + ROUNDING < other.rmsd;
    }

    @Override
    public String toString() {
      return fault.isEmpty() ? String.format(Locale.ROOT, "%.5f", rmsd) : "failed (" + fault + ")";
    }
  }

  private static final class Tally {
    int pairs;
    int lowerA;
    int lowerB;
    int failed;
    double logNanosA;
    double logNanosB;

    /** Returns whether the two agree. */
    boolean add(Fit a, Fit b) {
      boolean broke = Double.isNaN(a.rmsd + b.rmsd);
      pairs++;
      lowerA += a.beats(b) ? 1 : 0;
      lowerB += b.beats(a) ? 1 : 0;
      failed += broke ? 1 : 0;
      logNanosA += Math.log1p((double) a.nanos);
      logNanosB += Math.log1p((double) b.nanos);
      return !broke && !a.beats(b) && !b.beats(a);
    }

    String row(String source) {
      int agreed = pairs - lowerA - lowerB - failed;
      return ROW.formatted(
          pairs, agreed, lowerA, lowerB, failed, millis(logNanosA), millis(logNanosB), source);
    }

    private String millis(double logNanos) {
      return String.format(Locale.ROOT, "%.3f", Math.exp(logNanos / pairs) / 1e6);
    }
  }

  MatchAgreement(Matcher first, Matcher second) {
    this.first = first;
    this.second = second;
  }

  @Override
  public void add(Frame given, String place) {
    Structure structure = given.structure();
    String source = given.source();
    long frame = given.index();
    Reference last = reference;
    if (frame % 2 == 0) {
      reference = new Reference(source, frame, structure);
    } else if (last != null && last.source.equals(source) && last.frame == frame - 1) {
      Fit a = Timing.fastest(() -> Fit.of(first, last.structure, structure), Fit::nanos);
      Fit b = Timing.fastest(() -> Fit.of(second, last.structure, structure), Fit::nanos);
      if (!bySource.computeIfAbsent(source, unused -> new Tally()).add(a, b)) {
        differences.add(place + ": A " + a + ", B " + b);
      }
    }
  }

  @Override
  public List<String> finish() {
    if (bySource.isEmpty()) {
      return List.of("No file has two frames, so there is no pair to match.");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        ROW.formatted(
            "pairs", "agree", "A lower", "B lower", "failed", "A (ms)", "B (ms)", "file"));
    bySource.forEach((source, tally) -> lines.add(tally.row(source)));
    lines.add("");
    lines.add("Pairs that differ: " + differences.size());
    lines.addAll(differences);
    return lines;
  }
}
