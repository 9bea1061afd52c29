package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.sofi.analysis.Correlation;
import org.sofi.analysis.Symmetrization;
import org.sofi.api.Origin;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Lazy;

/**
 * Gives the nearest exactly symmetric structure. Atoms that are not searched stay where they are.
 */
public final class SymmetrizeTask extends FrameTask<SymmetrizeResult> {
  public static final Option<PointGroup> GROUP =
      Option.of(
          "group",
          "NAME",
          "Impose this subgroup of the group found, where it fits best (default: the group found).",
          PointGroup.class,
          PointGroup::named);
  public static final Option<Boolean> ALIGN =
      Option.flag("align", "Move the origin to zero and turn the structure onto Mulliken's axes.");
  public static final Option<Boolean> UNIQUE =
      Option.flag(
          "unique",
          "Write only the first atom of each equivalent set. With --align, that is a GAMESS input's list.");

  public SymmetrizeTask() {
    super(
        "symmetrize",
        SymmetrizeResult.class,
        List.of(GROUP, ALIGN, UNIQUE),
        SearchOptions.ALL,
        InputOptions.SPHERE);
  }

  @Override
  protected Analysis<SymmetrizeResult> analysis(Options options, InputPipeline pipeline) {
    Sofi sofi = SearchOptions.sofi(options);
    return (input, context) -> {
      Symmetry found = context.find(sofi, input);
      Symmetrization exact = impose(found, options.get(GROUP).orElse(found.group()));
      warnOfHigherSymmetry(context.quietSearch(sofi, input), found, exact, context);
      Structure whole = input.wholeWith(exact.structure());
      Structure written = options.has(ALIGN) ? exact.align(whole) : whole;
      Optional<Map<Integer, Integer>> sets =
          options.get(UNIQUE).map(given -> sets(input, whole.size(), exact));
      if (sets.isPresent()) {
        written =
            written.select(sets.get().keySet().stream().mapToInt(Integer::intValue).toArray());
      }
      IntFunction<Integer> inFrame = atom -> input.isPart() ? input.indexInFrame(atom) : atom;
      return new SymmetrizeResult(
          exact.group(),
          exact.group().order(),
          exact.maxMove(),
          exact.rmsMove(),
          exact.measure(),
          found.origin(),
          exact.frame().transpose(),
          sets.map(sizes -> sizes.keySet().stream().map(inFrame::apply).toList()),
          sets.map(sizes -> List.copyOf(sizes.values())),
          Lazy.species(written),
          Lazy.positions(written),
          written);
    };
  }

  private static Symmetrization impose(Symmetry found, PointGroup wanted) {
    try {
      return Symmetrization.of(found, wanted);
    } catch (SofiException e) {
      if (!wanted.isFinite() || !Correlation.of(found.group(), wanted).isEmpty()) {
        throw e;
      }
      throw new TaskException(
          "%s; 'sofi measure --group "
              + wanted
              + "' gives the nearest structure with it, at any distance",
          "" + e.getMessage());
    }
  }

  /**
   * Returns the size of each equivalent set, by its first atom among those written. An atom that
   * was not searched is equivalent to no other.
   */
  private static Map<Integer, Integer> sets(Input input, int written, Symmetrization exact) {
    Map<Integer, Integer> sizes = new TreeMap<>();
    for (int atom = 0; atom < written; atom++) {
      sizes.put(atom, 1);
    }
    for (List<Integer> set : exact.equivalentAtoms()) {
      List<Integer> atoms = input.isPart() ? set : set.stream().map(input::indexInFrame).toList();
      atoms.forEach(sizes::remove);
      sizes.put(atoms.get(0), set.size());
    }
    return sizes;
  }

  /** Nothing is moved just to break a symmetry, so the result can keep more than was asked for. */
  private static void warnOfHigherSymmetry(
      Sofi sofi, Symmetry found, Symmetrization exact, Context context) {
    Sofi strictest =
        sofi.toBuilder()
            .tolerance(2e-6 * Math.min(sofi.tolerance(), Sofi.DEFAULT_TOLERANCE))
            .origin(Origin.point(found.origin()))
            .build();
    Symmetry kept = strictest.find(exact.structure());
    PointGroup has = kept.group();
    // An infinite group has no order to compare, but a larger one lists more operations.
    boolean higher =
        exact.group().equals(found.group())
            ? kept.operations().size() > found.operations().size()
            : has.order().orElse(Integer.MAX_VALUE) > exact.group().order().orElse(0);
    if (higher && !has.equals(exact.group())) {
      context.warn(
          Message.warning("the nearest structure with %s has all of %s", exact.group(), has));
    }
  }
}
