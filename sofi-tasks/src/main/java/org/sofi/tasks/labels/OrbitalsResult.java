package org.sofi.tasks.labels;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.labels.ElectronicState;
import org.sofi.analysis.labels.OrbitalLabels;
import org.sofi.api.Matrix3;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.PointGroup;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;

/**
 * The labels of a calculation's orbitals.
 *
 * @param group the group of the labels
 * @param order its number of operations; null if that is infinite
 * @param configuration the occupied levels, with their electrons
 * @param state the label of the electronic state, or the several that a partly filled degenerate
 *     level allows; empty if the orbitals are not those of one symmetric determinant of a molecule
 * @param excitations of one electron, from the three highest occupied levels to the three lowest
 *     empty ones
 * @param orbitals in the file's order
 * @param axes the x, y and z that the labels refer to
 */
public record OrbitalsResult(
    PointGroup group,
    OptionalInt order,
    String configuration,
    List<String> state,
    List<Excitation> excitations,
    List<Orbital> orbitals,
    Matrix3 axes,
    OrbitalLabels labels)
    implements Result {
  /**
   * One molecular orbital.
   *
   * @param energy in hartree
   * @param occupation its number of electrons
   * @param spin {@code alpha} or {@code beta}; null if it holds both
   * @param level the numbered label, as in {@code 2a1}
   * @param homo whether it is in the highest occupied level
   * @param lumo whether it is in the lowest empty level
   */
  public record Orbital(
      double energy,
      double occupation,
      @Nullable String spin,
      Label label,
      String level,
      boolean homo,
      boolean lumo)
      implements Data {
    static Orbital of(OrbitalLabels.Entry entry) {
      return new Orbital(
          entry.orbital().energy(),
          entry.orbital().occupation(),
          nameOf(entry.orbital().spin()),
          Label.of(entry.label()),
          entry.level(),
          entry.homo(),
          entry.lumo());
    }
  }

  /**
   * The move of one electron to another level.
   *
   * @param occupied the level that it leaves
   * @param empty the level that it enters
   * @param spin {@code alpha} or {@code beta}; null in a closed shell
   * @param gap the difference of the orbital energies, in hartree
   * @param labels of the excited states that it gives
   * @param allowed whether symmetry allows it as an electric dipole transition
   * @param polarizations the components of the dipole that allow it
   */
  public record Excitation(
      String occupied,
      String empty,
      @Nullable String spin,
      double gap,
      List<String> labels,
      boolean allowed,
      List<String> polarizations)
      implements Data {
    static Excitation of(ElectronicState.Excitation one) {
      return new Excitation(
          one.from(),
          one.to(),
          nameOf(one.spin()),
          one.gap(),
          one.terms(),
          !one.polarizations().isEmpty(),
          one.polarizations());
    }
  }

  private static @Nullable String nameOf(MolecularOrbitals.Spin spin) {
    return spin == MolecularOrbitals.Spin.BOTH ? null : spin.name().toLowerCase(Locale.ROOT);
  }

  static OrbitalsResult of(OrbitalLabels labels) {
    Optional<ElectronicState> state = ElectronicState.of(labels);
    return new OrbitalsResult(
        labels.group(),
        labels.group().order(),
        labels.configuration(),
        state.map(ElectronicState::terms).orElse(List.of()),
        state.stream().flatMap(one -> one.excitations().stream()).map(Excitation::of).toList(),
        labels.orbitals().stream().map(Orbital::of).toList(),
        labels.frame().transpose(),
        labels);
  }
}
