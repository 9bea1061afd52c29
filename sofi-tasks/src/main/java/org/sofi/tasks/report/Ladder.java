package org.sofi.tasks.report;

import java.util.ArrayList;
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
record Ladder(double upTo, List<ScanResult.Step> rungs, List<String> texts, List<Data> deviations)
    implements Data {
  /** The deviations from a group take a search, so only so many of the highest rungs get them. */
  private static final int MAX_RUNGS = 24;

  /** Times the rungs, or for the highest rung alone. An atom adds about 15 bytes to the page. */
  private static final int MAX_ATOMS = 30_000;

  static void checkEnd(Options options, double tolerance) {
    double end = options.get(ScanTask.MAX_TOLERANCE).orElse(tolerance);
    if (!(end >= tolerance && Double.isFinite(end))) {
      throw new OptionException(
          "--max-tolerance: expected at least the tolerance, %s, found %s",
          Text.exact(tolerance), end);
    }
  }

  /** A scan that fails leaves a note, and the rest of the page stands. */
  static Data of(Options options, Sofi sofi, Sofi quiet, Structure structure) {
    if (options.has(ReportTask.NO_LADDER)) {
      return new Missing("Left out by --no-ladder.");
    }
    try {
      double end = options.get(ScanTask.MAX_TOLERANCE).orElseGet(() -> usualEnd(sofi, structure));
      double floor = Rounding.floor(structure, sofi.tolerance());
      List<Rung> rungs = sofi.scan(structure, floor, end);
      return new Ladder(
          end,
          rungs.stream().map(ScanResult.Step::of).toList(),
          rungs.stream().map(rung -> Text.atLeast(rung.tolerance())).toList(),
          deviations(rungs, floor, end, quiet, structure));
    } catch (SofiException e) {
      return new Missing("The scan failed: " + e.getMessage() + ".");
    }
  }

  private static List<Data> deviations(
      List<Rung> rungs, double floor, double end, Sofi sofi, Structure structure) {
    int most = Math.max(1, Math.min(MAX_RUNGS, MAX_ATOMS / structure.size()));
    List<Data> all = new ArrayList<>();
    for (int k = 0; k < rungs.size(); k++) {
      double from = Math.max(floor, rungs.get(k).tolerance());
      double to = k + 1 < rungs.size() ? rungs.get(k + 1).tolerance() : end;
      all.add(
          k < rungs.size() - most
              ? new Missing(
                  "Left out to keep the page small. A --max-tolerance that ends the ladder at this group brings it in.")
              : Deviations.of(
                  rungs.get(k).group(),
                  sofi.toBuilder().tolerance((from + to) / 2).build(),
                  structure));
    }
    return all;
  }

  /** Returns an end that shows what lies past the tolerance, where the atoms leave room. */
  private static double usualEnd(Sofi sofi, Structure structure) {
    double wanted = Math.max(ScanTask.USUAL_END, 2 * sofi.tolerance());
    return Math.max(sofi.tolerance(), sofi.scanEnd(structure, wanted));
  }
}
