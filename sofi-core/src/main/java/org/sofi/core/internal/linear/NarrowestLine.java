package org.sofi.core.internal.linear;

import org.sofi.api.Cluster;
import org.sofi.api.Vector3;

/** Finds the line through the origin whose farthest atom is nearest. */
final class NarrowestLine extends LineSearch {
  private static final int MAX_SPLIT = 1024;

  private NarrowestLine(Cluster cluster, BoundingCylinder start) {
    super(cluster, start.axis(), start.width(), MAX_SPLIT);
  }

  /** Returns the line of least width, or any line if none is within the limit. */
  static BoundingCylinder of(Cluster cluster, BoundingCylinder start, double limit) {
    return start.width() == 0
        ? start
        : BoundingCylinder.along(
            cluster,
            new NarrowestLine(cluster, start).search(Math.min(start.width(), limit), limit));
  }

  @Override
  boolean resolves(double move, double least) {
    return move > 1e-3 * PRECISION * least;
  }

  @Override
  Cost cost(Vector3 axis, double angle) {
    double a = axis.x(), b = axis.y(), c = axis.z();
    double cosine = Math.cos(angle), sine = Math.sin(angle);
    double width = 0;
    double bound = 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      double x = cluster.x(atom), y = cluster.y(atom), z = cluster.z(atom);
      double u = y * c - z * b, v = z * a - x * c, w = x * b - y * a;
      double height = Math.sqrt(u * u + v * v + w * w);
      double least = height * cosine - Math.abs(x * a + y * b + z * c) * sine;
      width = height > width ? height : width;
      bound = least > bound ? least : bound;
    }
    return new Cost(width, bound);
  }
}
