package org.sofi.core.internal.basis;

import java.util.Arrays;
import org.sofi.api.Cluster;
import org.sofi.api.internal.support.Workers;
import org.sofi.core.internal.support.Distances;

/**
 * Prunes the images of the anchors by their distances to their nearest neighbours, for structures
 * such as cages in which radii tell nothing.
 *
 * <p>An operation that holds changes no distance by more than twice the reach, and so changes the
 * k-th smallest by no more either. Capping the distances keeps that true.
 */
public final class NeighbourFingerprints {
  private static final int NEIGHBOURS = 6;

  /** Measuring an atom's distances costs about as much as checking this many pairs. */
  private static final int PAIRS_PER_ATOM = 100;

  private final Cluster cluster;
  private final double cap;

  /** The sorted distances of each atom that has been measured, and zeros for the others. */
  private final double[] distances;

  /** Caps the distances at those of a typical atom. */
  public NeighbourFingerprints(Cluster cluster, int typical) {
    this.cluster = cluster;
    this.distances = new double[NEIGHBOURS * cluster.size()];
    double[] own = new double[NEIGHBOURS];
    Arrays.fill(own, Double.POSITIVE_INFINITY);
    for (int other = 0; other < cluster.size(); other++) {
      insert(own, 0, typical, other);
    }
    this.cap = Math.sqrt(own[NEIGHBOURS - 1]);
  }

  /** Tells whether anchors with windows of these sizes are worth pruning. */
  public static boolean payOff(Cluster cluster, long first, long second) {
    return first * second > PAIRS_PER_ATOM * (long) cluster.size() && first > NEIGHBOURS;
  }

  /** Returns the atom of a window whose distances are the least like the window's mean. */
  public int rarestNear(int atom) {
    double[] mean = new double[NEIGHBOURS];
    int start = cluster.windowStart(atom);
    int end = cluster.windowEnd(atom);
    for (int other = start; other < end; other++) {
      for (int k = 0, at = measured(other); k < NEIGHBOURS; k++) {
        mean[k] += distances[at + k] / (end - start);
      }
    }
    int rarest = atom;
    double farthest = 0;
    for (int other = start; other < end; other++) {
      double difference = difference(mean, 0, other);
      if (difference > farthest && cluster.radius(other) > 0.9 * cluster.radius(atom)) {
        farthest = difference;
        rarest = other;
      }
    }
    return rarest;
  }

  /** Returns the atoms of an atom's window that an operation could send it to. */
  public int[] alike(int atom) {
    int[] alike = Distances.window(cluster, atom);
    int count = 0;
    int own = measured(atom);
    for (int other : alike) {
      if (difference(distances, own, other) <= 2 * cluster.reach()) {
        alike[count++] = other;
      }
    }
    return Arrays.copyOf(alike, count);
  }

  private double difference(double[] reference, int from, int atom) {
    double largest = 0;
    for (int k = 0, at = measured(atom); k < NEIGHBOURS; k++) {
      double difference = Math.abs(reference[from + k] - distances[at + k]);
      largest = difference > largest ? difference : largest;
    }
    return largest;
  }

  /** Returns where an atom's distances are. */
  private int measured(int atom) {
    int at = NEIGHBOURS * atom;
    if (distances[at + NEIGHBOURS - 1] == 0) {
      Workers.checkInterrupt();
      Arrays.fill(distances, at, at + NEIGHBOURS, cap * cap);
      cluster.forEachNeighbour(atom, cap, other -> insert(distances, at, atom, other));
      for (int k = at; k < at + NEIGHBOURS; k++) {
        distances[k] = Math.sqrt(distances[k]);
      }
    }
    return at;
  }

  /** Inserts a squared distance into a sorted run, dropping the largest. */
  private void insert(double[] sorted, int from, int atom, int other) {
    double squared = Distances.squaredSeparation(cluster, atom, other);
    int place = from + NEIGHBOURS - 1;
    if (other != atom && squared < sorted[place]) {
      for (; place > from && sorted[place - 1] > squared; place--) {
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = squared;
    }
  }
}
