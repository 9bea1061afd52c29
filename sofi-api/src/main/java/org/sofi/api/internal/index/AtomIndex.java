package org.sofi.api.internal.index;

import java.util.function.IntConsumer;

/** Finds the atoms of a cluster near a point. Distances are inclusive. */
public sealed interface AtomIndex permits BitsetIndex, AtomGrid {
  /** Returns the best index for a cluster's size. */
  static AtomIndex of(SortedAtoms atoms, double reach) {
    return atoms.size() <= BitsetIndex.MAX_ATOMS
        ? new BitsetIndex(atoms)
        : AtomGrid.of(atoms, reach);
  }

  /**
   * Returns an atom like the given one that is nearer to a point than a distance, or -1 if a quick
   * look finds none. The point is at that atom's radius.
   */
  int any(int atom, double x, double y, double z, double distance);

  /**
   * Matches the images of a run of like atoms under an orthogonal matrix, where that is quick. The
   * run is within one word of 64 atoms, and the result has a bit for each atom that is left. An
   * index may leave them all.
   */
  default long matchRun(int start, int end, ImageMatch images) {
    return run(start, end);
  }

  /** Returns a bit for each atom of a run within one word of 64. */
  static long run(int start, int end) {
    return (-1L << start) & (-1L >>> -end);
  }

  /** Returns the nearest of the atoms from start to before end within the cutoff, or -1. */
  int nearest(int start, int end, double x, double y, double z, double cutoff);

  /** Lists those within the cutoff, as far as the array holds them, and returns their number. */
  int within(int start, int end, double x, double y, double z, double cutoff, int[] found);

  /** Calls the action for each other atom within a distance of an atom, once. */
  void forEachNeighbour(int atom, double distance, IntConsumer action);

  /** Returns the least distance between like atoms, or {@code upTo} if that is smaller. */
  double spacing(double upTo);
}
