package org.sofi.tasks.symmetry;

import java.util.List;
import org.sofi.analysis.LocalSearch;
import org.sofi.analysis.LocalSymmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Lazy;

/** Finds the point group about every atom, across periodic boundaries. */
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
              "Take the K nearest atoms, about their own centroid and without the central atom, which suits a hot crystal (default: the atom with all within the cutoff).")
          .alias("neighbors");
  public static final Option<String> ORIGIN =
      Option.text(
          "origin", "WHERE", "Not used, as each atom in turn is the origin (default: each atom).");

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
    Sofi sofi = SearchOptions.sofi(options);
    search(sofi, options);
    return (input, context) -> {
      if (options.has(ORIGIN)) {
        context.warn(Message.warning("--origin is not used, as each atom in turn is the origin"));
      }
      int threads =
          context.isAlone() || input.structure().size() >= SHARED_FROM_ATOMS
              ? context.threads()
              : 1;
      LocalSymmetry local =
          search(context.search(sofi, input), options).threads(threads).find(input.structure());
      context.warn(local.warnings());
      return LocalResult.of(
          local,
          Lazy.list(
              () ->
                  LocalHints.of(
                      search(context.quietSearch(sofi, input), options).threads(context.threads()),
                      !options.has(NEIGHBOURS),
                      input.structure(),
                      local)));
    };
  }

  private static LocalSearch search(Sofi sofi, Options options) {
    return options.apply(
        options.apply(LocalSearch.with(sofi), NEIGHBOURS, LocalSearch::neighbours),
        CUTOFF,
        LocalSearch::cutoff);
  }
}
