package org.sofi.cli.text;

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
        + Lines.axesOfLabels(result.axes());
  }

  @Override
  public String row(Outcome<ModesResult> outcome) {
    return Lines.placed(outcome.place().source(), outcome.result().labels());
  }
}
