package org.sofi.cli.text;

import java.util.Comparator;
import java.util.stream.Collectors;
import org.sofi.cli.run.View;
import org.sofi.tasks.labels.Label;
import org.sofi.tasks.labels.ModesResult;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** The text of {@code modes}. */
public final class ModesText implements View<ModesResult> {
  @Override
  public String sheet(Outcome<ModesResult> outcome) {
    ModesResult result = outcome.result();
    String headline = result.group() + ": " + Text.count(result.modes().size(), "mode") + "\n";
    if (result.modes().isEmpty()) {
      return headline;
    }
    Grid grid =
        new Grid(column -> column < 2 || column == 3)
            .row("Mode", "Frequency (cm-1)", "Label", "Purity", "Infrared", "Raman", "");
    for (ModesResult.Mode mode : result.modes()) {
      Label label = mode.label();
      grid.row(
          Integer.toString(mode.number()),
          Text.fixed(Math.abs(mode.frequency()), 2) + (mode.frequency() < 0 ? "i" : ""),
          Lines.marked(label.label(), label),
          Text.fixed(label.purity(), 3),
          Lines.marked(mode.infrared() ? "active" : "-", label),
          Lines.marked(mode.raman() ? "active" : "-", label),
          Lines.mixture(label));
    }
    return headline
        + "\n"
        + grid
        + "\n"
        + Lines.mixedNote(result.modes().stream().map(ModesResult.Mode::label), "mode")
        + Lines.axesOfLabels(result.axes())
        + (result.followed().isPresent() ? followed(result) : imaginary(outcome));
  }

  private static String followed(ModesResult result) {
    return result.followed().stream()
        .map(
            all ->
                all.stream()
                    .map(one -> one.group().name())
                    .collect(
                        Collectors.joining(
                            " or ", "\nMode " + all.get(0).mode() + " leads to ", "\n")))
        .collect(Collectors.joining());
  }

  private static String imaginary(Outcome<ModesResult> outcome) {
    // A shell would read more than a name in other characters.
    String source = outcome.place().source();
    String file = source.matches("[\\w./][\\w./+-]*") ? source : "FILE";
    return outcome.result().modes().stream()
        .filter(mode -> mode.frequency() < 0)
        .min(Comparator.comparingDouble(ModesResult.Mode::frequency))
        .map(
            mode ->
                "\nMode %1$s is imaginary. To go down along it: sofi modes --follow %1$s %2$s -o followed.xyz\n"
                    .formatted(mode.number(), file))
        .orElse("");
  }

  @Override
  public String row(Outcome<ModesResult> outcome) {
    return Lines.placed(outcome.place().source(), outcome.result().labels())
        + followed(outcome.result()).stripLeading();
  }
}
