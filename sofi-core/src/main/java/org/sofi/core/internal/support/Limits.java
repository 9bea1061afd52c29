package org.sofi.core.internal.support;

import org.sofi.api.Cluster;
import org.sofi.api.SofiException;

/** The bounds on a search's memory and time. */
public final class Limits {
  private static final long MAX_ENTRIES = 200_000_000;

  /** Up to this many atoms, every operation is looked for up to half the spacing. */
  private static final int FEW_ATOMS = 10;

  private Limits() {}

  /**
   * Tells whether the search looks for every operation that holds: while the reach is within a
   * third of the spacing, or half of it for a few atoms. Past that, the assignments that must be
   * ruled out multiply with each atom.
   */
  public static boolean isExhaustive(Cluster cluster) {
    double needed = (cluster.size() <= FEW_ATOMS ? 2 : 3) * cluster.reach() * (1 - 1e-6);
    return cluster.spacing(needed) >= needed;
  }

  /** Returns the order of the largest point group that this many atoms can have: Ih, or Dnh. */
  public static int maxOrder(int atoms) {
    return Math.max(120, 4 * atoms);
  }

  public static void checkEntries(int operations, int atoms) {
    if ((long) operations * atoms > MAX_ENTRIES) {
      throw new SofiException(
          "at least "
              + operations
              + " operations on "
              + atoms
              + " atoms are past the limit of 200 million permutation entries in a result");
    }
  }
}
