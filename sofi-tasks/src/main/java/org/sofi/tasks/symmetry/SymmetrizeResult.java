package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * The nearest structure that has a group exactly.
 *
 * @param group the group that was imposed
 * @param order its number of operations; null if that is infinite
 * @param maxMove the farthest that an atom has moved
 * @param rmsMove the root mean square of the moves
 * @param measure the continuous symmetry measure, from 0 to 100
 * @param origin the point that the operations keep
 * @param axes Mulliken's x, y and z in the input's frame
 * @param uniqueAtoms with {@code unique}, the index in the frame of each atom that is kept
 * @param multiplicities with {@code unique}, the size of each such atom's equivalent set
 * @param molecules of a box or crystal, each molecule that was made symmetric in its place. The
 *     moves above are then over all of them, and the other fields are those of the largest.
 * @param species of each atom written, with any ghost and dummy atoms of the file
 * @param positions of each atom written
 */
public record SymmetrizeResult(
    PointGroup group,
    OptionalInt order,
    double maxMove,
    double rmsMove,
    double measure,
    Vector3 origin,
    Matrix3 axes,
    Optional<List<Integer>> uniqueAtoms,
    Optional<List<Integer>> multiplicities,
    Optional<List<InCell>> molecules,
    List<String> species,
    List<Vector3> positions,
    Structure structure,
    Supplier<XyzWriter> frame)
    implements Result {
  /**
   * A molecule of a cell.
   *
   * @param molecule its index in the frame
   * @param formula its formula
   * @param group the group that was imposed on it
   * @param maxMove the farthest that one of its atoms has moved
   * @param measure its continuous symmetry measure
   */
  public record InCell(
      int molecule, String formula, PointGroup group, double maxMove, double measure)
      implements Data {}

  /** A cell has no one group or measure, so it lists the groups of its molecules. */
  @Override
  public List<XyzWriter> structures(Input input) {
    if (molecules.isEmpty()) {
      return List.of(XyzFrames.symmetric(frame.get(), group, maxMove, rmsMove, measure));
    }
    return List.of(
        frame
            .get()
            .key("groups", String.join(" ", distinctGroups()))
            .key("maxMove", Double.toString(maxMove))
            .key("rmsMove", Double.toString(rmsMove)));
  }

  /** Returns the name of each group that was imposed, once. */
  public List<String> distinctGroups() {
    return molecules
        .map(all -> all.stream().map(one -> one.group.name()).distinct().toList())
        .orElse(List.of(group.name()));
  }
}
