package org.sofi.tasks.labels;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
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
 * @param orbitals in the file's order
 * @param axes the x, y and z that the labels refer to
 */
public record OrbitalsResult(
    PointGroup group,
    OptionalInt order,
    String configuration,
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
      MolecularOrbitals.Spin spin = entry.orbital().spin();
      return new Orbital(
          entry.orbital().energy(),
          entry.orbital().occupation(),
          spin == MolecularOrbitals.Spin.BOTH ? null : spin.name().toLowerCase(Locale.ROOT),
          Label.of(entry.label()),
          entry.level(),
          entry.homo(),
          entry.lumo());
    }
  }

  static OrbitalsResult of(OrbitalLabels labels) {
    return new OrbitalsResult(
        labels.group(),
        labels.group().order(),
        labels.configuration(),
        labels.orbitals().stream().map(Orbital::of).toList(),
        labels.frame().transpose(),
        labels);
  }
}
