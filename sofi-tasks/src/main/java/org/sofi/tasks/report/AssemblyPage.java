package org.sofi.tasks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sofi.api.Chain;
import org.sofi.api.PointGroup;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.Feed;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.match.AssemblyResult;
import org.sofi.tasks.match.AssemblyTask;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Outcome;

/** The page of an assembly. Its atoms are the centres of the chains, each with a trace. */
final class AssemblyPage {
  /** Past this many residues only every second, third, ... is drawn, so that the picture turns. */
  private static final int MAX_POINTS = 40_000;

  /** Deposited coordinates have three decimals. */
  private static final double ROUNDING = 0.002;

  private record Chains(
      PointGroup group,
      OptionalInt order,
      String stoichiometry,
      double rmsd,
      double rounding,
      int residues,
      List<Trace> traces)
      implements Data {}

  /** Each line holds x, y and z in turn, for a stretch of the chain without a gap. */
  private record Trace(String name, List<List<Double>> lines) implements Data {}

  private final Job<AssemblyResult> search;

  AssemblyPage(Options options) {
    List<Option<?>> allowed = new ArrayList<>(AssemblyTask.OPTIONS);
    allowed.addAll(List.of(ReportTask.ASSEMBLY, ReportTask.NO_LADDER, Task.THREADS));
    for (Option<?> option : options.given()) {
      if (!allowed.contains(option)) {
        throw new OptionException(ReportTask.ASSEMBLY + " and " + option + " exclude each other");
      }
    }
    search =
        new AssemblyTask().with(options.without(ReportTask.ASSEMBLY).without(ReportTask.NO_LADDER));
  }

  Pending<List<Feed.Step<ReportResult>>> read(Source source) {
    Outcome<AssemblyResult> found = search.run(source);
    return Feed.Step.item(found.place(), 0, context -> page(found, context));
  }

  private static ReportResult page(Outcome<AssemblyResult> outcome, Context context) {
    AssemblyResult found = outcome.result();
    Input input = outcome.input().orElseThrow();
    Symmetry symmetry = found.assembly().symmetry();
    context.describe(input);
    outcome.remarks().forEach(context::warn);
    context.warn(symmetry.warnings());
    List<Chain> chains = found.assembly().chains();
    int residues = found.atoms(input);
    int step = (residues - 1) / MAX_POINTS + 1;
    List<Trace> traces = chains.stream().map(chain -> trace(chain, found.origin(), step)).toList();
    List<Integer> numbers = IntStream.rangeClosed(1, chains.size()).boxed().toList();
    return Html.of(
        Heading.of(input, context.warnings(), Options.NONE, Sofi.builder().strict(true).build()),
        Picture.of(symmetry, numbers, chain -> chains.get(chain).name()),
        new Sticks(1, List.of()),
        new Chains(
            found.group(),
            found.order(),
            found.stoichiometry(),
            found.rmsd(),
            ROUNDING,
            residues,
            traces));
  }

  /** A line goes through the ends of its stretch and every step-th residue, to a tenth of an Å. */
  private static Trace trace(Chain chain, Vector3 origin, int step) {
    List<List<Double>> lines = new ArrayList<>();
    for (int residue = 0; residue < chain.size(); residue++) {
      boolean first = residue == 0 || chain.hasGapBefore(residue);
      boolean last = residue == chain.size() - 1 || chain.hasGapBefore(residue + 1);
      if (first) {
        lines.add(new ArrayList<>());
      }
      if (first || last || residue % step == 0) {
        for (double x : chain.position(residue).minus(origin).toArray()) {
          lines.get(lines.size() - 1).add(Math.round(10 * x) / 10.0);
        }
      }
    }
    return new Trace(chain.name(), lines);
  }
}
