package org.sofi.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.neighbours.NeighbourGrid;

/**
 * Finds the atoms and periodic images near an atom or a point. Safe to share between threads.
 *
 * <p>The nearest atoms are looked up in grids whose bins double in width from one to the next. Each
 * is built when it is first needed, so that asking about every atom takes linear time.
 */
public final class Neighbours {
  private static final int MAX_NEAREST = 100_000;

  /** Up to this many atoms, a scan of all is as fast as a grid. */
  private static final int SCANNED = 64;

  private static final int SAMPLES = 5;

  /** An atom whose neighbours are beyond this many grids is a stray, and gets a scan. */
  private static final int GRIDS = 4;

  private static final Comparator<Neighbour> NEAREST_FIRST =
      Comparator.comparingDouble(Neighbour::distance).thenComparingInt(Neighbour::atom);

  private final Structure structure;
  private final Lattice lattice;
  private final Map<Integer, Double> radiusByCount = new ConcurrentHashMap<>();
  private final Map<Double, NeighbourGrid> gridByRadius = new ConcurrentHashMap<>();

  private Neighbours(Structure structure) {
    this.structure = structure;
    this.lattice = Lattice.of(structure);
  }

  public static Neighbours in(Structure structure) {
    return new Neighbours(structure);
  }

  /**
   * Returns the neighbours nearest to an atom, nearest first. Its own images count, and it does
   * not. There are fewer than asked for only in a finite structure that has no more.
   *
   * @throws IllegalArgumentException if the count is not from 1 to 100,000
   */
  public List<Neighbour> nearest(int atom, int count) {
    if (count < 1 || count > MAX_NEAREST) {
      throw new IllegalArgumentException("expected 1 to 100,000 neighbours, found " + count);
    }
    if (structure.size() <= Math.max(SCANNED, 2 * count)) {
      return scan(atom, count);
    }
    Vector3 centre = structure.position(atom);
    double radius = radiusByCount.computeIfAbsent(count, this::typicalRadius);
    for (int level = 0; level < GRIDS && radius > 0; level++, radius *= 2) {
      List<Neighbour> found = new ArrayList<>();
      gridByRadius
          .computeIfAbsent(radius, width -> new NeighbourGrid(structure, width))
          .around(
              atom,
              (other, x, y, z) ->
                  found.add(at(structure, lattice, centre, other, new Vector3(x, y, z))));
      if (found.size() >= count) {
        return first(count, found);
      }
    }
    return scan(atom, count);
  }

  /**
   * Returns every atom and periodic image within a radius of a point, in the order of the atoms.
   * One call scans the whole structure.
   *
   * @throws SofiException if the radius takes in more images than a structure can hold
   */
  public List<Neighbour> within(Vector3 point, double radius) {
    if (!(radius >= 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException("the radius must be finite, found " + radius);
    }
    // A sphere fills about half of the box of cells that is tried.
    double tried = lattice.mostWithin(radius);
    if (tried > 8 && tried * structure.size() > 2.0 * Structure.MAX_ATOMS) {
      throw new SofiException(
          "a cutoff of " + radius + " is past the limit of 10 million atoms and periodic images");
    }
    List<Neighbour> found = new ArrayList<>();
    for (int atom = 0; atom < structure.size(); atom++) {
      int original = atom;
      // The margin keeps a shell that lies exactly at the radius whole, in spite of rounding.
      lattice.within(
          structure.position(atom).minus(point),
          radius * (1 + 1e-10),
          offset -> found.add(at(structure, lattice, point, original, offset)));
    }
    return found;
  }

  static Neighbour at(
      Structure structure, Lattice lattice, Vector3 centre, int atom, Vector3 offset) {
    Vector3 listed = structure.position(atom).minus(centre);
    Vector3 shift = lattice.translation(offset.minus(listed));
    return new Neighbour(atom, listed.plus(shift), shift);
  }

  /** Returns a little more than the median distance of the last neighbour, over a few atoms. */
  private double typicalRadius(int count) {
    double[] radii = new double[SAMPLES];
    Arrays.setAll(
        radii, k -> scan(k * structure.size() / SAMPLES, count).get(count - 1).distance());
    Arrays.sort(radii);
    return 1.15 * radii[SAMPLES / 2];
  }

  private List<Neighbour> scan(int atom, int count) {
    Vector3 centre = structure.position(atom);
    double[] distances =
        IntStream.range(0, structure.size())
            .mapToDouble(other -> lattice.wrap(structure.position(other).minus(centre)).norm())
            .sorted()
            .toArray();
    double edge = lattice.shortestEdge();
    boolean isFinite = Double.isInfinite(edge);
    double radius =
        isFinite || count < distances.length
            ? distances[Math.min(count, distances.length - 1)]
            : edge;
    for (radius = Math.min(radius, edge); ; radius *= 1.5) {
      List<Neighbour> found = within(centre, radius);
      found.removeIf(other -> other.atom() == atom && other.shift().equals(Vector3.ZERO));
      if (found.size() >= count || isFinite) {
        return first(count, found);
      }
      radius = Math.max(radius, 1e-6 * edge);
    }
  }

  private static List<Neighbour> first(int count, List<Neighbour> found) {
    found.sort(NEAREST_FIRST);
    return List.copyOf(found.subList(0, Math.min(count, found.size())));
  }
}
