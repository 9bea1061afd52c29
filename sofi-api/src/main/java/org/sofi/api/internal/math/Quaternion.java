package org.sofi.api.internal.math;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * An orthogonal matrix as a rotation or minus a rotation. The rotation is the unit quaternion (w,
 * x, y, z) with w ≥ 0: the cosine of half its angle, and its axis times the sine.
 */
public record Quaternion(double w, double x, double y, double z, boolean proper) {
  /** Converts an orthogonal matrix by Shepperd's method, which is precise at every angle. */
  public static Quaternion of(Matrix3 m) {
    boolean proper = m.isProper();
    // What follows is for the rotation times its sign, which the quaternion's own sign absorbs.
    double one = proper ? 1 : -1;
    double trace = m.trace();
    double a = m.zy() - m.yz();
    double b = m.xz() - m.zx();
    double c = m.yx() - m.xy();
    double d = m.xy() + m.yx();
    double e = m.xz() + m.zx();
    double f = m.yz() + m.zy();
    // Each row is a multiple of the quaternion; take one that is far from zero.
    double w = a, x, y, z;
    if (one * trace > 0) {
      w = one + trace;
      x = a;
      y = b;
      z = c;
    } else if (one * (m.xx() - m.yy()) >= 0 && one * (m.xx() - m.zz()) >= 0) {
      x = one + 2 * m.xx() - trace;
      y = d;
      z = e;
    } else if (one * (m.yy() - m.zz()) >= 0) {
      w = b;
      x = d;
      y = one + 2 * m.yy() - trace;
      z = f;
    } else {
      w = c;
      x = e;
      y = f;
      z = one + 2 * m.zz() - trace;
    }
    double scale = Math.copySign(1 / Math.sqrt(w * w + x * x + y * y + z * z), w);
    return new Quaternion(w * scale, x * scale, y * scale, z * scale, proper);
  }

  /** Returns the rotation of a quaternion of any length. */
  public static Matrix3 rotation(double w, double x, double y, double z) {
    double s = 2 / (w * w + x * x + y * y + z * z);
    return new Matrix3(
        1 - s * (y * y + z * z),
        s * (x * y - w * z),
        s * (x * z + w * y),
        s * (x * y + w * z),
        1 - s * (x * x + z * z),
        s * (y * z - w * x),
        s * (x * z - w * y),
        s * (y * z + w * x),
        1 - s * (x * x + y * y));
  }

  /** Returns the axis times the sine of half the angle. */
  public Vector3 vector() {
    return new Vector3(x, y, z);
  }

  /** Returns the squared sine of half the angle. */
  public double squaredSine() {
    return x * x + y * y + z * z;
  }
}
