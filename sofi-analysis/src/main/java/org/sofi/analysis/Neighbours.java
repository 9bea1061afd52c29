package org.sofi.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.api.internal.neighbours.NeighbourList;

/**
 * Finds the atoms and periodic images near an atom or a point. Safe to share between threads.
 * Asking for the nearest about every atom takes linear time.
 */
public final class Neighbours {
  private static final int MAX_NEAREST = 100_000;

  private static final Comparator<Neighbour> NEAREST_FIRST =
      Comparator.comparingDouble(Neighbour::distance).thenComparingInt(Neighbour::atom);

  private final Structure structure;
  private final Lattice lattice;
  private final Map<Integer, NearestAtoms> byCount = new ConcurrentHashMap<>();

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
    NeighbourList list = new NeighbourList();
    byCount
        .computeIfAbsent(count, any -> new NearestAtoms(structure, count, 0))
        .around(atom, count, 0, list);
    Vector3 centre = structure.position(atom);
    return IntStream.range(0, list.size())
        .mapToObj(rank -> at(structure, lattice, centre, list.atom(rank), list.offset(rank)))
        .sorted(NEAREST_FIRST)
        .limit(count)
        .toList();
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
}
