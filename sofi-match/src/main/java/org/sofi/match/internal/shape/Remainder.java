package org.sofi.match.internal.shape;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Spread;

/**
 * What is known of some points before they are paired. In whatever order, two such sets add to M
 * the product of their weighted centroids, and a rest that their widths bound.
 *
 * @param centroid the centroid times the root of the number of points
 * @param widths along the principal axes, about the centroid
 */
record Remainder(Vector3 centroid, Vector3 widths) {
  static final Remainder NONE = new Remainder(Vector3.ZERO, Vector3.ZERO);

  /** Takes the vertices whose bits are set, of which there is at least one. */
  static Remainder of(PointSet points, long subset) {
    Vector3 sum = Vector3.ZERO;
    Matrix3 moments = Matrix3.IDENTITY.times(0);
    for (long left = subset; left != 0; left &= left - 1) {
      Vector3 point = points.point(Long.numberOfTrailingZeros(left));
      sum = sum.plus(point);
      moments = moments.plus(Matrix3.outer(point, point));
    }
    Vector3 centroid = sum.times(1 / Math.sqrt(Long.bitCount(subset)));
    return new Remainder(
        centroid, Spread.of(moments.plus(Matrix3.outer(centroid, centroid.times(-1)))).widths());
  }
}
