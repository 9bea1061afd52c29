package org.sofi.api.internal.neighbours;

import java.util.Arrays;
import org.sofi.api.Vector3;

/**
 * Finds the points near a position, in time linear in their number. Points are hashed by cubic
 * bins, so empty space takes no room. A query looks in every bin that the cube around its sphere
 * touches, and so misses nothing. Once it is filled, the grid is safe to share between threads.
 */
public final class PointGrid {
  private static final int BIN_BITS = 21;
  private static final long BIN_MASK = (1L << BIN_BITS) - 1;

  /** Receives a point and its offset from the position asked about. */
  public interface Visitor {
    void visit(int point, double x, double y, double z);
  }

  private final double width;
  private final double perWidth;

  /** x, y and z of each point in turn. */
  private double[] xyz;

  private long[] bins;

  /** One more than the last point in each slot, and than the previous in its slot; or 0. */
  private int[] heads;

  private int[] previous;
  private int size;

  /**
   * Starts with room for some points. Bins one or two times as wide as the usual radius are
   * quickest.
   */
  public PointGrid(int capacity, double width) {
    this.width = width;
    this.perWidth = 1 / width;
    this.xyz = new double[3 * capacity];
    this.bins = new long[capacity];
    this.previous = new int[capacity];
    this.heads = new int[2 * Integer.highestOneBit(capacity | 1)];
  }

  /** Adds a point, and returns its number, counted from 0. */
  public int add(Vector3 point) {
    if (size == bins.length) {
      grow();
    }
    xyz[3 * size] = point.x();
    xyz[3 * size + 1] = point.y();
    xyz[3 * size + 2] = point.z();
    bins[size] = bin(index(point.x()), index(point.y()), index(point.z()));
    link(size);
    return size++;
  }

  private void link(int point) {
    int slot = slot(bins[point]);
    previous[point] = heads[slot];
    heads[slot] = point + 1;
  }

  private void grow() {
    bins = Arrays.copyOf(bins, 2 * size + 1);
    xyz = Arrays.copyOf(xyz, 3 * bins.length);
    previous = new int[bins.length];
    heads = new int[2 * Integer.highestOneBit(bins.length)];
    for (int point = 0; point < size; point++) {
      link(point);
    }
  }

  public Vector3 position(int point) {
    return new Vector3(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
  }

  /** Visits each point within a radius of a position, once. */
  public void within(Vector3 centre, double radius, Visitor visitor) {
    double x = centre.x(), y = centre.y(), z = centre.z();
    long firstJ = index(y - radius), lastJ = index(y + radius);
    long firstK = index(z - radius), lastK = index(z + radius);
    for (long i = index(x - radius), lastI = index(x + radius); i <= lastI; i++) {
      for (long j = firstJ; j <= lastJ; j++) {
        for (long k = firstK; k <= lastK; k++) {
          long bin = bin(i, j, k);
          for (int point = heads[slot(bin)] - 1; point >= 0; point = previous[point] - 1) {
            if (bins[point] == bin && squaredDistance(point, x, y, z) <= radius * radius) {
              visitor.visit(
                  point, xyz[3 * point] - x, xyz[3 * point + 1] - y, xyz[3 * point + 2] - z);
            }
          }
        }
      }
    }
  }

  /**
   * Returns the nearest of the points from start to before end, or -1 if none is within half a
   * bin's width. That sphere touches the position's own bin, and the next on its nearer side of
   * each axis.
   */
  public int nearest(int start, int end, double x, double y, double z) {
    long i = index(x), j = index(y), k = index(z);
    double toX = toFace(x, i), toY = toFace(y, j), toZ = toFace(z, k);
    long di = toX > 0 ? 1 : -1, dj = toY > 0 ? 1 : -1, dk = toZ > 0 ? 1 : -1;
    double best = width * width / 4;
    int found = -1;
    for (int corner = 0; corner < 8; corner++) {
      int a = corner & 1, b = corner >> 1 & 1, c = corner >> 2;
      if (a * toX * toX + b * toY * toY + c * toZ * toZ < best) {
        int slot = slot(bin(i + a * di, j + b * dj, k + c * dk));
        // A slot lists its points in descending order.
        for (int point = heads[slot] - 1; point >= start; point = previous[point] - 1) {
          double squared = squaredDistance(point, x, y, z);
          if (squared < best && point < end) {
            best = squared;
            found = point;
          }
        }
      }
    }
    return found;
  }

  /** Returns the step from a coordinate to the nearer face of its bin. */
  private double toFace(double coordinate, long index) {
    double within = coordinate * perWidth - (double) index;
    return (within < 0.5 ? -within : 1 - within) * width;
  }

  private double squaredDistance(int point, double x, double y, double z) {
    double dx = xyz[3 * point] - x, dy = xyz[3 * point + 1] - y, dz = xyz[3 * point + 2] - z;
    return dx * dx + dy * dy + dz * dz;
  }

  /** The limit keeps a loop over indexes from overflowing, for a point that is absurdly far out. */
  private long index(double coordinate) {
    return Math.min((long) Math.floor(coordinate * perWidth), Long.MAX_VALUE - 1);
  }

  /** Bins that are two million apart share a number, which the distance test makes harmless. */
  private static long bin(long i, long j, long k) {
    return ((i & BIN_MASK) << (2 * BIN_BITS)) | ((j & BIN_MASK) << BIN_BITS) | (k & BIN_MASK);
  }

  /** Bins that are neighbours along z get neighbouring slots, which share a cache line. */
  private int slot(long bin) {
    return (int) ((((bin >>> BIN_BITS) * 0x9E3779B97F4A7C15L) >>> 32) + bin) & (heads.length - 1);
  }
}
