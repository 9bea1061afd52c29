package org.sofi.core.internal.context;

import java.util.List;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.PrincipalAxis;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.support.Distances;

/**
 * Tells when atoms are too near a line to fix the turn about it. Operations that are fitted one by
 * one may then each face their own way about that line.
 */
public final class Thinness {
  /** Atoms this many deviations from the line hold a fit to within a few degrees. */
  private static final double FIRM = 8;

  /** A structure that is wider than this share of its radius has no one long axis. */
  private static final double ELONGATED = 0.5;

  private Thinness() {}

  /**
   * Tells whether the structure is thin beside the deviations of a group. It goes by the unpolished
   * fits, so the tolerance plays no part.
   */
  public static boolean isThin(SearchContext context, List<Fit> members) {
    Cluster cluster = context.cluster();
    double widest = ELONGATED * cluster.radius();
    if (members.size() == 1 || isPlainlyWider(cluster, widest)) {
      return false;
    }
    double deviation = 0;
    for (Fit fit : members) {
      deviation =
          Math.max(
              deviation,
              fit.polished
                  ? context.metric().distance(fit.unpolished, fit.permutation)
                  : fit.deviation);
    }
    if (context.metric().isHausdorff()) {
      return isThin(cluster, deviation);
    }
    // Atoms that count for little hold a fit little, however far they are from the line.
    Vector3 axis = longAxis(cluster);
    Matrix3 halfTurn = Matrix3.reflection(axis).times(-1);
    return Distances.width(cluster, axis) < widest
        && context.metric().distance(halfTurn, Permutation.identity(cluster.size()))
            < 2 * FIRM * deviation;
  }

  /** The same for a group whose largest gap is given. */
  public static boolean isThin(Cluster cluster, double deviation) {
    double widest = Math.min(ELONGATED * cluster.radius(), FIRM * deviation);
    return !isPlainlyWider(cluster, widest) && Distances.width(cluster, longAxis(cluster)) < widest;
  }

  public static Vector3 longAxis(Cluster cluster) {
    return PrincipalAxis.of(cluster.size(), cluster::position).orElse(Vector3.Z);
  }

  /**
   * Two atoms a and b within a width of one line span a parallelogram of at most width · (|a| +
   * |b|). An outer atom and one of the next few nearly always span more.
   */
  private static boolean isPlainlyWider(Cluster cluster, double width) {
    int last = cluster.size() - 1;
    Vector3 outer = cluster.position(last);
    for (int atom = last - 1; atom >= Math.max(0, last - 8); atom--) {
      double area = width * (cluster.radius(last) + cluster.radius(atom));
      if (Distances.squaredHeight(cluster, atom, outer) >= area * area) {
        return true;
      }
    }
    return false;
  }
}
