package org.sofi.api.internal.math;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * How far some points extend along their principal axes. By von Neumann's inequality, no rotation
 * or pairing overlaps two sets by more than the dot product of their widths.
 *
 * @param axes the principal axes as rows, longest first, forming a rotation
 * @param widths the singular values of the coordinates, which is the root of the moment along each
 */
public record Spread(Matrix3 axes, Vector3 widths) {
  /** Takes the second moments Σ p·pᵀ. One turn about the {@link PrincipalAxis} finds the others. */
  public static Spread of(Matrix3 moments) {
    Vector3 first = PrincipalAxis.of(moments).orElse(Vector3.X);
    Vector3 u = first.perpendicular();
    Vector3 v = first.cross(u);
    // The turn is half the angle of the point (x, y). Bisecting it is quicker than an arctangent.
    double x = u.dot(moments.apply(u)) - v.dot(moments.apply(v));
    double y = 2 * u.dot(moments.apply(v));
    double sum = Math.sqrt(x * x + y * y) + Math.abs(x);
    double cosine = x >= 0 ? sum : Math.abs(y);
    double sine = x >= 0 ? y : Math.copySign(sum, y);
    Vector3 second = sum == 0 ? u : u.times(cosine).plus(v.times(sine)).unit();
    Vector3 third = first.cross(second);
    return new Spread(
        Matrix3.ofRows(first, second, third),
        new Vector3(width(moments, first), width(moments, second), width(moments, third)));
  }

  private static double width(Matrix3 moments, Vector3 axis) {
    return Math.sqrt(Math.max(0, axis.dot(moments.apply(axis))));
  }
}
