package org.sofi.core.internal.linear;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.core.internal.context.SearchContext;

/**
 * Measures the operations of Dinfh with any metric. The group is admissible about a line if all are
 * within the limit of a member, and one that exchanges the ends holds.
 */
final class MetricLines implements Lines {
  // The cells that a search splits at a time. A line costs it one distance, or some dozens.
  private static final int SPLIT_FOR_CINFV = 48;
  private static final int SPLIT_FOR_DINFH = 8;

  private final SearchContext context;
  private final Cluster cluster;
  private final int factor;
  private final Permutation identity;
  private final LinearFit fitted;

  // Computed on first use.
  private @Nullable LinearFit narrowest;
  private @Nullable LinearFit centred;

  MetricLines(SearchContext context) {
    this.context = context;
    this.cluster = context.cluster();
    this.factor = context.settings().closureFactor();
    this.identity = Permutation.identity(cluster.size());
    this.fitted = measure(BoundingCylinder.fitted(cluster).axis());
  }

  @Override
  public LinearFit leastSquares() {
    return fitted;
  }

  @Override
  public LinearFit best(double tolerance) {
    if (fitted.centricFrom(factor) <= tolerance) {
      return fitted;
    }
    LinearFit line = fitted.linearFrom(factor) <= tolerance ? fitted : narrowest();
    // The inversion is a member whatever the line.
    boolean mayBeCentric =
        line.linearFrom(factor) <= tolerance
            && distance(Matrix3.INVERSION, line.flip()) <= factor * tolerance;
    return mayBeCentric && centred().centricFrom(factor) <= tolerance ? centred() : line;
  }

  @Override
  public double linearFrom() {
    return narrowest().linearFrom(factor);
  }

  @Override
  public double centricFrom() {
    return Math.min(
        fitted.centricFrom(factor), Math.max(linearFrom(), centred().centricFrom(factor)));
  }

  private LinearFit narrowest() {
    if (narrowest == null) {
      narrowest =
          lower(
              fitted,
              axis -> halfTurn(axis) / factor,
              fit -> fit.linearFrom(factor),
              SPLIT_FOR_CINFV);
    }
    return narrowest;
  }

  private LinearFit centred() {
    if (centred == null) {
      centred =
          lower(
              narrowest(),
              axis -> measure(axis, halfTurn(axis)).centricFrom(factor),
              fit -> fit.centricFrom(factor),
              SPLIT_FOR_DINFH);
    }
    return centred;
  }

  /** Searches by a quick form of the tolerance that a line needs, and judges by the full one. */
  private LinearFit lower(
      LinearFit start,
      ToDoubleFunction<Vector3> quick,
      ToDoubleFunction<LinearFit> full,
      int split) {
    double needed = full.applyAsDouble(start);
    if (needed <= context.rounding() || cluster.radius() == 0) {
      return start;
    }
    Vector3 axis = start.line().axis();
    LineSearch search =
        new LineSearch(cluster, axis, quick.applyAsDouble(axis), split) {
          /** Turning an operation by an angle moves an image by at most twice that arc. */
          @Override
          Cost cost(Vector3 middle, double angle) {
            double cost = quick.applyAsDouble(middle);
            return new Cost(cost, cost - 2 * angle * cluster.radius());
          }

          @Override
          boolean resolves(double move, double least) {
            return move > PRECISION * Math.max(least, context.rounding()) / 4;
          }
        };
    double width = context.metric().reach(factor * Math.min(needed, context.tolerance())) / 2;
    LinearFit found = measure(search.search(width, context.tolerance()));
    return full.applyAsDouble(found) < needed ? found : start;
  }

  /** Of the operations that keep the ends, this one moves each atom farthest. */
  private double halfTurn(Vector3 axis) {
    return distance(Matrix3.reflection(axis).times(-1), identity);
  }

  /** A metric may weigh the directions of the gaps too, so this tries every turn and mirror. */
  private LinearFit measure(Vector3 axis) {
    Turns turns = turns(axis, Matrix3.IDENTITY, identity);
    Turns mirrors = turns(axis, Matrix3.reflection(axis.perpendicular()), identity);
    return measure(axis, Math.max(turns.greatest(), mirrors.greatest()));
  }

  private LinearFit measure(Vector3 axis, double turned) {
    Permutation flip = LinearFit.flip(cluster, axis);
    Turns improper = turns(axis, Matrix3.INVERSION, flip);
    Turns twofold = turns(axis, Matrix3.reflection(axis.perpendicular()).times(-1), flip);
    return new LinearFit(
        BoundingCylinder.along(cluster, axis),
        flip,
        turned,
        Math.min(improper.least(), twofold.least()),
        Math.max(improper.greatest(), twofold.greatest()));
  }

  private Turns turns(Vector3 axis, Matrix3 first, Permutation permutation) {
    return new Turns(angle -> distance(Matrix3.rotation(axis, angle).times(first), permutation));
  }

  private double distance(Matrix3 matrix, Permutation permutation) {
    context.effort().add(1 + cluster.size() / 4);
    return context.metric().distance(matrix, permutation);
  }
}
