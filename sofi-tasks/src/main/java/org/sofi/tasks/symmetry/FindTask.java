package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Csv;
import org.sofi.tasks.result.Lazy;

/** Finds the point group and its operations. */
public final class FindTask extends FrameTask<FindResult> {
  public static final Option<Boolean> NO_OPERATIONS =
      Option.flag(
          "no-operations", "Leave the list of operations out, which makes --json much faster.");

  public FindTask() {
    super("find", FindResult.class, List.of(NO_OPERATIONS), SearchOptions.ALL, InputOptions.SPHERE);
  }

  @Override
  public List<String> columns() {
    return List.of(
        "title",
        "tolerance",
        "group",
        "order",
        "magneticGroup",
        "symmetryNumber",
        "chiral",
        "polar",
        "maxDeviation",
        Csv.COMMON,
        "exactGroup");
  }

  @Override
  protected Analysis<FindResult> analysis(Options options, InputPipeline pipeline) {
    Sofi sofi = SearchOptions.sofi(options);
    boolean listsOperations = !options.has(NO_OPERATIONS);
    Optional<String> metric = sofi.metricName();
    List<String> constraints = sofi.constraintNames();
    return (input, context) -> {
      Symmetry symmetry = context.find(sofi, input);
      return FindResult.of(
          symmetry,
          metric,
          constraints,
          Lazy.value(() -> Precision.exactGroup(symmetry, sofi, input, context)),
          listsOperations,
          Lazy.list(() -> Hints.of(symmetry, context.quietSearch(sofi, input))));
    };
  }
}
