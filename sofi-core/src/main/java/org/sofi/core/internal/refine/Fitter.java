package org.sofi.core.internal.refine;

import java.util.Optional;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Refiner;
import org.sofi.api.internal.math.MetricFit;
import org.sofi.api.internal.support.Workers;
import org.sofi.core.internal.plugin.CheckedMetric;
import org.sofi.core.internal.plugin.CheckedRefiner;
import org.sofi.core.internal.support.Effort;
import org.sofi.core.internal.support.SearchLog;

/**
 * Turns trial matrices into operations through the metric and the refiner: Algorithms 2 and 3 of
 * Gunde et al., J. Chem. Phys. 161, 062503.
 */
public final class Fitter {
  /** The paper's limit on rounds of refitting and reassigning. */
  private static final int MAX_ROUNDS = 3;

  /** A product of matrices within this share of the tolerance gains nothing from a refit. */
  public static final double AS_GOOD_AS_EXACT = 0.01;

  /** The operations found so far. */
  public interface Known {
    boolean contains(Permutation permutation, boolean proper);
  }

  private final Cluster cluster;
  private final CheckedMetric metric;
  private final CheckedRefiner refiner;
  private final double tolerance;
  private final SearchLog log;
  private final Effort effort;

  public Fitter(
      CheckedMetric metric, Refiner refiner, double tolerance, SearchLog log, Effort effort) {
    this.effort = effort;
    this.cluster = metric.cluster();
    this.metric = metric;
    this.refiner = new CheckedRefiner(refiner, cluster);
    this.tolerance = tolerance;
    this.log = log;
  }

  /**
   * The paper's Algorithm 2, {@code try_sofi}: returns the operation near a trial, if it holds and
   * is new. The gate is the tolerance plus the trial's error, where the paper has five tolerances,
   * and operations are compared by their permutations, where the paper compares matrices.
   */
  public Optional<Fit> tryMatrix(Matrix3 trial, double error, Known known) {
    Workers.checkInterrupt();
    effort.add(10 + cluster.size());
    double gate = tolerance + error;
    Optional<Assignment> assignment = metric.assign(trial, gate);
    if (assignment.isEmpty()) {
      return drop(trial, "rejected: no assignment of the atoms is within the gate of ", gate);
    }
    if (known.contains(assignment.get().permutation(), trial.isProper())) {
      return drop(trial, "known already, at the distance ", assignment.get().distance());
    }
    Fit fit = refine(assignment.get().permutation(), trial);
    if (!polishToWithin(fit, tolerance)) {
      return drop(
          trial, "rejected: no fit is within the tolerance; the best found is ", fit.deviation);
    }
    if (known.contains(fit.permutation, fit.proper)) {
      return drop(trial, "known already, at the distance ", fit.deviation);
    }
    if (log.isOn()) {
      log.say("trial ", fit.matrix, ": holds, with the deviation ", fit.deviation);
    }
    return Optional.of(fit);
  }

  private Optional<Fit> drop(Matrix3 trial, String reason, double length) {
    if (log.isOn()) {
      log.say("trial ", trial, ": ", reason, length);
    }
    return Optional.empty();
  }

  /**
   * The paper's Algorithm 3, {@code refine}: refits and reassigns until the assignment stays the
   * same. It stops sooner if the operation holds, or if no other atom could be nearer to an image.
   */
  private Fit refine(Permutation permutation, Matrix3 trial) {
    Fit fit = fit(permutation, trial);
    for (int round = 1;
        round < MAX_ROUNDS && !polishToWithin(fit, tolerance) && mayBeMisassigned(fit);
        round++) {
      Optional<Assignment> next =
          metric.assign(fit.unpolished, metric.distance(fit.unpolished, fit.permutation));
      if (next.isEmpty() || next.get().permutation().equals(fit.permutation)) {
        break;
      }
      fit = fit(next.get().permutation(), fit.unpolished);
    }
    return fit;
  }

  /** Tells whether some image could be nearer to another atom than to its own partner. */
  private boolean mayBeMisassigned(Fit fit) {
    double twice = 2 * metric.reach(fit.deviation);
    return twice == Double.POSITIVE_INFINITY || cluster.spacing(twice) < twice;
  }

  /** Fits the operation that applies {@code first} and then {@code second}. */
  public Fit product(Fit second, Fit first) {
    Workers.checkInterrupt();
    effort.add(5 + cluster.size() / 4);
    Permutation permutation = second.permutation.times(first.permutation);
    Matrix3 guess = second.unpolished.times(first.unpolished);
    double exact = AS_GOOD_AS_EXACT * tolerance;
    if (second.deviation <= exact && first.deviation <= exact) {
      Fit fit = measure(permutation, guess);
      if (fit.deviation <= exact) {
        fit.unrefined = true;
        return fit;
      }
    }
    return fit(permutation, guess);
  }

  /** Returns an operation with its matrix as it is given. */
  public Fit measure(Permutation permutation, Matrix3 matrix) {
    return new Fit(permutation, matrix, metric.distance(matrix, permutation));
  }

  /** Polishes a fit until it is within a deviation or cannot be, and returns whether it is. */
  public boolean polishToWithin(Fit fit, double limit) {
    if (fit.deviation > limit && limit > fit.lowerBound) {
      polish(fit, limit, limit);
      fit.lowerBound = fit.deviation > limit ? limit : fit.lowerBound;
    }
    return fit.deviation <= limit;
  }

  /** Brings a fit to its least deviation, and returns that. */
  public double minimize(Fit fit) {
    if (fit.lowerBound < fit.deviation) {
      polish(fit, 0, Double.POSITIVE_INFINITY);
      fit.lowerBound = fit.deviation;
    }
    return fit.deviation;
  }

  private void polish(Fit fit, double enough, double hopeless) {
    Workers.checkInterrupt();
    effort.add(200 + cluster.size());
    if (fit.unrefined) {
      fit.unrefined = false;
      fit.unpolished = refiner.fit(fit.permutation, fit.unpolished);
      keepIfBetter(fit, fit.unpolished);
    }
    boolean hausdorff = metric.isHausdorff();
    Optional<double[]> weights = hausdorff ? Optional.empty() : metric.fitWeights();
    if (weights.isPresent()) {
      keepIfBetter(
          fit, new MetricFit(cluster, fit.permutation, fit.unpolished).weighted(weights.get()));
      return;
    }
    keepIfBetter(fit, refiner.polish(fit.permutation, fit.unpolished, enough, hopeless));
    if (!hausdorff && fit.deviation > enough) {
      double reach = metric.reach(Math.min(hopeless, fit.deviation));
      MetricFit own = new MetricFit(cluster, fit.permutation, fit.matrix);
      keepIfBetter(fit, own.lower(matrix -> counted(matrix, fit), reach, enough, hopeless));
    }
  }

  private double counted(Matrix3 matrix, Fit fit) {
    Workers.checkInterrupt();
    effort.add(1 + cluster.size() / 4);
    return metric.distance(matrix, fit.permutation);
  }

  private void keepIfBetter(Fit fit, Matrix3 matrix) {
    double deviation = metric.distance(matrix, fit.permutation);
    if (deviation < fit.deviation) {
      fit.polished = true;
      fit.matrix = matrix;
      fit.deviation = deviation;
    }
  }

  /** Returns an operation with the least-squares matrix near a guess. */
  public Fit fit(Permutation permutation, Matrix3 guess) {
    return measure(permutation, refiner.fit(permutation, guess));
  }
}
