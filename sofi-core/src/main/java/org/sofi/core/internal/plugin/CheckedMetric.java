package org.sofi.core.internal.plugin;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.SofiException;
import org.sofi.api.internal.plugin.PluginErrors;

/** The metric, prepared for one cluster, with its answers checked. */
public final class CheckedMetric {
  private final DistanceMetric metric;
  private final Cluster cluster;
  private final DistanceMetric.Matcher matcher;

  public CheckedMetric(DistanceMetric metric, Cluster cluster) {
    this.metric = metric;
    this.cluster = cluster;
    this.matcher =
        guard(
            metric, () -> Objects.requireNonNull(metric.prepare(cluster), "prepare returned null"));
  }

  /**
   * Returns the reach that a metric states before it has seen the structure. It may be infinite.
   */
  public static double generalReach(DistanceMetric metric, double distance, int atoms) {
    try {
      return checkedReach(metric.reach(distance, atoms), distance);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PluginErrors.on(DistanceMetric.class, metric, e);
    }
  }

  public Cluster cluster() {
    return cluster;
  }

  /** Returns how far one atom's image can be from its partner at a distance. It may be infinite. */
  public double reach(double distance) {
    try {
      double own = checkedReach(matcher.reachAt(distance), distance);
      double general = generalReach(metric, distance, cluster.size());
      return own < general ? own : general;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PluginErrors.on(DistanceMetric.class, metric, e);
    }
  }

  private static double checkedReach(double reach, double distance) {
    if (!(reach > 0 || (distance == 0 && reach == 0))) {
      throw new IllegalArgumentException("its reach at " + distance + " is " + reach);
    }
    return reach;
  }

  public boolean isHausdorff() {
    return guard(metric, metric::isHausdorff);
  }

  public boolean sharesReach() {
    return guard(metric, metric::sharesReach);
  }

  /** Returns the weights with which a least-squares fit is the metric's best, if it has any. */
  public Optional<double[]> fitWeights() {
    return guard(metric, () -> matcher.fitWeights().map(this::checkedWeights));
  }

  private double[] checkedWeights(double[] weights) {
    if (weights.length != cluster.size()
        || !Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("it needs one finite weight of 0 or more for each atom");
    }
    return weights;
  }

  public double distance(Matrix3 matrix, Permutation permutation) {
    try {
      return checkedDistance(matcher.distance(matrix, permutation));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PluginErrors.on(DistanceMetric.class, metric, e);
    }
  }

  private static double checkedDistance(double distance) {
    if (!(distance >= 0 && distance < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("it returned the distance " + distance);
    }
    return distance;
  }

  /** Matches the images with like atoms, or returns nothing if the distance is past the cutoff. */
  public Optional<Assignment> assign(Matrix3 matrix, double cutoff) {
    try {
      return checkedAssignment(matcher.assign(matrix, cutoff));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PluginErrors.on(DistanceMetric.class, metric, e);
    }
  }

  /** Matches the images with like atoms, however badly the matrix fits. */
  public Assignment assignAtAnyDistance(Matrix3 matrix) {
    // Widening by steps keeps an index useful. No image is farther than a diameter from any atom.
    for (double cutoff = cluster.reach(); cutoff <= 2 * cluster.radius(); cutoff *= 8) {
      Optional<Assignment> assignment = assign(matrix, cutoff);
      if (assignment.isPresent()) {
        return assignment.get();
      }
    }
    return assign(matrix, Double.POSITIVE_INFINITY)
        .orElseThrow(
            () ->
                PluginErrors.on(
                    DistanceMetric.class,
                    metric,
                    new SofiException("it assigns nothing at any distance")));
  }

  private Optional<Assignment> checkedAssignment(Optional<Assignment> assignment) {
    if (assignment.isEmpty()) {
      return assignment;
    }
    Permutation permutation = assignment.get().permutation();
    if (permutation.size() != cluster.size()) {
      throw new IllegalArgumentException(
          "it assigned " + permutation.size() + " of " + cluster.size() + " atoms");
    }
    boolean mixed = cluster.kind(cluster.size() - 1) > 0;
    for (int atom = 0; mixed && atom < cluster.size(); atom++) {
      if (cluster.kind(permutation.image(atom)) != cluster.kind(atom)) {
        throw new IllegalArgumentException("it assigned an atom to one of another species");
      }
    }
    return assignment;
  }

  private static <T> T guard(DistanceMetric metric, Supplier<T> call) {
    return PluginErrors.guard(DistanceMetric.class, metric, call);
  }
}
