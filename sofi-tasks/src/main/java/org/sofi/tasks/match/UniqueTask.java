package org.sofi.tasks.match;

import java.util.List;
import java.util.function.Supplier;
import org.sofi.match.DistinctStructures;
import org.sofi.match.Matcher;
import org.sofi.match.Membership;
import org.sofi.match.PreparedStructure;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;

/** Sorts structures into the distinct ones, whatever their poses and atom orders. */
public final class UniqueTask extends FrameTask<UniqueResult> {
  public static final Option<Double> WITHIN =
      Option.number(
          "within",
          "D",
          "The RMSD up to which two structures are the same, in the unit of the coordinates (default: "
              + Matcher.DEFAULT_WITHIN
              + ").");

  public UniqueTask() {
    super(
        "unique",
        UniqueResult.class,
        List.of(WITHIN, PluginOptions.PLUGINS),
        MatchOptions.ALL,
        InputOptions.SPHERE);
  }

  @Override
  protected boolean namesGroup() {
    return false;
  }

  @Override
  public List<String> columns() {
    return List.of("class", "rmsd", "representative");
  }

  @Override
  protected Analysis<UniqueResult> analysis(Options options, InputPipeline pipeline) {

    MatchRule rule = new MatchRule(options);
    double within = options.get(WITHIN).orElse(Matcher.DEFAULT_WITHIN);
    return new Sorting(rule, within, WITHIN.check(() -> rule.matcher().distinct(within)));
  }

  private record Sorting(MatchRule rule, double within, DistinctStructures classes)
      implements Analysis<UniqueResult> {
    @Override
    public Analysis<UniqueResult> forBatch() {
      return new Sorting(rule, within, rule.matcher().distinct(within));
    }

    @Override
    public boolean isOrdered() {
      return true;
    }

    @Override
    public Supplier<UniqueResult> start(Input input, Context context) {
      PreparedStructure structure = rule.prepare(input);
      DistinctStructures.Prepared prepared = classes.prepare(structure);
      return () -> {
        Membership member = classes.add(prepared);
        return new UniqueResult(
            member.classIndex(), member.rmsd(), member.representative(), structure.keepsBonds());
      };
    }

    @Override
    public UniqueResult of(Input input, Context context) {
      return start(input, context).get();
    }
  }
}
