package org.sofi.match.internal.search;

import java.util.Optional;
import java.util.function.Function;
import org.sofi.api.Assigner;
import org.sofi.api.SofiException;
import org.sofi.match.internal.points.NearestPoints;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.RadialScan;

/**
 * Searches by seeds and the kernel. It first assumes that the structures are close, and tries
 * anchors for ever larger RMSDs. If that does not end in a match where every atom lies plainly on
 * its partner, the structures are unlike, and seeds of all orientations follow.
 */
final class PairSearch {
  /** Each level of RMSD is this many times the last. */
  private static final double GROWTH = 2.5;

  /** The level of an exact copy, in spacings. It covers coordinates with four decimals. */
  private static final double EXACT = 1e-4;

  /** Below this level, in spacings, so few radii are in reach that a scan needs no table. */
  private static final double NEARLY_EXACT = 0.01;

  /** The lowest level after that of an exact copy, in spacings. Lower ones cost as much. */
  private static final double FIRST_NOISE = 0.05;

  /** From this size on, trials outweigh the set-up of a level, so the first one is a step lower. */
  private static final int LARGE = 500;

  /** Past this RMSD, in spacings, an atom's nearest neighbour says little about its partner. */
  private static final double LAST_LEVEL = 0.42;

  /** To tell whether there is a match within this many spacings, anchors are enough. */
  private static final double ANCHORS_SUFFICE = 0.15;

  /** In a close match, the RMSD and the largest deviation are within these many spacings. */
  private static final double CLOSE_RMSD = 0.3;

  /** So many atoms fit a wrong orientation far worse, so the last level counts as close. */
  private static final int MANY = 100;

  private static final double CLOSE_DEVIATION = 0.7;

  /** A fragment with this share of the atoms has nearly the centroid of the whole. */
  private static final double NEARLY_WHOLE = 0.9;

  /** The atoms of a kind up to which a scan is faster than making a table, or a grid. */
  private static final int SCANNED_FOR_SCREENING = 14;

  private static final int SCANNED_FOR_ASSIGNING = 400;

  private final Problem problem;
  private final TargetIndexes indexes;
  private final Points target;
  private final double spacing;
  private final int largestKind;
  private final AssignmentStep step;
  private final PairAlignment alignment;
  private boolean skippedUnlike;

  /** Takes what makes the assignment step from the one that goes by species. */
  PairSearch(
      Problem problem,
      TargetIndexes indexes,
      Assigner assigner,
      Function<SpeciesAssignment, AssignmentStep> steps) {
    this.problem = problem;
    target = problem.target;
    this.indexes = indexes;
    spacing = indexes.spacing;
    largestKind = target.largestKind();
    step = steps.apply(new SpeciesAssignment(problem, assigner, exactIndex()));
    alignment = new PairAlignment(problem, step);
  }

  /**
   * Returns the best match so far.
   *
   * @throws SofiException if there is none because a limit was passed
   */
  Optional<Solution> best() {
    if (alignment.best().isEmpty() && step.isPastLimit()) {
      throw new SofiException(
          "the bonds allow too many ways to pair the atoms; match without keeping bonds");
    }
    if (alignment.best().isEmpty() && skippedUnlike) {
      throw tooUnlike();
    }
    return alignment.best();
  }

  static SofiException tooUnlike() {
    return new SofiException(
        "the structures are not close, and unlike structures are matched only up to 2,000 atoms of a species");
  }

  /** Pairs the atoms where they lie, or in a cell at the best translation. */
  void searchUnturned() {
    if (problem.lattice != null && problem.translates) {
      new TranslationSeeds(problem, indexes.grid(), spacing).search(alignment, problem.lattice);
    } else {
      alignment.descend(problem.given());
    }
  }

  /** Tries seeds of all orientations, unless the structures are too large for that. */
  void searchUnlike() {
    skippedUnlike = !isTractable();
    if (!skippedUnlike && !alignment.isDone()) {
      new Multistart(problem, alignment, step instanceof SpeciesAssignment).search();
    }
  }

  /** Tries only the cheap anchors of a copy with slight noise, and returns whether it is one. */
  boolean searchCopy(double ceiling) {
    double low = ANCHORS_SUFFICE * spacing;
    searchClose(Math.min(ceiling, low));
    return ceiling <= low || (bestRmsd() <= low && isClose());
  }

  /** Tries anchors for matches up to an RMSD, and returns whether that settles the search. */
  boolean searchClose(double ceiling) {
    Seeds seeds = seeds();

    double exact = EXACT * spacing;
    double last = Math.min(Math.max(ceiling, exact), LAST_LEVEL * spacing);
    double level = problem.lowerBound < exact ? exact : nextLevel(problem.lowerBound);
    while (problem.lowerBound <= last) {
      double now = Math.min(level, last);
      seeds.search(now, (order, local) -> screening(now, order, local));
      if (now >= last || bestRmsd() <= now || alignment.isDone()) {
        break;
      }
      // A match in hand gives the one level that is left to try.
      level = Math.min(bestRmsd() <= 2 * nextLevel(now) ? bestRmsd() : nextLevel(now), last);
    }
    return alignment.bestCost() <= problem.goodEnough
        || isClose()
        || ceiling <= ANCHORS_SUFFICE * spacing;
  }

  /**
   * Descends from a match that was found another way, and returns the better of it and the best.
   */
  Solution improve(Solution given) {
    alignment.descend(given.pose());
    return alignment.best().filter(best -> problem.cost(best) < problem.cost(given)).orElse(given);
  }

  private Seeds seeds() {
    if (!problem.translates) {
      return new AnchorSeeds(problem, alignment, spacing);
    }
    Seeds triangles = new TriangleSeeds(problem, alignment, spacing);
    if (problem.source.size < NEARLY_WHOLE * target.size) {
      return triangles;
    }
    Seeds anchors = new AnchorSeeds(problem, alignment, spacing);
    return (level, screenings) -> {
      anchors.search(level, screenings);
      if (!problem.isHuge() || alignment.best().isEmpty()) {
        triangles.search(level, screenings);
      }
    };
  }

  private double nextLevel(double level) {
    return Math.max(GROWTH * level, FIRST_NOISE * spacing / (target.size < LARGE ? 1 : GROWTH));
  }

  private double bestRmsd() {
    return Math.sqrt(alignment.bestCost() / problem.source.size);
  }

  /** Tells whether the best match looks like noise on a copy, which anchors do not miss. */
  private boolean isClose() {
    double rmsd = bestRmsd();
    return rmsd <= (problem.source.size < MANY ? CLOSE_RMSD : LAST_LEVEL) * spacing
        && alignment
            .best()
            .filter(best -> best.isEven() || best.maxDeviation() <= CLOSE_DEVIATION * spacing)
            .isPresent();
  }

  boolean isTractable() {
    return (problem.isFragment
            ? Math.sqrt((double) problem.source.size * largestKind)
            : largestKind)
        <= SpeciesAssignment.MAX_ROWS;
  }

  private Screening screening(double level, int[] order, boolean local) {
    double reach = Math.min(TargetIndexes.REACH * spacing, 4 * level);
    boolean nearlyExact = level < NEARLY_EXACT * spacing && !problem.isFragment;
    boolean scans = largestKind <= (nearlyExact ? SCANNED_FOR_ASSIGNING : SCANNED_FOR_SCREENING);
    NearestPoints index = scans ? new RadialScan(target, 1.25 * reach) : indexes.table();
    return new Screening(problem, alignment, index, level, reach, order, local);
  }

  private NearestPoints exactIndex() {
    return largestKind <= SCANNED_FOR_ASSIGNING && problem.lattice == null
        ? new RadialScan(target, Double.POSITIVE_INFINITY)
        : indexes.grid();
  }
}
