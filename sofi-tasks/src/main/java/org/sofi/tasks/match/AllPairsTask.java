package org.sofi.tasks.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sofi.api.SofiException;
import org.sofi.api.internal.support.Workers;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.Feed;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.FrameStream;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.result.Lazy;

/** Matches every frame of its sources with every other, and gives one table of the RMSDs. */
public final class AllPairsTask extends Task<RmsdTable> {
  public static final Option<Boolean> ALL_PAIRS =
      Option.flag(
          "all-pairs",
          "Match every frame of the files with every other, and write the RMSDs as a square CSV table.");

  /** The table of so many takes 400 MB, and its text 2 GB. */
  private static final int MAX_STRUCTURES = 10_000;

  public AllPairsTask() {
    super(
        "all-pairs",
        RmsdTable.class,
        List.of(ALL_PAIRS, PluginOptions.PLUGINS),
        MatchOptions.FIT,
        MatchOptions.ALL,
        InputOptions.SPHERE,
        InputOptions.ALL);
  }

  @Override
  protected Function<List<Source>, Feed<RmsdTable>> prepare(Options options) {
    InputPipeline pipeline = new InputPipeline(options, InputPipeline.Extent.FINITE_OR_SOLID);
    MatchRule rule = new MatchRule(options);
    return sources ->
        Feed.single(
            Place.NONE,
            context -> table(rule, read(pipeline, sources, context), context.threads()));
  }

  private static List<Input> read(InputPipeline pipeline, List<Source> sources, Context context) {
    List<Input> all = new ArrayList<>();
    try (FrameStream frames = pipeline.frames(sources)) {
      while (frames.hasNext()) {
        for (Pending<Input> part : pipeline.inputs(frames.next())) {
          Input input = part.place().inErrorsOf(part::get);
          input.warnings().forEach(context::warn);
          all.add(input);
        }
        if (all.size() > MAX_STRUCTURES) {
          throw new TaskException(
              "--all-pairs is limited to 10,000 structures; choose some with --frames");
        }
      }
    }
    return all;
  }

  private static RmsdTable table(MatchRule rule, List<Input> all, int threads) {
    List<MatchInput> inputs = all.stream().map(rule::take).toList();
    int count = inputs.size();
    double[][] rows = new double[count][];
    Workers.forEach(count, 1, threads, index -> rows[index] = row(rule, inputs, index));
    return new RmsdTable(
        Lazy.view(count, i -> Lazy.view(count, j -> rows[Math.max(i, j)][Math.min(i, j)])));
  }

  /** Returns the RMSDs of one input from each up to itself. The smaller of two is the fragment. */
  private static double[] row(MatchRule rule, List<MatchInput> inputs, int row) {
    MatchInput own = inputs.get(row);
    double[] rmsds = new double[row + 1];
    for (int column = 0; column < row; column++) {
      MatchInput other = inputs.get(column);
      try {
        rmsds[column] =
            (own.atoms.size() < other.atoms.size()
                    ? rule.match(own, other)
                    : rule.match(other, own))
                .rmsd();
      } catch (SofiException e) {
        throw new TaskException(
            "%s against %s: %s", own.input.place(), other.input.place(), Message.of(e));
      }
    }
    return rmsds;
  }
}
