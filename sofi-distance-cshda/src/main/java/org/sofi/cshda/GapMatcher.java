package org.sofi.cshda;

import java.util.Optional;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;

/** Pairs the atoms as the default metric does, on its index, and leaves the distance open. */
public abstract class GapMatcher implements DistanceMetric.Matcher {
  private final DistanceMetric metric;
  private final Cluster cluster;
  private final DistanceMetric.Matcher nearest;

  protected GapMatcher(DistanceMetric metric, Cluster cluster) {
    this.metric = metric;
    this.cluster = cluster;
    this.nearest = new IndexedCshda().prepare(cluster);
  }

  @Override
  public final Optional<Assignment> assign(Matrix3 matrix, double cutoff) {
    double reach =
        Double.isFinite(cutoff)
            ? Math.min(metric.reach(cutoff, cluster.size()), reachAt(cutoff))
            : cutoff;
    return nearest
        .assign(matrix, reach)
        .map(match -> new Assignment(match.permutation(), distance(matrix, match.permutation())))
        // A distance that is no number passes, so that the search reports it.
        .filter(match -> !(match.distance() > cutoff));
  }
}
