package org.sofi.match.shape;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sofi.analysis.Neighbour;
import org.sofi.analysis.Neighbours;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.shape.Ligands;
import org.sofi.match.internal.shape.PointSet;

/**
 * Finds the continuous shape measures of the coordination polyhedra in a molecule or crystal.
 * Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * for (Coordination metal : ShapeSearch.defaults().find(crystal)) {
 *   System.out.println(metal.atom() + " " + metal.measures());
 * }
 * }</pre>
 *
 * <p>The measure is 100·Σ|q − p|² / Σ|q|², least over the size, pose, handedness and ordering of
 * the reference shape p. The central atom counts among the points.
 */
public final class ShapeSearch {
  /** Stands for the bonded atoms, in place of a number of neighbours. */
  private static final int BONDED = 0;

  private final Function<Structure, int[]> centres;
  private final int neighbours;
  private final List<ReferenceShape> shapes;
  private final int threads;

  private ShapeSearch(
      Function<Structure, int[]> centres,
      int neighbours,
      List<ReferenceShape> shapes,
      int threads) {
    this.centres = centres;
    this.neighbours = neighbours;
    this.shapes = shapes;
    this.threads = threads;
  }

  /** Returns the search about every metal, for its bonded atoms and the standard shapes. */
  public static ShapeSearch defaults() {
    return new ShapeSearch(
        structure -> atoms(structure, Elements::isMetal, "no metal; name the central atom"),
        BONDED,
        ReferenceShape.standard(),
        1);
  }

  /** Takes these atoms, counted from 0, as the centres. */
  public ShapeSearch centres(int... atoms) {
    int[] chosen = atoms.clone();
    return new ShapeSearch(structure -> checked(structure, chosen), neighbours, shapes, threads);
  }

  /** Takes every atom of these species as a centre. {@code Fe} stands for {@code Fe1} too. */
  public ShapeSearch centres(List<String> species) {
    List<String> chosen = List.copyOf(species);
    Predicate<String> isChosen =
        name ->
            chosen.contains(name)
                || Elements.symbol(Elements.atomicNumber(name).orElse(0))
                    .filter(chosen::contains)
                    .isPresent();
    String missing = "no atom of " + String.join(" or ", chosen);
    return new ShapeSearch(
        structure -> atoms(structure, isChosen, missing), neighbours, shapes, threads);
  }

  /**
   * Takes so many nearest atoms as the vertices, bonded or not.
   *
   * @throws IllegalArgumentException if the count is not from 2 to 60
   */
  public ShapeSearch neighbours(int count) {
    if (count < 2 || count > ReferenceShape.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "expected 2 to " + ReferenceShape.MAX_VERTICES + " neighbours, found " + count);
    }
    return new ShapeSearch(centres, count, shapes, threads);
  }

  /** Compares with these shapes in place of the standard ones. */
  public ShapeSearch shapes(List<ReferenceShape> references) {
    return new ShapeSearch(centres, neighbours, List.copyOf(references), threads);
  }

  /** Shares the centres of a structure among so many threads, in place of the caller's alone. */
  public ShapeSearch threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("expected at least one thread, found " + count);
    }
    return new ShapeSearch(centres, neighbours, shapes, count);
  }

  /**
   * Measures each centre for every shape with as many vertices as it has neighbours. Neighbours are
   * followed across the faces of a periodic cell.
   *
   * @throws SofiException if there is no centre, too few atoms for the neighbours asked for, or
   *     bonds are needed and a species is no element
   * @throws CancellationException if the thread is interrupted
   */
  public List<Coordination> find(Structure structure) {
    int[] atoms = centres.apply(structure);
    IntFunction<List<Neighbour>> around = neighboursIn(structure);
    Coordination[] found = new Coordination[atoms.length];
    Workers.forEach(
        atoms.length, 1, threads, k -> found[k] = measure(atoms[k], around.apply(atoms[k])));
    return List.of(found);
  }

  private IntFunction<List<Neighbour>> neighboursIn(Structure structure) {
    if (neighbours == BONDED) {
      return new Ligands(structure)::of;
    }
    Neighbours all = Neighbours.in(structure);
    return atom -> {
      List<Neighbour> nearest = all.nearest(atom, neighbours);
      if (nearest.size() < neighbours) {
        throw new SofiException(
            neighbours + " neighbours are asked for, but there are only " + nearest.size());
      }
      return nearest;
    };
  }

  private Coordination measure(int atom, List<Neighbour> ligands) {

    for (Neighbour ligand : ligands) {
      if (ligand.distance() == 0) {
        throw new SofiException(
            "atom "
                + (atom + 1)
                + " and a periodic image of atom "
                + (ligand.atom() + 1)
                + " are at the same point");
      }
    }
    PointSet points = new PointSet(ligands.stream().map(Neighbour::offset).toList());
    List<ShapeMeasure> measures =
        shapes.stream()
            .filter(shape -> shape.size() == ligands.size())
            .map(shape -> shape.measure(points))
            .sorted(Comparator.comparingDouble(ShapeMeasure::value))
            .toList();
    return new Coordination(atom, ligands, measures);
  }

  private static int[] atoms(Structure structure, Predicate<String> isCentre, String missing) {
    int[] atoms =
        IntStream.range(0, structure.size())
            .filter(atom -> isCentre.test(structure.originalSpecies(atom)))
            .toArray();
    if (atoms.length == 0) {
      throw new SofiException("there is " + missing);
    }
    return atoms;
  }

  private static int[] checked(Structure structure, int[] atoms) {
    for (int atom : atoms) {
      if (atom < 0 || atom >= structure.size()) {
        throw new SofiException(
            "the centre is atom " + (atom + 1L) + ", but the atoms are 1 to " + structure.size());
      }
    }
    return atoms;
  }
}
