package org.sofi.analysis.internal.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.internal.math.Rows;

/**
 * Gives each vector one species, so that the labels of nearly degenerate levels add up.
 *
 * <p>Such levels mix at the slightest distortion, and the largest share of each can then name a set
 * that does not exist. But together they span whole species, which their summed shares count. Those
 * labels are dealt out so that the total purity is greatest: a transportation problem, solved by
 * successive shortest paths from the largest shares.
 */
public final class SetReduction {
  /** A vector with at least this share of one species is not mixed, and always has its label. */
  public static final double PURE = 0.98;

  /** A set takes in the next levels until each summed share is this near to a whole number. */
  private static final double WHOLE = 0.2;

  /** Keeps rounding from making a cycle of exchanges look like a gain. */
  private static final double TIE = 1e-9;

  private final double[][] shares;
  private final int[] labels;
  private final int species;

  private SetReduction(double[][] shares) {
    this.shares = shares;
    this.labels = Arrays.stream(shares).mapToInt(SetReduction::largest).toArray();
    this.species = shares.length == 0 ? 0 : shares[0].length;
  }

  /**
   * Returns the index of each vector's species.
   *
   * @param shares a row for each vector
   * @param gap energies that differ by less are always in one set
   */
  public static int[] labels(double[][] shares, double[] energies, double gap) {
    SetReduction reduction = new SetReduction(shares);
    List<Integer> rising = Rows.rising(shares.length, k -> energies[k]);
    double[] sums = new double[reduction.species];
    for (int start = 0, end = 1; end <= rising.size(); end++) {
      int last = rising.get(end - 1);
      Rows.add(sums, 1, shares[last]);
      if (end == rising.size()
          || (energies[rising.get(end)] - energies[last] >= gap
              && Arrays.stream(sums).allMatch(sum -> Math.abs(sum - Math.rint(sum)) < WHOLE))) {
        reduction.reduce(rising.subList(start, end), sums);
        Arrays.fill(sums, 0);
        start = end;
      }
    }
    return reduction.labels;
  }

  private static int largest(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = values[k] > values[best] + TIE ? k : best;
    }
    return best;
  }

  private void reduce(List<Integer> set, double[] sums) {
    List<Integer> mixed = new ArrayList<>();
    int[] surplus = new int[species];
    double[] unclaimed = sums.clone();
    for (int vector : set) {
      if (shares[vector][labels[vector]] >= PURE) {
        unclaimed[labels[vector]]--;
      } else {
        mixed.add(vector);
        surplus[labels[vector]]++;
      }
    }
    // Rounds the sums by largest remainders, as a set that the file cuts short has no whole ones.
    for (int k = 0; k < mixed.size(); k++) {
      int wanted = largest(unclaimed);
      unclaimed[wanted]--;
      surplus[wanted]--;
    }
    while (Arrays.stream(surplus).anyMatch(count -> count > 0)) {
      moveOne(mixed, surplus);
    }
  }

  /** Relabels the chain of vectors that takes a label in surplus to a lacking one at least loss. */
  private void moveOne(List<Integer> mixed, int[] surplus) {
    double[] loss = new double[species];
    Arrays.setAll(loss, s -> surplus[s] > 0 ? 0 : Double.POSITIVE_INFINITY);
    int[] reachedBy = new int[species];
    Arrays.fill(reachedBy, -1);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int vector : mixed) {
        double leaving = loss[labels[vector]] + shares[vector][labels[vector]];
        for (int to = 0; to < species; to++) {
          double total = leaving - shares[vector][to];
          if (total < loss[to] - TIE && surplus[to] <= 0 && !passes(vector, to, reachedBy)) {
            loss[to] = total;
            reachedBy[to] = vector;
            changed = true;
          }
        }
      }
    }
    int label =
        IntStream.range(0, species)
            .filter(s -> surplus[s] < 0)
            .boxed()
            .min(Comparator.comparingDouble(s -> loss[s]))
            .orElseThrow();
    surplus[label]++;
    while (reachedBy[label] >= 0) {
      int vector = reachedBy[label];
      int vacated = labels[vector];
      labels[vector] = label;
      label = vacated;
    }
    surplus[label]--;
  }

  /** Tells whether the chain that ends in a vector has been through a label already. */
  private boolean passes(int vector, int label, int[] reachedBy) {
    for (int link = vector; link >= 0; link = reachedBy[labels[link]]) {
      if (labels[link] == label) {
        return true;
      }
    }
    return false;
  }
}
