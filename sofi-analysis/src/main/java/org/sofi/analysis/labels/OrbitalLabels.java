package org.sofi.analysis.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sofi.analysis.internal.labels.ProjectionGroup;
import org.sofi.analysis.internal.labels.Projector;
import org.sofi.api.Matrix3;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.MolecularOrbitals.Orbital;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.MolecularOrbitals.Spin;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.math.AngularFunctions;
import org.sofi.api.internal.math.GaussianOverlap;
import org.sofi.core.Sofi;

/**
 * The label of each orbital in the molecule's full group, whatever its orientation. Immutable.
 *
 * <p>Each orbital is transformed by every operation and projected on the irreducible
 * representations, with the overlap of its basis, in O(functions² + order · functions).
 */
public final class OrbitalLabels {
  /**
   * An orbital with its label.
   *
   * @param level the level's name, such as {@code 3a1}, which degenerate partners share. Levels are
   *     counted upwards among the orbitals given, for each spin
   * @param homo whether it is an occupied orbital of the highest occupied level of its spin
   * @param lumo whether it is an empty orbital of the lowest level of its spin that has one
   */
  public record Entry(
      Orbital orbital, SymmetryLabel label, String level, boolean homo, boolean lumo) {}

  private final MolecularOrbitals given;
  private final Symmetry symmetry;
  private final PointGroup group;
  private final Matrix3 frame;
  private final List<Entry> orbitals;
  private final String configuration;
  private final List<String> warnings;

  private OrbitalLabels(
      MolecularOrbitals given, Symmetry symmetry, PointGroup group, boolean onInputAxes) {
    ProjectionGroup.requireWhole(symmetry, given.structure());
    int momentum = given.shells().stream().mapToInt(Shell::momentum).max().orElse(0);
    ProjectionGroup operations = ProjectionGroup.of(symmetry, group, momentum, onInputAxes);
    requireLikeShells(given, operations);
    double[][] shares = shares(given, operations);
    Entry[] entries = new Entry[shares.length];
    List<OrbitalLevels> spins = new ArrayList<>();
    for (Spin spin : Spin.values()) {
      int[] own =
          IntStream.range(0, shares.length)
              .filter(k -> given.orbitals().get(k).spin() == spin)
              .toArray();
      OrbitalLevels levels =
          new OrbitalLevels(
              Arrays.stream(own).mapToObj(given.orbitals()::get).toList(),
              Arrays.stream(own).mapToObj(k -> shares[k]).toArray(double[][]::new),
              operations.species());
      IntStream.range(0, own.length).forEach(k -> entries[own[k]] = levels.entry(k));
      spins.add(levels);
    }
    this.given = given;
    this.symmetry = symmetry;
    this.group = group;
    this.frame = operations.frame();
    this.orbitals = List.of(entries);
    this.configuration = OrbitalLevels.configuration(spins);
    this.warnings =
        spins.stream().allMatch(OrbitalLevels::occupiedAddUp)
            ? List.of()
            : List.of(
                "the occupied orbitals together have less symmetry than "
                    + group
                    + ", so the configuration is only the nearest one; a subgroup may suit them");
  }

  /** Labels the orbitals in the group that a search with the default settings finds. */
  public static OrbitalLabels of(MolecularOrbitals orbitals) {
    return of(orbitals, Sofi.builder().build().find(orbitals.structure()));
  }

  /**
   * Labels the orbitals in the group that a search of their {@link MolecularOrbitals#structure}
   * found.
   *
   * @throws SofiException if the search left atoms out, exchanged atoms with unlike shells, or
   *     found more than 1,000 operations
   */
  public static OrbitalLabels of(MolecularOrbitals orbitals, Symmetry symmetry) {
    return of(orbitals, symmetry, symmetry.group());
  }

  /** As {@link #of(MolecularOrbitals, Symmetry)}, in a subgroup of the group found. */
  public static OrbitalLabels of(
      MolecularOrbitals orbitals, Symmetry symmetry, PointGroup subgroup) {
    return new OrbitalLabels(orbitals, symmetry, subgroup, false);
  }

  /**
   * Labels again on the input's own x, y and z, if the group allows it. The {@link #frame} tells.
   */
  public OrbitalLabels onInputAxes() {
    return new OrbitalLabels(given, symmetry, group, true);
  }

  private static void requireLikeShells(MolecularOrbitals given, ProjectionGroup operations) {
    List<List<Shell>> onAtoms = new ArrayList<>();
    IntStream.range(0, given.structure().size()).forEach(atom -> onAtoms.add(new ArrayList<>()));
    given.shells().forEach(shell -> onAtoms.get(shell.atom()).add(shell.on(0)));
    int[] kinds = onAtoms.stream().mapToInt(onAtoms::indexOf).toArray();
    for (int atom = 0; atom < kinds.length; atom++) {
      for (int g = 0; g < operations.permutations().size(); g++) {
        int image = operations.permutations().get(g).image(atom);
        if (kinds[image] != kinds[atom]) {
          throw new SofiException(
              "atoms %s and %s are equivalent but have unlike shells; make them different species"
                  .formatted(atom + 1, image + 1));
        }
      }
    }
  }

  private static double[][] shares(MolecularOrbitals given, ProjectionGroup operations) {
    Projector projector = new Projector(operations);
    for (Shell shell : given.shells()) {
      projector.add(shell.atom(), AngularFunctions.of(shell.momentum(), shell.spherical()));
    }
    UnaryOperator<double[][]> metric =
        given.neglectsOverlap()
            ? UnaryOperator.identity()
            : new GaussianOverlap(given.shells(), operations.structure())::times;
    List<Orbital> orbitals = given.orbitals();
    return projector.shares(orbitals.size(), k -> orbitals.get(k).coefficients(), metric);
  }

  /** Tells whether the orbitals bear the group out: none is mixed, and the occupied ones add up. */
  public boolean arePure() {
    return warnings.isEmpty() && orbitals.stream().noneMatch(entry -> entry.label.isMixed());
  }

  public PointGroup group() {
    return group;
  }

  /** Returns the rotation whose columns are the x, y and z axes that the labels refer to. */
  public Matrix3 frame() {
    return frame;
  }

  /** Returns the orbitals in the order given. */
  public List<Entry> orbitals() {
    return orbitals;
  }

  /**
   * Returns the occupied levels from the lowest up, with the electrons of both spins: {@code
   * (1a1)^2 (2a1)^2 (1e)^4 (3a1)^2}. It is empty if no orbital is occupied.
   */
  public String configuration() {
    return configuration;
  }

  /** Returns what the user should know, beside the warnings of the reader and the search. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return group + ": " + (configuration.isEmpty() ? "no occupied orbital" : configuration);
  }
}
