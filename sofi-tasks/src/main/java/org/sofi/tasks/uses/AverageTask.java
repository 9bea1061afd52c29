package org.sofi.tasks.uses;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sofi.analysis.Symmetrization;
import org.sofi.analysis.uses.GroupAverage;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Lazy;

/** Averages forces, other vectors and tensors over a structure's group. */
public final class AverageTask extends FrameTask<AverageResult> {
  public static final Option<String> AXIAL =
      Option.text(
          "axial",
          "COLUMNS",
          "These columns hold axial vectors, as magnetic moments are (default: none).");
  public static final Option<Vector3> DIPOLE =
      Option.of(
          "dipole",
          "X,Y,Z",
          "Average this vector of the whole structure (default: none).",
          Vector3.class,
          Vector3::parse);
  public static final Option<Matrix3> TENSOR =
      Option.of(
          "tensor",
          "XX,XY,...,ZZ",
          "Average this tensor, such as a polarizability, given row by row (default: none).",
          Matrix3.class,
          AverageTask::tensor);

  public AverageTask() {
    super(
        "average",
        AverageResult.class,
        List.of(AXIAL, DIPOLE, TENSOR),
        SearchOptions.ALL,
        InputOptions.SPHERE);
  }

  private static Matrix3 tensor(String text) {
    List<String> entries = List.of(text.split(",", -1));
    if (entries.size() != 9) {
      throw new IllegalArgumentException("expected 9 numbers, found " + entries.size());
    }
    IntFunction<Vector3> row = k -> Vector3.parse(String.join(",", entries.subList(k, k + 3)));
    return Matrix3.ofRows(row.apply(0), row.apply(3), row.apply(6));
  }

  @Override
  protected Analysis<AverageResult> analysis(Options options, InputPipeline pipeline) {
    Sofi sofi = SearchOptions.sofi(options);
    List<String> axial = options.words(AXIAL);
    return (input, context) -> {
      Map<String, List<Vector3>> given = input.structure().vectors();
      if (!given.keySet().containsAll(axial)) {
        throw new TaskException(
            "--axial names %s, but the vector columns are %s", axial, given.keySet());
      }
      Symmetrization exact = Symmetrization.of(context.find(sofi, input));
      GroupAverage average = new GroupAverage(exact.operations());
      Structure averaged = exact.structure();
      for (Map.Entry<String, List<Vector3>> column : given.entrySet()) {
        String name = column.getKey();
        averaged =
            averaged.withVectors(name, average.ofVectors(column.getValue(), axial.contains(name)));
      }
      return new AverageResult(
          exact.group(),
          exact.group().order(),
          Lazy.positions(averaged),
          averaged.vectors(),
          options.get(DIPOLE).map(average::ofVector),
          options.get(TENSOR).map(average::ofTensor),
          average.operations().stream().map(Operation::matrix).toList(),
          average.operations().stream().map(Operation::permutation).toList(),
          averaged);
    };
  }
}
