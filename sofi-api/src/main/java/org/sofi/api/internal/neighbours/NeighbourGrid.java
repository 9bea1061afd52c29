package org.sofi.api.internal.neighbours;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/**
 * Finds the atoms and periodic copies within a cutoff of each atom, in time linear in their number.
 * Safe to share between threads.
 *
 * <p>The atoms are wrapped into the cell and surrounded by every copy within the cutoff of it.
 * These points are sorted by the slot of their bin, a cube as wide as the cutoff. Bins that follow
 * each other along z have consecutive slots, so the 27 bins about an atom are nine runs of points.
 * Bins far apart may share a slot, and so empty space takes no room.
 */
public final class NeighbourGrid {
  /** Keeps the atoms and their copies within about 1.5 GB. */
  private static final int MAX_POINTS = 30_000_000;

  /** A key is a squared distance whose last bits are replaced by the number of its point. */
  private static final long POINT_MASK = (1 << 25) - 1;

  /**
   * The steps between slots along x and y, as shares of the table. These powers of the plastic
   * number spread the columns evenly, and keep the nine runs 6% of the table apart.
   */
  private static final double X_STEP = 0.7548776662, Y_STEP = 0.5698402910;

  private static final int MIN_SLOTS = 128;

  /** Up to this many keys, counting the smaller ones is quicker than a sort, which branches. */
  private static final int MAX_RANKED = 40;

  private final double cutoff;
  private final int mask;
  private final int xStep;
  private final int yStep;

  /** The first point of each slot, and then the number of points. */
  private final int[] starts;

  private final double[] xyz;

  /** The atom that each point is, or is a copy of. */
  private final int[] atoms;

  /** The point that each atom is. */
  private final int[] points;

  public NeighbourGrid(Structure structure, double cutoff) {
    // The margin keeps a shell that lies exactly at the cutoff whole, in spite of rounding.
    this.cutoff = cutoff * (1 + 1e-10);
    Lattice lattice = Lattice.of(structure);
    int count = countPoints(structure, lattice, cutoff);
    int slots = Math.max(MIN_SLOTS, 2 * Integer.highestOneBit(count));
    this.mask = slots - 1;
    this.xStep = (int) (X_STEP * slots) | 1;
    this.yStep = (int) (Y_STEP * slots) | 1;
    this.starts = new int[slots + 1];
    this.xyz = new double[3 * count];
    this.atoms = new int[count];
    this.points = new int[structure.size()];
    Consumer<Vector3> tally = point -> starts[slot(point)]++;
    for (int atom = 0; atom < points.length; atom++) {
      Vector3 wrapped = lattice.wrap(structure.position(atom));
      tally.accept(wrapped);
      lattice.copies(wrapped, cutoff, tally);
    }
    for (int slot = 0; slot < slots; slot++) {
      starts[slot + 1] += starts[slot];
    }
    for (int atom = points.length - 1; atom >= 0; atom--) {
      int original = atom;
      Vector3 wrapped = lattice.wrap(structure.position(atom));
      points[atom] = place(atom, wrapped);
      lattice.copies(wrapped, cutoff, copy -> place(original, copy));
    }
  }

  private static int countPoints(Structure structure, Lattice lattice, double cutoff) {
    double count = 0;
    for (int atom = 0; atom < structure.size(); atom++) {
      count += lattice.countCopies(lattice.wrap(structure.position(atom)), cutoff);
    }
    if (!(count <= MAX_POINTS)) {
      throw new SofiException(
          "a cutoff of " + cutoff + " is past the limit of 30 million atoms and periodic copies");
    }
    return (int) count;
  }

  /** Each slot fills from its end, which leaves its start behind. */
  private int place(int atom, Vector3 position) {
    int point = --starts[slot(position)];
    atoms[point] = atom;
    xyz[3 * point] = position.x();
    xyz[3 * point + 1] = position.y();
    xyz[3 * point + 2] = position.z();
    return point;
  }

  private int slot(Vector3 point) {
    return (bin(point.x()) * xStep + bin(point.y()) * yStep + bin(point.z())) & mask;
  }

  private int bin(double coordinate) {
    return (int) (long) Math.floor(coordinate / cutoff);
  }

  /**
   * Lists each atom within the cutoff of one, which includes its own copies but not itself.
   * Distances that agree to eight digits come in any order.
   */
  public void around(int atom, NeighbourList list) {
    int own = points[atom];
    Vector3 centre = new Vector3(xyz[3 * own], xyz[3 * own + 1], xyz[3 * own + 2]);
    int middle = slot(centre);
    int count = 0;
    for (int i = -1; i <= 1; i++) {
      for (int j = -1; j <= 1; j++) {
        int first = (middle + i * xStep + j * yStep - 1) & mask;
        int end = Math.min(first + 3, mask + 1);
        count = collect(own, starts[first], starts[end], list, count);
        if (end < first + 3) {
          count = collect(own, 0, starts[first + 3 - end], list, count);
        }
      }
    }
    long[] keys = sorted(list, count);
    list.start(cutoff);
    for (int rank = 0; rank < count; rank++) {
      int point = (int) (keys[rank] & POINT_MASK);
      if (point != own) {
        list.add(
            atoms[point],
            xyz[3 * point] - centre.x(),
            xyz[3 * point + 1] - centre.y(),
            xyz[3 * point + 2] - centre.z());
      }
    }
  }

  /** Adds the keys of the points of a run that are within the cutoff, and returns the new count. */
  private int collect(int own, int from, int to, NeighbourList list, int before) {
    if (list.found.length < before + to - from) {
      list.found = Arrays.copyOf(list.found, 2 * (before + to - from));
      list.sorted = new long[list.found.length];
    }
    long[] keys = list.found;
    double x = xyz[3 * own], y = xyz[3 * own + 1], z = xyz[3 * own + 2];
    long past = Double.doubleToRawLongBits(cutoff * cutoff) + 1;
    int count = before;
    for (int point = from; point < to; point++) {
      double dx = xyz[3 * point] - x, dy = xyz[3 * point + 1] - y, dz = xyz[3 * point + 2] - z;
      // Positive doubles are in the order of their bits. A branch here would often be mispredicted.
      long squared = Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz);
      keys[count] = (squared & ~POINT_MASK) | point;
      count += (int) ((squared - past) >>> 63);
    }
    return count;
  }

  private static long[] sorted(NeighbourList list, int count) {
    long[] keys = list.found;
    if (count > MAX_RANKED) {
      Arrays.sort(keys, 0, count);
      return keys;
    }
    for (int k = 0; k < count; k++) {
      long key = keys[k];
      long rank = 0;
      for (int other = 0; other < count; other++) {
        rank += (keys[other] - key) >>> 63;
      }
      list.sorted[(int) rank] = key;
    }
    return list.sorted;
  }
}
