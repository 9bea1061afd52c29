package org.sofi.match.internal.search;

import org.jspecify.annotations.Nullable;
import org.sofi.api.internal.neighbours.PointGrid;
import org.sofi.match.internal.points.NearestPoints;
import org.sofi.match.internal.points.PeriodicGrid;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.RadialScan;
import org.sofi.match.internal.points.VoxelTable;

/**
 * The look-ups of a target's atoms, each built on first use. The searches of both hands share them.
 */
final class TargetIndexes {
  /** An atom farther than this many spacings from any partner is out of place. */
  static final double REACH = 0.6;

  /** The usual distance between like atoms. */
  final double spacing;

  private final Problem problem;
  private final Points target;
  private @Nullable NearestPoints grid;
  private @Nullable NearestPoints table;

  TargetIndexes(Problem problem) {
    this.problem = problem;
    target = problem.target;
    // Noise shortens the distance to the nearest atom, so the larger is the truer.
    spacing =
        problem.lattice != null
            ? PeriodicGrid.spacing(target, problem.lattice, true)
            : Math.max(
                RadialScan.spacing(target),
                problem.isFragment ? 0 : RadialScan.spacing(problem.source));
  }

  /** Returns a quick look-up, which is good enough to screen trials. */
  NearestPoints table() {
    if (table == null) {
      table = VoxelTable.of(target, REACH * spacing).orElseGet(this::grid);
    }
    return table;
  }

  /** Returns an exact look-up within the reach. */
  NearestPoints grid() {
    if (grid == null && problem.lattice != null) {
      grid = new PeriodicGrid(target, problem.lattice, REACH * spacing);
    } else if (grid == null) {
      PointGrid points = target.grid(REACH * spacing);
      int[] starts = target.starts;
      int[] kinds = target.kinds;
      grid =
          (like, x, y, z) -> points.nearest(starts[kinds[like]], starts[kinds[like] + 1], x, y, z);
    }
    return grid;
  }
}
