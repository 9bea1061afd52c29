package org.sofi.core.internal.linear;

import org.sofi.api.Cluster;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.PrincipalAxis;
import org.sofi.core.internal.support.Distances;

/**
 * A cylinder about a line through the origin that holds every atom.
 *
 * @param width the largest distance of an atom from the line
 */
record BoundingCylinder(Vector3 axis, double width) {
  static BoundingCylinder along(Cluster cluster, Vector3 axis) {
    return new BoundingCylinder(axis, Distances.width(cluster, axis));
  }

  /**
   * Tells quickly whether some line could be within a width of every atom. Two atoms a and b that
   * are so span a parallelogram of at most width · (|a| + |b| + width).
   */
  static boolean mayExist(Cluster cluster, double width) {
    int last = cluster.size() - 1;
    return mayHold(cluster, last, width) && mayHold(cluster, farthest(cluster), width);
  }

  private static boolean mayHold(Cluster cluster, int atom, double width) {
    Vector3 position = cluster.position(atom);
    for (int other = cluster.size() - 1; other >= 0; other--) {
      double area = width * (cluster.radius(atom) + cluster.radius(other) + width);
      if (Distances.squaredHeight(cluster, other, position) > area * area) {
        return false;
      }
    }
    return true;
  }

  static int farthest(Cluster cluster) {
    int atom = cluster.size() - 1;
    while (cluster.radius(atom) < cluster.radius()) {
      atom--;
    }
    return atom;
  }

  /** Returns the line of least squares. */
  static BoundingCylinder fitted(Cluster cluster) {
    return along(cluster, PrincipalAxis.of(cluster.size(), cluster::position).orElse(Vector3.Z));
  }
}
