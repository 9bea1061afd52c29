package org.sofi.analysis.internal.local;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.ObjIntConsumer;
import org.sofi.api.PluginException;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.StructureType;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.api.internal.neighbours.NeighbourList;
import org.sofi.api.internal.support.Workers;
import org.sofi.core.Sofi;

/**
 * The search about every atom of one structure. Threads take batches of atoms and fill in their
 * entries. An atom's template proposes its group, and the search runs where that is not proved.
 */
public final class LocalRun {
  /** About a millisecond of work: enough to pay for a thread, and little to wait for at the end. */
  private static final int BATCH = 256;

  public final Sofi sofi;
  public final Neighbourhood neighbourhood;
  public final PointGroup[] groups;
  public final StructureType[] types;
  public final int[] neighbours;

  private final Structure structure;
  private final NearestAtoms nearest;
  private final int threads;
  private final boolean logs;
  private final boolean proposes;

  /** NaN for a proposed group, until the deviations are read. */
  private final double[] deviations;

  private volatile boolean isMeasured;
  private final DoubleAccumulator radius = new DoubleAccumulator(Math::max, 0);

  // Guarded by the radius, since a thread that waits for the deviations holds this.
  private int warned;
  private int firstWarned = Integer.MAX_VALUE;
  private List<String> firstWarnings = List.of();

  private LocalRun(Sofi sofi, Structure structure, Neighbourhood neighbourhood, int threads) {
    this.sofi = neighbourhood.search(sofi);
    this.structure = structure;
    this.neighbourhood = neighbourhood;
    this.nearest = neighbourhood.index(structure);
    this.threads = threads;
    this.logs = sofi.logger().isLoggable(Level.DEBUG);
    this.proposes = sofi.hasDefaultComponents() && !logs;
    this.groups = new PointGroup[structure.size()];
    this.types = new StructureType[structure.size()];
    this.deviations = new double[structure.size()];
    this.neighbours = new int[structure.size()];
  }

  public static LocalRun of(Sofi sofi, Structure structure, Neighbourhood chosen, int threads) {
    LocalRun run = new LocalRun(sofi, structure, chosen.in(structure), threads);
    run.forEachAtom(Worker::find);
    return run;
  }

  private void forEachAtom(ObjIntConsumer<Worker> action) {
    Workers.forEach(
        (structure.size() + BATCH - 1) / BATCH,
        1,
        threads,
        batch -> {
          Worker worker = new Worker();
          int end = Math.min(structure.size(), (batch + 1) * BATCH);
          for (int atom = batch * BATCH; atom < end; atom++) {
            Workers.checkInterrupt();
            try {
              action.accept(worker, atom);
            } catch (SofiException e) {
              throw e instanceof PluginException
                  ? e
                  : new SofiException(about(atom) + ": " + e.getMessage(), e);
            }
          }
          radius.accumulate(worker.farthest);
        });
  }

  /** The room in which one thread works. */
  private final class Worker {
    private final Surroundings surroundings = new Surroundings(nearest);
    private final NeighbourList shell = surroundings.shell;
    private final Proposal proposal = new Proposal(sofi, surroundings);
    private double farthest = neighbourhood.cutoff();

    void find(int atom) {
      surroundings.moveTo(atom);
      Neighbourhood.checkApart(structure, shell);
      types[atom] = surroundings.type();
      neighbours[atom] = neighbourhood.take(nearest, atom, shell);
      if (!neighbourhood.hasCentre()) {
        farthest = Math.max(farthest, shell.distance(neighbourhood.count() - 1));
      }
      if (proposes && isProposed(atom)) {
        groups[atom] = surroundings.fit.template().group;
        deviations[atom] = Double.NaN;
        return;
      }
      Symmetry symmetry = search(atom);
      groups[atom] = symmetry.group();
      deviations[atom] = symmetry.maxDeviation();
      List<String> warnings = symmetry.warnings();
      if (!warnings.isEmpty()) {
        warn(atom, warnings);
      }
    }

    void measure(int atom) {
      if (Double.isNaN(deviations[atom])) {
        surroundings.moveTo(atom);
        deviations[atom] = isProposed(atom) ? proposal.deviation() : search(atom).maxDeviation();
      }
    }

    private boolean isProposed(int atom) {
      return proposal.holds(structure, neighbours[atom], neighbourhood.hasCentre());
    }

    private Symmetry search(int atom) {
      if (logs) {
        String place = neighbourhood.hasCentre() ? "atom 1 of" : "left out of";
        sofi.logger().log(Level.DEBUG, about(atom) + ", which is " + place + " its neighbourhood");
      }
      return sofi.find(neighbourhood.atoms(structure, atom, shell, neighbours[atom]));
    }
  }

  /** Returns an atom's largest deviation. The first call measures those of all proposed groups. */
  public double deviation(int atom) {
    if (!isMeasured) {
      measureAll();
    }
    return deviations[atom];
  }

  private synchronized void measureAll() {
    if (!isMeasured) {
      forEachAtom(Worker::measure);
      isMeasured = true;
    }
  }

  /** Returns the cutoff, or the distance of the farthest of a number of neighbours. */
  public double radius() {
    return radius.get();
  }

  private void warn(int atom, List<String> warnings) {
    synchronized (radius) {
      warned++;
      if (atom < firstWarned) {
        firstWarned = atom;
        firstWarnings = warnings;
      }
    }
  }

  public List<String> warnings() {
    synchronized (radius) {
      String where = about(firstWarned) + (warned > 1 ? " and " + (warned - 1) + " more: " : ": ");
      return firstWarnings.stream().map(text -> where + text).toList();
    }
  }

  private static String about(int atom) {
    return "about atom " + (atom + 1);
  }
}
