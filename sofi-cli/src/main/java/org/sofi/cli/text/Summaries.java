package org.sofi.cli.text;

import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.symmetry.ImagesResult;
import org.sofi.tasks.symmetry.SymmetrizeResult;
import org.sofi.tasks.uses.DisplaceResult;

/** The one line that the commands which write structures add on standard error. */
public final class Summaries {
  private Summaries() {}

  public static String symmetrize(Outcome<SymmetrizeResult> outcome) {
    SymmetrizeResult exact = outcome.result();
    if (exact.molecules().isPresent()) {
      return "%s in the cell (%s): largest move %s, RMS move %s"
          .formatted(
              Text.count(exact.molecules().get().size(), "molecule"),
              String.join(", ", exact.distinctGroups()),
              Text.length(exact.maxMove()),
              Text.length(exact.rmsMove()));
    }
    return "%s: largest move %s, RMS move %s, continuous symmetry measure %s"
        .formatted(
            exact.group(),
            Text.length(exact.maxMove()),
            Text.length(exact.rmsMove()),
            Text.brief(exact.measure()));
  }

  public static String displace(Outcome<DisplaceResult> outcome) {
    DisplaceResult plan = outcome.result();
    return "%s needs %s of the %s displacements"
        .formatted(plan.group(), plan.displacements().size(), 6 * plan.positions().size());
  }

  public static String images(Outcome<ImagesResult> outcome) {
    return "%s about %s gives %s"
        .formatted(
            outcome.result().group(),
            Text.count(outcome.atoms().orElseThrow(), "atom"),
            Text.count(outcome.result().images().size(), "distinct image"));
  }
}
