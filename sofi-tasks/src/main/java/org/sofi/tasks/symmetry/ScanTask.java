package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Rung;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Lazy;

/** Lists each group that a search gives as the tolerance grows. */
public final class ScanTask extends FrameTask<ScanResult> {
  public static final double USUAL_END = 0.3;
  public static final Option<Double> MAX_TOLERANCE =
      Option.number(
          "max-tolerance",
          "T",
          "Where the ladder of groups ends (default: " + USUAL_END + ", or less for close atoms).");

  public ScanTask() {
    super("scan", ScanResult.class, List.of(MAX_TOLERANCE), SearchOptions.ALL, InputOptions.SPHERE);
  }

  @Override
  public List<String> columns() {
    return List.of("title", "tolerance", "group", "order");
  }

  @Override
  protected Analysis<ScanResult> analysis(Options options, InputPipeline pipeline) {
    Optional<Double> wanted = options.get(MAX_TOLERANCE);
    if (wanted.isPresent() && !(wanted.get() > 0 && wanted.get() <= 1e60)) {
      throw new OptionException(
          "--max-tolerance: expected a positive length up to 1e60, found %s", wanted.get());
    }
    Sofi configured = SearchOptions.sofi(options);
    return (input, context) -> {
      Sofi sofi = context.search(configured, input);
      Structure atoms = input.structure();
      wanted.ifPresent(end -> checkSpacing(sofi, atoms, end, context));
      double end = wanted.orElseGet(() -> sofi.scanEnd(atoms, USUAL_END * input.scale()));
      double rounding = Rounding.floor(atoms, end / 2);
      List<Rung> significant = Lazy.list(() -> sofi.scan(atoms, rounding, end));
      List<Rung> all = rounding == 0 ? significant : Lazy.list(() -> sofi.scan(atoms, 0, end));
      return new ScanResult(
          end,
          Lazy.list(() -> all.stream().map(ScanResult.Step::of).toList()),
          rounding,
          significant,
          Lazy.list(
              () ->
                  Hints.highest(
                      significant.get(significant.size() - 1).group(),
                      context.quietSearch(configured, input),
                      atoms)));
    };
  }

  private static void checkSpacing(Sofi sofi, Structure atoms, double end, Context context) {
    // scanEnd stops at a quarter of the spacing.
    double quarter = end / 2 > 0 ? sofi.scanEnd(atoms, end / 2) : 0;
    if (quarter < end / 2) {
      context.warn(
          Message.warning(
              "--max-tolerance is past half the distance between the closest like atoms (they are about %s %s apart), so atoms may be mistaken for their neighbours",
              Text.exact(4 * quarter), Text.UNIT));
    }
  }
}
