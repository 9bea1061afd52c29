package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.match.internal.kernel.Rotations;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.search.PairAlignment.Stop;

/**
 * The search for unlike structures, where no anchors hold. Seeds cover all orientations. The most
 * promising take one step of the kernel, and the better part of them go on. The best ends are then
 * turned a little and descended again, since minima of nearly the same depth lie close together.
 *
 * <p>The number of seeds depends on the numbers of atoms alone.
 */
final class Multistart {
  /** For each handedness. Fewer miss the best match of a flexible molecule now and then. */
  private static final double SEEDS_PER_ATOM = 4;

  /** More for each like atom that the mean atom could pair with, as those make more minima. */
  private static final double SEEDS_PER_PARTNER = 7;

  /** A fragment's seeds must cover its place too. */
  private static final double FOR_FRAGMENT = 4;

  /** The share of descents that take the next step. */
  private static final double SURVIVING = 0.4;

  /** So many descents always go on, and so many ends are nudged. */
  private static final int FINALISTS = 6;

  /** The nudges of one round, as a share of the seeds. */
  private static final double NUDGES = 0.15;

  /** The mean nudge in radians: about half the angle between neighbouring seeds. */
  private static final double ANGLE = 0.35;

  /** The entries of all cost tables of the first steps together: a few seconds in all. */
  private static final double MAX_ENTRIES = 4e7;

  /** Moving and fitting an atom takes as long as this many entries. */
  private static final double ENTRIES_PER_FIT = 20;

  /** A search takes about five steps for a seed. This limit binds only where seeds are few. */
  private static final int STEPS_PER_SEED = 10;

  private static final int LEAST_SEEDS = 4;

  /** Where a {@link Survey} applies, it ranks this many times the seeds, and this share start. */
  private static final double SURVEYED = 3;

  private static final double STARTED = 0.1;

  /** Its starts lie so near the minima that this share of the nudges is enough. */
  private static final double NUDGED = 0.2;

  /** It fills this many entries in the time that a step fills and solves one. */
  private static final double SURVEY_SPEED = 10;

  private static final Comparator<Stop> BY_COST = Comparator.comparingDouble(Stop::cost);

  private final Problem problem;
  private final PairAlignment alignment;
  private final boolean surveys;
  private final double wanted;
  private final int seeds;
  private final long lastStep;

  /** Takes whether atoms are assigned by their plain distances, which a survey can judge. */
  Multistart(Problem problem, PairAlignment alignment, boolean isPlain) {
    surveys = isPlain && !problem.isFragment && !problem.translates;
    this.problem = problem;
    this.alignment = alignment;
    double entries = 0;
    for (int kind = 0; kind < problem.source.kindCount(); kind++) {
      entries += (double) problem.source.sizeOf(kind) * problem.target.sizeOf(kind);
    }
    wanted =
        (SEEDS_PER_ATOM * problem.target.size + SEEDS_PER_PARTNER * entries / problem.source.size)
            * (roams() ? FOR_FRAGMENT : 1);
    entries += ENTRIES_PER_FIT * problem.source.size;

    seeds = (int) Math.max(LEAST_SEEDS, Math.min(wanted, MAX_ENTRIES / entries));
    lastStep = alignment.steps() + (long) (STEPS_PER_SEED * Math.max(seeds, MAX_ENTRIES / entries));
  }

  private boolean roams() {
    return problem.isFragment && problem.translates;
  }

  private boolean isOver() {
    return alignment.isDone() || alignment.steps() > lastStep;
  }

  void search() {
    List<Stop> open = new ArrayList<>();
    List<Stop> ends = new ArrayList<>();
    alignment.best().ifPresent(best -> ends.add(new Stop(best.pose(), best.squares(), true)));
    for (Matrix3 hand : problem.hands) {
      if (!problem.isFragment) {
        for (Matrix3 seed : AnchorSeeds.principal(problem, hand)) {
          ends.add(alignment.descend(new Pose(seed, Vector3.ZERO), seeds / LEAST_SEEDS));
        }
      }
      List<Matrix3> starts = starts(hand);
      for (int k = 0; k < starts.size() && !isOver(); k++) {
        open.add(alignment.descend(new Pose(starts.get(k), place(k)), 1));
      }
    }
    ends.addAll(race(open));
    explore(ends);
  }

  private List<Matrix3> starts(Matrix3 hand) {
    int count = surveys ? (int) Math.min(SURVEYED * wanted, SURVEY_SPEED * seeds) : seeds;
    List<Matrix3> all = new ArrayList<>(Rotations.spread(count));
    if (!hand.isProper()) {
      all.replaceAll(rotation -> rotation.times(-1));
    }
    return surveys
        ? new Survey(problem.source, problem.target, all)
            .best((int) Math.min(seeds, FINALISTS + STARTED * wanted))
        : all;
  }

  /** Centres a fragment on each target atom in turn. */
  private Vector3 place(int seed) {
    Points target = problem.target;
    return roams() ? target.at((int) (seed * 0.6180339887 % 1 * target.size)) : Vector3.ZERO;
  }

  /** Lets the better part of the descents take another step, until all have ended. */
  private List<Stop> race(List<Stop> started) {
    List<Stop> ends = new ArrayList<>();
    List<Stop> open = started;
    while (!open.isEmpty() && !isOver()) {
      open.sort(BY_COST);
      int going = Math.min(open.size(), Math.max(FINALISTS, (int) (SURVIVING * open.size())));
      List<Stop> next = new ArrayList<>();
      for (Stop stop : open.subList(0, going)) {
        Stop further = stop.ended() ? stop : alignment.descend(stop.pose(), 1);
        if (further.cost() < stop.cost()) {
          next.add(further);
        } else {
          ends.add(stop);
        }
      }
      open = next;
    }
    return ends;
  }

  /** Nudges the best ends, for as long as that finds a better match. */
  private void explore(List<Stop> ends) {
    int nudges =
        (int)
            Math.ceil(NUDGES * Math.min(seeds, surveys ? NUDGED * wanted : wanted) * 2 / FINALISTS);
    int index = 0;
    double before = Double.POSITIVE_INFINITY;
    while (alignment.bestCost() < before * (1 - 1e-3) && !isOver()) {
      before = alignment.bestCost();
      ends.sort(BY_COST);
      List<Stop> open = new ArrayList<>();
      for (Stop end : ends.subList(0, Math.min(FINALISTS, ends.size()))) {
        for (int k = 0; k < nudges; k++) {
          Matrix3 turn = Rotations.nudge(index++, ANGLE * (0.5 + k % 3 * 0.5));
          Pose pose = new Pose(turn.times(end.pose().orientation()), end.pose().shift());
          open.add(alignment.descend(pose, 1));
        }
      }
      ends.addAll(race(open));
    }
  }
}
