package org.sofi.tasks.match;

import java.util.List;
import org.sofi.api.SofiException;
import org.sofi.io.Frame;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.FrameStream;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.result.Csv;

/** Lays each structure on a reference with the least RMSD, whatever their poses and atom orders. */
public final class MatchTask extends FrameTask<MatchResult> {
  public static final Option<Source> REFERENCE =
      Option.of(
          "reference",
          "FILE",
          "The structure A, to whose first frame the others are fitted.",
          Source.class,
          Source::file);
  public static final Option<Boolean> PAIRS =
      Option.flag("pairs", "Fit each frame of B to the same frame of A.");

  public MatchTask() {
    super(
        "match",
        MatchResult.class,
        List.of(REFERENCE, PAIRS, PluginOptions.PLUGINS),
        MatchOptions.FIT,
        MatchOptions.ALL,
        InputOptions.SPHERE);
  }

  @Override
  public List<String> columns() {
    return List.of(
        "rmsd",
        "maxDeviation",
        "lowerBound",
        "mirrored",
        "mirrorRmsd",
        Csv.COMMON,
        "bondsMade",
        "bondsBroken",
        "alphaRmsd");
  }

  @Override
  protected InputPipeline.Extent extent() {
    return InputPipeline.Extent.FINITE_OR_SOLID;
  }

  @Override
  protected Analysis<MatchResult> analysis(Options options, InputPipeline pipeline) {

    Source reference =
        options.get(REFERENCE).orElseThrow(() -> new OptionException("the reference A is needed"));
    MatchRule rule = new MatchRule(options);
    if (!options.has(PAIRS)) {
      MatchInput a = rule.take(pipeline.first(reference));
      // A missing column is one error, and not one for each frame.
      options.get(MatchOptions.WEIGHTS).ifPresent(name -> MatchRule.weights(a.atoms, name));
      return (b, context) -> match(rule, a, b, context);
    }
    if (options.has(InputOptions.MOLECULES) || options.has(InputOptions.MOLECULE)) {
      throw new OptionException(
          "--molecules and --molecule do not apply to --pairs: whole frames are needed");
    }
    return new Pairs(rule, pipeline, reference, pipeline.frames(List.of(reference)));
  }

  private static MatchResult match(MatchRule rule, MatchInput a, Input b, Context context) {
    // A row of a table names no place, so what holds for both is said once.
    for (Message warning : a.input.warnings()) {
      if (b.warnings().stream()
          .noneMatch(
              own ->
                  own.template().equals(warning.template())
                      && own.arguments().equals(warning.arguments()))) {
        context.warn(warning);
      }
    }
    return rule.match(a, rule.take(b), context::warn);
  }

  /**
   * Takes the next reference for each frame, and leaves its parsing to the thread that needs it.
   */
  private record Pairs(
      MatchRule rule, InputPipeline pipeline, Source source, FrameStream references)
      implements Analysis<MatchResult> {
    @Override
    public Analysis<MatchResult> forBatch() {
      return new Pairs(rule, pipeline, source, pipeline.frames(List.of(source)));
    }

    @Override
    public Analysis<MatchResult> forNextFrame() {
      if (!references.hasNext()) {
        return (b, context) -> {
          throw new TaskException("%s has no frame left to pair with this one", source.name());
        };
      }
      Pending<Frame> frame = references.next();
      return (b, context) -> match(rule, rule.take(reference(frame)), b, context);
    }

    private Input reference(Pending<Frame> frame) {
      try {
        return pipeline.inputs(frame).get(0).get();
      } catch (SofiException e) {
        throw new TaskException("in the reference %s: %s", frame.place(), Message.of(e));
      }
    }

    @Override
    public MatchResult of(Input input, Context context) {
      return forNextFrame().of(input, context);
    }

    @Override
    public List<Message> summary() {
      return references.hasNext()
          ? List.of(
              Message.of(
                  Message.Kind.BAD_INPUT,
                  "%s has more frames than B, and those are not matched",
                  source.name()))
          : List.of();
    }

    @Override
    public void close() {
      references.close();
    }
  }
}
