package org.sofi.tasks.labels;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.symmetry.Precision;

/** The options of the tasks that give labels. */
public final class LabelOptions {
  public static final Option<PointGroup> GROUP =
      Option.of(
          "group",
          "SUBGROUP",
          "Work in this subgroup (default: the group found).",
          PointGroup.class,
          PointGroup::named);

  static final List<Option<?>> ALL =
      Stream.of(List.of(GROUP), SearchOptions.ALL, InputOptions.SPHERE)
          .<Option<?>>flatMap(List::stream)
          .toList();

  private LabelOptions() {}

  /** The search of a calculation's atoms, to all of which its modes or orbitals belong. */
  interface Search {
    Symmetry apply(Structure structure, Context context, Predicate<Symmetry> isPure);
  }

  static Search search(Options options) {
    Sofi sofi = SearchOptions.sofi(options);
    InputPipeline pipeline = new InputPipeline(options, InputPipeline.Extent.FINITE);
    return (structure, context, isPure) -> {
      Input input = pipeline.inputs(Input.of(context.place(), "", structure)).get(0).get();
      context.describe(input);
      return input.inFrame(meant(context.find(sofi, input), options, sofi, input, context, isPure));
    };
  }

  /** Returns the group found if the options settle it, and else the highest with pure levels. */
  public static Symmetry meant(
      Symmetry found,
      Options options,
      Sofi sofi,
      Input input,
      Context context,
      Predicate<Symmetry> isPure) {
    return options.has(GROUP) || options.has(SearchOptions.TOLERANCE)
        ? found
        : Precision.highestPure(found, sofi, input, context, isPure);
  }
}
