package org.sofi.tasks.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sofi.analysis.Correlation;
import org.sofi.analysis.Vibrations;
import org.sofi.api.PointGroup;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;

/** Counts the vibrations by irreducible representation, from the geometry alone. */
public final class VibrationsTask extends FrameTask<VibrationsResult> {
  public VibrationsTask() {
    super("vibrations", VibrationsResult.class, LabelOptions.ALL);
  }

  @Override
  protected Analysis<VibrationsResult> analysis(Options options, InputPipeline pipeline) {
    Sofi sofi = SearchOptions.sofi(options);
    Optional<PointGroup> wanted = options.get(LabelOptions.GROUP);
    return (input, context) -> {
      Symmetry symmetry = context.find(sofi, input);
      Vibrations first =
          wanted.isEmpty() ? Vibrations.of(symmetry) : Vibrations.of(symmetry, wanted.get());
      context.warn(first.warnings());
      List<VibrationsResult.Orientation> ways = new ArrayList<>();
      for (Correlation way :
          wanted.map(subgroup -> Correlation.of(symmetry.group(), subgroup)).orElse(List.of())) {
        ways.add(
            new VibrationsResult.Orientation(
                way.kept(),
                VibrationsResult.Counts.of(ways.isEmpty() ? first : Vibrations.of(symmetry, way))));
      }
      Optional<List<VibrationsResult.Orientation>> listed =
          ways.isEmpty() ? Optional.empty() : Optional.of(ways);
      return new VibrationsResult(
          first.group(),
          first.group().order(),
          VibrationsResult.Counts.of(first),
          listed.map(any -> symmetry.group()),
          listed);
    };
  }
}
