package org.sofi.match.internal.points;

import java.util.Arrays;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.PointGrid;

/**
 * A structure about a centre, sorted by kind and then by radius, and turned into a frame that its
 * own outer atoms fix. Up to ties, these numbers do not depend on the pose or the atom order of the
 * input, and so neither does a search on them. The arrays are shared, and must not be changed.
 */
public final class Points {
  /** Radii are sorted by their leading 28 bits, so two this close may be in either order. */
  static final double SORTING_ERROR = 1e-8;

  private static final int INDEX_BITS = 24;

  public final int size;
  public final double[] x;
  public final double[] y;
  public final double[] z;
  public final double[] radii;
  public final int[] kinds;

  /** The index in the structure of each point. */
  public final int[] atoms;

  /** The first point of each kind, and then the size. */
  public final int[] starts;

  public final Vector3 centre;

  /** Turns an offset from the centre into a point. It may be improper. */
  public final Matrix3 frame;

  /** The sum of the squared radii. */
  public final double squares;

  public Points(Structure structure, Kinds kindsOfAtoms, Vector3 centre) {
    size = structure.size();
    this.centre = centre;
    starts = new int[kindsOfAtoms.count() + 1];
    int[] sizes = kindsOfAtoms.sizes();
    for (int kind = 0; kind < sizes.length; kind++) {
      starts[kind + 1] = starts[kind] + sizes[kind];
    }
    atoms = sorted(structure, kindsOfAtoms);
    x = new double[size];
    y = new double[size];
    z = new double[size];
    radii = new double[size];
    kinds = new int[size];
    double sum = 0;
    for (int point = 0; point < size; point++) {
      Vector3 offset = structure.position(atoms[point]).minus(centre);
      place(point, offset);
      radii[point] = offset.norm();
      kinds[point] = kindsOfAtoms.ofAtom(atoms[point]);
      sum += offset.dot(offset);
    }
    squares = sum;
    frame = ownFrame();
    for (int point = 0; point < size; point++) {
      place(point, frame.apply(at(point)));
    }
  }

  private int[] sorted(Structure structure, Kinds kindsOfAtoms) {
    long mask = (1L << INDEX_BITS) - 1;
    long[] keys = new long[size];
    int[] next = starts.clone();
    for (int atom = 0; atom < size; atom++) {
      Vector3 offset = structure.position(atom).minus(centre);
      long radius = Double.doubleToRawLongBits(offset.dot(offset));
      keys[next[kindsOfAtoms.ofAtom(atom)]++] = (radius & ~mask) | atom;
    }
    for (int kind = 0; kind < kindCount(); kind++) {
      Arrays.sort(keys, starts[kind], starts[kind + 1]);
    }
    int[] order = new int[size];
    for (int point = 0; point < size; point++) {
      order[point] = (int) (keys[point] & mask);
    }
    return order;
  }

  private void place(int point, Vector3 position) {
    x[point] = position.x();
    y[point] = position.y();
    z[point] = position.z();
  }

  /** Points x at the outermost atom, y at the farthest from that axis, and z likewise. */
  private Matrix3 ownFrame() {
    int first = 0;
    for (int point = 1; point < size; point++) {
      first = radii[point] > radii[first] ? point : first;
    }
    Vector3 outermost = at(first);
    int second = 0;
    double height = 0;
    for (int point = 0; point < size; point++) {
      Vector3 normal = outermost.cross(at(point));
      if (normal.dot(normal) > height) {
        height = normal.dot(normal);
        second = point;
      }
    }
    Matrix3 axes = frameOf(outermost, at(second));
    double depth = 0;
    for (int point = 0; point < size; point++) {
      double along = axes.zx() * x[point] + axes.zy() * y[point] + axes.zz() * z[point];
      depth = Math.abs(along) > Math.abs(depth) ? along : depth;
    }
    return depth >= 0 ? axes : Matrix3.ofRows(axes.row(0), axes.row(1), axes.row(2).times(-1));
  }

  /**
   * Returns the rotation that turns one vector onto x, and another into the xy plane. Whatever
   * parallel or zero vectors leave open is chosen freely.
   */
  public static Matrix3 frameOf(Vector3 first, Vector3 second) {
    double length = first.norm();
    Vector3 u = length > 0 ? first.times(1 / length) : Vector3.X;
    Vector3 rest = second.across(u);
    // Below this, rounding would leave the rest out of square with the first.
    Vector3 v = rest.dot(rest) > 1e-10 * second.dot(second) ? rest : u.perpendicular();
    v = v.times(1 / v.norm());
    return Matrix3.ofRows(u, v, u.cross(v));
  }

  public int kindCount() {
    return starts.length - 1;
  }

  public int sizeOf(int kind) {
    return starts[kind + 1] - starts[kind];
  }

  /** Returns the number of points of the most numerous kind. */
  public int largestKind() {
    int largest = 0;
    for (int kind = 0; kind < kindCount(); kind++) {
      largest = Math.max(largest, sizeOf(kind));
    }
    return largest;
  }

  public Vector3 at(int point) {
    return new Vector3(x[point], y[point], z[point]);
  }

  public double squaredDistance(int point, double px, double py, double pz) {
    double dx = x[point] - px;
    double dy = y[point] - py;
    double dz = z[point] - pz;
    return dx * dx + dy * dy + dz * dz;
  }

  public double squaredDistance(int point, int other) {
    return squaredDistance(point, x[other], y[other], z[other]);
  }

  /** Puts the points in a grid, under their own numbers, for queries up to a radius. */
  public PointGrid grid(double radius) {
    PointGrid grid = new PointGrid(size, 2 * radius);
    for (int point = 0; point < size; point++) {
      grid.add(at(point));
    }
    return grid;
  }

  /** Returns the radius of gyration. */
  public double extent() {
    return Math.sqrt(squares / size);
  }

  /** Returns the first point of a kind at or past a radius, or the end of the kind. */
  public int firstAt(int kind, double radius) {
    int low = starts[kind];
    int high = starts[kind + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (radii[middle] < radius) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the point of each atom of the structure. */
  public int[] pointsOfAtoms() {
    int[] points = new int[size];
    for (int point = 0; point < size; point++) {
      points[atoms[point]] = point;
    }
    return points;
  }
}
