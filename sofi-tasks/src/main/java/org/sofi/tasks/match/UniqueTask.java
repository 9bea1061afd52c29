package org.sofi.tasks.match;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sofi.analysis.Bonds;
import org.sofi.api.Structure;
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
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.result.Csv;

/** Sorts structures into the distinct ones, whatever their poses and atom orders. */
public final class UniqueTask extends FrameTask<UniqueResult> {
  public static final Option<Double> WITHIN =
      Option.number(
          "within",
          "D",
          "The RMSD up to which two structures are the same, in the unit of the coordinates (default: "
              + Matcher.DEFAULT_WITHIN
              + ").");
  public static final Option<Double> MAX_DEVIATION =
      Option.number(
          "max-deviation",
          "D",
          "The farthest that an atom may be from its partner in a class (default: 4 times --within).");
  public static final Option<Boolean> BY_ENERGY =
      Option.flag(
          "by-energy",
          "Let the lowest frame represent its class, and number the classes by energy.");
  public static final Option<Double> WINDOW =
      Option.number(
          "window",
          "KCAL",
          "As --by-energy, and list only the classes within this many kcal/mol of the lowest (default: all).");

  public UniqueTask() {
    super(
        "unique",
        UniqueResult.class,
        List.of(WITHIN, MAX_DEVIATION, BY_ENERGY, WINDOW, PluginOptions.PLUGINS),
        MatchOptions.ALL,
        InputOptions.SPHERE);
  }

  @Override
  protected boolean namesGroup() {
    return false;
  }

  @Override
  public List<String> columns() {
    return List.of("class", "rmsd", "representative", Csv.COMMON, "relativeEnergy");
  }

  @Override
  protected Analysis<UniqueResult> analysis(Options options, InputPipeline pipeline) {
    MatchRule rule = new MatchRule(options);
    double within = options.get(WITHIN).orElse(Matcher.DEFAULT_WITHIN);
    double most = options.get(MAX_DEVIATION).orElse(DistinctStructures.DEVIATION_PER_RMSD * within);
    Supplier<DistinctStructures> empty = () -> rule.matcher().distinct(within, most);
    WITHIN.check(() -> rule.matcher().distinct(within));
    MAX_DEVIATION.check(empty);
    double window = options.get(WINDOW).orElse(Double.POSITIVE_INFINITY);
    if (!(window >= 0)) {
      throw new OptionException("--window: expected zero or more, found %s", window);
    }
    boolean byEnergy = options.has(BY_ENERGY) || options.has(WINDOW);
    return new Sorting(rule, empty, options, Optional.of(window).filter(any -> byEnergy));
  }

  private static final class Sorting implements Analysis<UniqueResult> {
    private final MatchRule rule;
    private final Supplier<DistinctStructures> empty;
    private final Options options;
    private final Optional<Double> window;
    private final DistinctStructures classes;
    private final Optional<EnergyRanking> ranking;
    private long frames;

    /** Takes a window if the frames are sorted by energy. */
    Sorting(
        MatchRule rule,
        Supplier<DistinctStructures> empty,
        Options options,
        Optional<Double> window) {
      this.options = options;
      this.rule = rule;
      this.empty = empty;
      this.window = window;
      classes = empty.get();
      ranking = window.map(kcal -> new EnergyRanking(classes, kcal));
    }

    @Override
    public Analysis<UniqueResult> forBatch() {
      return new Sorting(rule, empty, options, window);
    }

    @Override
    public Analysis<UniqueResult> forNextFrame() {
      long order = frames++;
      return new Analysis<>() {
        @Override
        public Supplier<UniqueResult> start(Input input, Context context) {
          return sort(order, input);
        }

        @Override
        public UniqueResult of(Input input, Context context) {
          return sort(order, input).get();
        }
      };
    }

    @Override
    public boolean isOrdered() {
      return true;
    }

    @Override
    public boolean waitsForAll() {
      return ranking.isPresent();
    }

    @Override
    public List<Message> summary() {
      return ranking.map(EnergyRanking::summary).orElse(List.of());
    }

    /** The default distances are for ångström, so coordinates in a larger unit are scaled up. */
    private PreparedStructure inUnit(PreparedStructure given, double unit) {
      if (unit == 1) {
        return given;
      }
      Structure atoms = given.structure().withoutCell().scaled(1 / unit);
      return rule.matcher()
          .prepare(
              atoms,
              given.origin().map(point -> point.times(1 / unit)),
              Optional.of(atoms).filter(any -> given.keepsBonds()).map(Bonds::of));
    }

    private Supplier<UniqueResult> sort(long order, Input input) {
      double unit = options.has(WITHIN) ? 1 : input.scale();
      if (unit != 1 && options.has(MAX_DEVIATION)) {
        throw new TaskException(
            "the unit is not ångström, so --max-deviation needs --within or --unit");
      }
      PreparedStructure structure = inUnit(rule.prepare(input), unit);
      if (ranking.isPresent()) {
        return ranking.get().take(order, input, structure, unit);
      }
      DistinctStructures.Prepared prepared = classes.prepare(structure);
      return () -> {
        Membership member = classes.add(prepared);
        return new UniqueResult(
            member.classIndex(),
            unit * member.rmsd(),
            member.representative(),
            structure.keepsBonds(),
            Optional.empty(),
            Optional.of(input).filter(any -> member.representative()));
      };
    }

    @Override
    public UniqueResult of(Input input, Context context) {
      return forNextFrame().of(input, context);
    }
  }
}
