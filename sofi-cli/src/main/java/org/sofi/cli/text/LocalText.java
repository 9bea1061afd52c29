package org.sofi.cli.text;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.sofi.api.PointGroup;
import org.sofi.cli.run.Output;
import org.sofi.cli.run.View;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.symmetry.LocalResult;
import org.sofi.tasks.symmetry.LocalTask;

/** The text of {@code local}: the number of atoms with each group, in a table or a row a frame. */
public final class LocalText implements View<LocalResult> {
  private final Options options;
  private final Map<PointGroup, Long> counts = new HashMap<>();
  private final DoubleSummaryStatistics cutoffs = new DoubleSummaryStatistics();
  private final IntSummaryStatistics neighbours = new IntSummaryStatistics();
  private volatile boolean hasRows;

  /** The earliest frame in which few atoms agree, so that advice costs the same for any number. */
  private Optional<Outcome<LocalResult>> unclear = Optional.empty();

  public LocalText(Options options) {
    this.options = options;
  }

  @Override
  public String next(Outcome<LocalResult> outcome) {
    LocalResult local = outcome.result();
    local.counts().forEach((group, count) -> counts.merge(group, (long) count, Long::sum));
    cutoffs.accept(local.cutoff());
    local.neighbours().forEach(neighbours::accept);
    unclear = unclear.or(() -> Optional.of(outcome).filter(any -> local.isUnclear()));
    return "";
  }

  @Override
  public String sheet(Outcome<LocalResult> outcome) {
    return "";
  }

  @Override
  public String row(Outcome<LocalResult> outcome) {
    hasRows = !options.has(Output.FILE);
    StringJoiner row = new StringJoiner(", ");
    outcome.result().counts().forEach((group, count) -> row.add(count + " " + group));
    boolean isFirstShell = !options.has(LocalTask.NEIGHBOURS) && !options.has(LocalTask.CUTOFF);
    String shell =
        " (first shell, cutoff " + Text.exact(outcome.result().cutoff()) + " " + Text.UNIT + ")";
    return hasRows ? Lines.placed(outcome.place(), row + (isFirstShell ? shell : "")) : "";
  }

  @Override
  public String end() {
    if (hasRows || counts.isEmpty()) {
      return "";
    }
    Grid grid = new Grid(column -> column > 0).row("Group", "Order", "Atoms", "Share");
    counts.entrySet().stream()
        .sorted(
            Map.Entry.<PointGroup, Long>comparingByValue()
                .reversed()
                .thenComparing(entry -> entry.getKey().name()))
        .forEachOrdered(entry -> grid.row(cells(entry.getKey(), entry.getValue())));
    String hints = hints().stream().map(hint -> hint + "\n").collect(Collectors.joining());
    return "%s%s, each with %s neighbours\n%s\n\n%s%s"
        .formatted(
            Text.count(neighbours.getCount(), "atom"),
            cutoffs.getCount() > 1 ? " in " + cutoffs.getCount() + " frames" : "",
            range(neighbours.getMin(), neighbours.getMax()),
            choice(),
            grid,
            hints.isEmpty() ? "" : "\n" + hints);
  }

  /** The rows of a trajectory stay one to a frame. */
  @Override
  public List<String> notes() {
    return hasRows ? hints() : List.of();
  }

  private List<String> hints() {
    return unclear.stream()
        .flatMap(
            frame ->
                frame.result().hints().stream()
                    .map(
                        hint ->
                            Text.printable(
                                hint
                                    + (cutoffs.getCount() > 1 ? " of " + frame.place() : "")
                                    + ".")))
        .toList();
  }

  private String choice() {
    if (options.has(LocalTask.NEIGHBOURS)) {
      return "The nearest atoms, up to "
          + Text.length(cutoffs.getMax())
          + " away, about their own centroid";
    }
    return "Cutoff "
        + range(cutoffs.getMin(), cutoffs.getMax())
        + " "
        + Text.UNIT
        + (options.has(LocalTask.CUTOFF)
            ? ""
            : ", picked to take the first shell (--cutoff sets another)");
  }

  private List<String> cells(PointGroup group, long count) {
    String share = Text.fixed(100.0 * (double) count / (double) neighbours.getCount(), 1) + "%";
    return List.of(group.name(), Text.order(group), Long.toString(count), share);
  }

  private static String range(double least, double most) {
    return Text.exact(least) + (least < most ? " to " + Text.exact(most) : "");
  }
}
