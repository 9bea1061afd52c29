package org.sofi.match;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.match.internal.search.Superposition;

/**
 * How a structure B is laid on a structure A: {@code matrix · b[permutation[i]] + translation ≈
 * a[i]} for each atom i of A, or in a periodic match up to edges of the cell. Immutable.
 */
public final class Match {
  /** Two points within this many ångström are the same, for the fit of a cell. */
  static final double SAME_PLACE = 0.01;

  private final Structure a;
  private final Structure b;
  private final Superposition fit;
  private final Optional<Lattice> lattice;

  Match(Structure a, Structure b, Superposition fit, Optional<Lattice> lattice) {
    this.lattice = lattice;
    this.a = a;
    this.b = b;
    this.fit = fit;
  }

  /** Returns the root-mean-square distance between the atoms of A and their partners. */
  public double rmsd() {
    return fit.rmsd();
  }

  /** Returns the largest distance between an atom of A and its partner. */
  public double maxDeviation() {
    return fit.maxDeviation();
  }

  /** Returns a distance that no match can be below. If it is the RMSD, this match is the best. */
  public double lowerBound() {
    return fit.lowerBound();
  }

  /** Tells whether the matrix turns B into its mirror image. */
  public boolean mirrored() {
    return !fit.matrix().isProper();
  }

  public Matrix3 matrix() {
    return fit.matrix();
  }

  public Vector3 translation() {
    return fit.translation();
  }

  /**
   * Returns, for each atom of A, its partner in B. For a fragment, some atoms of B are left out.
   */
  public int[] permutation() {
    return fit.partners().clone();
  }

  /** Returns the distance from an atom of A to its partner. */
  public double deviation(int atom) {
    return partnerPosition(atom).distanceTo(a.position(atom));
  }

  /** Returns where the partner of an atom of A is moved to: in a cell, its image nearest to it. */
  public Vector3 partnerPosition(int atom) {
    Vector3 image = moved(b.position(fit.partners()[atom]));
    Vector3 own = a.position(atom);
    return lattice.map(cell -> own.plus(cell.minimumImage(image.minus(own)))).orElse(image);
  }

  /** Returns B moved onto A and in A's order, with any atoms that have no partner at the end. */
  public Structure aligned() {
    boolean[] taken = new boolean[b.size()];
    for (int partner : fit.partners()) {
      taken[partner] = true;
    }
    IntStream rest = IntStream.range(0, b.size()).filter(atom -> !taken[atom]);
    Structure moved =
        move(b).select(IntStream.concat(IntStream.of(fit.partners()), rest).toArray());
    return lattice.isEmpty()
        ? moved
        : moved.withPositions(
            IntStream.range(0, b.size())
                .mapToObj(k -> k < a.size() ? partnerPosition(k) : moved.position(k))
                .toList());
  }

  /**
   * Moves any structure as B is moved, such as a larger one that B was cut from. Per-atom vectors
   * are multiplied by the matrix. The result lies in A's frame, so it has A's cell, if any, unless
   * it is periodic and the fit turns it off that lattice.
   */
  public Structure move(Structure structure) {
    List<Vector3> positions =
        IntStream.range(0, structure.size())
            .mapToObj(structure::position)
            .map(this::moved)
            .toList();
    Structure result = structure.withoutCell().withPositions(positions);
    for (Map.Entry<String, List<Vector3>> column : structure.vectors().entrySet()) {
      List<Vector3> turned = column.getValue().stream().map(fit.matrix()::apply).toList();
      result = result.withVectors(column.getKey(), turned);
    }
    return a.cell().filter(cell -> fits(structure, cell)).map(result::withCell).orElse(result);
  }

  /** Tells whether a moved structure lands on A, or has its periodic edges on those of A's cell. */
  private boolean fits(Structure structure, Cell cell) {
    return (structure.size() == a.size() && maxDeviation() < SAME_PLACE)
        || structure.cell().stream()
            .flatMap(Match::periodicEdges)
            .map(fit.matrix()::apply)
            .allMatch(turned -> isEdge(turned, cell) || isEdge(turned.times(-1), cell));
  }

  private static boolean isEdge(Vector3 vector, Cell cell) {
    return periodicEdges(cell).anyMatch(edge -> edge.distanceTo(vector) < SAME_PLACE);
  }

  static Stream<Vector3> periodicEdges(Cell cell) {
    List<Vector3> edges = List.of(cell.a(), cell.b(), cell.c());
    boolean[] isPeriodic = {cell.periodicA(), cell.periodicB(), cell.periodicC()};
    return IntStream.range(0, 3).filter(k -> isPeriodic[k]).mapToObj(edges::get);
  }

  private Vector3 moved(Vector3 position) {
    return fit.matrix().apply(position).plus(fit.translation());
  }

  @Override
  public String toString() {
    return "RMSD " + rmsd() + " over " + a.size() + " atoms" + (mirrored() ? ", mirrored" : "");
  }
}
