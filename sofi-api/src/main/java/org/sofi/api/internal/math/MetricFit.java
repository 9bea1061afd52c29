package org.sofi.api.internal.math;

import java.util.function.ToDoubleFunction;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;

/**
 * Finds the matrix at which a metric's own distance is least, for one permutation.
 *
 * <p>It is the ellipsoid method on the three angles, with gradients by differences. That needs no
 * smoothness, so it serves a weighted maximum as well as a mean, and each step gives a lower bound
 * that ends a hopeless fit early. It finds the least distance if that has one valley about the fit,
 * as every norm of the gaps has unless the atoms are near a line. A step costs four distances.
 *
 * @param start the matrix to improve
 */
public record MetricFit(Cluster cluster, Permutation permutation, Matrix3 start) {
  private static final int MAX_STEPS = 400;

  /** The share of the distance to which its least value is found. */
  private static final double PRECISION = 1e-6;

  /** The step of a difference, as a share of the ellipsoid's axis. */
  private static final double DIFFERENCE = 1e-5;

  /** Widens the lower bound, which is exact only for a convex distance. */
  private static final double MARGIN = 2;

  /** A fit that may twist by this many radians is also started from evenly spaced twists. */
  private static final double LOOSE = 1;

  private static final int TWISTS = 4;

  /** Such a start is followed if it is within this many times the least distance so far. */
  private static final double PROMISING = 2;

  // The central cut in three dimensions: the step, and the factors across the cut and along it.
  private static final double STEP = 0.25;
  private static final double ACROSS = 3 / Math.sqrt(8);
  private static final double ALONG = 0.75;

  /** Returns the matrix with the least weighted sum of squared gaps (Kabsch). */
  public Matrix3 weighted(double[] weights) {
    Matrix3 covariance = Matrix3.IDENTITY.times(0);
    for (int atom = 0; atom < cluster.size(); atom++) {
      Vector3 target = cluster.position(permutation.image(atom)).times(weights[atom]);
      covariance = covariance.plus(Matrix3.outer(target, cluster.position(atom)));
    }
    return Procrustes.best(covariance, start);
  }

  /**
   * Lowers a distance until it is within {@code enough}, or cannot be within {@code hopeless}.
   *
   * @param reach bounds every gap of the matrix sought; it may be infinite
   */
  public Matrix3 lower(
      ToDoubleFunction<Matrix3> distance, double reach, double enough, double hopeless) {
    Matrix3 range = range(reach);
    Matrix3 best = descend(distance, range, enough, hopeless);
    Vector3 twist = range.column(0);
    if (twist.norm() < LOOSE) {
      return best;
    }
    // About the long axis of a thin structure there are several valleys: a mirror across a chain
    // and the inversion exchange the same atoms.
    double least = distance.applyAsDouble(best);
    for (int k = 1; k < TWISTS && least > enough; k++) {
      Matrix3 other = start.times(Matrix3.rotation(twist.unit(), 2 * Math.PI * k / TWISTS));
      if (distance.applyAsDouble(other) < PROMISING * least) {
        other =
            new MetricFit(cluster, permutation, other)
                .descend(distance, range, enough, Math.min(least, hopeless));
        double there = distance.applyAsDouble(other);
        best = there < least ? other : best;
        least = Math.min(least, there);
      }
    }
    return best;
  }

  private Matrix3 descend(
      ToDoubleFunction<Matrix3> distance, Matrix3 range, double enough, double hopeless) {
    Matrix3 best = start;
    double least = Double.POSITIVE_INFINITY;
    Vector3 centre = Vector3.ZERO;
    Matrix3 ellipsoid = range;
    for (int step = 0; step < MAX_STEPS && least > enough; step++) {
      double here = distance.applyAsDouble(turned(centre));
      double[] rises = new double[3];
      for (int k = 0; k < 3; k++) {
        Vector3 beside = centre.plus(ellipsoid.column(k).times(DIFFERENCE));
        rises[k] = (distance.applyAsDouble(turned(beside)) - here) / DIFFERENCE;
      }
      Vector3 cut = new Vector3(rises[0], rises[1], rises[2]);
      double gain = cut.norm();
      // Only the best point gives a bound, as a distance may level off far from its valley.
      boolean isBest = here < least;
      if (isBest) {
        least = here;
        best = turned(centre);
      }
      if (gain <= PRECISION * here || (isBest && here - MARGIN * gain > hopeless)) {
        break;
      }
      Vector3 uphill = ellipsoid.apply(cut.unit());
      centre = centre.minus(uphill.times(STEP));
      ellipsoid =
          ellipsoid.times(ACROSS).plus(Matrix3.outer(uphill, cut.unit()).times(ALONG - ACROSS));
    }
    return best;
  }

  /**
   * Returns the axes of an ellipsoid about the turns to search. They move no image by more than its
   * present gap and the reach, for which the largest gap stands in if there is none.
   */
  private Matrix3 range(double reach) {
    Vector3 axis = PrincipalAxis.of(cluster.size(), cluster::position).orElse(Vector3.Z);
    double gap = 0;
    double width = Double.MIN_NORMAL;
    for (int atom = 0; atom < cluster.size(); atom++) {
      gap = Math.max(gap, Math.sqrt(cluster.squaredGap(start, atom, permutation.image(atom))));
      width = Math.max(width, cluster.position(atom).across(axis).norm());
    }
    double move = gap + (Double.isFinite(reach) ? reach : gap);
    double twist = Math.min(Math.PI, 2 * move / width);
    double tilt = Math.min(1, 3 * move / Math.max(width, cluster.radius()));
    Vector3 east = axis.perpendicular();
    return Matrix3.ofRows(axis.times(twist), east.times(tilt), axis.cross(east).times(tilt))
        .transpose();
  }

  /** Cayley's form: the turn about a vector by twice the arctangent of half its length. */
  private Matrix3 turned(Vector3 turn) {
    return start.times(Quaternion.rotation(2, turn.x(), turn.y(), turn.z()));
  }
}
