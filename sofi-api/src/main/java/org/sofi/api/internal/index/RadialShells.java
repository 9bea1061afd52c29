package org.sofi.api.internal.index;

import org.jspecify.annotations.Nullable;

/**
 * For each atom of a cluster, the run of like atoms whose radius is within the reach of its own.
 *
 * <p>That run is the atom's window. Most searches need only a few, which are found by bisection.
 * Once those have cost as much as a table of all windows, the table is made.
 */
public final class RadialShells {
  /** Up to this many atoms, the table is made at once. */
  private static final int FEW = 20;

  private final SortedAtoms atoms;
  private final double[] radii;
  private final int[] kinds;
  private final int[] kindStarts;
  private final double reach;
  private int bisections;

  /** The start and the end for each atom. */
  private int @Nullable [] table;

  public RadialShells(SortedAtoms atoms, double reach) {
    this.atoms = atoms;
    this.radii = atoms.radii;
    this.kinds = atoms.kinds;
    this.kindStarts = atoms.kindStarts;
    this.reach = reach;
    if (radii.length <= FEW) {
      tabulate();
    }
  }

  public int start(int atom) {
    if (table == null && ++bisections > radii.length / 4) {
      tabulate();
    }
    if (table != null) {
      return table[2 * atom];
    }
    int start = kindStarts[kinds[atom]];
    for (int inside = atom; start < inside; ) {
      int middle = (start + inside) >>> 1;
      boolean near = radii[atom] - radii[middle] <= reach;
      inside = near ? middle : inside;
      start = near ? start : middle + 1;
    }
    return start;
  }

  public int end(int atom) {
    if (table != null) {
      return table[2 * atom + 1];
    }
    int end = kindStarts[kinds[atom] + 1];
    for (int unknown = atom + 1; unknown < end; ) {
      int middle = (unknown + end) >>> 1;
      boolean near = radii[middle] - radii[atom] <= reach;
      unknown = near ? middle + 1 : unknown;
      end = near ? end : middle;
    }
    return end;
  }

  /**
   * Matches the images of a few atoms by scanning their windows, the outer ones first. It stops at
   * the first that has no free atom near it, and returns how many atoms are left.
   */
  public int matchFew(ImageMatch images) {
    int[] windows = table;
    int atom = radii.length - 1;
    if (windows == null || atom >= FEW) {
      return radii.length;
    }
    double certain = images.certain * images.certain;
    double largest = 0;
    long taken = 0;
    for (; atom >= 0; atom--) {
      double a = atoms.x(atom), b = atoms.y(atom), c = atoms.z(atom);
      double x = images.x(a, b, c), y = images.y(a, b, c), z = images.z(a, b, c);
      long free = AtomIndex.run(windows[2 * atom], windows[2 * atom + 1]) & ~taken;
      double squared = certain;
      while (free != 0
          && (squared = atoms.squaredDistance(Long.numberOfTrailingZeros(free), x, y, z))
              >= certain) {
        free &= free - 1;
      }
      if (free == 0) {
        break;
      }
      taken |= free & -free;
      images.targets[atom] = Long.numberOfTrailingZeros(free);
      largest = squared > largest ? squared : largest;
    }
    images.taken[0] = taken;
    images.largest = largest;
    return atom + 1;
  }

  private void tabulate() {
    int[] windows = new int[2 * radii.length];
    for (int atom = 0, start = 0, end = 0; atom < radii.length; atom++) {
      while (!atoms.areNearInRadius(start, atom, reach)) {
        start++;
      }
      while (end < radii.length && atoms.areNearInRadius(atom, end, reach)) {
        end++;
      }
      windows[2 * atom] = start;
      windows[2 * atom + 1] = end;
    }
    table = windows;
  }
}
