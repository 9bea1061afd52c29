package org.sofi.api.internal.neighbours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/**
 * Finds at least so many nearest atoms and periodic copies about each atom. Safe to share between
 * threads.
 *
 * <p>They are looked up in grids, each wider than the last. The first suits the typical atom, and
 * the others are built when they are needed, so that asking about every atom takes linear time.
 */
public final class NearestAtoms {
  /** The first grid is this much wider than the typical atom needs, to serve nearly all. */
  private static final double MARGIN = 1.15;

  private static final double GROWTH = 1.5;

  /** An atom whose neighbours are beyond this many grids is a stray, and gets a scan. */
  private static final int GRIDS = 7;

  private static final int SCANNED = 5;
  private static final int SAMPLED = 15;

  private final Structure structure;
  private final Lattice lattice;
  private final int count;
  private final double radius;
  private final AtomicReferenceArray<@Nullable NeighbourGrid> grids =
      new AtomicReferenceArray<>(GRIDS);

  /** Prepares for so many neighbours, and for all within a radius, which may be 0. */
  public NearestAtoms(Structure structure, int count, double leastRadius) {
    this.structure = structure;
    this.lattice = Lattice.of(structure);
    boolean isFinite = Double.isInfinite(lattice.shortestEdge());
    this.count = isFinite ? Math.min(count, structure.size() - 1) : count;
    double guess = Math.max(leastRadius, MARGIN * upperBound());
    NeighbourGrid first = new NeighbourGrid(structure, guess);
    double needed = Math.max(leastRadius, MARGIN * typicalDistance(first, guess));
    boolean isTooWide = needed > 0 && MARGIN * needed < guess;
    this.radius = isTooWide ? needed : guess;
    grids.set(0, isTooWide ? null : first);
  }

  /** Returns some atoms, spread by the golden ratio: a fixed stride could hit one sublattice. */
  public static int[] sample(Structure structure, int most) {
    int size = structure.size();
    return size <= most
        ? IntStream.range(0, size).toArray()
        : IntStream.range(0, most)
            .map(k -> (int) (k * 0.6180339887498949 % 1 * size))
            .distinct()
            .toArray();
  }

  /** Returns a distance within which a few atoms have their neighbours. It is never 0. */
  private double upperBound() {
    if (structure.size() <= 2 * count && Double.isFinite(lattice.shortestEdge())) {
      return amongCopies();
    }
    int[] centres = sample(structure, SCANNED);
    Vector3[] points = new Vector3[centres.length];
    Arrays.setAll(points, k -> lattice.wrap(structure.position(centres[k])));
    // An atom's own copies along the shortest edge are enough.
    double farthest = Math.ceil(count / 2.0) * lattice.shortestEdge();
    double[][] nearest = new double[centres.length][count + 1];
    for (double[] squares : nearest) {
      Arrays.fill(squares, farthest * farthest);
    }
    for (int atom = 0; atom < structure.size(); atom++) {
      Vector3 point = lattice.wrap(structure.position(atom));
      for (int k = 0; k < centres.length; k++) {
        Vector3 offset = point.minus(points[k]);
        keepLeast(nearest[k], offset.dot(offset));
      }
    }
    double[] bounds = Arrays.stream(nearest).mapToDouble(row -> row[count]).sorted().toArray();
    double bound = Math.sqrt(bounds[(bounds.length - 1) / 4]);
    return bound > 0 ? bound : 1;
  }

  /** In a small cell, most neighbours are copies. */
  private double amongCopies() {
    NeighbourList list = new NeighbourList();
    for (double reach = lattice.shortestEdge() / 2; list.size() < count; reach *= GROWTH) {
      scan(0, reach, list);
    }
    double bound = list.distance(count - 1);
    return bound > 0 ? bound : 1;
  }

  private static void keepLeast(double[] sorted, double value) {
    if (value < sorted[sorted.length - 1]) {
      int found = Arrays.binarySearch(sorted, value);
      int at = found < 0 ? -found - 1 : found;
      System.arraycopy(sorted, at, sorted, at + 1, sorted.length - 1 - at);
      sorted[at] = value;
    }
  }

  private double typicalDistance(NeighbourGrid grid, double width) {
    NeighbourList list = new NeighbourList();
    int[] centres = sample(structure, SAMPLED);
    double[] distances = new double[centres.length];
    for (int k = 0; k < centres.length; k++) {
      grid.around(centres[k], list);
      distances[k] = count > 0 && list.size() >= count ? list.distance(count - 1) : width;
    }
    Arrays.sort(distances);
    return distances[distances.length / 2];
  }

  /** Lists what the first grids hold, which is too few only for an atom in sparse surroundings. */
  public void nearby(int atom, NeighbourList list) {
    inGrids(atom, count, 0, GRIDS / 2, list);
  }

  /**
   * Lists at least so many neighbours, and all within a distance. There are fewer only in a finite
   * structure that has no more.
   */
  public void around(int atom, int wanted, double distance, NeighbourList list) {
    boolean isFinite = Double.isInfinite(lattice.shortestEdge());
    int least = isFinite ? Math.min(wanted, structure.size() - 1) : wanted;
    if (!inGrids(atom, least, distance, GRIDS, list)) {
      do {
        scan(atom, Math.max(distance, 4 * list.reach()), list);
      } while (list.size() < least);
    }
  }

  private boolean inGrids(int atom, int least, double distance, int levels, NeighbourList list) {
    for (int level = 0; level < levels; level++) {
      NeighbourGrid grid = grids.get(level);
      (grid == null ? build(level) : grid).around(atom, list);
      if (list.size() >= least && list.reach() >= distance) {
        return true;
      }
    }
    return false;
  }

  private synchronized NeighbourGrid build(int level) {
    NeighbourGrid grid = grids.get(level);
    if (grid == null) {
      grid = new NeighbourGrid(structure, radius * Math.pow(GROWTH, level));
      grids.set(level, grid);
    }
    return grid;
  }

  private void scan(int atom, double reach, NeighbourList list) {
    List<Map.Entry<Integer, Vector3>> found = new ArrayList<>();
    for (int other = 0; other < structure.size(); other++) {
      int original = other;
      lattice.within(
          structure.position(other).minus(structure.position(atom)),
          reach,
          offset -> found.add(Map.entry(original, offset)));
    }
    found.removeIf(entry -> entry.getKey() == atom && entry.getValue().norm() == 0);
    found.sort(Comparator.comparingDouble(entry -> entry.getValue().norm()));
    list.start(reach);
    for (Map.Entry<Integer, Vector3> entry : found) {
      Vector3 offset = entry.getValue();
      list.add(entry.getKey(), offset.x(), offset.y(), offset.z());
    }
  }
}
