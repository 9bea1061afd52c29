package org.sofi.core.internal.basis;

import java.util.Arrays;
import org.sofi.api.Cluster;
import org.sofi.core.internal.support.Distances;

/**
 * The atoms through which a match grows from two anchors. Each is as far as can be from the earlier
 * ones, so that it adds most to the fit. They are picked on first use, as most trials need few.
 */
final class GrowthOrder {
  /** This many spread atoms fix a matrix nearly as well as all do. */
  private static final int SPREAD = 12;

  /** Near a first anchor, the ball from which atoms are picked grows by this factor with each. */
  private static final double OUTWARD_STEP = 1.12;

  private final Cluster cluster;
  private final int[] atoms;

  /** Atoms are picked within this distance of the first. */
  private double ball;

  /** Each atom's squared distance from the nearest of those picked. */
  private final double[] clearances;

  private int picked;

  private GrowthOrder(Cluster cluster, int first, int second, int length, double ball) {
    this.cluster = cluster;
    this.atoms = new int[Math.min(length, cluster.size())];
    this.ball = ball;
    this.clearances = new double[cluster.size()];
    Arrays.fill(clearances, Double.POSITIVE_INFINITY);
    pick(first);
    pick(second);
  }

  /** Takes atoms from all over the cluster. */
  static GrowthOrder spread(Cluster cluster, int first, int second) {
    return new GrowthOrder(cluster, first, second, SPREAD, Double.POSITIVE_INFINITY);
  }

  /** Starts from two neighbours, and works outward until it spans the cluster. */
  static GrowthOrder outward(Cluster cluster, int first, int second) {
    double start = Math.sqrt(Distances.squaredSeparation(cluster, first, second));
    double steps = Math.log(cluster.radius() / start) / Math.log(OUTWARD_STEP);
    return new GrowthOrder(cluster, first, second, SPREAD + (int) Math.max(0, steps), 1.25 * start);
  }

  int length() {
    return atoms.length;
  }

  int atom(int place) {
    while (picked <= place) {
      ball *= OUTWARD_STEP;
      pick(next());
    }
    return atoms[place];
  }

  /** Prefers outer atoms, which a turn moves most, and small windows, which reject most. */
  private int next() {
    int next = -1;
    double best = -1;
    for (int atom = 0; atom < clearances.length; atom++) {
      double merit = clearances[atom] * cluster.radius(atom);
      if (clearances[atom] >= 0
          && merit > best
          && Distances.squaredSeparation(cluster, atoms[0], atom) <= ball * ball) {
        double score = merit / Distances.windowSize(cluster, atom);
        next = score > best ? atom : next;
        best = score > best ? score : best;
      }
    }
    if (next < 0) {
      ball *= OUTWARD_STEP;
      return next();
    }
    return next;
  }

  private void pick(int atom) {
    atoms[picked++] = atom;
    for (int other = 0; other < clearances.length; other++) {
      double squared = Distances.squaredSeparation(cluster, atom, other);
      clearances[other] = squared < clearances[other] ? squared : clearances[other];
    }
    clearances[atom] = -1;
  }
}
