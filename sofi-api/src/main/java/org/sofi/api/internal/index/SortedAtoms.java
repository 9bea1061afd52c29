package org.sofi.api.internal.index;

/**
 * Atoms relative to an origin, sorted by species and then by radius. The arrays are open so that
 * the inner loops of a search read them directly; they must not be changed.
 */
public final class SortedAtoms {
  /**
   * The places that an atom takes in {@link #xyz}. With four, and not with three, the JIT compiler
   * drops the checks of the index from a loop.
   */
  public static final int STRIDE = 4;

  /** x, y, z and an unused place for each atom in turn. */
  public final double[] xyz;

  public final double[] radii;

  /** The number of each atom's species. */
  public final int[] kinds;

  /** Where each species starts, and after them the number of atoms. */
  public final int[] kindStarts;

  /** Each atom's number before sorting. */
  public final int[] inputIndexes;

  private final double radius;

  /**
   * Centres and sorts atoms.
   *
   * @param coordinates x, y and z of each atom in turn
   * @param inputKinds the number of each atom's species
   * @param kindStarts where each species starts once sorted, and after them the number of atoms
   */
  public SortedAtoms(
      double[] coordinates,
      int[] inputKinds,
      int[] kindStarts,
      double originX,
      double originY,
      double originZ) {
    RadialOrder order =
        new RadialOrder(coordinates, inputKinds, kindStarts, originX, originY, originZ);
    this.inputIndexes = order.atoms;
    this.radii = order.radii;
    this.kindStarts = kindStarts;
    this.radius = order.largest;
    this.xyz = new double[STRIDE * radii.length];
    boolean alike = kindStarts.length == 2;
    this.kinds = alike ? inputKinds : new int[radii.length];
    for (int atom = 0; atom < radii.length; atom++) {
      int from = 3 * inputIndexes[atom];
      double x = coordinates[from], y = coordinates[from + 1], z = coordinates[from + 2];
      xyz[STRIDE * atom] = x - originX;
      xyz[STRIDE * atom + 1] = y - originY;
      xyz[STRIDE * atom + 2] = z - originZ;
      if (!alike) {
        kinds[atom] = inputKinds[inputIndexes[atom]];
      }
    }
  }

  public int size() {
    return radii.length;
  }

  /** Returns the distance of the farthest atom from the origin. */
  public double radius() {
    return radius;
  }

  public double x(int atom) {
    return xyz[STRIDE * atom];
  }

  public double y(int atom) {
    return xyz[STRIDE * atom + 1];
  }

  public double z(int atom) {
    return xyz[STRIDE * atom + 2];
  }

  /** Tells whether two atoms are alike, and the second is at most a distance farther out. */
  boolean areNearInRadius(int inner, int outer, double distance) {
    return radii[outer] - radii[inner] <= distance && kinds[inner] == kinds[outer];
  }

  /** As {@link AtomIndex#nearest}, by trying every atom of the range. */
  public int scan(int start, int end, double x, double y, double z, double cutoff) {
    // Non-negative doubles order as their bits do, so bit masks can replace a branch that the
    // processor would often mispredict.
    int found = -1;
    long best = Double.doubleToRawLongBits(cutoff * cutoff) + 1;
    for (int other = start; other < end; other++) {
      long difference = Double.doubleToRawLongBits(squaredDistance(other, x, y, z)) - best;
      best += difference & (difference >> 63);
      found += (other - found) & (int) (difference >> 63);
    }
    return found;
  }

  /** Returns the first atom of a range that is nearer to a point than a distance, or -1. */
  public int any(int start, int end, double x, double y, double z, double distance) {
    for (int other = start; other < end; other++) {
      if (squaredDistance(other, x, y, z) < distance * distance) {
        return other;
      }
    }
    return -1;
  }

  /** As {@link AtomIndex#within}, by trying every atom of the range. */
  public int scanWithin(
      int start, int end, double x, double y, double z, double cutoff, int[] found) {
    int count = 0;
    for (int other = start; other < end; other++) {
      count = listIfWithin(other, x, y, z, cutoff, found, count);
    }
    return count;
  }

  /** Returns the new length of the list. The atom is stored in any case, to save a branch. */
  int listIfWithin(int atom, double x, double y, double z, double cutoff, int[] list, int count) {
    if (count < list.length) {
      list[count] = atom;
    }
    double room = cutoff * cutoff - squaredDistance(atom, x, y, z);
    return count + 1 + (int) (Double.doubleToRawLongBits(room) >> 63);
  }

  public double squaredDistance(int atom, double x, double y, double z) {
    double dx = x(atom) - x;
    double dy = y(atom) - y;
    double dz = z(atom) - z;
    return dx * dx + dy * dy + dz * dz;
  }

  /** As {@link AtomIndex#spacing}, by trying every pair whose radii allow it. */
  public double scanSpacing(double upTo) {
    double least = upTo * upTo;
    for (int atom = 0; atom < size(); atom++) {
      int end = kindStarts[kinds[atom] + 1];
      for (int other = atom + 1; other < end && radii[other] - radii[atom] < upTo; other++) {
        double squared = squaredDistance(other, x(atom), y(atom), z(atom));
        least = squared < least ? squared : least;
      }
    }
    return least < upTo * upTo ? Math.min(upTo, Math.sqrt(least)) : upTo;
  }
}
