package org.sofi.core.internal.linear;

import java.util.Arrays;
import org.sofi.api.Cluster;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.core.internal.support.Distances;

/**
 * A cluster seen along a line, with the permutation that exchanges its ends.
 *
 * @param turned the largest deviation of any operation that keeps the ends
 * @param mismatch the least deviation of one that exchanges them. For the largest gap, it is the
 *     part along the line
 * @param worst the largest deviation of one that exchanges them
 */
record LinearFit(
    BoundingCylinder line, Permutation flip, double turned, double mismatch, double worst) {
  /** Measures by the largest gap. Half a turn moves an atom by twice the width. */
  static LinearFit of(Cluster cluster, BoundingCylinder line) {
    Vector3 axis = line.axis();
    Permutation flip = flip(cluster, axis);
    double mismatch = 0;
    double worst = 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      int partner = flip.image(atom);
      double lengthwise =
          Math.abs(cluster.position(atom).dot(axis) + cluster.position(partner).dot(axis));
      double sideways =
          Math.sqrt(Distances.squaredHeight(cluster, atom, axis))
              + Math.sqrt(Distances.squaredHeight(cluster, partner, axis));
      mismatch = Math.max(mismatch, lengthwise);
      worst = Math.max(worst, Math.sqrt(lengthwise * lengthwise + sideways * sideways));
    }
    return new LinearFit(line, flip, 2 * line.width(), mismatch, worst);
  }

  /** Reverses the order of each species along a line. */
  static Permutation flip(Cluster cluster, Vector3 axis) {
    double[] along = new double[cluster.size()];
    Integer[] order = new Integer[along.length];
    for (int atom = 0; atom < along.length; atom++) {
      along[atom] = cluster.position(atom).dot(axis);
      order[atom] = atom;
    }
    int[] partners = new int[along.length];
    for (int start = 0, end = 0; start < order.length; start = end) {
      while (end < order.length && cluster.kind(end) == cluster.kind(start)) {
        end++;
      }
      Arrays.sort(order, start, end, (a, b) -> Double.compare(along[a], along[b]));
      for (int k = start; k < end; k++) {
        partners[order[k]] = order[start + end - 1 - k];
      }
    }
    return Permutation.of(partners);
  }

  /** Returns the least tolerance for Cinfv. */
  double linearFrom(int closureFactor) {
    return turned / closureFactor;
  }

  /** Returns the least tolerance for Dinfh. */
  double centricFrom(int closureFactor) {
    return Math.max(linearFrom(closureFactor), Math.max(mismatch, worst / closureFactor));
  }
}
