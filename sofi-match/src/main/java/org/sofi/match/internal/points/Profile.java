package org.sofi.match.internal.points;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Spread;

/**
 * The numbers of a structure that no pose or atom order changes, and that bound an RMSD from below.
 *
 * <p>Two structures of one formula are at least as far apart as their sorted radii, since the
 * centroids coincide in the best fit. They are also at least as far apart as their widths along the
 * principal axes, which are singular values (Mirsky's inequality).
 *
 * @param axes the principal axes as rows, longest first, forming a rotation
 * @param widths the root-mean-square coordinate along each axis
 */
public record Profile(Points points, Matrix3 axes, Vector3 widths) {
  public static Profile of(Points points) {
    Spread spread = Spread.of(moments(points));
    return new Profile(points, spread.axes(), spread.widths());
  }

  private static Matrix3 moments(Points points) {
    double xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
    for (int point = 0; point < points.size; point++) {
      double x = points.x[point], y = points.y[point], z = points.z[point];
      xx += x * x;
      xy += x * y;
      xz += x * z;
      yy += y * y;
      yz += y * z;
      zz += z * z;
    }
    return new Matrix3(xx, xy, xz, xy, yy, yz, xz, yz, zz).times(1.0 / points.size);
  }

  /** Returns how far rounding may have moved these numbers. */
  public double rounding() {
    return 10 * Points.SORTING_ERROR * points.extent();
  }

  /** Returns a distance that the RMSD to a structure of the same kinds cannot be below. */
  public double lowerBound(Profile other) {
    double sum = 0;
    for (int point = 0; point < points.size; point++) {
      double gap = points.radii[point] - other.points.radii[point];
      sum += gap * gap;
    }
    double bound = Math.max(Math.sqrt(sum / points.size), widths.distanceTo(other.widths));
    return Math.max(0, bound - rounding() - other.rounding());
  }
}
