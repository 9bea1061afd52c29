package org.sofi.core.internal.linear;

import java.util.Optional;
import org.sofi.api.Cluster;
import org.sofi.core.internal.context.SearchContext;

/** The lines through the origin, as the metric sees them, up to the tolerance of a search. */
interface Lines {
  /** Returns nothing if the atoms are plainly too far from every line. */
  static Optional<Lines> of(SearchContext context) {
    Cluster cluster = context.cluster();
    int factor = context.settings().closureFactor();
    double limit = context.tolerance() * factor;
    boolean hausdorff = context.metric().isHausdorff();
    double widest = (hausdorff ? limit : context.metric().reach(limit)) / 2;
    if (widest < Double.POSITIVE_INFINITY && !BoundingCylinder.mayExist(cluster, widest)) {
      return Optional.empty();
    }
    return Optional.of(
        hausdorff ? new HausdorffLines(cluster, factor, widest) : new MetricLines(context));
  }

  LinearFit leastSquares();

  /** Returns a line that gives Dinfh at a tolerance, or else Cinfv, or else any line. */
  LinearFit best(double tolerance);

  /** Returns the least tolerance for Cinfv. */
  double linearFrom();

  /** Returns the least tolerance for Dinfh. */
  double centricFrom();
}
