package org.sofi.cli.text;

import java.util.stream.Collectors;
import org.sofi.api.Rung;
import org.sofi.cli.run.View;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.symmetry.ScanResult;
import org.sofi.tasks.symmetry.ScanTask;

/** The text of {@code scan}, which leaves out the groups that are only rounding. */
public record ScanText(Options options) implements View<ScanResult> {
  @Override
  public String sheet(Outcome<ScanResult> outcome) {
    ScanResult scan = outcome.result();
    StringBuilder text = new StringBuilder("Group   Order  From tolerance (" + Text.UNIT + ")\n");
    for (Rung rung : scan.significant()) {
      text.append(Text.left(rung.group().name(), 7))
          .append(Text.right(Text.order(rung.group()), 6));
      text.append("  ").append(Text.atLeast(rung.tolerance())).append('\n');
    }
    text.append("\nThe scan ends at ").append(Text.exact(scan.maxTolerance())).append(' ');
    text.append(Text.UNIT).append(" (--max-tolerance)");
    boolean shortened =
        !options.has(ScanTask.MAX_TOLERANCE)
            && scan.maxTolerance() < ScanTask.USUAL_END * outcome.input().orElseThrow().scale();
    text.append(
        shortened ? ", a quarter of the distance between the closest like atoms.\n" : ".\n");
    if (scan.rounding() > 0) {
      text.append("Deviations under ").append(Text.length(scan.rounding()));
      text.append(" count as rounding of the coordinates.\n");
    }
    return text + Lines.of(scan.hints());
  }

  @Override
  public String row(Outcome<ScanResult> outcome) {
    return Lines.placed(
        outcome.place(),
        outcome.result().significant().stream()
            .map(rung -> rung.group() + " from " + Text.atLeast(rung.tolerance()))
            .collect(Collectors.joining(", ")));
  }
}
