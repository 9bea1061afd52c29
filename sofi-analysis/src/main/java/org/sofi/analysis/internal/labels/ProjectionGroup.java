package org.sofi.analysis.internal.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sofi.analysis.CharacterTable;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.Symmetrization;
import org.sofi.analysis.internal.characters.AngularMomentum;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.support.Orbits;

/**
 * Exact operations on a symmetrized structure, whose weighted sums project functions on each
 * symmetry species. For an infinite group they are a finite sample, which is exact for functions up
 * to a given angular momentum.
 *
 * @param structure the atoms at their symmetric positions
 * @param frame the rotation whose columns are the axes that the labels refer to
 * @param matrices the operations in the input's frame, the identity first in a finite group
 */
public record ProjectionGroup(
    Structure structure,
    Matrix3 frame,
    List<Matrix3> matrices,
    List<Permutation> permutations,
    List<SymmetrySpecies> species) {

  /** The time grows with the order and with the number of species, which is up to half of it. */
  private static final int MAX_ORDER = 1000;

  /**
   * Returns the operations of the group found, or of one of its subgroups.
   *
   * @param momentum the highest angular momentum of the functions on an atom
   * @throws SofiException if there is no such subgroup, or its order is past the limit
   */
  public static ProjectionGroup of(Symmetry symmetry, PointGroup group, int momentum) {
    return of(symmetry, group, momentum, false);
  }

  /** As {@link #of(Symmetry, PointGroup, int)}, if asked on the input's axes where they fit. */
  public static ProjectionGroup of(
      Symmetry symmetry, PointGroup group, int momentum, boolean onInputAxes) {
    if (group.order().orElse(0) > MAX_ORDER) {
      throw new SofiException(
          "%s is past the limit of %s operations for labels; choose a subgroup"
              .formatted(group, MAX_ORDER));
    }
    if (InfiniteGroups.isSpherical(group.family())) {
      return SphericalSample.of(Symmetrization.of(symmetry, group), momentum);
    }
    if (!group.isFinite() && symmetry.group().isFinite()) {
      throw new SofiException("the structure lacks " + group + ": it has " + symmetry.group());
    }
    // An axis of even order 2m + 2 tells apart the momenta up to m, and keeps the inversion.
    PointGroup sample = InfiniteGroups.sample(group, 2 * Math.max(momentum, 2) + 2);
    // About a sixfold axis, x and y are of different classes, and programs do not call x the first.
    boolean leavesClassesOpen = sample.n() > 2 && sample.n() % 4 == 2;
    Symmetrization exact =
        (onInputAxes && !leavesClassesOpen
                ? Symmetrization.onInputAxes(symmetry, sample)
                : Optional.<Symmetrization>empty())
            .orElseGet(() -> Symmetrization.of(symmetry, sample));
    List<Operation> operations = exact.operations();
    List<SymmetrySpecies> species = new ArrayList<>();
    for (Irrep row : CharacterTable.of(sample).irreps()) {
      AngularMomentum.labelIn(group, row.label())
          .ifPresent(name -> species.add(species(name, row, operations.size())));
    }
    return new ProjectionGroup(
        exact.structure(),
        exact.frame(),
        operations.stream().map(Operation::matrix).toList(),
        operations.stream().map(Operation::permutation).toList(),
        species);
  }

  /**
   * Requires that a search took all the atoms of a structure.
   *
   * @throws SofiException if it did not
   */
  public static void requireWhole(Symmetry symmetry, Structure structure) {
    if (symmetry.structure().size() != structure.size()) {
      throw new SofiException(
          "labels need the symmetry of all %s atoms, and the search took %s"
              .formatted(structure.size(), symmetry.structure().size()));
    }
  }

  private static SymmetrySpecies species(String label, Irrep row, int order) {
    // The summed character of a complex pair is that of two species of dimension 1.
    double factor = (row.isComplexPair() ? 1.0 : row.dimension()) / order;
    return new SymmetrySpecies(
        label, row.dimension(), g -> factor * row.character(g), Optional.of(row));
  }

  public List<List<Integer>> equivalentAtoms() {
    return Orbits.of(
        structure.size(), permutations.size(), (g, atom) -> permutations.get(g).image(atom));
  }
}
