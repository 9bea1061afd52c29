package org.sofi.analysis;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.sofi.analysis.Neighbourhoods.Neighbourhood;
import org.sofi.api.PluginException;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.support.Workers;
import org.sofi.core.Sofi;

/** One run of a {@link LocalSearch}. Threads take batches of atoms and fill in their entries. */
final class LocalRun {
  /**
   * Several milliseconds of work: enough to pay for a thread, and little to wait for at the end.
   */
  private static final int BATCH = 128;

  private final Sofi sofi;
  private final Structure structure;
  private final Neighbourhoods neighbourhoods;
  private final boolean logs;
  private final PointGroup[] groups;
  private final double[] deviations;
  private final int[] neighbours;
  private final DoubleAccumulator radius = new DoubleAccumulator(Math::max, 0);

  // Guarded by this.
  private int warned;
  private int firstWarned = Integer.MAX_VALUE;
  private List<String> firstWarnings = List.of();

  LocalRun(Sofi sofi, Structure structure, Neighbourhoods neighbourhoods) {
    this.sofi = sofi;
    this.structure = structure;
    this.neighbourhoods = neighbourhoods;
    this.logs = sofi.logger().isLoggable(Level.DEBUG);
    this.groups = new PointGroup[structure.size()];
    this.deviations = new double[structure.size()];
    this.neighbours = new int[structure.size()];
  }

  LocalSymmetry on(int threads) {
    Workers.forEach(structure.size(), BATCH, threads, this::searchOrName);
    return result();
  }

  /** Names the atom in an error that its surroundings cause. */
  private void searchOrName(int atom) {
    try {
      search(atom);
    } catch (SofiException e) {
      throw e instanceof PluginException
          ? e
          : new SofiException(about(atom) + ": " + e.getMessage(), e);
    }
  }

  private void search(int atom) {

    Neighbourhood neighbourhood = neighbourhoods.about(atom);
    if (logs) {
      String place = neighbourhood.hasCentre() ? "atom 1 of" : "left out of";
      sofi.logger().log(Level.DEBUG, about(atom) + ", which is " + place + " its neighbourhood");
    }
    Symmetry symmetry = sofi.find(neighbourhood.atoms());
    radius.accumulate(neighbourhood.radius());
    groups[atom] = symmetry.group();
    deviations[atom] = symmetry.maxDeviation();
    neighbours[atom] = neighbourhood.neighbours();
    if (!symmetry.warnings().isEmpty()) {
      warn(atom, symmetry.warnings());
    }
  }

  private synchronized void warn(int atom, List<String> warnings) {
    warned++;
    if (atom < firstWarned) {
      firstWarned = atom;
      firstWarnings = warnings;
    }
  }

  private synchronized LocalSymmetry result() {

    String where = about(firstWarned) + (warned > 1 ? " and " + (warned - 1) + " more: " : ": ");
    List<String> warnings = firstWarnings.stream().map(text -> where + text).toList();
    return new LocalSymmetry(radius.get(), groups, deviations, neighbours, warnings);
  }

  private static String about(int atom) {
    return "about atom " + (atom + 1);
  }
}
