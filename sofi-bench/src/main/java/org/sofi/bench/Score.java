package org.sofi.bench;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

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

  /** Returns the best share of a sweep, with the least tolerance that gives it. */
  String best() {
    Map.Entry<Double, Double> best =
        Collections.max(shares().entrySet(), Map.Entry.comparingByValue());
    return percent(best.getValue()) + " at " + plain(best.getKey());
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
