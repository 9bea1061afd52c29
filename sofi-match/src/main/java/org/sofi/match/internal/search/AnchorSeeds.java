package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Points;

/**
 * Trial orientations for two structures of one size that are close. As in {@code find}, two outer
 * atoms of the source are the anchors, and each pair of target atoms at the same radii and
 * separation gives a trial. The principal axes give four more.
 *
 * <p>An RMSD does not bound one atom's deviation usefully. So the windows cover the usual atom, and
 * several pairs of anchors are tried, in case one holds an atom that has moved far.
 */
final class AnchorSeeds implements Seeds {
  private static final int ANCHOR_PAIRS = 3;

  /**
   * The half-widths of the windows, in RMSDs. With Gaussian noise, 97% of pairs are within them.
   */
  private static final double RADIUS_WINDOW = 1.8;

  private static final double SEPARATION_WINDOW = 1.9;

  /** A match is snug if no atom is more than this many spacings from its partner. */
  private static final double SNUG = 0.35;

  /** Windows this much wider hold all but one pair in a thousand. */
  private static final double WIDENING = 1.4;

  /** Anchors are chosen among so many of the outermost points of a kind, and as many others. */
  private static final int CANDIDATES = 48;

  /** Windows that give more pairs than this for each atom mark a large shell. */
  private static final long MAX_PAIRS_PER_ATOM = 2000;

  /** In a huge structure, a rival to an even match must have this share of its RMSD to matter. */
  private static final double RIVAL = 0.7;

  /** There, trials are followed up for so many first anchors at a time, since one may suffice. */
  private static final int BATCH = 32;

  private static final List<Matrix3> HALF_TURNS =
      List.of(
          Matrix3.IDENTITY,
          new Matrix3(1, 0, 0, 0, -1, 0, 0, 0, -1),
          new Matrix3(-1, 0, 0, 0, 1, 0, 0, 0, -1),
          new Matrix3(-1, 0, 0, 0, -1, 0, 0, 0, 1));

  private static final Matrix3 MIRROR = new Matrix3(1, 0, 0, 0, 1, 0, 0, 0, -1);

  private final Problem problem;
  private final Points source;
  private final Points target;
  private final PairAlignment alignment;
  private final double spacing;
  private final int[] order;

  AnchorSeeds(Problem problem, PairAlignment alignment, double spacing) {
    this.spacing = spacing;
    this.problem = problem;
    this.source = problem.source;
    this.target = problem.target;
    this.alignment = alignment;
    order = scattered(source.size);
  }

  /** Steps inward by about 0.38 of the points at a time, so that any prefix is a fair sample. */
  static int[] scattered(int size) {
    int stride = Math.max(1, (int) (0.382 * size));
    while (!areCoprime(stride, size)) {
      stride++;
    }
    int[] order = new int[size];
    for (int k = 0, point = size - 1; k < size; k++) {
      point -= stride;
      point += point < 0 ? size : 0;
      order[k] = point;
    }
    return order;
  }

  private static boolean areCoprime(int a, int b) {
    return b == 0 ? a == 1 : areCoprime(b, a % b);
  }

  /** Returns the orientations that lay the principal axes on each other, for one handedness. */
  static List<Matrix3> principal(Problem problem, Matrix3 hand) {
    Matrix3 back = problem.targetProfile.axes().transpose().times(hand);
    List<Matrix3> seeds = new ArrayList<>(HALF_TURNS.size());
    for (Matrix3 turn : HALF_TURNS) {
      seeds.add(back.times(turn).times(problem.sourceProfile.axes()));
    }
    return seeds;
  }

  @Override
  public void search(double level, Screenings screenings) {
    Screening screening = screenings.testing(order, false);
    for (Matrix3 hand : problem.hands) {
      principal(problem, hand).forEach(seed -> screening.offer(seed, 0, 0, 0));
      screening.descendFromBest();
    }
    double snugSquare = Math.pow(SNUG * spacing, 2);
    List<Integer> used = new ArrayList<>();
    for (int pair = 0; pair < ANCHOR_PAIRS && !alignment.isDone(); pair++) {
      double rmsd = Math.min(level, Math.sqrt(alignment.bestCost() / source.size));
      double before = alignment.bestCost();
      // A rival to a snug match is snug too. Wider windows then catch it, and are still cheap.
      boolean snug = alignment.best().filter(best -> best.worst() < snugSquare).isPresent();
      boolean settled = problem.isHuge() && isEven();
      rmsd *= settled ? RIVAL : snug ? WIDENING : 1;

      int first = anchor(Vector3.ZERO, rmsd, used);
      int second = anchor(Points.frameOf(source.at(first), Vector3.ZERO).row(0), rmsd, used);
      if (partners(first, rmsd) * partners(second, rmsd) > MAX_PAIRS_PER_ATOM * target.size) {
        new TriangleSeeds(problem, alignment, spacing).search(rmsd, screenings);
        return;
      }
      for (Matrix3 hand : problem.hands) {
        if (!alignment.isDone() && (settled || !problem.isHuge() || !isEven())) {
          offerTrials(first, second, rmsd, hand, screening);
          screening.descendFromBest();
        }
      }

      boolean confirmed = alignment.bestCost() == before;
      if (settled || snug || (confirmed && isEven())) {
        return;
      }
    }
  }

  private boolean isEven() {
    return alignment.best().filter(Solution::isEven).isPresent();
  }

  private long partners(int point, double rmsd) {
    return windowEnd(point, rmsd) - (long) windowStart(point, rmsd);
  }

  /** Picks an atom far from an axis, with few possible partners, and if possible a new one. */
  private int anchor(Vector3 axis, double rmsd, List<Integer> used) {
    int best = 0;
    double bestScore = -1;
    for (int kind = 0; kind < source.kindCount(); kind++) {
      int last = source.starts[kind + 1] - 1;
      int stride = Math.max(1, source.sizeOf(kind) / CANDIDATES);
      for (int point = last;
          point >= source.starts[kind];
          point -= last - point < CANDIDATES ? 1 : stride) {
        Vector3 arm = source.at(point).across(axis);
        // The error of a trial falls with the arm, and matters more than the number of trials.
        double score = arm.dot(arm) * arm.dot(arm);
        if (score > bestScore) {

          score *= (used.contains(point) ? 0.01 : 1) / (double) (partners(point, rmsd) + 3);
          best = score > bestScore ? point : best;
          bestScore = Math.max(score, bestScore);
        }
      }
    }
    used.add(best);
    return best;
  }

  private int windowStart(int point, double rmsd) {
    return target.firstAt(source.kinds[point], source.radii[point] - RADIUS_WINDOW * rmsd);
  }

  private int windowEnd(int point, double rmsd) {
    return target.firstAt(source.kinds[point], source.radii[point] + RADIUS_WINDOW * rmsd);
  }

  private void offerTrials(int first, int second, double rmsd, Matrix3 hand, Screening screening) {
    Matrix3 frame = frame(source, first, second);
    Matrix3 from = hand.isProper() ? frame : MIRROR.times(frame);
    double separation = Math.sqrt(source.squaredDistance(first, second));
    double least = Math.pow(Math.max(0, separation - SEPARATION_WINDOW * rmsd), 2);
    double most = Math.pow(separation + SEPARATION_WINDOW * rmsd, 2);
    int start = windowStart(second, rmsd);
    int end = windowEnd(second, rmsd);
    double before = alignment.bestCost();
    for (int i = windowStart(first, rmsd), last = windowEnd(first, rmsd); i < last; i++) {
      Workers.checkInterrupt();
      if (problem.isHuge() && i % BATCH == 0) {
        screening.descendFromBest();
        if (alignment.bestCost() < RIVAL * before && isEven()) {
          return;
        }
      }

      double x = target.x[i], y = target.y[i], z = target.z[i];
      for (int j = start; j < end; j++) {
        double square = target.squaredDistance(j, x, y, z);
        if (square >= least && square <= most) {
          screening.offer(frame(target, i, j).transpose().times(from), 0, 0, 0);
        }
      }
    }
  }

  /** Builds on the anchors' difference and sum, so that both share the error. */
  private static Matrix3 frame(Points points, int first, int second) {
    Vector3 one = points.at(first);
    Vector3 other = points.at(second);
    return Points.frameOf(one.minus(other), one.plus(other));
  }
}
