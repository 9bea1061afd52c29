package org.sofi.api.internal.index;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A hashed grid of cubic cells over a cluster. Only occupied cells take room, so shells, rings and
 * scattered clumps cost the same as a solid.
 *
 * <p>A query visits every cell that the cube around its sphere touches, and so misses nothing.
 * Cells that share a slot only add atoms that the distance test then drops.
 *
 * <p>Each band of radii has its own run of slots. Queries come in the order of the atoms, which is
 * by radius, so the slots in use and the atoms that they list stay in the processor's cache.
 *
 * <p>It serves the search's inner loop alone. All else uses {@code PointGrid}.
 */
final class AtomGrid implements AtomIndex {
  /** Queries span up to ten reaches, so cells this much wider keep most within one or two. */
  private static final double CELL_IN_REACHES = 50;

  /** The mean number of earlier atoms in an atom's slot past which the cells are made smaller. */
  private static final int CROWDED = 3;

  private static final int BAND_BITS = 8;
  private static final int BANDS = 1 << BAND_BITS;
  private static final int SLOTS_PER_ATOM = 3;

  private final SortedAtoms atoms;
  private final double perLength;
  private final double offset;

  /** The index of the origin's cell. */
  private final long middle;

  /** Takes a squared distance, in cells, to its band. */
  private final int bandShift;

  /** Where each band's slots start, and after them their number. */
  private final int[] bandStarts = new int[BANDS + 1];

  /** One more than the last atom in each slot, or 0. */
  private final int[] heads;

  /** One more than the previous atom in the same slot, or 0. */
  private final int[] previous;

  private final RunMatcher runs;
  private int[] nearby = new int[16];
  private @Nullable AtomGrid forNeighbours;

  private AtomGrid(SortedAtoms atoms, double cell) {
    this.atoms = atoms;
    this.perLength = 1 / cell;
    // Makes every index positive, so that a cast rounds down, and puts the origin off the faces.
    this.offset = Math.ceil(atoms.radius() * perLength) + 1.5;
    this.middle = index(0);
    this.bandShift = Math.max(0, 64 - Long.numberOfLeadingZeros(middle * middle) - BAND_BITS);
    for (int atom = 0; atom < atoms.size(); atom++) {
      int band = band(index(atoms.x(atom)), index(atoms.y(atom)), index(atoms.z(atom)));
      bandStarts[band + 1] += SLOTS_PER_ATOM;
    }
    for (int band = 0; band < BANDS; band++) {
      bandStarts[band + 1] += bandStarts[band] + 1;
    }
    this.heads = new int[bandStarts[BANDS]];
    this.previous = new int[atoms.size()];
    this.runs = new RunMatcher(atoms, heads, previous);
    for (int atom = 0; atom < previous.length; atom++) {
      int slot = slot(index(atoms.x(atom)), index(atoms.y(atom)), index(atoms.z(atom)));
      previous[atom] = heads[slot];
      heads[slot] = atom + 1;
    }
  }

  static AtomGrid of(SortedAtoms atoms, double reach) {
    // The lower bound keeps a cell's index within an int.
    double least = Math.max(reach, 1e-8 * atoms.radius());
    // If the atoms filled their sphere, a cell of this size would hold one.
    double roomy = atoms.radius() * Math.cbrt(4.2 / atoms.size());
    double cell = Math.max(2 * least, Math.min(CELL_IN_REACHES * least, roomy));
    AtomGrid grid = new AtomGrid(atoms, cell);
    while (cell > 2 * least && grid.isCrowded()) {
      cell /= 2;
      grid = new AtomGrid(atoms, cell);
    }
    return grid;
  }

  @Override
  public void forEachNeighbour(int atom, double distance, IntConsumer action) {
    // In cells of twice the distance, the sphere touches at most eight.
    double cell = 2 * Math.max(distance, 1e-8 * atoms.radius());
    if (forNeighbours == null || forNeighbours.perLength != 1 / cell) {
      forNeighbours = new AtomGrid(atoms, cell);
    }
    forNeighbours.visit(atom, distance, action);
  }

  private void visit(int atom, double distance, IntConsumer action) {
    double x = atoms.x(atom);
    double y = atoms.y(atom);
    double z = atoms.z(atom);
    for (int i = index(x - distance); i <= index(x + distance); i++) {
      for (int j = index(y - distance); j <= index(y + distance); j++) {
        for (int k = index(z - distance); k <= index(z + distance); k++) {
          for (int link = heads[slot(i, j, k)]; link != 0; link = previous[link - 1]) {
            int other = link - 1;
            if (atoms.squaredDistance(other, x, y, z) <= distance * distance
                && other != atom
                && isIn(other, i, j, k)) {
              action.accept(other);
            }
          }
        }
      }
    }
  }

  /** Keeps an atom from being visited twice when two of the cells share a slot. */
  private boolean isIn(int atom, int i, int j, int k) {
    return index(atoms.x(atom)) == i && index(atoms.y(atom)) == j && index(atoms.z(atom)) == k;
  }

  /** Estimates from a sample of at most 32 atoms. */
  private boolean isCrowded() {
    int stride = previous.length / 32 + 1;
    int budget = CROWDED * (previous.length / stride + 1);
    for (int atom = previous.length - 1; atom >= 0 && budget >= 0; atom -= stride) {
      for (int link = previous[atom]; link != 0 && budget >= 0; link = previous[link - 1]) {
        budget--;
      }
    }
    return budget < 0;
  }

  private int index(double coordinate) {
    return (int) (coordinate * perLength + offset);
  }

  private int band(int i, int j, int k) {
    long x = i - middle, y = j - middle, z = k - middle;
    return (int) ((x * x + y * y + z * z) >>> bandShift) & (BANDS - 1);
  }

  private int slot(int i, int j, int k) {
    int band = band(i, j, k);
    long hash =
        (i * 0x9E3779B97F4A7C15L + j * 0xC2B2AE3D27D4EB4FL + k * 0x165667B19E3779F9L) >>> 32;
    return bandStarts[band] + (int) ((hash * (bandStarts[band + 1] - bandStarts[band])) >>> 32);
  }

  @Override
  public double spacing(double upTo) {
    double least = upTo;
    // Only the atoms from start to before end are like this one and near enough in radius.
    for (int atom = 0, start = 0, end = 0; atom < previous.length; atom++) {
      while (!atoms.areNearInRadius(start, atom, upTo)) {
        start++;
      }
      while (end < previous.length && atoms.areNearInRadius(atom, end, upTo)) {
        end++;
      }
      if (upTo * perLength < 1) {
        least = spacingAhead(atom, start, end, least);
      } else {
        double x = atoms.x(atom), y = atoms.y(atom), z = atoms.z(atom);
        int other = nearest(atom + 1, end, x, y, z, least);
        least =
            other < 0 ? least : Math.min(least, Math.sqrt(atoms.squaredDistance(other, x, y, z)));
      }
    }
    return least;
  }

  /**
   * Looks at the earlier atoms of an atom's own cell, and at the cells that follow it in the order
   * of x, y and z. So each pair is met from one side only.
   */
  private double spacingAhead(int atom, int start, int end, double upTo) {
    double x = atoms.x(atom), y = atoms.y(atom), z = atoms.z(atom);
    int ownI = index(x), ownJ = index(y), ownK = index(z);
    double least = closestInSlot(atom, previous[atom], start, end, upTo);
    for (int i = ownI; i <= index(x + upTo); i++) {
      for (int j = i == ownI ? ownJ : index(y - upTo); j <= index(y + upTo); j++) {
        for (int k = i == ownI && j == ownJ ? ownK + 1 : index(z - upTo);
            k <= index(z + upTo);
            k++) {
          least = closestInSlot(atom, heads[slot(i, j, k)], start, end, least);
        }
      }
    }
    return least;
  }

  private double closestInSlot(int atom, int head, int start, int end, double upTo) {
    double least = upTo;
    for (int link = head; link > start; link = previous[link - 1]) {
      if (link <= end && link - 1 != atom) {
        double squared =
            atoms.squaredDistance(link - 1, atoms.x(atom), atoms.y(atom), atoms.z(atom));
        least = squared < least * least ? Math.min(least, Math.sqrt(squared)) : least;
      }
    }
    return least;
  }

  @Override
  public long matchRun(int start, int end, ImageMatch images) {
    return runs.match(this, start, end, images);
  }

  int slotAt(double x, double y, double z) {
    return slot(index(x), index(y), index(z));
  }

  /** Looks in the point's own cell. */
  @Override
  public int any(int atom, double x, double y, double z, double distance) {
    for (int link = heads[slot(index(x), index(y), index(z))];
        link != 0;
        link = previous[link - 1]) {
      if (atoms.squaredDistance(link - 1, x, y, z) < distance * distance
          && atoms.kinds[link - 1] == atoms.kinds[atom]) {
        return link - 1;
      }
    }
    return -1;
  }

  @Override
  public int nearest(int start, int end, double x, double y, double z, double cutoff) {
    int count = within(start, end, x, y, z, cutoff, nearby);
    if (count > nearby.length) {
      nearby = new int[2 * count];
      within(start, end, x, y, z, cutoff, nearby);
    }
    int found = -1;
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double squared = atoms.squaredDistance(nearby[k], x, y, z);
      found = squared < best ? nearby[k] : found;
      best = squared < best ? squared : best;
    }
    return found;
  }

  @Override
  public int within(int start, int end, double x, double y, double z, double cutoff, int[] found) {
    double span = 2 * cutoff * perLength + 1;
    if (span * span * span > end - start) {
      return atoms.scanWithin(start, end, x, y, z, cutoff, found);
    }
    int count = 0;
    int lastI = index(x + cutoff);
    int lastJ = index(y + cutoff);
    int lastK = index(z + cutoff);
    int firstJ = index(y - cutoff);
    int firstK = index(z - cutoff);
    for (int i = index(x - cutoff); i <= lastI; i++) {
      for (int j = firstJ; j <= lastJ; j++) {
        for (int k = firstK; k <= lastK; k++) {
          // A slot lists its atoms in descending order.
          for (int link = heads[slot(i, j, k)]; link > start; link = previous[link - 1]) {
            if (link <= end
                && atoms.squaredDistance(link - 1, x, y, z) <= cutoff * cutoff
                && isIn(link - 1, i, j, k)) {
              count = atoms.listIfWithin(link - 1, x, y, z, cutoff, found, count);
            }
          }
        }
      }
    }
    return count;
  }
}
