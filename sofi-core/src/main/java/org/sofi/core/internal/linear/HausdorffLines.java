package org.sofi.core.internal.linear;

import org.jspecify.annotations.Nullable;
import org.sofi.api.Cluster;

/** Where the distance is the largest gap, it follows from the atoms' distances from a line. */
final class HausdorffLines implements Lines {
  private final Cluster cluster;
  private final int factor;
  private final double widest;
  private final LinearFit fitted;

  /** Computed on first use. */
  private @Nullable LinearFit narrowest;

  HausdorffLines(Cluster cluster, int closureFactor, double widest) {
    this.cluster = cluster;
    this.factor = closureFactor;
    this.widest = widest;
    this.fitted = LinearFit.of(cluster, BoundingCylinder.fitted(cluster));
  }

  @Override
  public LinearFit leastSquares() {
    return fitted;
  }

  @Override
  public LinearFit best(double tolerance) {
    boolean linear = fitted.linearFrom(factor) <= tolerance;
    // Tilting the line within the tolerance changes the mismatch of the ends by less than 2
    // tolerances.
    boolean decided =
        fitted.centricFrom(factor) <= tolerance || (linear && fitted.mismatch() > 3 * tolerance);
    return !decided && (narrowest().centricFrom(factor) <= tolerance || !linear)
        ? narrowest()
        : fitted;
  }

  @Override
  public double linearFrom() {
    return narrowest().linearFrom(factor);
  }

  @Override
  public double centricFrom() {
    return Math.min(fitted.centricFrom(factor), narrowest().centricFrom(factor));
  }

  private LinearFit narrowest() {
    if (narrowest == null) {
      narrowest = LinearFit.of(cluster, NarrowestLine.of(cluster, fitted.line(), widest));
    }
    return narrowest;
  }
}
