package org.sofi.tasks.report;

import java.util.List;
import org.sofi.api.Rung;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.symmetry.Rounding;
import org.sofi.tasks.symmetry.ScanResult;
import org.sofi.tasks.symmetry.ScanTask;

/**
 * The groups as the tolerance grows.
 *
 * @param texts the tolerance of each rung, rounded up so that it still gives the group
 */
record Ladder(double upTo, List<ScanResult.Step> rungs, List<String> texts) implements Data {
  static void checkEnd(Options options, double tolerance) {
    double end = options.get(ScanTask.MAX_TOLERANCE).orElse(tolerance);
    if (!(end >= tolerance && Double.isFinite(end))) {
      throw new OptionException(
          "--max-tolerance: expected at least the tolerance, %s, found %s",
          Text.exact(tolerance), end);
    }
  }

  /** A scan that fails leaves a note, and the rest of the page stands. */
  static Data of(Options options, Sofi sofi, Structure structure) {
    if (options.has(ReportTask.NO_LADDER)) {
      return new Missing("Left out by --no-ladder.");
    }
    try {
      double end = options.get(ScanTask.MAX_TOLERANCE).orElseGet(() -> usualEnd(sofi, structure));
      List<Rung> rungs = sofi.scan(structure, Rounding.floor(structure, sofi.tolerance()), end);
      return new Ladder(
          end,
          rungs.stream().map(ScanResult.Step::of).toList(),
          rungs.stream().map(rung -> Text.atLeast(rung.tolerance())).toList());
    } catch (SofiException e) {
      return new Missing("The scan failed: " + e.getMessage() + ".");
    }
  }

  /** Returns an end that shows what lies past the tolerance, where the atoms leave room. */
  private static double usualEnd(Sofi sofi, Structure structure) {
    double wanted = Math.max(ScanTask.USUAL_END, 2 * sofi.tolerance());
    return Math.max(sofi.tolerance(), sofi.scanEnd(structure, wanted));
  }
}
