package org.sofi.core.internal.basis;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.api.Vector3;
import org.sofi.core.internal.plugin.CheckedTrials;
import org.sofi.core.internal.support.Distances;

/**
 * Makes the trials for a metric that has no finite reach. Any one atom may then be far from its
 * partner, so no single atom may reject a trial, and several unrelated pairs take turns as anchors.
 * An operation is found if it moves one of the pairs within the typical reach of its partners.
 */
public final class PlainTrials {
  private static final int PAIRS = 4;

  private PlainTrials() {}

  public static void enumerate(Cluster cluster, BasisEnumerator.Trials trials) {
    boolean[] used = new boolean[cluster.size()];
    Pass pass =
        new Pass(
            cluster.reach(),
            cluster.reach(),
            false,
            CheckedTrials.effortOf(trials),
            Pass.UNLIMITED);
    Anchors anchors = Anchors.choose(cluster);
    for (int pair = 0; pair < PAIRS && Double.isFinite(anchors.errorAmplification()); pair++) {
      new AnchorPairs(cluster, anchors, trials, pass)
          .tryAll(
              Distances.window(cluster, anchors.first()),
              Distances.window(cluster, anchors.second()));
      used[anchors.first()] = true;
      used[anchors.second()] = true;
      int first = best(used, cluster::radius);
      Vector3 direction = cluster.position(first);
      int second = best(used, atom -> Distances.squaredHeight(cluster, atom, direction));
      anchors = Anchors.of(cluster, first, second);
    }
  }

  /** Returns the atom with the highest score, an unused one if any scores above 0. */
  private static int best(boolean[] used, IntToDoubleFunction score) {
    return IntStream.range(0, used.length)
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(
                    atom -> !used[atom] && score.applyAsDouble(atom) > 0)
                .thenComparingDouble(score::applyAsDouble))
        .orElseThrow();
  }
}
