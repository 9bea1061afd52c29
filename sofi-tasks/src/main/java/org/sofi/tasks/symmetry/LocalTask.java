package org.sofi.tasks.symmetry;

import java.util.List;
import org.sofi.analysis.LocalSearch;
import org.sofi.analysis.LocalSymmetry;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;

/** Finds the point group and structure type of every atom, across periodic boundaries. */
public final class LocalTask extends FrameTask<LocalResult> {
  public static final Option<Double> CUTOFF =
      Option.number(
          "cutoff",
          "R",
          "Take each atom with all within R of it (default: its first shell of neighbours).");
  public static final Option<Integer> NEIGHBOURS =
      Option.count(
              "neighbours",
              "K",
              "Take the K nearest atoms, about their own centroid and without the central atom, which suits a hot crystal (default: picked for a warm crystal, else the first shell).")
          .alias("neighbors");
  public static final Option<String> ORIGIN =
      Option.text(
          "origin", "WHERE", "Refused, as each atom in turn is the origin (default: each atom).");

  /** Smaller frames of a trajectory get a thread each; few larger ones fit in memory at once. */
  private static final int SHARED_FROM_ATOMS = 10_000;

  public LocalTask() {
    super("local", LocalResult.class, List.of(CUTOFF, NEIGHBOURS, ORIGIN), SearchOptions.ALL);
  }

  @Override
  protected InputPipeline.Extent extent() {
    return InputPipeline.Extent.CELL;
  }

  @Override
  protected Analysis<LocalResult> analysis(Options options, InputPipeline pipeline) {
    options.refuseBoth(NEIGHBOURS, CUTOFF);
    if (options.has(ORIGIN)) {
      throw new OptionException(
          "each atom in turn is the origin of 'sofi local'; for one site, give --origin and --cutoff to 'sofi find'");
    }
    Sofi sofi = SearchOptions.sofi(options);
    search(sofi, options);
    return (input, context) -> {
      int threads =
          context.isAlone() || input.structure().size() >= SHARED_FROM_ATOMS
              ? context.threads()
              : 1;
      Structure structure = input.structure();
      Sofi own = context.search(sofi, input);
      // Each of two distances may be off by the rounding.
      LocalSearch given =
          search(own, options)
              .precision(2 * Rounding.floor(structure, own.tolerance()))
              .threads(threads);
      LocalSearch suited =
          options.has(SearchOptions.TOLERANCE)
              ? given.neighboursSuitedTo(structure)
              : given.suitedTo(structure);
      LocalSymmetry local = suited.find(structure);
      local.warnings().forEach(text -> context.warn(Message.note("%s", text)));
      return LocalResult.of(local, own.tolerance());
    };
  }

  private static LocalSearch search(Sofi sofi, Options options) {
    return options.apply(
        options.apply(LocalSearch.with(sofi), NEIGHBOURS, LocalSearch::neighbours),
        CUTOFF,
        LocalSearch::cutoff);
  }
}
