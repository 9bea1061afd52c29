package org.sofi.tasks.labels;

import java.io.InputStream;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sofi.analysis.labels.ModeLabels;
import org.sofi.api.NormalModes;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.io.ModeReader;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FileTask;
import org.sofi.tasks.options.Options;

/** Labels each vibration of a frequency job. */
public final class ModesTask extends FileTask<NormalModes, ModesResult> {
  public ModesTask() {
    super("modes", "normal modes", ModesResult.class, LabelOptions.ALL);
  }

  @Override
  protected Optional<NormalModes> read(InputStream in, String name, boolean isInFolder) {
    return isInFolder ? ModeReader.find(in, name) : Optional.of(ModeReader.read(in, name));
  }

  @Override
  protected BiFunction<NormalModes, Context, ModesResult> analysis(Options options) {
    BiFunction<Structure, Context, Symmetry> search = LabelOptions.search(options);
    return (job, context) -> {
      Symmetry symmetry = search.apply(job.structure(), context);
      ModeLabels labels =
          ModeLabels.of(job, symmetry, options.get(LabelOptions.GROUP).orElse(symmetry.group()));
      context.warn(job.warnings());
      context.warn(labels.warnings());
      return ModesResult.of(labels);
    };
  }
}
