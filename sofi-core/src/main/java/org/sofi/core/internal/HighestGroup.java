package org.sofi.core.internal;

import java.math.RoundingMode;
import java.util.Optional;
import org.sofi.api.Cluster;
import org.sofi.api.Rung;
import org.sofi.core.internal.context.SelectedAtoms;
import org.sofi.core.internal.support.Effort;
import org.sofi.core.internal.support.SearchSettings;

/** Finds, with bounded work, the highest group that a tolerance can give without a warning. */
public final class HighestGroup {
  /** A table holds a permutation for each operation, which a large structure cannot spare. */
  private static final int MAX_ATOMS = 20_000;

  /** The bound on each search: a tenth of a second for most structures. */
  private static final long MAX_EFFORT = 5_000_000;

  private HighestGroup() {}

  /** Returns nothing past the bounds. */
  public static Optional<Rung> upTo(
      SelectedAtoms selected, SearchSettings settings, double wanted) {
    if (selected.atoms().size() > MAX_ATOMS) {
      return Optional.empty();
    }
    double half = spacing(selected, settings.tolerance()) / 2;
    double top = ToleranceScan.rounded(Math.min(wanted, half * (1 - 1e-6)), 3, RoundingMode.DOWN);
    try {
      return Optional.of(new ToleranceScan(selected, settings, 0, top).last(MAX_EFFORT));
    } catch (Effort.Exhausted tooCostly) {
      return Optional.empty();
    }
  }

  /** Returns the distance between the closest like atoms, or the radius if no two are alike. */
  private static double spacing(SelectedAtoms selected, double start) {
    Cluster cluster = Cluster.of(selected.atoms(), selected.origin(), start);
    double radius = Math.max(cluster.radius(), Double.MIN_NORMAL);
    // A narrow query costs little, and no two atoms are farther apart than twice the radius.
    for (double upTo = radius / 64; upTo < 5 * radius; upTo *= 2) {
      if (cluster.spacing(upTo) < upTo) {
        return cluster.spacing(upTo);
      }
    }
    return cluster.radius() > 0 ? radius : start;
  }
}
