package org.sofi.cshda;

import java.util.Optional;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;

/**
 * Assigns by nearest atom, and uses {@link Conflicts} only when two images have the same nearest
 * atom.
 */
final class IndexedMatcher implements DistanceMetric.Matcher {
  private final Cluster cluster;

  /**
   * The atom that had no partner in the last rejected trial, or -1. It is tested first, as it often
   * rejects the next too.
   */
  private int lastMiss = -1;

  IndexedMatcher(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public Optional<Assignment> assign(Matrix3 matrix, double cutoff) {
    if (lastMiss >= 0 && cluster.nearest(matrix, lastMiss, cutoff) < 0) {
      return Optional.empty();
    }
    Optional<Assignment> plain = cluster.matchNearest(matrix, cutoff);
    return plain.isPresent() ? plain : assignWithConflicts(matrix, cutoff);
  }

  private Optional<Assignment> assignWithConflicts(Matrix3 matrix, double cutoff) {
    int[] targets = new int[cluster.size()];
    for (int atom = targets.length - 1; atom >= 0; atom--) {
      int target = cluster.nearest(matrix, atom, cutoff);
      if (target < 0) {
        lastMiss = atom;
        return Optional.empty();
      }
      targets[atom] = target;
    }
    if (!new Conflicts(cluster, matrix, cutoff).resolve(targets)) {
      return Optional.empty();
    }
    Permutation permutation = Permutation.of(targets);
    return Optional.of(new Assignment(permutation, distance(matrix, permutation)));
  }

  @Override
  public double distance(Matrix3 matrix, Permutation permutation) {
    return cluster.largestGap(matrix, permutation);
  }
}
