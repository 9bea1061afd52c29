package org.sofi.core.internal.basis;

import java.util.List;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.core.internal.plugin.CheckedTrials;
import org.sofi.core.internal.support.Distances;
import org.sofi.core.internal.support.Effort;
import org.sofi.core.internal.support.Limits;

/**
 * Trials for a metric such as the RMSD, whose squared gaps add up to at most the squared reach. One
 * atom may be far from its partner but few can be, so many narrow sweeps replace a wide one.
 *
 * <p>The squared reach is divided among a ring of {@link OuterPairs}. An operation that holds is
 * within the sum of their shares. So, by the cycle lemma, there is a pair from which every run
 * along the ring is within the shares of that run. The sweep of that pair's images makes a trial
 * near the operation, and the next atoms of the ring reject most other trials at once.
 *
 * <p>The shares keep a trial's error δ within a quarter of the spacing d. Two gaps add up to at
 * most √2 · reach, so while that is below d − 2δ, each atom is nearer to its own partner's image
 * than to any other. So nothing is missed up to a reach of d/3. Past that the trial is still made,
 * and its refits must mend any atom that it assigns wrongly.
 */
public final class SharedReachTrials {
  /** A trial's largest error, as a share of the spacing. */
  private static final double ERROR = 0.25;

  /** With like atoms this many reaches apart, one sweep at the whole reach is quicker. */
  private static final double ROOMY = 8;

  private final Cluster cluster;
  private final BasisEnumerator.Trials trials;
  private final Effort effort;
  private final double spacing;
  private final OuterPairs ring;
  private final Anchors anchors;
  private final SettledImages settled;
  private final SecondMoments moments;
  private final PairBasis basis;
  private final PairBasis target;

  private SharedReachTrials(
      Cluster cluster, BasisEnumerator.Trials trials, double spacing, OuterPairs ring) {
    this.cluster = cluster;
    this.trials = trials;
    this.effort = CheckedTrials.effortOf(trials);
    this.spacing = spacing;
    this.ring = ring;
    this.anchors = Anchors.of(cluster, ring.atom(0), ring.atom(1));
    this.settled =
        new SettledImages(
            cluster,
            CheckedTrials.searchOf(trials) instanceof SettledImages.Generators known
                ? known
                : List::of);
    this.moments = new SecondMoments(cluster, cluster.reach() / (1 - OuterPairs.MARGIN));
    this.basis = new PairBasis(cluster);
    this.target = new PairBasis(cluster);
  }

  /** Makes every trial, or makes none and returns false if the method does not suit the cluster. */
  public static boolean enumerate(Cluster cluster, BasisEnumerator.Trials trials) {
    double spacing = cluster.spacing(ROOMY * cluster.reach());
    // For a few atoms the search is exhaustive past d/3, which only growing each trial proves.
    if (spacing >= ROOMY * cluster.reach()
        || (spacing < 3 * cluster.reach() && Limits.isExhaustive(cluster))) {
      return false;
    }
    OuterPairs ring = new OuterPairs(cluster);
    return ring.divideReach(ERROR * spacing)
        && new SharedReachTrials(cluster, trials, spacing, ring).sweepAll();
  }

  private boolean sweepAll() {
    if (!anchors.areWellPlaced()) {
      return false;
    }
    if (CheckedTrials.searchOf(trials) instanceof Anchors.Listener search) {
      search.useAnchors(anchors);
    }
    for (int pair = 0; pair < ring.size() && !CheckedTrials.isSatisfied(trials); pair++) {
      sweep(pair);
    }
    return true;
  }

  /** Tries the images whose radii and separation leave a pair within its share. */
  private void sweep(int pair) {
    int first = ring.atom(2 * pair);
    int second = ring.atom(2 * pair + 1);
    basis.on(first, second);
    settled.startSweep();
    double share = ring.share(pair);
    double separation = Math.sqrt(Distances.squaredSeparation(cluster, first, second));
    double shortest = square(Math.max(0, separation - Math.sqrt(2 * share)));
    double longest = square(separation + Math.sqrt(2 * share));
    int[] firstImages = images(2 * pair);
    int[] secondImages = images(2 * pair + 1);
    for (int k = firstImages.length - 1; k >= 0; k--) {
      int a = firstImages[k];
      if (settled.contains(a)) {
        continue;
      }
      boolean open = false;
      effort.add(secondImages.length / 8 + 1);
      for (int b : secondImages) {
        double squared = Distances.squaredSeparation(cluster, a, b);
        if ((longest - squared) * (squared - shortest) >= 0 && a != b) {
          open |= tryImages(pair, first, second, a, b);
        }
      }
      if (CheckedTrials.isSatisfied(trials)) {
        return;
      }
      if (!open) {
        settled.addOrbit(a, ring.margin(pair));
      }
    }
  }

  private int[] images(int place) {
    int end = ring.windowEdge(place, 1) + 1;
    double gap = Math.sqrt(ring.share(place / 2));
    return moments.partners(ring.atom(place), ring.windowEdge(place, -1), end, gap);
  }

  /**
   * The least-squares fit of two atoms to a and b follows from the singular values σ₁ ≥ σ₂ of their
   * covariance. Turning it by a chord c adds at least σ₂ · c² to their squared gaps.
   *
   * @return whether a trial came near an operation that is still not known
   */
  private boolean tryImages(int pair, int first, int second, int a, int b) {
    double p = square(cluster.radius(first)), q = square(cluster.radius(second));
    double u = square(cluster.radius(a)), v = square(cluster.radius(b));
    double dot = Distances.dot(cluster, first, second), imageDot = Distances.dot(cluster, a, b);
    double product = Math.sqrt(Math.max(0, (p * q - dot * dot) * (u * v - imageDot * imageDot)));
    double squares = p * u + q * v + 2 * dot * imageDot;
    double sum = Math.sqrt(squares + 2 * product);
    double slack = ring.share(pair) - (p + q + u + v - 2 * sum);
    boolean open = false;
    if (slack >= 0) {
      double least = (sum - Math.sqrt(Math.max(0, squares - 2 * product))) / 2;
      double chord = Math.sqrt(slack / least);
      target.on(a, b).fittedTo(basis);
      for (int sign = 1; sign >= -1; sign -= 2) {
        Matrix3 trial = target.trial(basis, sign);
        if (moments.allow(trial, chord) && mayBeNew(trial, chord, pair, slack)) {
          trials.attempt(trial, chord * cluster.radius());
          open |= !isCovered(trial);
        }
      }
    }
    return open;
  }

  /** Takes the least gap of each atom from the shares, along the ring and then over the rest. */
  private boolean mayBeNew(Matrix3 trial, double chord, int pair, double slack) {
    int inRing = 2 * ring.size();
    double left = slack;
    for (int step = 2; step < cluster.size(); step++) {
      int place = step < inRing ? (2 * pair + step) % inRing : step;
      left += place < inRing && place % 2 == 0 ? ring.share(place / 2) : 0;
      int atom = ring.atom(place);
      double error = chord * cluster.radius(atom);
      effort.add(1);
      int nearest = cluster.nearest(trial, atom, error + Math.sqrt(Math.max(0, left)));
      if (nearest < 0 || (step == 2 && isCovered(trial))) {
        return false;
      }
      left -= square(Math.max(0, Math.sqrt(cluster.squaredGap(trial, atom, nearest)) - error));
    }
    return true;
  }

  /**
   * An atom within d/3 of an anchor's image is its partner, while the reach and δ add up to less
   * than 2d/3.
   */
  private boolean isCovered(Matrix3 trial) {
    int a = cluster.nearest(trial, anchors.first(), spacing / 3);
    int b = a < 0 ? -1 : cluster.nearest(trial, anchors.second(), spacing / 3);
    return b >= 0 && trials.covers(anchors.first(), anchors.second(), a, b, trial.isProper());
  }

  private static double square(double value) {
    return value * value;
  }
}
