package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Covariance;
import org.sofi.match.internal.points.NearestPoints;
import org.sofi.match.internal.points.Points;

/**
 * Picks the few trial poses that deserve the kernel, from distances to the nearest like atom. These
 * cost far less than an assignment, and their sum is a lower bound on it.
 *
 * <p>Each trial is first tested on a few atoms, which rejects most wrong ones. The best of the rest
 * are refitted to ever more atoms, for as long as they promise to beat the best match.
 */
final class Screening {
  /** The first test takes at most this many atoms. */
  private static final int PROBES = 20;

  /** A right trial's mean squared distance, over the match's own: the anchors' error adds to it. */
  private static final double TRIAL_ERROR = 3;

  /** After one refit a right trial is within this factor of its final mean. */
  private static final double REFIT_ERROR = 1.4;

  /** Two matches whose scores are within this factor may rank the other way once assigned. */
  private static final double SCORING_ERROR = 1.1;

  /** More than the 60 rotations of an icosahedron, any of which may be the best by one atom. */
  private static final int LEAST_KEPT = 100;

  /** The list is in order of promise, so it is dropped after so many failures in a row. */
  private static final int PATIENCE = 30;

  private static final int FIRST_SAMPLE = 128;
  private static final int TIE_SAMPLE = 2048;

  private record Trial(Pose pose, double score) {}

  private final Problem problem;
  private final PairAlignment alignment;
  private final NearestPoints index;
  private final int[] order;
  private final double level;
  private final double reach;
  private final boolean local;
  private final int kept;
  private final List<Trial> trials = new ArrayList<>();
  private final Set<Long> refitted = new HashSet<>();
  private double scoredCost = Double.POSITIVE_INFINITY;
  private double meanToBeat = Double.POSITIVE_INFINITY;
  private double worstKept = Double.POSITIVE_INFINITY;

  /**
   * Prepares to screen for matches up to an RMSD.
   *
   * @param reach an atom with no partner this near counts as being this far from one
   * @param order the source points, in the order that they are tested
   * @param local whether a trial rests on neighbouring atoms, and has a translation of its own
   */
  Screening(
      Problem problem,
      PairAlignment alignment,
      NearestPoints index,
      double level,
      double reach,
      int[] order,
      boolean local) {
    this.local = local;

    this.problem = problem;
    this.alignment = alignment;
    this.index = index;
    this.level = level;
    this.reach = reach;
    this.order = order;
    kept = Math.max(LEAST_KEPT, local ? placesToKeep(order.length) : 0);
  }

  /**
   * A small fragment fits a crystal in thousands of places, nearly equally well. A large one fits
   * as many at first, and sticks out of most. Both are kept up to a number of atoms to refit.
   */
  private static int placesToKeep(int atoms) {
    return Math.max(60_000 / atoms, Math.min(10 * atoms, 30_000_000 / atoms));
  }

  /** Tests a trial on a few atoms, and keeps it for {@link #descendFromBest} if it passes. */
  void offer(Matrix3 m, double shiftX, double shiftY, double shiftZ) {
    Points source = problem.source;
    double cap = reach * reach;
    // Wrong trials average over 0.6 of the cap, and one or two atoms of a right one may be astray.
    double step = Math.min(TRIAL_ERROR * level * level, 0.6 * cap);
    double allowed = 1.3 * cap;
    double sum = 0;
    for (int k = 0, probes = Math.min(PROBES, order.length); k < probes; k++) {
      int point = order[k];
      double px = source.x[point], py = source.y[point], pz = source.z[point];
      double x = m.xx() * px + m.xy() * py + m.xz() * pz + shiftX;
      double y = m.yx() * px + m.yy() * py + m.yz() * pz + shiftY;
      double z = m.zx() * px + m.zy() * py + m.zz() * pz + shiftZ;
      int nearest = index.nearest(problem.like(point), x, y, z);
      double square = nearest < 0 ? cap : problem.target.squaredDistance(nearest, x, y, z);
      sum += square < cap ? square : cap;
      allowed += step;
      if (sum > allowed || sum > worstKept) {
        return;
      }
    }
    trials.add(new Trial(new Pose(m, new Vector3(shiftX, shiftY, shiftZ)), sum));
    if (trials.size() >= 2 * kept) {
      keepBest();
    }
  }

  private void keepBest() {
    trials.sort(Comparator.comparingDouble(Trial::score));
    if (trials.size() > kept) {
      trials.subList(kept, trials.size()).clear();
      worstKept = trials.get(kept - 1).score;
    }
  }

  /** Runs the kernel from the trials that hold up, and forgets them all. */
  void descendFromBest() {
    keepBest();
    int failures = 0;
    for (Trial trial : trials) {
      if (alignment.isDone() || (failures > PATIENCE && !local)) {
        break;
      }
      Workers.checkInterrupt();
      failures = follow(trial.pose) ? 0 : failures + 1;
    }
    trials.clear();
    worstKept = Double.POSITIVE_INFINITY;
  }

  /** Refits a trial to ever more atoms, and then descends. Returns whether it came near. */
  private boolean follow(Pose trial) {
    // A match somewhat past this level is worth having, as it sets the next one.
    double goal = Math.min(meanToBeat(), 2 * level * level);
    int count = Math.min(order.length, local ? PROBES : FIRST_SAMPLE);
    Refit refit = refit(trial, count);
    while (refit.mean < REFIT_ERROR * goal && count < order.length) {
      if (count >= TIE_SAMPLE && isTieEnough() && refit.mean > 0.9 * goal) {
        return false;
      }
      if (count >= TIE_SAMPLE && !local && refit.mean < 0.9 * goal) {
        // The sample leaves no doubt, and a pass over all atoms would cost as much as the kernel.
        alignment.descend(refit.pose);
        return true;
      }

      count = (int) Math.min(order.length, 4L * count);
      refit = refit(refit.pose, count);
    }
    if (!(refit.mean < REFIT_ERROR * goal)) {
      return false;
    }
    if (refitted.add(refit.pairing)) {
      Refit last = refit.settled || refit.mean < goal ? refit : refit(refit.pose, count);
      if (last.mean < goal * (1 - 1e-6)) {
        alignment.descend(last.pose);
      }
    }
    return true;
  }

  /**
   * In heavy noise the nearest atoms are nearer than the partners, so the best match is scored as
   * the trials are. That is fair only if its deviations are even.
   */
  private double meanToBeat() {
    Solution best = alignment.best().orElse(null);
    if (best != null && alignment.bestCost() != scoredCost) {
      scoredCost = alignment.bestCost();
      meanToBeat = scoredCost / order.length;
      if (best.isEven() && best.maxDeviation() > reach / 2) {
        Pose pose = best.pose();
        meanToBeat = Math.min(meanToBeat, SCORING_ERROR * refit(pose, order.length).mean);
      }
    }
    return meanToBeat;
  }

  private boolean isTieEnough() {
    return problem.isHuge()
        && alignment.best().filter(best -> best.maxDeviation() < 2 * reach).isPresent();
  }

  /**
   * A pose fitted to nearest partners, their mean squared distance then, and a hash of them.
   *
   * @param settled whether all were so near that another refit would take the same
   */
  private record Refit(Pose pose, double mean, long pairing, boolean settled) {}

  private Refit refit(Pose pose, int count) {
    Points source = problem.source;
    Matrix3 m = pose.orientation();
    Vector3 shift = pose.shift();
    Covariance sums = new Covariance();
    boolean settled = true;
    long pairing = m.isProper() ? 0 : 1;
    for (int k = 0; k < count; k++) {
      // A pass over all points goes in their own order, which the cache prefers.
      int point = count == order.length ? k : order[k];
      Vector3 image = m.apply(source.at(point)).plus(shift);
      int nearest = index.nearest(problem.like(point), image.x(), image.y(), image.z());
      double square =
          nearest < 0
              ? Double.POSITIVE_INFINITY
              : problem.target.squaredDistance(nearest, image.x(), image.y(), image.z());
      settled &= square < reach * reach / 4;
      if (square < 1.5 * reach * reach) {
        sums.add(source, point, problem.target, nearest);
        pairing = (Long.rotateLeft(pairing, 23) + nearest + 1) * 0x9E3779B97F4A7C15L;
      }
    }
    if (2 * sums.count() < count) {
      return new Refit(pose, Double.POSITIVE_INFINITY, pairing, false);
    }
    boolean translating = local || problem.translates;
    Matrix3 fitted = Procrustes.best(sums.matrix(translating), m);
    double squares = sums.deviation(fitted, translating) + (count - sums.count()) * reach * reach;
    Pose next = new Pose(fitted, translating ? sums.shift(fitted) : Vector3.ZERO);
    return new Refit(next, squares / count, pairing, settled);
  }
}
