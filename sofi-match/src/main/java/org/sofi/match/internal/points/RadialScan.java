package org.sofi.match.internal.points;

import java.util.Arrays;

/**
 * Finds the nearest point with no set-up. It scans outward and inward in radius, and stops where
 * the difference in radius alone is past the best distance. Filling a grid instead makes a match of
 * two small structures take half as long again.
 */
public final class RadialScan implements NearestPoints {
  /** So many points give the median spacing to about a tenth. */
  static final int SAMPLE = 11;

  /** So few points are all tried, without a branch. Those within 0.001% then count as tied. */
  private static final int FEW = 16;

  private final Points points;
  private final double reach;

  public RadialScan(Points points, double reach) {
    this.points = points;
    this.reach = reach;
  }

  /** Returns the median distance to the nearest like point, or the extent if no two are alike. */
  public static double spacing(Points points) {
    RadialScan scan = new RadialScan(points, Double.POSITIVE_INFINITY);
    int tried = Math.min(SAMPLE, points.size);
    double[] squares = new double[tried];
    int found = 0;
    for (int k = 0; k < tried; k++) {
      int point = (int) ((k + 0.5) * points.size / tried);
      int other = scan.nearest(point, points.x[point], points.y[point], points.z[point], point);
      if (other != NONE) {
        squares[found++] = points.squaredDistance(point, other);
      }
    }
    Arrays.sort(squares, 0, found);
    return found == 0 ? points.extent() : Math.sqrt(squares[found / 2]);
  }

  @Override
  public int nearest(int like, double x, double y, double z) {
    int kind = points.kinds[like];
    return points.sizeOf(kind) <= FEW ? nearestOfFew(kind, x, y, z) : nearest(like, x, y, z, NONE);
  }

  /** Compares the leading bits of each squared distance, with the point's number in the last. */
  private int nearestOfFew(int kind, double x, double y, double z) {
    int start = points.starts[kind];
    int least = Integer.MAX_VALUE;
    for (int k = points.sizeOf(kind) - 1; k >= 0; k--) {
      long bits = Double.doubleToRawLongBits(points.squaredDistance(start + k, x, y, z));
      least = Math.min(least, ((int) (bits >>> 32) & -FEW) | k);
    }
    int point = start + (least & (FEW - 1));
    return points.squaredDistance(point, x, y, z) < reach * reach ? point : NONE;
  }

  private int nearest(int like, double x, double y, double z, int excluded) {
    double[] radii = points.radii;
    int kind = points.kinds[like];
    double radius = Math.sqrt(x * x + y * y + z * z);
    double best = reach * reach;
    int found = NONE;
    for (int point = like, end = points.starts[kind + 1]; point < end; point++) {
      double gap = radii[point] - radius;
      if (gap > 0 && gap * gap > best) {
        break;
      }
      double square = points.squaredDistance(point, x, y, z);
      if (square < best && point != excluded) {
        best = square;
        found = point;
      }
    }
    for (int point = like - 1, start = points.starts[kind]; point >= start; point--) {
      double gap = radius - radii[point];
      if (gap > 0 && gap * gap > best) {
        break;
      }
      double square = points.squaredDistance(point, x, y, z);
      if (square < best) {
        best = square;
        found = point;
      }
    }
    return found;
  }
}
