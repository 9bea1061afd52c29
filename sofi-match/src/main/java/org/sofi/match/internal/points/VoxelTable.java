package org.sofi.match.internal.points;

import java.util.Optional;

/**
 * Finds a near point with one look-up: each small cube of space lists the point of each kind that
 * is nearest to its centre. About halfway between two points the answer may be the farther one, so
 * this serves to screen trials and never to assign. With an exact grid in its place, the search for
 * a fragment takes twice as long.
 */
public final class VoxelTable implements NearestPoints {
  /** Finer cubes screen no better, and filling takes the cube of this many steps for a point. */
  private static final double CUBES_PER_REACH = 2;

  /** A larger table leaves the cache, and takes longer to fill than it saves. */
  private static final int MAX_ENTRIES = 1 << 21;

  /** An entry holds a closeness above the number of its point, so that the greater one wins. */
  private static final int POINT_BITS = 16;

  private static final int POINT_MASK = (1 << POINT_BITS) - 1;

  private final Points points;
  private final double scale;
  private final double[] corner;
  private final int nx;
  private final int ny;
  private final int nz;
  private final int[] entries;

  private VoxelTable(Points points, double scale, double[] corner, double[] counts) {
    this.points = points;
    this.scale = scale;
    this.corner = corner;
    nx = (int) counts[0];
    ny = (int) counts[1];
    nz = (int) counts[2];
    entries = new int[points.kindCount() * nx * ny * nz];
    for (int point = 0; point < points.size; point++) {
      stamp(point);
    }
  }

  /** Returns the table, or nothing if it would be too large. */
  public static Optional<NearestPoints> of(Points points, double reach) {
    double scale = CUBES_PER_REACH / reach;
    double[][] axes = {points.x, points.y, points.z};
    double[] corner = new double[3];
    double[] counts = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double low = 0;
      double high = 0;
      for (double value : axes[axis]) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      corner[axis] = low - reach - 1 / scale;
      counts[axis] = Math.ceil((high + reach - corner[axis]) * scale) + 1;
    }
    boolean fits = counts[0] * counts[1] * counts[2] * points.kindCount() <= MAX_ENTRIES;
    return fits && points.size < POINT_MASK
        ? Optional.of(new VoxelTable(points, scale, corner, counts))
        : Optional.empty();
  }

  private void stamp(int point) {
    double x = (points.x[point] - corner[0]) * scale - 0.5;
    double y = (points.y[point] - corner[1]) * scale - 0.5;
    double z = (points.z[point] - corner[2]) * scale - 0.5;
    int side = (int) (2 * CUBES_PER_REACH);
    int i0 = (int) (x - CUBES_PER_REACH + 1);
    int j0 = (int) (y - CUBES_PER_REACH + 1);
    int k0 = (int) (z - CUBES_PER_REACH + 1);
    double unit = (1 << 14) / (3 * CUBES_PER_REACH * CUBES_PER_REACH);
    for (int i = i0; i < i0 + side; i++) {
      for (int j = j0; j < j0 + side; j++) {
        double across = (i - x) * (i - x) + (j - y) * (j - y);
        int row = ((points.kinds[point] * nx + i) * ny + j) * nz;
        for (int k = k0; k < k0 + side; k++) {
          int closeness = (1 << 14) + 1 - (int) ((across + (k - z) * (k - z)) * unit);
          entries[row + k] = Math.max(entries[row + k], closeness << POINT_BITS | (point + 1));
        }
      }
    }
  }

  @Override
  public int nearest(int like, double x, double y, double z) {
    // Truncation puts what lies just outside into the border cubes, which are empty.
    int i = (int) ((x - corner[0]) * scale);
    int j = (int) ((y - corner[1]) * scale);
    int k = (int) ((z - corner[2]) * scale);
    if ((i | j | k) < 0 || i >= nx || j >= ny || k >= nz) {
      return NONE;
    }
    return (entries[((points.kinds[like] * nx + i) * ny + j) * nz + k] & POINT_MASK) - 1;
  }
}
