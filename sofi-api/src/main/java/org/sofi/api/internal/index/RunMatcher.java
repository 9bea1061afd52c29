package org.sofi.api.internal.index;

/**
 * Looks up a run of images in their own cells of an {@link AtomGrid}. It takes them all in step and
 * with no branch on what is read, so that the processor waits for many misses of its cache at once.
 */
final class RunMatcher {
  private final SortedAtoms atoms;
  private final int[] heads;
  private final int[] previous;

  /** For each atom of the run being matched: its image, and then a squared distance from it. */
  private final double[] run = new double[4 * 64];

  /** For each of them, one more than the atom being looked at. */
  private final int[] links = new int[64];

  /** Takes the grid's lists of the atoms in each slot. */
  RunMatcher(SortedAtoms atoms, int[] heads, int[] previous) {
    this.atoms = atoms;
    this.heads = heads;
    this.previous = previous;
  }

  /** As {@link AtomIndex#matchRun}. */
  long match(AtomGrid grid, int start, int end, ImageMatch images) {
    for (int atom = start; atom < end; atom++) {
      double a = atoms.x(atom), b = atoms.y(atom), c = atoms.z(atom);
      int at = 4 * (atom & 63);
      run[at] = images.x(a, b, c);
      run[at + 1] = images.y(a, b, c);
      run[at + 2] = images.z(a, b, c);
      links[atom & 63] = grid.slotAt(run[at], run[at + 1], run[at + 2]);
    }
    long open = 0;
    for (int atom = start; atom < end; atom++) {
      links[atom & 63] = heads[links[atom & 63]];
      open |= (long) Integer.signum(links[atom & 63]) << atom;
    }
    long left = AtomIndex.run(start, end);
    for (long found = follow(open, images.certain); found != 0; found &= found - 1) {
      int k = Long.numberOfTrailingZeros(found);
      int other = links[k] - 1;
      if (atoms.kinds[other] == atoms.kinds[start]
          && images.match((start & -64) | k, other, run[4 * k + 3])) {
        left ^= 1L << k;
      }
    }
    return left;
  }

  /**
   * Moves each open link along its slot to an atom near its image, and returns those that end so.
   */
  private long follow(long starting, double distance) {
    long found = 0;
    for (long open = starting; open != 0; ) {
      for (long bits = open; bits != 0; bits &= bits - 1) {
        int k = Long.numberOfTrailingZeros(bits);
        int link = links[k];
        double squared =
            atoms.squaredDistance(link - 1, run[4 * k], run[4 * k + 1], run[4 * k + 2]);
        // All ones if the atom is near, and else zero.
        int near = (int) (Double.doubleToRawLongBits(squared - distance * distance) >> 63);
        int next = previous[link - 1] & ~near;
        run[4 * k + 3] = squared;
        links[k] = next | (link & near);
        found |= (near & 1L) << k;
        open ^= (long) (1 - Integer.signum(next)) << k;
      }
    }
    return found;
  }
}
