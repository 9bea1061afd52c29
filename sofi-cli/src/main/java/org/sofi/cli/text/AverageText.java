package org.sofi.cli.text;

import java.util.List;
import java.util.stream.Collectors;
import org.sofi.api.Vector3;
import org.sofi.cli.run.View;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.uses.AverageResult;

/** The text of {@code average}. */
public final class AverageText implements View<AverageResult> {
  private static final int DECIMALS = 6;

  @Override
  public String sheet(Outcome<AverageResult> outcome) {
    AverageResult result = outcome.result();
    StringBuilder text = new StringBuilder("Averaged over " + result.group() + "\n");
    result.dipole().ifPresent(dipole -> text.append(block("Dipole", List.of(dipole))));
    result
        .tensor()
        .ifPresent(t -> text.append(block("Tensor", List.of(t.row(0), t.row(1), t.row(2)))));
    result.vectors().forEach((name, rows) -> text.append(block(Text.printable(name), rows)));
    return text.toString();
  }

  @Override
  public String row(Outcome<AverageResult> outcome) {
    return Text.printable(outcome.place().toString()) + ": " + sheet(outcome) + "\n";
  }

  private static String block(String title, List<Vector3> rows) {
    return rows.stream()
        .map(row -> Text.columns(row, DECIMALS) + "\n")
        .collect(Collectors.joining("", "\n" + title + "\n", ""));
  }
}
