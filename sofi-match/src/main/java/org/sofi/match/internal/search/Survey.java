package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Points;

/**
 * Ranks many orientations, each at a small share of the cost of an assignment. The score is a lower
 * bound on that: for each kind, the gap between its two centres, and about those the least entry of
 * each row of the cost table, and then of each column of what is left. The inner loops run over a
 * block of orientations in single precision, so that the compiler turns them into vector code.
 */
final class Survey {
  /** The ends of a vector loop are scalar, so a block is long. */
  private static final int MAX_BLOCK = 1024;

  private final Points source;
  private final Points target;

  /** Lengths are taken in this unit, so that no square leaves the range of a float. */
  private final double unit;

  private final List<Matrix3> all;
  private final int block;
  private final float[][] matrices;
  private final float[][] image;
  private final float[] rowLeast;
  private final float[] sums;
  private final float[][] row;
  private final float[][] columnLeast;

  /** Takes two structures with the same kinds, whose centres coincide, and the orientations. */
  Survey(Points source, Points target, List<Matrix3> all) {
    this.source = source;
    this.target = target;
    this.all = all;
    unit = Math.max(target.extent(), Double.MIN_NORMAL);
    int blocks = 1 + (all.size() - 1) / MAX_BLOCK;
    block = 1 + (all.size() - 1) / blocks;
    matrices = new float[9][block];
    image = new float[3][block];
    rowLeast = new float[block];
    sums = new float[block];
    row = new float[target.largestKind()][block];
    columnLeast = new float[row.length][block];
  }

  /** Returns the orientations of the lowest scores. */
  List<Matrix3> best(int count) {
    long[] keys = new long[all.size()];
    for (int start = 0; start < keys.length; start += block) {
      Workers.checkInterrupt();
      int size = Math.min(block, keys.length - start);
      for (int k = 0; k < size; k++) {
        Matrix3 m = all.get(start + k);
        double[] entries = {m.xx(), m.xy(), m.xz(), m.yx(), m.yy(), m.yz(), m.zx(), m.zy(), m.zz()};
        for (int entry = 0; entry < entries.length; entry++) {
          matrices[entry][k] = (float) entries[entry];
        }
      }
      Arrays.fill(sums, 0);
      for (int kind = 0; kind < source.kindCount(); kind++) {
        score(kind);
      }
      for (int k = 0; k < size; k++) {
        keys[start + k] = (long) Float.floatToRawIntBits(sums[k]) << 32 | (start + k);
      }
    }
    Arrays.sort(keys);
    List<Matrix3> best = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      best.add(all.get((int) keys[k]));
    }
    return best;
  }

  private static Vector3 centre(Points points, int kind) {
    Vector3 sum = Vector3.ZERO;
    for (int point = points.starts[kind]; point < points.starts[kind + 1]; point++) {
      sum = sum.plus(points.at(point));
    }
    return sum.times(1.0 / points.sizeOf(kind));
  }

  private void score(int kind) {
    int count = target.sizeOf(kind);
    Vector3 own = centre(source, kind);
    Vector3 other = centre(target, kind);
    turn(own.times(1 / unit));
    measure(other.times(1 / unit), row[0]);
    add(row[0], count);
    if (count == 1) {
      return;
    }
    for (int column = 0; column < count; column++) {
      Arrays.fill(columnLeast[column], Float.MAX_VALUE);
    }
    for (int point = source.starts[kind]; point < source.starts[kind + 1]; point++) {
      turn(source.at(point).minus(own).times(1 / unit));
      Arrays.fill(rowLeast, Float.MAX_VALUE);
      for (int column = 0; column < count; column++) {
        measure(target.at(target.starts[kind] + column).minus(other).times(1 / unit), row[column]);
        lowerRow(row[column]);
      }
      add(rowLeast, 1);
      for (int column = 0; column < count; column++) {
        lowerColumn(columnLeast[column], row[column]);
      }
    }
    for (int column = 0; column < count; column++) {
      add(columnLeast[column], 1);
    }
  }

  private void turn(Vector3 point) {
    float x = (float) point.x(), y = (float) point.y(), z = (float) point.z();
    for (int axis = 0; axis < 3; axis++) {
      float[] a = matrices[3 * axis], b = matrices[3 * axis + 1], c = matrices[3 * axis + 2];
      float[] to = image[axis];
      for (int k = 0; k < block; k++) {
        to[k] = a[k] * x + b[k] * y + c[k] * z;
      }
    }
  }

  private void measure(Vector3 point, float[] squares) {
    float x = (float) point.x(), y = (float) point.y(), z = (float) point.z();
    float[] xs = image[0], ys = image[1], zs = image[2];
    for (int k = 0; k < block; k++) {
      float dx = xs[k] - x, dy = ys[k] - y, dz = zs[k] - z;
      squares[k] = dx * dx + dy * dy + dz * dz;
    }
  }

  private void lowerRow(float[] squares) {
    for (int k = 0; k < block; k++) {
      rowLeast[k] = Math.min(rowLeast[k], squares[k]);
    }
  }

  private void lowerColumn(float[] least, float[] squares) {
    for (int k = 0; k < block; k++) {
      least[k] = Math.min(least[k], squares[k] - rowLeast[k]);
    }
  }

  private void add(float[] values, float factor) {
    for (int k = 0; k < block; k++) {
      sums[k] += factor * values[k];
    }
  }
}
