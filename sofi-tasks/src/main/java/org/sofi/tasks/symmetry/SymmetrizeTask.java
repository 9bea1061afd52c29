package org.sofi.tasks.symmetry;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sofi.analysis.Correlation;
import org.sofi.analysis.Symmetrization;
import org.sofi.api.Origin;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.io.XyzWriter;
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
import org.sofi.tasks.result.SiteInCell;
import org.sofi.tasks.result.XyzFrames;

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

  /** A site fits its cell at this misfit, which is below the last decimal written. */
  private static final double EXACT = 1e-12;

  /** A round that leaves more than this share of the misfit is the last. */
  private static final double PROGRESS = 0.99;

  public SymmetrizeTask() {
    super(
        "symmetrize",
        SymmetrizeResult.class,
        List.of(GROUP, ALIGN, UNIQUE),
        SearchOptions.ALL,
        InputOptions.SPHERE);
  }

  /** Axes and equivalent sets are those of one molecule, which then has to stand alone. */
  @Override
  protected InputPipeline pipeline(Options options) {
    InputPipeline.Extent extent =
        options.has(ALIGN) || options.has(UNIQUE)
            ? InputPipeline.Extent.FINITE
            : InputPipeline.Extent.FINITE_OR_MOLECULES;
    return new InputPipeline(options, extent, /* namesGroup= */ true, /* returnsGhosts= */ true);
  }

  @Override
  protected Analysis<SymmetrizeResult> analysis(Options options, InputPipeline pipeline) {
    Sofi sofi = SearchOptions.sofi(options);
    Analysis<SymmetrizeResult> ofOne = ofOne(sofi, options);
    return (input, context) ->
        input.isSolid()
            ? SymmetrizedCell.of(input, pipeline.moleculesIn(input), ofOne, context)
            : ofOne.of(input, context);
  }

  private static Analysis<SymmetrizeResult> ofOne(Sofi sofi, Options options) {
    return (input, context) -> {
      Symmetry found = context.find(sofi, input);
      PointGroup group = options.get(GROUP).orElse(found.group());
      Symmetrization exact = impose(found, group);
      Sofi quiet = context.quietSearch(sofi, input);
      noteHigherSymmetry(quiet, found, exact, context);
      if (input.isSite() && !options.has(UNIQUE)) {
        return ofSite(input, found, exact, moved -> impose(quiet.find(moved), group), options);
      }
      Structure whole = input.wholeWith(exact.structure());
      Optional<Map<Integer, Integer>> sets =
          options.get(UNIQUE).map(given -> sets(input, whole.size(), exact));
      return result(input, found, exact, whole, sets, Moves.of(exact), options);
    };
  }

  /** How far the searched atoms have moved. */
  private record Moves(double max, double rms, double measure) {
    static Moves of(Symmetrization exact) {
      return new Moves(exact.maxMove(), exact.rmsMove(), exact.measure());
    }

    /** Returns the moves to another place, whose measure grows with their squares. */
    Moves to(Structure from, Structure to) {
      DoubleSummaryStatistics squares =
          IntStream.range(0, from.size())
              .mapToDouble(atom -> Math.pow(from.position(atom).distanceTo(to.position(atom)), 2))
              .summaryStatistics();
      double grown = rms > 0 ? measure * squares.getAverage() / (rms * rms) : measure;
      return new Moves(Math.sqrt(squares.getMax()), Math.sqrt(squares.getAverage()), grown);
    }
  }

  /** Imposes the group and the cell's periodicity in turn, until the site has both. */
  private static SymmetrizeResult ofSite(
      Input input,
      Symmetry found,
      Symmetrization first,
      Function<Structure, Symmetrization> imposing,
      Options options) {
    Symmetrization exact = first;
    SiteInCell placed = SiteInCell.of(input, exact.structure());
    for (double before = Double.POSITIVE_INFINITY;
        placed.misfit() > EXACT && placed.misfit() < PROGRESS * before; ) {
      before = placed.misfit();
      exact = imposing.apply(placed.site());
      placed = SiteInCell.of(input, exact.structure());
    }
    Moves moves = Moves.of(first).to(input.structure(), placed.checked().site());
    return result(input, found, exact, placed.cell(), Optional.empty(), moves, options);
  }

  private static SymmetrizeResult result(
      Input input,
      Symmetry found,
      Symmetrization exact,
      Structure whole,
      Optional<Map<Integer, Integer>> sets,
      Moves moves,
      Options options) {
    UnaryOperator<Structure> motion = options.has(ALIGN) ? exact::align : UnaryOperator.identity();
    int[] kept =
        sets.map(sizes -> sizes.keySet().stream().mapToInt(Integer::intValue))
            .orElseGet(() -> IntStream.range(0, whole.size()))
            .toArray();
    Structure written = sets.isEmpty() ? motion.apply(whole) : motion.apply(whole).select(kept);
    Supplier<XyzWriter> frame = () -> XyzFrames.moved(written, input, kept, motion);
    boolean hasGhosts = input.place().molecule().isEmpty() && !input.original().ghosts().isEmpty();
    IntFunction<Integer> inFrame = atom -> input.isPart() ? input.indexInFrame(atom) : atom;
    return new SymmetrizeResult(
        exact.group(),
        exact.group().order(),
        moves.max,
        moves.rms,
        moves.measure,
        found.origin(),
        exact.frame().transpose(),
        sets.map(sizes -> sizes.keySet().stream().map(inFrame::apply).toList()),
        sets.map(sizes -> List.copyOf(sizes.values())),
        Optional.empty(),
        hasGhosts ? frame.get().species() : Lazy.species(written),
        hasGhosts ? frame.get().positions() : Lazy.positions(written),
        written,
        frame);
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
  private static void noteHigherSymmetry(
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
      context.warn(Message.note("the nearest structure with %s has all of %s", exact.group(), has));
    }
  }
}
