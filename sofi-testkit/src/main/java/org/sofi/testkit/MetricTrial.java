package org.sofi.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.internal.math.MetricFit;

/** One matrix on a cluster for which a metric is prepared. */
record MetricTrial(
    Specimen specimen, Cluster cluster, DistanceMetric.Matcher matcher, Matrix3 matrix) {

  /** Prepares the metric as a search does: again, if its matcher states a smaller reach. */
  static List<MetricTrial> of(DistanceMetric metric, Specimen specimen, List<Matrix3> matrices) {
    double general = metric.reach(Specimen.TOLERANCE, specimen.structure().size());
    Cluster first = specimen.cluster(general);
    DistanceMetric.Matcher firstMatcher = prepare(metric, first);
    double stated = firstMatcher.reachAt(Specimen.TOLERANCE);
    assertThat(stated > 0)
        .as("whether reachAt(%s) = %s is positive on %s", Specimen.TOLERANCE, stated, specimen)
        .isTrue();
    Cluster cluster = stated < general ? specimen.cluster(stated) : first;
    DistanceMetric.Matcher matcher = stated < general ? metric.prepare(cluster) : firstMatcher;
    return matrices.stream().map(m -> new MetricTrial(specimen, cluster, matcher, m)).toList();
  }

  private static DistanceMetric.Matcher prepare(DistanceMetric metric, Cluster cluster) {
    try {
      return metric.prepare(cluster);
    } catch (RuntimeException e) {
      throw new AssertionError(
          "prepare() failed on a structure with the columns "
              + cluster.structure().numbers().keySet()
              + ". If the metric reads another, add it by overriding equipped(Structure).",
          e);
    }
  }

  /** Fits as a search does, from the matrix of least squares, and returns the distance. */
  double leastDistance(DistanceMetric metric, Permutation permutation) {
    double[] equal = new double[cluster.size()];
    Arrays.fill(equal, 1);
    Matrix3 start = new MetricFit(cluster, permutation, matrix).weighted(equal);
    double before = matcher.distance(start, permutation);
    double reach = Math.min(metric.reach(before, cluster.size()), matcher.reachAt(before));
    MetricFit fit = new MetricFit(cluster, permutation, start);
    Matrix3 best =
        matcher
            .fitWeights()
            .map(fit::weighted)
            .orElseGet(() -> fit.lower(m -> matcher.distance(m, permutation), reach, 0, before));
    return matcher.distance(best, permutation);
  }

  /** Returns the assignment, and fails if there is none within the cutoff. */
  Assignment assign(double cutoff) {
    Optional<Assignment> found = matcher.assign(matrix, cutoff);
    assertThat(found).as("the assignment within %s on %s", cutoff, specimen).isPresent();
    return found.orElseThrow();
  }
}
