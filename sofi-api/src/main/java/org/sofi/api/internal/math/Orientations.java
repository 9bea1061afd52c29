package org.sofi.api.internal.math;

import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/** Right-handed frames: rotation matrices whose columns are the x, y and z axes. */
public final class Orientations {
  private Orientations() {}

  /** Returns the frame with the given z axis, and x as near the given direction as can be. */
  public static Matrix3 of(Vector3 z, Vector3 towardsX) {
    Vector3 up = z.unit();
    Vector3 x = towardsX.across(up).unit();
    return Matrix3.ofRows(x, up.cross(x), up).transpose();
  }

  /** Returns some frame with the given z axis. */
  public static Matrix3 about(Vector3 z) {
    Vector3 up = z.unit();
    Vector3 x = up.perpendicular();
    return Matrix3.ofRows(x, up.cross(x), up).transpose();
  }

  /** Returns F·M·Fᵀ: a matrix M that is given along the axes of a frame F, in outer coordinates. */
  public static Matrix3 place(Matrix3 matrix, Matrix3 frame) {
    return frame.times(matrix).times(frame.transpose());
  }

  /** Returns the index of the orthogonal matrix in a list that is nearest to another. */
  public static int nearest(Matrix3 matrix, List<Matrix3> candidates) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < candidates.size(); k++) {
      double overlap = overlap(candidates.get(k), matrix);
      if (overlap > most) {
        most = overlap;
        best = k;
      }
    }
    return best;
  }

  /** Returns the Frobenius inner product: the sum of the products of corresponding entries. */
  public static double overlap(Matrix3 a, Matrix3 b) {
    return (a.xx() * b.xx() + a.xy() * b.xy() + a.xz() * b.xz())
        + (a.yx() * b.yx() + a.yy() * b.yy() + a.yz() * b.yz())
        + (a.zx() * b.zx() + a.zy() * b.zy() + a.zz() * b.zz());
  }
}
