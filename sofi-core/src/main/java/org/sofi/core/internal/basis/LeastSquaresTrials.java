package org.sofi.core.internal.basis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.core.internal.support.Distances;
import org.sofi.core.internal.support.Effort;

/**
 * Ranks matrices by how near the images of most atoms come to like atoms.
 *
 * <p>In a hot structure the largest distance no longer tells an operation from a chance match, but
 * the mean still does. Each trial from two anchors is fitted to the nearest atoms of a few samples,
 * from the anchors outward, as in the iterative closest point method. Every length is a share of
 * the usual distance between like atoms, so the tolerance plays no part.
 */
public final class LeastSquaresTrials {
  /** This many atoms give a mean square to about a fifth. */
  private static final int SAMPLE = 24;

  /** Anchors this many spacings out fix a matrix well enough, and still have few images. */
  private static final double ANCHOR_RADIUS = 2.5;

  /** How many spacings the radii and the separation of the anchors' images may be off. */
  private static final double SLACK = 0.6;

  /** A chance match leaves about this RMS distance, in spacings. */
  private static final double CHANCE = 0.5;

  /** The effort for each atom. A small structure gets as much as one of some thousands. */
  private static final long BUDGET = 100;

  /**
   * One anchor may be far from its place, so several pairs take turns, unless the atoms are few.
   */
  private static final int PAIRS = 3;

  /** Enough for the 120 operations of Ih, which a cluster may nearly have, and some chance ones. */
  private static final int MAX_DISTINCT = 150;

  private record Trial(Matrix3 matrix, double misfit) {}

  private final Cluster cluster;
  private final double spacing;
  private final Effort effort;
  private final long budget;
  private final BitSet used = new BitSet();
  private final List<Trial> trials = new ArrayList<>();
  private final List<int[]> samples = new ArrayList<>();

  /** Takes the usual distance between like atoms. */
  public LeastSquaresTrials(Cluster cluster, double spacing, Effort effort) {
    this.cluster = cluster;
    this.spacing = spacing;
    this.effort = effort;
    this.budget = effort.spent() + BUDGET * (cluster.size() + 4000);
  }

  /** Returns the fitted trials that do better than chance, the best first. */
  public List<Matrix3> ranked() {
    double out = Math.min(cluster.radius() / 2, ANCHOR_RADIUS * spacing);
    int pairs = Math.min(PAIRS, 1 + cluster.size() / SAMPLE);
    for (int pair = 0; pair < pairs && effort.spent() < budget; pair++) {
      int first = nextAnchor(atom -> cluster.radius(atom) >= out);
      Vector3 axis = cluster.position(first).unit();
      double height = 0.7 * Math.min(cluster.radius(first), Distances.width(cluster, axis));
      int second =
          nextAnchor(atom -> Distances.squaredHeight(cluster, atom, axis) >= height * height);
      chooseSamples(Math.max(cluster.radius(first), cluster.radius(second)) + spacing / 2);
      tryImages(first, second);
    }
    trials.sort(Comparator.comparingDouble(Trial::misfit));
    List<Trial> distinct = new ArrayList<>();
    for (int k = 0; k < trials.size() && distinct.size() < MAX_DISTINCT; k++) {
      Matrix3 matrix = trials.get(k).matrix;
      if (distinct.stream().noneMatch(other -> other.matrix.distanceTo(matrix) < same())) {
        distinct.add(new Trial(matrix, misfitOfAll(matrix)));
      }
    }
    distinct.sort(Comparator.comparingDouble(Trial::misfit));
    return distinct.stream().map(Trial::matrix).toList();
  }

  /** Returns the Frobenius distance within which two trials stand for one operation. */
  public double same() {
    return spacing / 2 / cluster.radius();
  }

  /**
   * Sums fourth powers, in which the few atoms that tell a cluster from a more symmetric one stand
   * out of the noise of the rest.
   */
  private double misfitOfAll(Matrix3 matrix) {
    effort.add(cluster.size());
    double sum = 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      int partner = cluster.nearest(matrix, atom, spacing);
      double squared = partner < 0 ? spacing * spacing : cluster.squaredGap(matrix, atom, partner);
      sum += squared * squared;
    }
    return sum;
  }

  /** Takes the innermost atom that passes a test, an unused one if there is any. */
  private int nextAnchor(IntPredicate test) {
    int anchor =
        IntStream.range(0, cluster.size())
            .filter(test)
            .boxed()
            .min(
                Comparator.<Integer, Boolean>comparing(used::get)
                    .thenComparingDouble(cluster::radius))
            .orElseThrow();
    used.set(anchor);
    return anchor;
  }

  /** Samples balls that double in radius. All pairs share them, so that their scores compare. */
  private void chooseSamples(double innermost) {
    if (samples.isEmpty()) {
      samples.add(sample(innermost));
      for (double radius = innermost; radius < cluster.radius(); radius *= 2) {
        samples.add(sample(radius));
      }
      samples.add(sample(cluster.radius()));
    }
  }

  private int[] sample(double radius) {
    int[] inside =
        IntStream.range(0, cluster.size()).filter(atom -> cluster.radius(atom) <= radius).toArray();
    int count = Math.min(SAMPLE, inside.length);
    return IntStream.range(0, count)
        .map(k -> inside[(int) ((k + 0.5) * inside.length / count)])
        .toArray();
  }

  private void tryImages(int first, int second) {
    PairBasis basis = new PairBasis(cluster).on(first, second);
    PairBasis target = new PairBasis(cluster);
    double separation = separation(first, second);
    int[] firstImages = images(first);
    int[] secondImages = images(second);
    for (int k = 0; k < firstImages.length && effort.spent() < budget; k++) {
      int a = firstImages[k];
      effort.add(secondImages.length / 8 + 1);
      for (int b : secondImages) {
        if (a != b && Math.abs(separation(a, b) - separation) <= SLACK * spacing) {
          target.on(a, b).fittedTo(basis);
          fit(target.trial(basis, 1)).ifPresent(trials::add);
          fit(target.trial(basis, -1)).ifPresent(trials::add);
        }
      }
    }
  }

  private double separation(int a, int b) {
    return Math.sqrt(Distances.squaredSeparation(cluster, a, b));
  }

  private int[] images(int anchor) {
    return IntStream.range(0, cluster.size())
        .filter(atom -> cluster.kind(atom) == cluster.kind(anchor))
        .filter(atom -> Math.abs(cluster.radius(atom) - cluster.radius(anchor)) <= SLACK * spacing)
        .toArray();
  }

  /** The first sample only corrects the anchors' own error, and does not count. */
  private Optional<Trial> fit(Matrix3 start) {
    Matrix3 matrix = start;
    double total = 0;
    for (int round = 0; round < samples.size(); round++) {
      int[] sample = samples.get(round);
      effort.add(sample.length);
      RotationBound.Sums sums = RotationBound.Sums.NONE;
      double mean = 0;
      for (int atom : sample) {
        int partner = cluster.nearest(matrix, atom, spacing);
        sums = partner < 0 ? sums : sums.plus(cluster, atom, partner, 1);
        double squared =
            partner < 0 ? spacing * spacing : cluster.squaredGap(matrix, atom, partner);
        mean += squared / sample.length;
      }
      if (sums.pairs() < 2 || (round > 0 && Math.sqrt(mean) > CHANCE * spacing)) {
        return Optional.empty();
      }
      total += round > 0 ? mean : 0;
      matrix = Procrustes.best(sums.covariance(), matrix);
    }
    return Optional.of(new Trial(matrix, total));
  }
}
