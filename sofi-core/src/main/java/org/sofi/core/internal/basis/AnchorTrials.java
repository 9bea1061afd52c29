package org.sofi.core.internal.basis;

import java.util.Arrays;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.core.internal.plugin.CheckedTrials;
import org.sofi.core.internal.support.Distances;
import org.sofi.core.internal.support.Effort;
import org.sofi.core.internal.support.Limits;

/**
 * Chooses the anchors, prunes their images, and sweeps over the pairs that are left.
 *
 * <p>Where the search is exhaustive, that takes one pass. Past that, nearly any matrix brings most
 * images near some atom, and wrong trials are slow to end. So the first pass also limits the mean
 * deviation, to a quarter of the spacing, which is below that of a chance match. A second, with a
 * small budget, lifts that limit. If the first is too costly, as on a dense shell, a tighter pass
 * takes the place of the second.
 */
public final class AnchorTrials {
  /** The effort for each atom of the pass for operations that fit as in a warm structure. */
  private static final long USUAL_BUDGET = 300;

  /** The same for the pass for all others, which seldom finds any. */
  private static final long LOOSE_BUDGET = 15;

  /** Past this share of the usual spacing, the first pass may lose operations that hold. */
  private static final double MISLEADING = 0.4;

  private static final int SAMPLES = 9;

  private final Cluster cluster;
  private final BasisEnumerator.Trials trials;
  private Anchors anchors;
  private int[] firstImages;
  private int[] secondImages;

  public AnchorTrials(Cluster cluster, BasisEnumerator.Trials trials) {
    this.cluster = cluster;
    this.trials = trials;
    anchors = Anchors.choose(cluster);
    firstImages = Distances.window(cluster, anchors.first());
    secondImages = Distances.window(cluster, anchors.second());
    if (NeighbourFingerprints.payOff(cluster, firstImages.length, secondImages.length)) {
      NeighbourFingerprints fingerprints = new NeighbourFingerprints(cluster, anchors.first());
      anchors = Anchors.withFirst(cluster, fingerprints.rarestNear(anchors.first()));
      firstImages = fingerprints.alike(anchors.first());
      secondImages = fingerprints.alike(anchors.second());
    }
  }

  public void enumerate() {
    Effort effort = CheckedTrials.effortOf(trials);
    double reach = cluster.reach();
    Pass exhaustive = new Pass(reach, reach, true, effort, Pass.UNLIMITED);
    if (CheckedTrials.searchOf(trials) instanceof Anchors.Listener search) {
      search.useAnchors(anchors);
    }
    AnchorPairs pairs = new AnchorPairs(cluster, anchors, trials, exhaustive);
    if (pairs.tryAll(firstImages, secondImages) || CheckedTrials.isSatisfied(trials)) {
      return;
    }
    if (Limits.isExhaustive(cluster)) {
      sweep(exhaustive);
      return;
    }
    double spacing = typicalSpacing();
    if (reach > MISLEADING * spacing
        && CheckedTrials.searchOf(trials) instanceof Anchors.Listener search) {
      search.distrustTrials(spacing);
    }
    double near = Math.min(reach, spacing / 2);
    Pass usual =
        new Pass(near, Math.min(near, spacing / 4), false, effort, budget(effort, USUAL_BUDGET));
    sweep(usual);
    if (usual.isSpent()) {
      double tight = Math.min(near, spacing / 5);
      sweep(new Pass(tight, 0.7 * tight, false, effort, Pass.UNLIMITED));
    } else if (reach > spacing / 4) {
      sweep(new Pass(reach, reach, false, effort, budget(effort, LOOSE_BUDGET)));
    }
  }

  /** A small structure gets as much as one of some hundreds of atoms. */
  private long budget(Effort effort, long perAtom) {
    return effort.spent() + perAtom * (cluster.size() + 1000);
  }

  private void sweep(Pass pass) {
    if (CheckedTrials.isSatisfied(trials)) {
      return;
    }
    int[] images = within(pass, anchors.first(), firstImages);
    if (images.length > NeighbourGrowth.MANY) {
      images = NeighbourGrowth.prune(cluster, pass, anchors.first(), images);
    }
    new AnchorPairs(cluster, anchors, trials, pass)
        .growAll(images, within(pass, anchors.second(), secondImages));
  }

  /** Returns the images that are at an anchor's radius, within the pass's reach. */
  private int[] within(Pass pass, int anchor, int[] images) {
    if (pass.reach() == cluster.reach()) {
      return images;
    }
    return Arrays.stream(images)
        .filter(image -> Math.abs(cluster.radius(image) - cluster.radius(anchor)) <= pass.reach())
        .toArray();
  }

  /**
   * Returns the median distance from some atoms to their nearest like atom. One close pair lowers
   * the spacing, and makes no trial harder.
   */
  private double typicalSpacing() {
    double[] squares = new double[SAMPLES];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    for (int k = 0; k < SAMPLES; k++) {
      int atom = (int) ((k + 0.5) * cluster.size() / SAMPLES);
      for (int other = 0; other < cluster.size(); other++) {
        if (other != atom && cluster.kind(other) == cluster.kind(atom)) {
          squares[k] = Math.min(squares[k], Distances.squaredSeparation(cluster, atom, other));
        }
      }
    }
    Arrays.sort(squares);
    return Math.sqrt(squares[SAMPLES / 2]);
  }
}
