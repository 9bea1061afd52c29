package org.sofi.api.internal.math;

import java.util.Optional;
import org.sofi.api.Matrix3;

/**
 * Finds the orthogonal factor that the SVD of a covariance gives, by Newton's method from a nearby
 * matrix. The error is cubed at each step, so a search's guesses need one or two.
 */
public final class Procrustes {
  private static final int MAX_STEPS = 6;

  /** A step whose squared half-angle is below this leaves an error at the level of rounding. */
  private static final double CONVERGED = 1e-11;

  /**
   * A Hessian of trace 1 with a smaller determinant comes from a nearly linear structure, which
   * needs the SVD.
   */
  private static final double ILL_CONDITIONED = 1e-4;

  private Procrustes() {}

  /** Returns C, the sum of image · atomᵀ over the atoms that have an image. */
  public static Matrix3 covariance(double[] xyz, int[] images) {
    double xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0;
    for (int atom = 0; atom < images.length; atom++) {
      int image = 3 * images[atom];
      double u = xyz[image], v = xyz[image + 1], w = xyz[image + 2];
      double x = xyz[3 * atom], y = xyz[3 * atom + 1], z = xyz[3 * atom + 2];
      xx += u * x;
      xy += u * y;
      xz += u * z;
      yx += v * x;
      yy += v * y;
      yz += v * z;
      zx += w * x;
      zy += w * y;
      zz += w * z;
    }
    return new Matrix3(xx, xy, xz, yx, yy, yz, zx, zy, zz);
  }

  /** Returns the R of the guess's handedness that maximises tr(Rᵀ·C), from a guess at any angle. */
  public static Matrix3 best(Matrix3 covariance, Matrix3 guess) {
    Optional<Matrix3> near = near(covariance, guess);
    return near.isPresent() ? near.get() : Svd.of(covariance, guess).orthogonal();
  }

  /**
   * Returns the R of the guess's handedness that maximises tr(Rᵀ·C), or nothing if the iteration
   * does not converge to it.
   */
  public static Optional<Matrix3> near(Matrix3 covariance, Matrix3 guess) {
    Matrix3 current = guess;
    for (int step = 0; step < MAX_STEPS; step++) {
      Matrix3 m = current.transpose().times(covariance);
      double scale = 0.5 / m.trace();
      double a = scale * (m.yy() + m.zz());
      double b = scale * (m.xx() + m.zz());
      double c = scale * (m.xx() + m.yy());
      double d = -0.5 * scale * (m.xy() + m.yx());
      double e = -0.5 * scale * (m.xz() + m.zx());
      double f = -0.5 * scale * (m.yz() + m.zy());
      double minor = a * b - d * d;
      double mixed = d * f - b * e;
      double other = d * e - a * f;
      double determinant = e * mixed + f * other + c * minor;
      // A stationary point with a positive definite Hessian is the one global optimum.
      if (!(scale > 0 && a > 0 && minor > 0 && determinant > ILL_CONDITIONED)) {
        return Optional.empty();
      }
      double half = 0.5 * scale / determinant;
      double gx = half * (m.zy() - m.yz());
      double gy = half * (m.xz() - m.zx());
      double gz = half * (m.yx() - m.xy());
      double x = (b * c - f * f) * gx + (e * f - c * d) * gy + mixed * gz;
      double y = (e * f - c * d) * gx + (a * c - e * e) * gy + other * gz;
      double z = mixed * gx + other * gy + minor * gz;
      current = current.times(Quaternion.rotation(1, x, y, z));
      if (x * x + y * y + z * z < CONVERGED) {
        return Optional.of(current);
      }
    }
    return Optional.empty();
  }
}
