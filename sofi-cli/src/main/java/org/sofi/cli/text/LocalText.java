package org.sofi.cli.text;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.sofi.api.PointGroup;
import org.sofi.api.StructureType;
import org.sofi.cli.run.Output;
import org.sofi.cli.run.View;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.symmetry.LocalResult;
import org.sofi.tasks.symmetry.LocalTask;

/** The text of {@code local}: the atoms by group and by type, in tables or in a row a frame. */
public final class LocalText implements View<LocalResult> {
  private static final String OTHER = StructureType.OTHER.toString();

  private final Options options;
  private final Map<PointGroup, Long> counts = new HashMap<>();
  private final Map<String, Long> types = new HashMap<>();
  private final DoubleSummaryStatistics cutoffs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics tolerances = new DoubleSummaryStatistics();
  private final IntSummaryStatistics neighbours = new IntSummaryStatistics();
  private boolean isWarm;
  private volatile boolean hasRows;

  public LocalText(Options options) {
    this.options = options;
  }

  @Override
  public Supplier<String> inTurn(Outcome<LocalResult> outcome) {
    return () -> take(outcome);
  }

  private String take(Outcome<LocalResult> outcome) {
    LocalResult local = outcome.result();
    local.counts().forEach((group, count) -> counts.merge(group, (long) count, Long::sum));
    local.typeCounts().forEach((type, count) -> types.merge(type, (long) count, Long::sum));
    (local.nearest().isPresent() ? radii : cutoffs).accept(local.cutoff());
    isWarm |= local.warm();
    tolerances.accept(local.tolerance());
    local.neighbours().forEach(neighbours::accept);
    return "";
  }

  @Override
  public String sheet(Outcome<LocalResult> outcome) {
    return "";
  }

  @Override
  public String row(Outcome<LocalResult> outcome) {
    hasRows = !options.has(Output.FILE);
    LocalResult local = outcome.result();
    StringJoiner picked = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (!options.has(LocalTask.NEIGHBOURS) && !options.has(LocalTask.CUTOFF)) {
      picked.add(
          local.nearest().isPresent()
              ? local.nearest().getAsInt() + " nearest"
              : "first shell, cutoff " + Text.exact(local.cutoff()) + " " + Text.UNIT);
    }
    if (local.warm()) {
      picked.add("tolerance " + Text.exact(local.tolerance()) + " " + Text.UNIT);
    }
    String typed = hasTypes(local.typeCounts()) ? "; " + listed(local.typeCounts()) : "";
    return hasRows ? Lines.placed(outcome.place(), listed(local.counts()) + picked + typed) : "";
  }

  private static boolean hasTypes(Map<String, ?> counted) {
    return !counted.keySet().equals(Set.of(OTHER));
  }

  private static String listed(Map<?, Integer> counted) {
    StringJoiner list = new StringJoiner(", ");
    counted.forEach((name, count) -> list.add(count + " " + name));
    return list.toString();
  }

  @Override
  public String end() {
    if (hasRows || counts.isEmpty()) {
      return "";
    }
    Grid byGroup = new Grid(column -> column > 0).row("Group", "Order", "Atoms", "Share");
    commonestFirst(
        counts, (group, n) -> byGroup.row(group.name(), Text.order(group), n.toString(), share(n)));
    Grid byType = new Grid(column -> column > 0).row("Type", "Atoms", "Share");
    commonestFirst(types, (type, n) -> byType.row(type, n.toString(), share(n)));
    return "%s%s, each with %s neighbours\n%s\n%s%s"
        .formatted(
            Text.count(neighbours.getCount(), "atom"),
            tolerances.getCount() > 1 ? " in " + tolerances.getCount() + " frames" : "",
            range(neighbours.getMin(), neighbours.getMax()),
            settings(),
            byGroup,
            hasTypes(types) ? "\n" + byType : "");
  }

  private static <T> void commonestFirst(Map<T, Long> counted, BiConsumer<T, Long> action) {
    counted.entrySet().stream()
        .sorted(
            Map.Entry.<T, Long>comparingByValue()
                .reversed()
                .thenComparing(entry -> entry.getKey().toString()))
        .forEachOrdered(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  private String settings() {
    StringBuilder lines = new StringBuilder();
    if (cutoffs.getCount() > 0) {
      lines.append("Cutoff " + range(cutoffs.getMin(), cutoffs.getMax()) + " " + Text.UNIT);
      lines.append(
          options.has(LocalTask.CUTOFF)
              ? "\n"
              : ", picked to take the first shell (--cutoff sets another)\n");
    }
    if (radii.getCount() > 0) {
      lines.append("The nearest atoms, up to " + Text.length(radii.getMax()));
      lines.append(" away, about their own centroid\n");
    }
    if (isWarm) {
      lines.append("Tolerance " + range(tolerances.getMin(), tolerances.getMax()) + " ");
      lines.append(Text.UNIT + ", picked for the thermal motion (--tolerance sets another)\n");
    }
    return lines.toString();
  }

  private String share(long count) {
    return Text.fixed(100.0 * (double) count / (double) neighbours.getCount(), 1) + "%";
  }

  private static String range(double least, double most) {
    return Text.exact(least) + (least < most ? " to " + Text.exact(most) : "");
  }
}
