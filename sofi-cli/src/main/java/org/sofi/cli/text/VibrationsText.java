package org.sofi.cli.text;

import java.util.Collection;
import java.util.List;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.Vibrations;
import org.sofi.cli.run.View;
import org.sofi.tasks.labels.VibrationsResult;
import org.sofi.tasks.result.Outcome;

/** The text of {@code vibrations}. */
public final class VibrationsText implements View<VibrationsResult> {
  @Override
  public String sheet(Outcome<VibrationsResult> outcome) {
    VibrationsResult result = outcome.result();
    StringBuilder text = new StringBuilder(table(result.counts()));
    List<VibrationsResult.Orientation> ways = result.orientations().orElse(List.of());
    for (int k = 0; k < ways.size(); k++) {
      text.append(
          k == 0
              ? "\nThis %s keeps %s of %s.\n"
                  .formatted(result.group(), ways.get(k).kept(), result.fullGroup().orElseThrow())
              : "Keeping %s instead: %s\n"
                  .formatted(ways.get(k).kept(), ways.get(k).counts().all()));
    }
    return text.toString();
  }

  @Override
  public String row(Outcome<VibrationsResult> outcome) {
    return Lines.placed(
        outcome.place(), outcome.result().group() + ": " + outcome.result().counts().all());
  }

  private static String table(VibrationsResult.Counts counts) {
    Vibrations all = counts.all();
    if (counts.vibrations().isEmpty()) {
      return all.group() + ": an atom has no vibrations\n";
    }
    Grid grid =
        new Grid(column -> column == 1 || column == 2)
            .row("Label", "Count", "Degeneracy", "Infrared", "Raman");
    for (Irrep irrep : all.table().irreps()) {
      Integer count = counts.vibrations().get(irrep.label());
      if (count != null) {
        grid.row(
            irrep.label(),
            count.toString(),
            Integer.toString(irrep.dimension()),
            irrep.isInfraredActive() ? "active" : "-",
            irrep.isRamanActive() ? "active" : "-");
      }
    }
    return "%s: %s\n\n%s\nFrequencies: %s, with %s infrared active and %s Raman active\n%s"
        .formatted(
            all.group(),
            all,
            grid,
            total(all, all.counts().keySet()),
            total(all, counts.infrared()),
            total(all, counts.raman()),
            Lines.axesOfLabels(counts.axes()));
  }

  private static int total(Vibrations all, Collection<String> labels) {
    return labels.stream().mapToInt(label -> all.counts().getOrDefault(label, 0)).sum();
  }
}
