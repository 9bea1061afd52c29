package org.sofi.api.internal.index;

/** The images of a cluster's atoms under one matrix, and the atoms matched to them so far. */
public final class ImageMatch {
  private final double xx, xy, xz, yx, yy, yz, zx, zy, zz;

  /** An atom that is nearer than this to an image is the one to match. */
  final double certain;

  /** The atom matched to each image. */
  public final int[] targets;

  /** A bit for each atom that is matched. */
  final long[] taken;

  /** The largest squared distance of a match. */
  double largest;

  /**
   * Takes the matrix by rows, because this package may not use {@code Matrix3}: that is a cycle.
   */
  public ImageMatch(int atoms, double certain, double... m) {
    this.certain = certain;
    this.targets = new int[atoms];
    this.taken = new long[(atoms + 63) >> 6];
    xx = m[0];
    xy = m[1];
    xz = m[2];
    yx = m[3];
    yy = m[4];
    yz = m[5];
    zx = m[6];
    zy = m[7];
    zz = m[8];
  }

  public double x(double x, double y, double z) {
    return xx * x + xy * y + xz * z;
  }

  public double y(double x, double y, double z) {
    return yx * x + yy * y + yz * z;
  }

  public double z(double x, double y, double z) {
    return zx * x + zy * y + zz * z;
  }

  /** Matches an atom's image with a target, unless that is taken, and returns whether it did. */
  public boolean match(int atom, int target, double squaredDistance) {
    long word = taken[target >> 6];
    taken[target >> 6] = word | (1L << target);
    targets[atom] = target;
    if (squaredDistance > largest) {
      largest = squaredDistance;
    }
    return (word & (1L << target)) == 0;
  }

  /** Returns the largest distance of a match. */
  public double distance() {
    return Math.sqrt(largest);
  }
}
