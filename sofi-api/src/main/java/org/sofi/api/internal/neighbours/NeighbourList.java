package org.sofi.api.internal.neighbours;

import java.util.Arrays;
import org.sofi.api.Vector3;

/** The neighbours of one atom, nearest first. A thread fills one list again for each atom. */
public final class NeighbourList {
  private int[] atoms = new int[32];
  private double[] xyz = new double[3 * atoms.length];
  private double[] distances = new double[atoms.length];
  private int size;
  private double reach;

  /** Room for the grid's keys, before and after it sorts them. */
  long[] found = new long[0];

  long[] sorted = new long[0];

  /** Empties the list, for all neighbours within a distance. */
  void start(double complete) {
    size = 0;
    reach = complete;
  }

  void add(int atom, double x, double y, double z) {
    if (size == atoms.length) {
      atoms = Arrays.copyOf(atoms, 2 * size);
      xyz = Arrays.copyOf(xyz, 6 * size);
      distances = Arrays.copyOf(distances, 2 * size);
    }
    atoms[size] = atom;
    xyz[3 * size] = x;
    xyz[3 * size + 1] = y;
    xyz[3 * size + 2] = z;
    distances[size++] = Math.sqrt(x * x + y * y + z * z);
  }

  public int size() {
    return size;
  }

  /** Returns the distance within which no neighbour is missing. */
  public double reach() {
    return reach;
  }

  /** Returns the atom that a neighbour is, or is a periodic copy of. */
  public int atom(int rank) {
    return atoms[rank];
  }

  public double distance(int rank) {
    return distances[rank];
  }

  public Vector3 offset(int rank) {
    return new Vector3(xyz[3 * rank], xyz[3 * rank + 1], xyz[3 * rank + 2]);
  }

  /** Returns how many neighbours are within a distance. */
  public int countWithin(double distance) {
    int count = size;
    while (count > 0 && distances[count - 1] > distance) {
      count--;
    }
    return count;
  }
}
