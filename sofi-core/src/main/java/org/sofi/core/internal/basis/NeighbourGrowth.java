package org.sofi.core.internal.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sofi.api.Cluster;
import org.sofi.api.Vector3;
import org.sofi.core.internal.support.Distances;

/**
 * Prunes the images of the first anchor, by growing a match outward from it and one neighbour.
 *
 * <p>On a large shell at a wide tolerance, a far second anchor has about √N images for each image
 * of the first, and a neighbour has about six.
 */
final class NeighbourGrowth {
  /** With fewer images of the first anchor, trying the far pairs costs less. */
  static final int MANY = 64;

  private NeighbourGrowth() {}

  /** Returns those of the images that an operation within the pass's reach may send an atom to. */
  static int[] prune(Cluster cluster, Pass pass, int first, int[] images) {
    int second = neighbour(cluster, first, pass.rms());
    if (second < 0) {
      return images;
    }
    PairBasis basis = new PairBasis(cluster).on(first, second);
    PairBasis target = new PairBasis(cluster);
    double separation = Math.sqrt(Distances.squaredSeparation(cluster, first, second));
    MatchGrowth growth =
        new MatchGrowth(
            cluster, pass, GrowthOrder.outward(cluster, first, second), (match, bound) -> true);
    int[] kept = new int[images.length];
    int count = 0;
    for (int k = 0; k < images.length && !pass.isSpent(); k++) {
      int a = images[k];
      IntStream.Builder neighbours = IntStream.builder();
      cluster.forEachNeighbour(a, separation + 2 * pass.rms(), neighbours);
      for (int b : neighbours.build().toArray()) {
        if (cluster.kind(b) == cluster.kind(second)
            && Math.abs(cluster.radius(b) - cluster.radius(second)) <= pass.reach()
            && survives(growth, basis, target.on(a, b).fittedTo(basis), a, b)) {
          kept[count++] = a;
          break;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static boolean survives(MatchGrowth growth, PairBasis from, PairBasis to, int a, int b) {
    return growth.explore(to.trial(from, 1), a, b) || growth.explore(to.trial(from, -1), a, b);
  }

  /** Returns the nearest atom that is far enough off the first's line to fix the turn, or -1. */
  private static int neighbour(Cluster cluster, int first, double reach) {
    Vector3 axis = cluster.position(first).unit();
    int nearest = -1;
    double least = cluster.radius() * cluster.radius();
    for (int atom = 0; atom < cluster.size(); atom++) {
      double squared = Distances.squaredSeparation(cluster, first, atom);
      if (squared < least && Distances.squaredHeight(cluster, atom, axis) > 6 * reach * reach) {
        least = squared;
        nearest = atom;
      }
    }
    return nearest;
  }
}
