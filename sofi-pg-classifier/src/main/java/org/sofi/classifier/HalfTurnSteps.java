package org.sofi.classifier;

import org.jspecify.annotations.Nullable;
import org.sofi.api.OperationLabel;
import org.sofi.api.Vector3;

/**
 * The n equal steps of half a circle: the half-angles of the rotations about an axis of order n,
 * and the directions of the twofold axes across it.
 */
final class HalfTurnSteps {
  /** Up to this many steps, comparing with each is faster than an arctangent. */
  private static final int FEW = 8;

  private static final @Nullable HalfTurnSteps[] SHARED = new HalfTurnSteps[4 * FEW];

  private final int n;
  private final double[] sines;
  private final double[] cosines;

  /** The labels of each step's rotation about z, and of minus that rotation. */
  private final OperationLabel[] labels;

  /** The tangent of the angle by which a direction may be off its step. */
  private final double allowed;

  private HalfTurnSteps(int n) {
    this.n = n;
    this.sines = new double[n];
    this.cosines = new double[n];
    this.labels = new OperationLabel[2 * n];
    for (int step = 0; step < n; step++) {
      labels[2 * step] = OperationLabel.rotation(Vector3.Z, n, step);
      // Minus a rotation is a rotation by half a circle more, followed by a reflection.
      labels[2 * step + 1] = OperationLabel.rotoreflection(Vector3.Z, 2 * n, 2 * step + n);
      sines[step] = Math.sin(Math.PI * step / n);
      cosines[step] = 2 * step == n ? 0 : Math.cos(Math.PI * step / n);
    }
    this.allowed = Math.tan(GroupChecks.tolerance(n) / 2);
  }

  static HalfTurnSteps of(int n) {
    // Threads may race here, at no harm, as the steps are immutable.
    HalfTurnSteps steps = n < SHARED.length ? SHARED[n] : null;
    if (steps == null) {
      steps = new HalfTurnSteps(n);
      if (n < SHARED.length) {
        SHARED[n] = steps;
      }
    }
    return steps;
  }

  /** Labels the rotation about z whose half-angle is a step, or minus that rotation. */
  OperationLabel label(int step, boolean proper) {
    return labels[2 * step + (proper ? 0 : 1)];
  }

  double sine(int step) {
    return sines[step];
  }

  double cosine(int step) {
    return cosines[step];
  }

  /** Returns the step along the direction (x, y) or against it, or -1 if none is near enough. */
  int nearest(double y, double x) {
    if (n > FEW) {
      int step = Math.floorMod((int) Math.rint(FastArctangent.atan2(y, x) * n / Math.PI), n);
      return isNear(step, y, x) ? step : -1;
    }
    for (int step = 0; step < n; step++) {
      if (isNear(step, y, x)) {
        return step;
      }
    }
    return -1;
  }

  private boolean isNear(int step, double y, double x) {
    return Math.abs(y * cosines[step] - x * sines[step])
        <= allowed * Math.abs(x * cosines[step] + y * sines[step]);
  }
}
