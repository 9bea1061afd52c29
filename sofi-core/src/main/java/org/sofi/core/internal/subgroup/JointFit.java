package org.sofi.core.internal.subgroup;

import java.util.List;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.Quaternion;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.plugin.CheckedMetric;
import org.sofi.core.internal.support.Distances;
import org.sofi.core.internal.support.Effort;

/**
 * Turns an exact group as a whole, to where it needs the least tolerance.
 *
 * <p>The cost is the largest of the members' weighted deviations. It has corners, and is nearly
 * convex over a small range of turns, so each range is searched by the ellipsoid method, in Shor's
 * form. A thin structure has several minima about its long axis, so that turn is cut into ranges. A
 * step costs O(order · N), and a range takes from a few steps to a few hundred.
 */
final class JointFit {
  /** Over a sixteenth of a half turn, a deviation is convex to about 2%. */
  private static final int RANGES = 16;

  /** A range is dropped once its lower bound is this far above the best cost. */
  private static final double NOT_CONVEX = 1.05;

  /** The largest turn, in radians, that is tried about an axis which the atoms do fix. */
  private static final double MAX_TURN = 0.5;

  /** The weight of the mean deviation, which settles any turn that the largest leaves free. */
  private static final double MEAN_WEIGHT = 0.003;

  private static final double PRECISION = 1e-9;

  /** The precision where gradients are differences, whose step is a tenth of it. */
  private static final double PRECISION_OF_DIFFERENCES = 1e-5;

  private static final int MAX_STEPS = 600;

  // The central cut in three dimensions: the step, and the factors across the cut and along it.
  private static final double STEP = 0.25;
  private static final double ACROSS = 3 / Math.sqrt(8);
  private static final double ALONG = 0.75;

  /** A cost, and its gradient with respect to a further small turn. */
  private record Slope(double cost, Vector3 gradient) {}

  private final Cluster cluster;
  private final CheckedMetric metric;
  private final boolean hausdorff;
  private final Effort effort;
  private final List<Permutation> permutations;
  private final List<Matrix3> ideal;
  private Matrix3 best = Matrix3.IDENTITY;
  private double least = Double.POSITIVE_INFINITY;

  /** Takes each member's permutation and exact matrix, the identity first. */
  JointFit(SearchContext context, List<Permutation> permutations, List<Matrix3> ideal) {
    this.cluster = context.cluster();
    this.metric = context.metric();
    this.hausdorff = metric.isHausdorff();
    this.effort = context.effort();
    this.permutations = permutations;
    this.ideal = ideal;
  }

  /** Returns the members' matrices in the best orientation so far. */
  List<Matrix3> matrices() {
    return ideal.stream()
        .map(
            matrix ->
                matrix.trace() > 3 - 1e-12 ? Matrix3.IDENTITY : Orientations.place(matrix, best))
        .toList();
  }

  /** Tries the orientations near the given one, with a weight for each member's deviation. */
  void searchNearby(double[] weights) {
    search(weights, Matrix3.IDENTITY, Matrix3.IDENTITY.times(MAX_TURN));
  }

  /** Tries every turn about a long axis, with the tilts that deviations of this size allow. */
  void searchAbout(Vector3 axis, double deviation, double[] weights) {
    double gap = hausdorff ? deviation : metric.reach(deviation);
    double tilt = Math.min(MAX_TURN, 2 * (Distances.width(cluster, axis) + gap) / cluster.radius());
    double twist = Math.PI / RANGES;
    Vector3 east = axis.perpendicular();
    Matrix3 range =
        Matrix3.ofRows(axis.times(twist), east.times(tilt), axis.cross(east).times(tilt))
            .transpose();
    // A half turn about the axis leaves every member as it is.
    for (int k = 0; k < RANGES; k++) {
      search(weights, Matrix3.rotation(axis, k * twist), range);
    }
  }

  /** Searches the turns from a start whose vectors lie in the image of the unit ball. */
  private void search(double[] weights, Matrix3 start, Matrix3 range) {
    Vector3 centre = Vector3.ZERO;
    Matrix3 ellipsoid = range;
    double precision = hausdorff ? PRECISION : PRECISION_OF_DIFFERENCES;
    for (int step = 0; step < MAX_STEPS; step++) {
      effort.add(ideal.size() * (5L + cluster.size() / 4));
      // Cayley's form: the turn about a vector by twice the arctangent of half its length.
      Matrix3 orientation = Quaternion.rotation(2, centre.x(), centre.y(), centre.z()).times(start);
      Slope slope = slope(weights, orientation);
      if (slope.cost < least) {
        least = slope.cost;
        best = orientation;
      }
      Vector3 gradient =
          slope
              .gradient
              .plus(slope.gradient.cross(centre).times(0.5))
              .times(1 / (1 + centre.dot(centre) / 4));
      Vector3 cut = ellipsoid.transpose().apply(gradient);
      double gain = cut.norm();
      if (gain <= precision * slope.cost || slope.cost - gain > NOT_CONVEX * least) {
        return;
      }
      Vector3 uphill = ellipsoid.apply(cut.unit());
      centre = centre.minus(uphill.times(STEP));
      ellipsoid =
          ellipsoid.times(ACROSS).plus(Matrix3.outer(uphill, cut.unit()).times(ALONG - ACROSS));
    }
  }

  private Slope slope(double[] weights, Matrix3 orientation) {
    double share = MEAN_WEIGHT / ideal.size();
    Slope largest = new Slope(0, Vector3.ZERO);
    Slope mean = largest;
    for (int k = 1; k < ideal.size(); k++) {
      Matrix3 matrix = Orientations.place(ideal.get(k), orientation);
      Permutation permutation = permutations.get(k);
      Slope own = hausdorff ? largestGap(matrix, permutation) : distance(matrix, permutation);
      mean = new Slope(mean.cost + share * own.cost, mean.gradient.plus(own.gradient.times(share)));
      if (weights[k] * own.cost > largest.cost) {
        largest = new Slope(weights[k] * own.cost, own.gradient.times(weights[k]));
      }
    }
    return new Slope(largest.cost + mean.cost, largest.gradient.plus(mean.gradient));
  }

  private Slope distance(Matrix3 matrix, Permutation permutation) {
    double here = metric.distance(matrix, permutation);
    double angle = Math.max(1e-13, PRECISION_OF_DIFFERENCES / 10 * here / cluster.radius());
    Vector3 gradient = Vector3.ZERO;
    for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
      Matrix3 turned = Orientations.place(matrix, Matrix3.rotation(axis, angle));
      gradient = gradient.plus(axis.times((metric.distance(turned, permutation) - here) / angle));
    }
    return new Slope(here, gradient);
  }

  private Slope largestGap(Matrix3 matrix, Permutation permutation) {
    int worst = 0;
    double largest = 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      double gap = cluster.squaredGap(matrix, atom, permutation.image(atom));
      if (gap > largest) {
        largest = gap;
        worst = atom;
      }
    }
    Vector3 position = cluster.position(worst);
    Vector3 image = matrix.apply(position);
    Vector3 gap = image.minus(cluster.position(permutation.image(worst)));
    if (gap.norm() == 0) {
      return new Slope(0, Vector3.ZERO);
    }
    Vector3 away = gap.unit();
    return new Slope(
        gap.norm(), image.cross(away).minus(position.cross(matrix.transpose().apply(away))));
  }
}
