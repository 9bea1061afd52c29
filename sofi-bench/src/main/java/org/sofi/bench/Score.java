package org.sofi.bench;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** How often one configuration gave the labelled group of a set, at each tolerance. */
final class Score {
  private final NavigableMap<Double, DoubleSummaryStatistics> byTolerance = new TreeMap<>();

  void add(double tolerance, boolean isRight) {
    byTolerance
        .computeIfAbsent(tolerance, unused -> new DoubleSummaryStatistics())
        .accept(isRight ? 1 : 0);
  }

  /** Returns the share that is right, from 0 to 1, by rising tolerance. */
  NavigableMap<Double, Double> shares() {
    NavigableMap<Double, Double> shares = new TreeMap<>();
    byTolerance.forEach((tolerance, verdicts) -> shares.put(tolerance, verdicts.getAverage()));
    return shares;
  }

  /** Returns the best share of a sweep, with each range of the tolerances that give it. */
  String best() {
    NavigableMap<Double, Double> shares = shares();
    double best = Collections.max(shares.values());
    Predicate<Map.Entry<Double, Double>> ties = entry -> entry != null && entry.getValue() == best;
    StringBuilder ranges = new StringBuilder();
    for (Map.Entry<Double, Double> entry : shares.entrySet()) {
      double tolerance = entry.getKey();
      if (ties.test(entry) && !ties.test(shares.lowerEntry(tolerance))) {
        ranges.append(ranges.isEmpty() ? "" : ",").append(plain(tolerance));
      } else if (ties.test(entry) && !ties.test(shares.higherEntry(tolerance))) {
        ranges.append('-').append(plain(tolerance));
      }
    }
    return percent(best) + " at " + ranges;
  }

  /** Returns the share of all answers. */
  String overall() {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    byTolerance.values().forEach(all::combine);
    return percent(all.getAverage());
  }

  /** Rounds down, so that 100% means all. */
  private static String percent(double share) {
    return (int) (100 * share + 1e-9) + "%";
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
