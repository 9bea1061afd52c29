package org.sofi.core.internal.support;

import org.sofi.api.Cluster;
import org.sofi.api.Vector3;

/** Distances within a cluster, in scalars because they run in the inner loops. */
public final class Distances {
  private Distances() {}

  /** Returns the number of atoms in an atom's window. */
  public static int windowSize(Cluster cluster, int atom) {
    return cluster.windowEnd(atom) - cluster.windowStart(atom);
  }

  /** Lists the atoms of an atom's window. */
  public static int[] window(Cluster cluster, int atom) {
    int start = cluster.windowStart(atom);
    int[] atoms = new int[cluster.windowEnd(atom) - start];
    for (int k = 0; k < atoms.length; k++) {
      atoms[k] = start + k;
    }
    return atoms;
  }

  public static double squaredSeparation(Cluster cluster, int a, int b) {
    double x = cluster.x(a) - cluster.x(b);
    double y = cluster.y(a) - cluster.y(b);
    double z = cluster.z(a) - cluster.z(b);
    return x * x + y * y + z * z;
  }

  public static double dot(Cluster cluster, int a, int b) {
    return cluster.x(a) * cluster.x(b) + cluster.y(a) * cluster.y(b) + cluster.z(a) * cluster.z(b);
  }

  /** Returns an atom's squared distance from the line of a unit vector through the origin. */
  public static double squaredHeight(Cluster cluster, int atom, Vector3 axis) {
    double x = cluster.y(atom) * axis.z() - cluster.z(atom) * axis.y();
    double y = cluster.z(atom) * axis.x() - cluster.x(atom) * axis.z();
    double z = cluster.x(atom) * axis.y() - cluster.y(atom) * axis.x();
    return x * x + y * y + z * z;
  }

  /** Returns the largest distance of any atom from that line. */
  public static double width(Cluster cluster, Vector3 axis) {
    double widest = 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      double height = squaredHeight(cluster, atom, axis);
      widest = height > widest ? height : widest;
    }
    return Math.sqrt(widest);
  }
}
