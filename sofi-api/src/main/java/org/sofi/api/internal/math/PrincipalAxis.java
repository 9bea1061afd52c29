package org.sofi.api.internal.math;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * Finds the line through zero that fits points best in least squares, in O(N). It is the leading
 * eigenvector of their second moments, which repeated squaring of that matrix isolates.
 */
public final class PrincipalAxis {
  /** Each squaring squares the ratio of two eigenvalues, so this many separate any that differ. */
  private static final int MAX_SQUARINGS = 50;

  /** Once the lesser eigenvalues are this small, one more squaring takes them below rounding. */
  private static final double CONVERGED = 1e-9;

  private PrincipalAxis() {}

  /** Returns the line's unit vector, or nothing if all points are at zero. */
  public static Optional<Vector3> of(List<Vector3> points) {
    return of(points.size(), points::get);
  }

  /** As {@link #of(List)}, for points that are read by their index. */
  public static Optional<Vector3> of(int count, IntFunction<Vector3> points) {
    double xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0;
    for (int k = 0; k < count; k++) {
      Vector3 p = points.apply(k);
      xx += p.x() * p.x();
      yy += p.y() * p.y();
      zz += p.z() * p.z();
      xy += p.x() * p.y();
      xz += p.x() * p.z();
      yz += p.y() * p.z();
    }
    return of(new Matrix3(xx, xy, xz, xy, yy, yz, xz, yz, zz));
  }

  /** As {@link #of(List)}, from the points' second moments Σ p·pᵀ. */
  static Optional<Vector3> of(Matrix3 moments) {
    double xx = moments.xx(), yy = moments.yy(), zz = moments.zz();
    double xy = moments.xy(), xz = moments.xz(), yz = moments.yz();
    if (xx + yy + zz < Double.MIN_NORMAL) {
      return Optional.empty();
    }
    for (int k = 0; k < MAX_SQUARINGS; k++) {
      double scale = 1 / (xx + yy + zz);
      double a = scale * xx, b = scale * yy, c = scale * zz;
      double d = scale * xy, e = scale * xz, f = scale * yz;
      xx = a * a + d * d + e * e;
      yy = d * d + b * b + f * f;
      zz = e * e + f * f + c * c;
      xy = a * d + d * b + e * f;
      xz = a * e + d * f + e * c;
      yz = d * e + b * f + f * c;
      if (xx + yy + zz > 1 - CONVERGED) {
        break;
      }
    }
    // The moments are now a multiple of u·uᵀ, whose longest row is the best multiple of u.
    boolean first = xx >= yy && xx >= zz;
    boolean second = !first && yy >= zz;
    return Optional.of(
        new Vector3(
                first ? xx : second ? xy : xz,
                first ? xy : second ? yy : yz,
                first ? xz : second ? yz : zz)
            .unit());
  }
}
