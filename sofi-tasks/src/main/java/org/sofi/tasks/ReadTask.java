package org.sofi.tasks;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;

/**
 * Gives the structures that the input options choose, and searches nothing. A crystal stays whole.
 */
public final class ReadTask extends FrameTask<ReadTask.Atoms> {
  /**
   * A structure as it was read.
   *
   * @param species the species of each atom
   * @param positions a row for each atom, in ångström
   * @param cell a row for each edge, which is zero where nothing repeats
   */
  public record Atoms(
      List<String> species, List<Vector3> positions, Optional<Matrix3> cell, Structure structure)
      implements Result {}

  public ReadTask() {
    super("read", Atoms.class);
  }

  @Override
  protected InputPipeline.Extent extent() {
    return InputPipeline.Extent.CELL;
  }

  @Override
  protected Analysis<Atoms> analysis(Options options, InputPipeline pipeline) {
    return (input, context) -> {
      Structure atoms = input.structure();
      return new Atoms(
          Lazy.view(atoms.size(), atoms::species),
          Lazy.positions(atoms),
          atoms.cell().map(ReadTask::periodicEdges),
          atoms);
    };
  }

  private static Matrix3 periodicEdges(Cell cell) {
    return Matrix3.ofRows(
        cell.periodicA() ? cell.a() : Vector3.ZERO,
        cell.periodicB() ? cell.b() : Vector3.ZERO,
        cell.periodicC() ? cell.c() : Vector3.ZERO);
  }
}
