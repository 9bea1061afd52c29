package org.sofi.cli.text;

import java.util.List;
import java.util.stream.Collectors;
import org.sofi.cli.run.View;
import org.sofi.match.measure.NearestGroups;
import org.sofi.match.measure.SymmetryMeasure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.measure.MeasureResult;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** The text of {@code measure}: a table for one structure, or rows for several. */
public final class MeasureText implements View<MeasureResult> {
  private static final int MOST_MOVED = 3;
  private static final String RMS = "RMS move (" + Text.UNIT + ")";
  private static final int MOVE_DECIMALS = 3;

  @Override
  public String sheet(Outcome<MeasureResult> outcome) {
    MeasureResult result = outcome.result();
    Grid grid =
        new Grid(column -> column == 1 || column == 3)
            .row("Group", "Measure", "Proved", RMS, "Atoms that move most (" + Text.UNIT + ")");
    result
        .details()
        .forEach((name, one) -> grid.row(cells(name, one.measure(), outcome, MOST_MOVED)));
    boolean allProved = result.details().values().stream().allMatch(MeasureResult.Details::proved);
    return result.survey().map(survey -> verdict(survey) + "\n\n").orElse("")
        + grid
        + (allProved ? "" : "\nA measure that is not proved is the least that was found.\n");
  }

  private static String verdict(NearestGroups survey) {
    return survey
        .likely()
        .map(
            likely ->
                (likely.value() < SymmetryMeasure.PRECISION / 2 ? "" : "Nearly ") + likely.group())
        .orElse("No symmetry is near");
  }

  @Override
  public String heading() {
    return row("Group", "Measure", "Proved", RMS, "Moves most") + Lines.FRAME_AND_SOURCE;
  }

  /** A survey has one row, for its likely group or else its nearest. */
  @Override
  public String row(Outcome<MeasureResult> outcome) {
    StringBuilder rows = new StringBuilder();
    outcome
        .result()
        .chosen()
        .forEach(
            (name, one) ->
                rows.append(row(cells(name, one.measure(), outcome, 1)))
                    .append(Lines.frameAndSource(outcome)));
    return rows.toString();
  }

  private static String row(String... cells) {
    return Lines.columns("  ", List.of(-14, 8, -6, RMS.length(), -13), cells);
  }

  private static String[] cells(
      String asked, SymmetryMeasure measure, Outcome<?> outcome, int atoms) {
    return new String[] {
      name(asked, measure),
      Text.fixed(measure.value(), 4),
      measure.isProved() ? "yes" : "no",
      Text.fixed(measure.rmsMove(), MOVE_DECIMALS),
      mostMoved(outcome.input().orElseThrow(), measure, atoms)
    };
  }

  private static String name(String asked, SymmetryMeasure measure) {
    return asked.equals(measure.group().name()) ? asked : asked + " (" + measure.group() + ")";
  }

  private static String mostMoved(Input input, SymmetryMeasure measure, int count) {
    return measure.mostMoved(count).stream()
        .filter(atom -> measure.move(atom) > Math.pow(10, -MOVE_DECIMALS) / 2)
        .map(atom -> Lines.atom(input, atom) + " " + Text.fixed(measure.move(atom), MOVE_DECIMALS))
        .collect(Collectors.joining(", "));
  }
}
