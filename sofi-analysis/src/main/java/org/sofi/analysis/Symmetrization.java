package org.sofi.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.internal.symmetrize.Projection;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Orbits;

/**
 * The structure nearest to a given one, in least squares, that has a group exactly. The group's
 * orientation is fitted along with the positions; the origin is the search's. Immutable.
 *
 * <p>The cost is O(order · atoms). The result has more symmetry than was asked for only if nothing
 * breaks it: three atoms always lie in a plane.
 */
public final class Symmetrization {
  private final Symmetry symmetry;
  private final PointGroup group;
  private final Projection projection;
  private final Structure structure;

  private Symmetrization(Symmetry symmetry, PointGroup group, Projection projection) {
    this.symmetry = symmetry;
    this.group = group;
    this.projection = projection;
    List<Vector3> positions =
        projection.points().stream().map(p -> frame().apply(p).plus(symmetry.origin())).toList();
    try {
      this.structure = symmetry.structure().withPositions(positions);
    } catch (SofiException e) {
      throw new SofiException(
          "in exact " + group + ", " + e.getMessage() + "; lower the tolerance", e);
    }
  }

  /** Symmetrizes to the group that a search found. */
  public static Symmetrization of(Symmetry symmetry) {
    return of(symmetry, symmetry.group());
  }

  /**
   * Symmetrizes to a subgroup of the group found. Of its copies there, the best fit is taken.
   *
   * @throws SofiException if the group found has no such subgroup
   */
  public static Symmetrization of(Symmetry symmetry, PointGroup subgroup) {
    return new Symmetrization(symmetry, subgroup, Projection.nearest(symmetry, subgroup));
  }

  /**
   * As {@link #of(Symmetry, PointGroup)}, with the input's x, y and z in place of Mulliken's. It is
   * empty unless the subgroup lies on them as its character table has it, with its main axis on z.
   */
  public static Optional<Symmetrization> onInputAxes(Symmetry symmetry, PointGroup subgroup) {
    return Projection.onInputAxes(symmetry, subgroup)
        .map(projection -> new Symmetrization(symmetry, subgroup, projection));
  }

  public PointGroup group() {
    return group;
  }

  /** Returns the atoms searched at their symmetric positions, in the input's frame and order. */
  public Structure structure() {
    return structure;
  }

  /**
   * Returns the whole input of a search with a cutoff, with the atoms searched at their symmetric
   * positions and the others unmoved.
   */
  public Structure within(Structure whole) {
    List<Integer> selected = Selection.in(whole, symmetry);
    List<Vector3> positions = Selection.positions(whole);
    for (int k = 0; k < selected.size(); k++) {
      positions.set(selected.get(k), structure.position(k));
    }
    return whole.withPositions(positions);
  }

  /** Returns the symmetric {@link #structure} about zero, in the standard orientation. */
  public Structure aligned() {
    return turned(structure.withPositions(projection.points()));
  }

  /** Moves any structure as {@link #aligned} moves this one, with its cell and vectors. */
  public Structure align(Structure other) {
    Matrix3 back = frame().transpose();
    return turned(
        other.withPositions(
            Selection.positions(other).stream()
                .map(position -> back.apply(position.minus(symmetry.origin())))
                .toList()));
  }

  private Structure turned(Structure moved) {
    Matrix3 back = frame().transpose();
    Structure result = moved;
    for (Map.Entry<String, List<Vector3>> entry : moved.vectors().entrySet()) {
      result =
          result.withVectors(entry.getKey(), entry.getValue().stream().map(back::apply).toList());
    }
    if (moved.cell().isEmpty()) {
      return result;
    }
    Cell c = moved.cell().get();
    return result.withCell(
        new Cell(
            back.apply(c.a()),
            back.apply(c.b()),
            back.apply(c.c()),
            c.periodicA(),
            c.periodicB(),
            c.periodicC()));
  }

  /** Returns the rotation whose columns are Mulliken's x, y and z axes in the input's frame. */
  public Matrix3 frame() {
    return projection.action().frame();
  }

  /**
   * Computes the exactly closed operations of the symmetric {@link #structure}, about the search's
   * origin. They are in the order that {@link Irrep#character} counts, so an infinite group lists
   * its table's {@link CharacterTable#sample sample}.
   */
  public List<Operation> operations() {
    return projection.operations();
  }

  /** Computes the sets of atoms of the {@link #structure} that this group exchanges. */
  public List<List<Integer>> equivalentAtoms() {
    List<Permutation> all = projection.action().permutations();
    return Orbits.of(structure.size(), all.size(), (g, atom) -> all.get(g).image(atom));
  }

  /**
   * Computes the first atom of each {@link #equivalentAtoms equivalent set}. Those of the {@link
   * #aligned} structure are what a GAMESS input lists.
   */
  public List<Integer> uniqueAtoms() {
    return equivalentAtoms().stream().map(set -> set.get(0)).toList();
  }

  /** Returns the farthest that an atom was moved. */
  public double maxMove() {
    return IntStream.range(0, structure.size())
        .mapToDouble(i -> structure.position(i).distanceTo(symmetry.structure().position(i)))
        .max()
        .orElseThrow();
  }

  /** Returns the root mean square of the atoms' moves. */
  public double rmsMove() {
    return Math.sqrt(projection.squaredMoves() / structure.size());
  }

  /**
   * Returns the continuous symmetry measure of Zabrodsky, Peleg and Avnir, from 0 to 100: the
   * summed squared moves as a percentage of the summed squared distances from the origin.
   */
  public double measure() {
    double kept = projection.points().stream().mapToDouble(p -> p.dot(p)).sum();
    double moved = projection.squaredMoves();
    return moved == 0 ? 0 : 100 * moved / (kept + moved);
  }

  @Override
  public String toString() {
    return structure + " in exact " + group;
  }
}
