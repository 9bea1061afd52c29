package org.sofi.api.internal.index;

import java.util.function.IntConsumer;

/**
 * An index for small clusters that is built and queried almost without branches.
 *
 * <p>Space is cut into slabs along x, along y and along z, and each cut has the set of the atoms
 * below it, as bits. The atoms in a box are then an exclusive or for each axis and two ands, 64
 * atoms at a time. The box of a query contains its sphere, so nothing is missed.
 */
final class BitsetIndex implements AtomIndex {
  /** Past this, going through every word of a set costs more than a hashed grid. */
  static final int MAX_ATOMS = 1280;

  /** Adding this to a small number leaves the nearest whole number in the low bits of the sum. */
  static final double ROUNDER = 0x1.8p52;

  private static final int SLABS = 29;

  /** Spare cuts at each end, so that a box of up to this span needs no clipping. */
  private static final int SPARE = 5;

  private static final int CUTS = SLABS + 1 + 2 * SPARE;

  /** Room for the cuts of three axes. It is a power of two, for {@link #at}. */
  private static final int TABLE = 128;

  // Adding one of these to a coordinate in slabs gives its cut among those of x, y or z.
  private static final double X = ROUNDER + SPARE + (SLABS >> 1);
  private static final double Y = X + CUTS;
  private static final double Z = Y + CUTS;

  private final SortedAtoms atoms;
  private final double perLength;

  /** For each word of 64 atoms, for each cut of each axis: the atoms below it. */
  private final long[][] below;

  BitsetIndex(SortedAtoms atoms) {
    this.atoms = atoms;
    this.perLength = atoms.radius() > 0 ? (SLABS - 1) / (2 * atoms.radius()) : 0;
    this.below = new long[(atoms.size() + 63) >> 6][];
    for (int word = 0; word < below.length; word++) {
      below[word] = cuts(word << 6, Math.min(atoms.size(), (word + 1) << 6));
    }
  }

  private long[] cuts(int start, int end) {
    long[] cuts = new long[TABLE];
    for (int atom = start; atom < end; atom++) {
      cuts[at(cuts, cut(atoms.x(atom), X + 1))] |= 1L << atom;
      cuts[at(cuts, cut(atoms.y(atom), Y + 1))] |= 1L << atom;
      cuts[at(cuts, cut(atoms.z(atom), Z + 1))] |= 1L << atom;
    }
    // Each atom is marked once along each axis, and only differences of two cuts are used.
    long seen = 0;
    for (int cut = 0; cut < cuts.length; cut++) {
      seen ^= cuts[cut];
      cuts[cut] = seen;
    }
    return cuts;
  }

  /** Returns the cut just below a coordinate that is within the cluster's radius. */
  private int cut(double coordinate, double axis) {
    return (int) Double.doubleToRawLongBits(coordinate * perLength + axis);
  }

  /** Returns by how many slabs two points within a distance can differ. */
  private int span(double distance) {
    return Math.min(SLABS - 1, (int) (distance * perLength)) + 1;
  }

  /** Returns one word of the set of atoms within a span of a point's slab along each axis. */
  private long inBox(long[] cuts, double x, double y, double z, int span) {
    int i = cut(x, X), j = cut(y, Y), k = cut(z, Z);
    if (span > SPARE) {
      return clipped(cuts, 0, i, span)
          & clipped(cuts, CUTS, j, span)
          & clipped(cuts, 2 * CUTS, k, span);
    }
    return about(cuts, i, span) & about(cuts, j, span) & about(cuts, k, span);
  }

  private static long about(long[] cuts, int cut, int span) {
    return cuts[at(cuts, cut + span + 1)] ^ cuts[at(cuts, cut - span)];
  }

  /** Returns the cut itself, in a form for which the JIT compiler needs no check of the index. */
  private static int at(long[] cuts, int cut) {
    return cut & (cuts.length - 1);
  }

  private static long clipped(long[] cuts, int first, int cut, int span) {
    return cuts[Math.min(first + CUTS - 1, cut + span + 1)] ^ cuts[Math.max(first, cut - span)];
  }

  /**
   * Looks in the next slabs, among the 64 atoms numbered with this one: those of similar radius.
   */
  @Override
  public int any(int atom, double x, double y, double z, double distance) {
    for (long bits = inBox(below[atom >> 6], x, y, z, 1); bits != 0; bits &= bits - 1) {
      int other = (atom & -64) | Long.numberOfTrailingZeros(bits);
      if (atoms.squaredDistance(other, x, y, z) < distance * distance
          && atoms.kinds[other] == atoms.kinds[atom]) {
        return other;
      }
    }
    return -1;
  }

  /** Looks up each image as {@link #any} does. With no early exit, the loop compiles tightly. */
  @Override
  public long matchRun(int start, int end, ImageMatch images) {
    int first = start & -64;
    long like = AtomIndex.run(start, end);
    long[] cuts = below[start >> 6];
    double[] xyz = atoms.xyz;
    int[] targets = images.targets;
    double certain = images.certain * images.certain;
    double largest = images.largest;
    long free = like & ~images.taken[start >> 6];
    long left = 0;
    for (int atom = start; atom < end; atom++) {
      int at = SortedAtoms.STRIDE * atom;
      double x = images.x(xyz[at], xyz[at + 1], xyz[at + 2]);
      double y = images.y(xyz[at], xyz[at + 1], xyz[at + 2]);
      double z = images.z(xyz[at], xyz[at + 1], xyz[at + 2]);
      long bits = inBox(cuts, x, y, z, 1) & free;
      int other = first | Long.numberOfTrailingZeros(bits);
      targets[atom] = other;
      double squared = bits == 0 ? certain : atoms.squaredDistance(other, x, y, z);
      if (squared < certain) {
        free ^= bits & -bits;
        if (squared > largest) {
          largest = squared;
        }
      } else {
        left |= 1L << atom;
      }
    }
    images.taken[start >> 6] |= like & ~free;
    images.largest = largest;
    return left;
  }

  @Override
  public int nearest(int start, int end, double x, double y, double z, double cutoff) {
    int span = span(cutoff);
    int found = -1;
    double best = cutoff * cutoff;
    for (int word = start >> 6; word <= (end - 1) >> 6; word++) {
      for (long bits = inBox(below[word], x, y, z, span); bits != 0; bits &= bits - 1) {
        int other = word << 6 | Long.numberOfTrailingZeros(bits);
        double squared = atoms.squaredDistance(other, x, y, z);
        if ((squared < best || (squared == best && found < 0)) && other >= start && other < end) {
          best = squared;
          found = other;
        }
      }
    }
    return found;
  }

  @Override
  public int within(int start, int end, double x, double y, double z, double cutoff, int[] found) {
    int span = span(cutoff);
    int count = 0;
    for (int word = start >> 6, last = (end - 1) >> 6; word <= last; word++) {
      long range = (word == start >> 6 ? -1L << start : -1) & (word == last ? -1L >>> -end : -1);
      for (long bits = inBox(below[word], x, y, z, span) & range; bits != 0; bits &= bits - 1) {
        int other = word << 6 | Long.numberOfTrailingZeros(bits);
        count = atoms.listIfWithin(other, x, y, z, cutoff, found, count);
      }
    }
    return count;
  }

  @Override
  public void forEachNeighbour(int atom, double distance, IntConsumer action) {
    double x = atoms.x(atom), y = atoms.y(atom), z = atoms.z(atom);
    int span = span(distance);
    for (int word = 0; word < below.length; word++) {
      for (long bits = inBox(below[word], x, y, z, span); bits != 0; bits &= bits - 1) {
        int other = word << 6 | Long.numberOfTrailingZeros(bits);
        if (atoms.squaredDistance(other, x, y, z) <= distance * distance && other != atom) {
          action.accept(other);
        }
      }
    }
  }

  @Override
  public double spacing(double upTo) {
    double least = upTo * upTo;
    int span = span(upTo);
    for (int word = 0; word < below.length; word++) {
      // Each atom looks at the later ones, in the words that radii allow.
      long[] cuts = below[word];
      int first = word << 6;
      int atom = first;
      while (atom > 0
          && atoms.kinds[atom - 1] == atoms.kinds[first]
          && atoms.radii[atom - 1] > atoms.radii[first] - upTo) {
        atom--;
      }
      for (int end = Math.min(atoms.size(), first + 64); atom < end; atom++) {
        double x = atoms.x(atom), y = atoms.y(atom), z = atoms.z(atom);
        long bits = inBox(cuts, x, y, z, span) & (atom < first ? -1 : -2L << atom);
        for (; bits != 0; bits &= bits - 1) {
          int other = first | Long.numberOfTrailingZeros(bits);
          double squared = atoms.squaredDistance(other, x, y, z);
          least = squared < least && atoms.kinds[other] == atoms.kinds[atom] ? squared : least;
        }
      }
    }
    return least < upTo * upTo ? Math.min(upTo, Math.sqrt(least)) : upTo;
  }
}
