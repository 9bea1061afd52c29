package org.sofi.api;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.sofi.api.internal.index.AtomIndex;
import org.sofi.api.internal.index.RadialShells;
import org.sofi.api.internal.index.SortedAtoms;

/**
 * A structure as the plug-ins of one search see it: relative to the origin, and renumbered by
 * species and then by radius.
 *
 * <p>So the atoms onto which an operation can send a given atom are a run of consecutive numbers,
 * its window. The indexes are built on first use; a cluster belongs to one thread.
 */
public final class Cluster {
  /** Up to this many like atoms, a scan is faster than the index. */
  private static final int MAX_SCANNED = 10;

  /** Up to this many atoms in all, scans of the windows cost less than building an index. */
  private static final int MAX_UNINDEXED = 20;

  /** The coordinates of up to this many atoms stay in a core's own cache. */
  private static final int MAX_CACHED = 1 << 15;

  /** A matrix this near to orthogonal keeps every image in the index's range. */
  private static final double ORTHOGONAL = 1e-3;

  /** The atoms that are prefetched at a time. */
  private static final int BLOCK = 1 << 12;

  private final Structure structure;
  private final Vector3 origin;
  private final double reach;

  private final SortedAtoms atoms;

  // The arrays of the sorted atoms, held here as well to save the inner loops one indirection.
  private final double[] xyz;
  private final double[] radii;
  private final int[] kinds;
  private final int[] inputIndexes;

  private final RadialShells shells;
  private final double radius;

  private @Nullable AtomIndex index;
  private Permutation.@Nullable Numbering numbering;

  /** No two like atoms are nearer to each other than this. */
  private double spacingBound;

  @SuppressWarnings("UnusedVariable") // Storing what was prefetched keeps the reads in the code.
  private long prefetched;

  /** The least distance between like atoms, or infinity until a query has found it. */
  private double closest = Double.POSITIVE_INFINITY;

  private Cluster(Structure structure, Vector3 origin, double reach) {
    this.structure = structure;
    this.origin = origin;
    this.reach = reach;
    Species species = structure.species;
    this.atoms =
        new SortedAtoms(
            structure.coordinates,
            species.kinds,
            species.starts,
            origin.x(),
            origin.y(),
            origin.z());
    this.xyz = atoms.xyz;
    this.radii = atoms.radii;
    this.kinds = atoms.kinds;
    this.inputIndexes = atoms.inputIndexes;
    this.radius = atoms.radius();
    this.shells = new RadialShells(atoms, reach);
  }

  /**
   * Centres and sorts a structure, in O(N log N) at worst.
   *
   * @param reach how far an image may be from its atom in an operation that is within the tolerance
   */
  public static Cluster of(Structure structure, Vector3 origin, double reach) {
    if (!(reach > 0)) {
      throw new IllegalArgumentException("the reach must be positive, found " + reach);
    }
    return new Cluster(structure, origin, reach);
  }

  /** Returns the structure in its own numbering and frame. */
  public Structure structure() {
    return structure;
  }

  public Vector3 origin() {
    return origin;
  }

  /** Returns how far an image may be from its atom in an operation that is within the tolerance. */
  public double reach() {
    return reach;
  }

  public int size() {
    return radii.length;
  }

  public double x(int atom) {
    return xyz[SortedAtoms.STRIDE * atom];
  }

  public double y(int atom) {
    return xyz[SortedAtoms.STRIDE * atom + 1];
  }

  public double z(int atom) {
    return xyz[SortedAtoms.STRIDE * atom + 2];
  }

  /** Returns an atom's position relative to the origin. */
  public Vector3 position(int atom) {
    return new Vector3(x(atom), y(atom), z(atom));
  }

  /** Returns an atom's distance from the origin. */
  public double radius(int atom) {
    return radii[atom];
  }

  /** Returns the distance of the farthest atom from the origin. */
  public double radius() {
    return radius;
  }

  /** Returns a number that is equal for like atoms and ascends with the atom's number. */
  public int kind(int atom) {
    return kinds[atom];
  }

  /** Returns the first like atom whose radius is within the {@link #reach} of this atom's. */
  public int windowStart(int atom) {
    return shells.start(atom);
  }

  /** Returns the number after the last such atom. */
  public int windowEnd(int atom) {
    return shells.end(atom);
  }

  /** Returns an atom's number in the {@link #structure}. */
  public int inputIndex(int atom) {
    return inputIndexes[atom];
  }

  /** Renumbers a permutation of this cluster's atoms to one of the {@link #structure}'s. */
  public Permutation inInputOrder(Permutation permutation) {
    if (permutation.size() != size()) {
      throw new IllegalArgumentException(
          "expected a permutation of " + size() + " atoms, found one of " + permutation.size());
    }
    if (numbering == null) {
      numbering = new Permutation.Numbering(inputIndexes);
    }
    return permutation.renumbered(numbering);
  }

  /**
   * Returns the end of the block of atoms that starts at a number, and brings those just ahead into
   * the processor's cache. An atom's partners are near it in number but in no order, which defeats
   * the processor's own prefetching, so on a large cluster a loop over a permutation is faster
   * block by block: without it, the search of a million atoms takes over a tenth longer. A small
   * cluster is one block.
   */
  public int prefetch(int start) {
    if (size() <= MAX_CACHED) {
      return size();
    }
    long bits = 0;
    int end = SortedAtoms.STRIDE * Math.min(size(), start + 2 * BLOCK);
    // Eight doubles fill a cache line.
    for (int k = SortedAtoms.STRIDE * (start + BLOCK); k < end; k += 8) {
      bits ^= Double.doubleToRawLongBits(xyz[k]);
    }
    prefetched = bits;
    return Math.min(size(), start + BLOCK);
  }

  /** Returns the squared distance from the image of an atom under a matrix to a target atom. */
  public double squaredGap(Matrix3 m, int atom, int target) {
    double x = x(atom);
    double y = y(atom);
    double z = z(atom);
    double dx = m.xx() * x + m.xy() * y + m.xz() * z - x(target);
    double dy = m.yx() * x + m.yy() * y + m.yz() * z - y(target);
    double dz = m.zx() * x + m.zy() * y + m.zz() * z - z(target);
    return dx * dx + dy * dy + dz * dz;
  }

  /** Returns the largest distance from an atom's image to its partner: the Hausdorff distance. */
  public double largestGap(Matrix3 matrix, Permutation partners) {
    // Non-negative doubles order as their bits do, so bit masks find the maximum without a branch.
    long largest = 0;
    for (int atom = 0; atom < size(); ) {
      for (int end = prefetch(atom); atom < end; atom++) {
        double squared = squaredGap(matrix, atom, partners.image(atom));
        long difference = largest - Double.doubleToRawLongBits(squared);
        largest -= difference & (difference >> 63);
      }
    }
    return Math.sqrt(Double.longBitsToDouble(largest));
  }

  /**
   * Returns the like atom nearest to the image of an atom under an orthogonal matrix, or -1 if none
   * is within {@code cutoff}. For a cutoff of a few times the reach it takes constant time.
   */
  public int nearest(Matrix3 m, int atom, double cutoff) {
    double x = m.xx() * x(atom) + m.xy() * y(atom) + m.xz() * z(atom);
    double y = m.yx() * x(atom) + m.yy() * y(atom) + m.yz() * z(atom);
    double z = m.zx() * x(atom) + m.zy() * y(atom) + m.zz() * z(atom);
    return nearest(atom, x, y, z, cutoff);
  }

  /**
   * Matches each image under an orthogonal matrix with its {@link #nearest} atom, and gives the
   * largest gap as the distance. Returns nothing if an image has none, or two have the same.
   */
  public Optional<Assignment> matchNearest(Matrix3 m, double cutoff) {
    boolean indexed = size() > MAX_UNINDEXED && spacingBound > 0 && m.isOrthogonal(ORTHOGONAL);
    return NearestMatch.of(
        this, atoms, shells, indexed ? index() : null, m, cutoff, certain(cutoff));
  }

  /** No two like atoms are within spacingBound, so one within half of it is the nearest. */
  private double certain(double cutoff) {
    return spacingBound < 2 * cutoff ? spacingBound / 2 : cutoff;
  }

  int nearest(int atom, double x, double y, double z, double cutoff) {
    double certain = certain(cutoff);
    // A matrix that is not orthogonal can move an image out of the index's range.
    boolean indexed = size() > MAX_UNINDEXED && x * x + y * y + z * z <= 1.01 * radius * radius;
    int found =
        indexed
            ? index().any(atom, x, y, z, certain)
            : atoms.any(shells.start(atom), shells.end(atom), x, y, z, certain);
    return found >= 0 ? found : nearest(kinds[atom], x, y, z, cutoff, indexed);
  }

  private int nearest(int kind, double x, double y, double z, double cutoff, boolean indexed) {
    int first = atoms.kindStarts[kind];
    int last = atoms.kindStarts[kind + 1];
    return indexed && last - first > MAX_SCANNED
        ? index().nearest(first, last, x, y, z, cutoff)
        : atoms.scan(first, last, x, y, z, cutoff);
  }

  /**
   * Lists the atoms of an atom's window that are within {@code cutoff} of its image under an
   * orthogonal matrix, and returns their number. Those that do not fit the array are only counted.
   */
  public int within(Matrix3 m, int atom, double cutoff, int[] found) {
    double x = m.xx() * x(atom) + m.xy() * y(atom) + m.xz() * z(atom);
    double y = m.yx() * x(atom) + m.yy() * y(atom) + m.yz() * z(atom);
    double z = m.zx() * x(atom) + m.zy() * y(atom) + m.zz() * z(atom);
    int start = shells.start(atom);
    int end = shells.end(atom);
    return size() > MAX_UNINDEXED
            && end - start > MAX_SCANNED
            && x * x + y * y + z * z <= 1.01 * radius * radius
        ? index().within(start, end, x, y, z, cutoff, found)
        : atoms.scanWithin(start, end, x, y, z, cutoff, found);
  }

  /**
   * Returns the least distance between two like atoms, or {@code upTo} if that is smaller. The
   * smaller {@code upTo} is, the less it costs.
   */
  public double spacing(double upTo) {
    if (upTo > spacingBound && closest > spacingBound) {
      double found = size() <= MAX_UNINDEXED ? atoms.scanSpacing(upTo) : index().spacing(upTo);
      closest = found < upTo ? found : closest;
      spacingBound = found;
    }
    return closest < upTo ? closest : upTo;
  }

  /**
   * Calls the action for every other atom, of any species, within a distance of an atom. While the
   * distance stays the same, the time is in proportion to the atoms nearby.
   */
  public void forEachNeighbour(int atom, double distance, IntConsumer action) {
    if (!(distance > 0 && distance < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the distance must be positive and finite: " + distance);
    }
    index().forEachNeighbour(atom, distance, action);
  }

  private AtomIndex index() {
    if (index == null) {
      index = AtomIndex.of(atoms, reach);
    }
    return index;
  }
}
