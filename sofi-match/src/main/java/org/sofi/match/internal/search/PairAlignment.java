package org.sofi.match.internal.search;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.match.internal.kernel.Alignment;
import org.sofi.match.internal.kernel.Descent;
import org.sofi.match.internal.points.Points;

/** The two half-steps of the kernel for a pair of structures, and the best match so far. */
final class PairAlignment implements Alignment {
  /** An assignment past a limit costs a pass over all atoms, and the next seed fares no better. */
  private static final int MAX_REFUSALS = 6;

  /** A huge structure with heavy noise gains a little at every step, so it gets only so many. */
  private static final int STEPS_IF_HUGE = 20;

  private final Problem problem;
  private final AssignmentStep step;
  private final Descent descent = new Descent(this);
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private int[] partners = {};
  private Vector3 shift = Vector3.ZERO;
  private int refusals;
  private @Nullable Solution current;
  private @Nullable Solution best;

  /** Where a descent stopped, as in {@link Descent.Stop}. */
  record Stop(Pose pose, double cost, boolean ended) {}

  PairAlignment(Problem problem, AssignmentStep step) {
    this.problem = problem;
    this.step = step;
    x = new double[problem.source.size];
    y = new double[x.length];
    z = new double[x.length];
  }

  Stop descend(Pose seed, int maxSteps) {
    shift = seed.shift();
    Descent.Stop stop = descent.from(seed.orientation(), Math.min(maxSteps, stepsLeft()));
    return new Stop(new Pose(stop.orientation(), shift), stop.cost(), stop.ended());
  }

  Stop descend(Pose seed) {
    return descend(seed, Descent.MAX_STEPS);
  }

  Optional<Solution> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the best match's sum of squared deviations, or infinity. */
  double bestCost() {
    return descent.best();
  }

  long steps() {
    return descent.steps();
  }

  /** Tells whether the best match is good enough, or no more can be found within the limits. */
  boolean isDone() {
    return bestCost() <= problem.goodEnough || refusals >= MAX_REFUSALS || stepsLeft() == 0;
  }

  private int stepsLeft() {
    return problem.isHuge() ? (int) (STEPS_IF_HUGE - steps()) : Descent.MAX_STEPS;
  }

  @Override
  public boolean assign(Matrix3 orientation) {
    Points source = problem.source;
    for (int point = 0; point < x.length; point++) {
      Vector3 image = orientation.apply(source.at(point)).plus(shift);
      x[point] = image.x();
      y[point] = image.y();
      z[point] = image.z();
    }
    partners = new int[x.length];
    boolean assigned = step.assign(x, y, z, partners);
    refusals += assigned ? 0 : 1;
    return assigned;
  }

  @Override
  public long fingerprint() {
    return Descent.hash(0, partners);
  }

  @Override
  public Matrix3 fit(Matrix3 orientation) {
    current = problem.fit(partners, new Pose(orientation, shift));
    shift = current.shift();
    return current.orientation();
  }

  @Override
  public double cost(Matrix3 fitted) {
    return problem.cost(Objects.requireNonNull(current));
  }

  @Override
  public void keep(Matrix3 fitted) {
    best = current;
  }
}
