package org.sofi.tasks.uses;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * The displaced structures that a Hessian needs, and what it takes to rebuild and label it.
 *
 * @param group the group that was used
 * @param order its number of operations; null if that is infinite
 * @param step the length of each displacement
 * @param species of each atom
 * @param masses of each atom in daltons, if all are known
 * @param positions exactly symmetric, before any displacement
 * @param displacements one for each calculation of forces
 * @param exactMatrices the exactly closed operations; for an infinite group, a finite sample
 * @param permutations the atom to which each operation takes each atom
 * @param irreps the representations by which modes are labelled
 */
public record DisplaceResult(
    PointGroup group,
    OptionalInt order,
    double step,
    List<String> species,
    Optional<List<Double>> masses,
    List<Vector3> positions,
    List<Displacement> displacements,
    List<Matrix3> exactMatrices,
    List<Permutation> permutations,
    List<Representation> irreps)
    implements Result {
  /**
   * One displaced structure.
   *
   * @param atom the index among {@code positions} of the one atom that moves
   * @param vector its move
   */
  public record Displacement(int atom, Vector3 vector, Supplier<Structure> structure)
      implements Data {}

  /**
   * An irreducible representation.
   *
   * @param label Mulliken's
   * @param characters of each of the {@code exactMatrices}
   * @param infrared whether its modes can be infrared active
   * @param raman whether they can be Raman active
   */
  public record Representation(
      String label, List<Double> characters, boolean infrared, boolean raman) implements Data {}

  @Override
  public List<XyzWriter> structures(Input input) {
    return Lazy.view(
        displacements.size(),
        k -> {
          Displacement one = displacements.get(k);
          return XyzFrames.of(one.structure.get(), input)
              .key("displacedAtom", Integer.toString(one.atom + 1))
              .key("displacement", Text.columns(one.vector, 10).strip());
        });
  }
}
