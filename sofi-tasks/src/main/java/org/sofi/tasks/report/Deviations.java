package org.sofi.tasks.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.analysis.Symmetrization;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.result.Data;

/**
 * How the atoms would move to reach the nearest structure with a group of the ladder.
 *
 * @param moves x, y and z of each atom in turn, in ten-thousandths of the largest move
 */
record Deviations(double largest, double rms, List<Integer> moves) implements Data {
  /** Takes a search whose tolerance gives the group. */
  static Data of(PointGroup group, Sofi sofi, Structure structure) {
    try {
      Symmetry found = sofi.find(structure);
      Symmetrization exact = Symmetrization.of(found, group);
      double largest = exact.maxMove();
      return new Deviations(
          largest,
          exact.rmsMove(),
          IntStream.range(0, largest > 0 ? found.structure().size() : 0)
              .mapToObj(k -> exact.structure().position(k).minus(found.structure().position(k)))
              .flatMapToDouble(move -> Arrays.stream(move.toArray()))
              .mapToObj(x -> (int) Math.round(1e4 * x / largest))
              .toList());
    } catch (SofiException e) {
      return new Missing("Not computed: " + e.getMessage() + ".");
    }
  }
}
