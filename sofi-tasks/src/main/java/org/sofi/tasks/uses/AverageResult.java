package org.sofi.tasks.uses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * Vectors and tensors that have a structure's symmetry exactly.
 *
 * @param group the group that they are averaged over
 * @param order its number of operations; null if that is infinite
 * @param positions of the atoms searched, exactly symmetric
 * @param vectors each of the structure's per-atom vector columns, by name
 * @param dipole if one was given
 * @param tensor if one was given
 * @param exactMatrices the exactly closed operations; for an infinite group, a finite sample
 * @param permutations the atom to which each operation takes each atom
 */
public record AverageResult(
    PointGroup group,
    OptionalInt order,
    List<Vector3> positions,
    Map<String, List<Vector3>> vectors,
    Optional<Vector3> dipole,
    Optional<Matrix3> tensor,
    List<Matrix3> exactMatrices,
    List<Permutation> permutations,
    Structure structure)
    implements Result {
  @Override
  public List<XyzWriter> structures(Input input) {
    return List.of(XyzFrames.of(structure, input).key("group", group.name()));
  }
}
