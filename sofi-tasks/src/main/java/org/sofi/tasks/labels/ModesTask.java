package org.sofi.tasks.labels;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sofi.analysis.labels.ModeLabels;
import org.sofi.api.NormalModes;
import org.sofi.api.Symmetry;
import org.sofi.io.ModeReader;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FileTask;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/** Labels each vibration of a frequency job. */
public final class ModesTask extends FileTask<NormalModes, ModesResult> {
  /** Twice the default tolerance, so that a search sees the lower group. */
  private static final double DEFAULT_STEP = 0.1;

  public static final Option<Integer> FOLLOW =
      Option.count(
          "follow",
          "N",
          "Displace the atoms along the mode of this number, and name the group that is left. Then -o gets the structures (default: none).");
  public static final Option<Double> STEP =
      Option.number(
          "step",
          "D",
          "With --follow, the largest move of an atom; negative for the other way (default: 0.1).");

  public ModesTask() {
    super(
        "modes",
        "normal modes",
        ModesResult.class,
        List.of(FOLLOW, STEP, LabelAxes.OPTION),
        LabelOptions.ALL);
  }

  @Override
  protected Optional<NormalModes> read(InputStream in, String name, boolean isInFolder) {
    return isInFolder ? ModeReader.find(in, name) : Optional.of(ModeReader.read(in, name));
  }

  @Override
  protected BiFunction<NormalModes, Context, ModesResult> analysis(Options options) {
    LabelOptions.Search search = LabelOptions.search(options);
    double step = options.get(STEP).orElse(DEFAULT_STEP);
    if (options.has(STEP) && !options.has(FOLLOW)) {
      throw new OptionException("--step needs --follow");
    }
    if (step == 0 || !Double.isFinite(step)) {
      throw new OptionException("--step: expected a length other than 0, found %s", step);
    }
    return (job, context) -> {
      Symmetry symmetry =
          search.apply(job.structure(), context, tried -> ModeLabels.of(job, tried).arePure());
      ModeLabels labels =
          ModeLabels.of(job, symmetry, options.get(LabelOptions.GROUP).orElse(symmetry.group()));
      if (LabelAxes.areOfInput(options)) {
        labels = labels.onInputAxes();
        LabelAxes.check(labels.frame(), labels.group(), context);
      }
      context.warn(job.warnings());
      context.warn(labels.warnings());
      ModesResult result = ModesResult.of(labels);
      return options.get(FOLLOW).map(number -> result.following(number, step)).orElse(result);
    };
  }
}
