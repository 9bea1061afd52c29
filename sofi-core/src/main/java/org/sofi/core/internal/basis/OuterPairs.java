package org.sofi.core.internal.basis;

import java.util.Arrays;
import org.sofi.api.Cluster;
import org.sofi.core.internal.support.Distances;

/**
 * Disjoint pairs of outer atoms, each with a share of the squared reach. Pair k is at the places 2k
 * and 2k + 1, and the other atoms follow the last pair.
 */
final class OuterPairs {
  /** Past this many pairs, or pairs of images for each atom, growing each trial costs less. */
  private static final int MAX_PAIRS = 64;

  private static final long MAX_IMAGES = 1000;

  /** A second atom is taken if no other could give a moment this many times as large. */
  private static final double BETTER = 1.25;

  /** The part of each share's root that is spare, for {@link SettledImages}. */
  static final double MARGIN = 0.02;

  /** A share below this part of the squared radius could be lost in rounding. */
  private static final double LEAST_SHARE = 1e-9;

  private final Cluster cluster;
  private final int[] atoms;
  private final double[] shares = new double[MAX_PAIRS];
  private int size;

  OuterPairs(Cluster cluster) {
    this.cluster = cluster;
    // Non-negative floats order as their bits do.
    long[] keys = new long[cluster.size()];
    for (int atom = 0; atom < keys.length; atom++) {
      keys[atom] = (long) Float.floatToRawIntBits((float) cluster.radius(atom)) << 32 | atom;
    }
    Arrays.sort(keys);
    this.atoms = new int[keys.length];
    for (int place = 0; place < keys.length; place++) {
      atoms[place] = (int) keys[keys.length - 1 - place];
    }
  }

  /**
   * Pairs atoms until their shares use up the reach, and returns whether that took few enough.
   *
   * <p>If a pair with the least moment of inertia λ has squared gaps within ε², an operation is
   * within the chord ε / √(λ − ε√λ) of its fit. So ε = error · √λ / (radius + error) keeps the fit
   * within the error at every atom.
   */
  boolean divideReach(double error) {
    double chord = error / (cluster.radius() + error);
    double needed = cluster.reach() * cluster.reach() / ((1 - MARGIN) * (1 - MARGIN));
    double total = 0;
    for (; total < needed; size++) {
      if (size == MAX_PAIRS || 2 * size + 1 >= atoms.length) {
        return false;
      }
      shares[size] = chord * chord * chooseSecond(2 * size);
      if (!(shares[size] > LEAST_SHARE * cluster.radius() * cluster.radius())) {
        return false;
      }
      total += shares[size];
    }
    long images = 0;
    for (int pair = 0; pair < size; pair++) {
      shares[pair] *= needed / total;
      images += windowSize(2 * pair) * windowSize(2 * pair + 1);
    }
    // A small structure gets as much as one of a thousand atoms.
    return images <= MAX_IMAGES * (atoms.length + 1000);
  }

  /** Moves an atom that is far from a first one's line next to it, and returns their λ. */
  private double chooseSecond(int first) {
    double p = Distances.dot(cluster, atoms[first], atoms[first]);
    int chosen = first + 1;
    double best = 0;
    for (int place = first + 1; place < atoms.length; place++) {
      double q = cluster.radius(atoms[place]) * cluster.radius(atoms[place]);
      if (q <= BETTER * best) {
        break;
      }
      double dot = Distances.dot(cluster, atoms[first], atoms[place]);
      double moment = (p + q - Math.sqrt((p - q) * (p - q) + 4 * dot * dot)) / 2;
      chosen = moment > best ? place : chosen;
      best = moment > best ? moment : best;
    }
    int second = atoms[chosen];
    System.arraycopy(atoms, first + 1, atoms, first + 2, chosen - first - 1);
    atoms[first + 1] = second;
    return best;
  }

  int size() {
    return size;
  }

  int atom(int place) {
    return atoms[place];
  }

  double share(int pair) {
    return shares[pair];
  }

  double margin(int pair) {
    return MARGIN * Math.sqrt(shares[pair]);
  }

  /** Returns the first (−1) or last (+1) like atom whose radius is within a place's share. */
  int windowEdge(int place, int direction) {
    int atom = atoms[place];
    double width = Math.sqrt(shares[place / 2]);
    int edge = atom;
    int limit = direction < 0 ? cluster.windowStart(atom) : cluster.windowEnd(atom) - 1;
    while (edge != limit
        && Math.abs(cluster.radius(edge + direction) - cluster.radius(atom)) <= width) {
      edge += direction;
    }
    return edge;
  }

  private long windowSize(int place) {
    return windowEdge(place, 1) - windowEdge(place, -1) + 1L;
  }
}
