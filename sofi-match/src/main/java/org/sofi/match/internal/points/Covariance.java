package org.sofi.match.internal.points;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/** Running sums over pairs of points, from which their best fit follows. */
public final class Covariance {
  private double xx, xy, xz, yx, yy, yz, zx, zy, zz;
  private double sourceX, sourceY, sourceZ, targetX, targetY, targetZ;
  private double squares;
  private double weight;
  private int count;

  /** Adds a point, and the target that it should be carried to. */
  public void add(Points sources, int source, Points targets, int target) {
    add(sources.at(source), targets.at(target), 1);
  }

  public void add(Vector3 source, Vector3 target, double weight) {
    add(source.x(), source.y(), source.z(), target.x(), target.y(), target.z(), weight);
  }

  /** Adds the pairs of two arrays of x, y and z in turn, but for those in which either has NaN. */
  public void addShared(double[] sources, double[] targets) {
    for (int k = 0; k < sources.length; k += 3) {
      if (!Double.isNaN(sources[k] + targets[k])) {
        add(
            sources[k],
            sources[k + 1],
            sources[k + 2],
            targets[k],
            targets[k + 1],
            targets[k + 2],
            1);
      }
    }
  }

  private void add(double x, double y, double z, double toX, double toY, double toZ, double f) {
    double u = f * toX, v = f * toY, w = f * toZ;
    xx += u * x;
    xy += u * y;
    xz += u * z;
    yx += v * x;
    yy += v * y;
    yz += v * z;
    zx += w * x;
    zy += w * y;
    zz += w * z;
    sourceX += f * x;
    sourceY += f * y;
    sourceZ += f * z;
    targetX += u;
    targetY += v;
    targetZ += w;
    squares += f * (x * x + y * y + z * z) + u * toX + v * toY + w * toZ;
    weight += f;
    count++;
  }

  /** Adds all the pairs of another. */
  public void add(Covariance other) {
    xx += other.xx;
    xy += other.xy;
    xz += other.xz;
    yx += other.yx;
    yy += other.yy;
    yz += other.yz;
    zx += other.zx;
    zy += other.zy;
    zz += other.zz;
    sourceX += other.sourceX;
    sourceY += other.sourceY;
    sourceZ += other.sourceZ;
    targetX += other.targetX;
    targetY += other.targetY;
    targetZ += other.targetZ;
    squares += other.squares;
    weight += other.weight;
    count += other.count;
  }

  /** Takes over the sums of another. */
  public void set(Covariance other) {
    xx = other.xx;
    xy = other.xy;
    xz = other.xz;
    yx = other.yx;
    yy = other.yy;
    yz = other.yz;
    zx = other.zx;
    zy = other.zy;
    zz = other.zz;
    sourceX = other.sourceX;
    sourceY = other.sourceY;
    sourceZ = other.sourceZ;
    targetX = other.targetX;
    targetY = other.targetY;
    targetZ = other.targetZ;
    squares = other.squares;
    weight = other.weight;
    count = other.count;
  }

  public int count() {
    return count;
  }

  /** Returns the sum of target · sourceᵀ, about the two means if the fit may also translate. */
  public Matrix3 matrix(boolean translating) {
    double f = translating ? 1 / weight : 0;
    double u = f * targetX, v = f * targetY, w = f * targetZ;
    return new Matrix3(
        xx - u * sourceX,
        xy - u * sourceY,
        xz - u * sourceZ,
        yx - v * sourceX,
        yy - v * sourceY,
        yz - v * sourceZ,
        zx - w * sourceX,
        zy - w * sourceY,
        zz - w * sourceZ);
  }

  /** Returns the summed squared lengths of sources and targets, about the same origins. */
  public double squares(boolean translating) {
    double means =
        (sourceX * sourceX + sourceY * sourceY + sourceZ * sourceZ)
            + (targetX * targetX + targetY * targetY + targetZ * targetZ);
    return translating ? squares - means / weight : squares;
  }

  /** Returns the best translation to follow an orientation. */
  public Vector3 shift(Matrix3 orientation) {
    Vector3 moved = orientation.apply(new Vector3(sourceX, sourceY, sourceZ));
    return new Vector3(targetX, targetY, targetZ).minus(moved).times(1 / weight);
  }

  /** Returns the summed squared deviations at an orientation and a translation. */
  public double deviation(Matrix3 orientation, Vector3 shift) {
    return deviation(orientation, false)
        + weight * shift.dot(shift.minus(shift(orientation).times(2)));
  }

  /** Returns the summed squared deviations at an orientation, to the rounding of the sums. */
  public double deviation(Matrix3 orientation, boolean translating) {
    return squares(translating) - 2 * orientation.transpose().times(matrix(translating)).trace();
  }
}
