package org.sofi.core.internal.linear;

import java.util.Arrays;
import org.sofi.api.Cluster;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.core.internal.support.Distances;

/**
 * A cluster seen along a line, with the permutation that exchanges its ends.
 *
 * @param mismatch how far that exchange leaves an atom from its partner, along the line
 * @param worst the largest deviation of any operation that exchanges the ends
 */
record LinearFit(BoundingCylinder line, Permutation flip, double mismatch, double worst) {
  static LinearFit of(Cluster cluster, BoundingCylinder line) {
    Vector3 axis = line.axis();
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
    double mismatch = 0;
    double worst = 0;
    for (int atom = 0; atom < partners.length; atom++) {
      double lengthwise = Math.abs(along[atom] + along[partners[atom]]);
      double sideways =
          Math.sqrt(Distances.squaredHeight(cluster, atom, axis))
              + Math.sqrt(Distances.squaredHeight(cluster, partners[atom], axis));
      mismatch = Math.max(mismatch, lengthwise);
      worst = Math.max(worst, Math.sqrt(lengthwise * lengthwise + sideways * sideways));
    }
    return new LinearFit(line, Permutation.of(partners), mismatch, worst);
  }

  /** Returns the least tolerance for Cinfv: half a turn moves an atom by twice the width. */
  double linearFrom(int closureFactor) {
    return 2 * line.width() / closureFactor;
  }

  /** Returns the least tolerance for Dinfh. */
  double centricFrom(int closureFactor) {
    return Math.max(linearFrom(closureFactor), Math.max(mismatch, worst / closureFactor));
  }
}
