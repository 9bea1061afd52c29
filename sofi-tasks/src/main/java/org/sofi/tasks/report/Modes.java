package org.sofi.tasks.report;

import java.util.Arrays;
import java.util.List;
import org.sofi.analysis.labels.ModeLabels;
import org.sofi.api.NormalModes;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.labels.ModesResult;
import org.sofi.tasks.result.Data;

/**
 * The modes of a frequency job.
 *
 * @param moves for each mode, the x, y and z of each atom's move in turn
 */
record Modes(List<ModesResult.Mode> rows, List<List<Long>> moves) implements Data {
  /** The modes grow as the square of the atoms, and those of this many take about 10 MB. */
  private static final int MAX_ATOMS = 600;

  /** A move is written in thousandths of its mode's largest, which is plenty for a picture. */
  private static final int STEPS = 1000;

  static Data of(NormalModes job, Symmetry symmetry, Context context) {
    if (job.structure().size() > MAX_ATOMS) {
      return missing("a page plays those of up to " + MAX_ATOMS + " atoms; run sofi modes");
    }
    try {
      ModeLabels labels = ModeLabels.of(job, symmetry);
      context.warn(job.warnings());
      context.warn(labels.warnings());
      return new Modes(
          ModesResult.of(labels).modes(),
          labels.modes().stream().map(entry -> inSteps(entry.mode().displacements())).toList());
    } catch (SofiException e) {
      return missing(String.valueOf(e.getMessage()));
    }
  }

  static boolean areLeftOutOrPure(NormalModes job, Symmetry symmetry) {
    try {
      return job.structure().size() > MAX_ATOMS || ModeLabels.of(job, symmetry).arePure();
    } catch (SofiException leftOut) {
      return true;
    }
  }

  private static Missing missing(String why) {
    return new Missing("The modes are left out: " + why + ".");
  }

  private static List<Long> inSteps(List<Vector3> displacements) {
    double largest = displacements.stream().mapToDouble(Vector3::norm).max().orElseThrow();
    return displacements.stream()
        .flatMapToDouble(move -> Arrays.stream(move.toArray()))
        .mapToObj(x -> Math.round(STEPS * x / largest))
        .toList();
  }
}
