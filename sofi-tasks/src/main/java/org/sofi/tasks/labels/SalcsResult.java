package org.sofi.tasks.labels;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sofi.analysis.labels.Salcs;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;

/**
 * The symmetry-adapted linear combinations of atomic orbitals.
 *
 * @param group the group of the labels
 * @param order its number of operations; null if that is infinite
 * @param counts how often each label occurs
 * @param salcs the combinations
 * @param axes the x, y and z that the labels and orbitals refer to
 */
public record SalcsResult(
    PointGroup group,
    OptionalInt order,
    Map<String, Integer> counts,
    List<Salc> salcs,
    Matrix3 axes)
    implements Result {
  /**
   * One combination.
   *
   * @param label its irreducible representation
   * @param shell {@code s}, {@code p} and so on
   * @param set the index of the degenerate set that it belongs to
   * @param partner its index in that set
   * @param terms the orbitals in it
   */
  public record Salc(
      String label,
      String shell,
      int set,
      int partner,
      List<Term> terms,
      Salcs.Combination combination)
      implements Data {}

  /**
   * One atomic orbital of a combination.
   *
   * @param atom the atom's index in the frame
   * @param orbital as in {@code px}
   * @param coefficient its weight
   */
  public record Term(int atom, String orbital, double coefficient) implements Data {}
}
