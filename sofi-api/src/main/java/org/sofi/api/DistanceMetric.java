package org.sofi.api;

import java.util.Optional;

/** Measures how far a matrix is from being a symmetry operation. */
public interface DistanceMetric extends Plugin {
  /**
   * Returns how far one atom's image can be from its partner when the whole structure is at the
   * given distance: {@code distance} for Hausdorff, {@code distance · √atoms} for RMSD. All pruning
   * rests on this bound, so one that is too small loses symmetry.
   *
   * <p>If the bound depends on the structure, return infinity, and state it in {@link
   * Matcher#reachAt}. If both are infinite, the search runs with plain trials: each trial matrix is
   * assigned and refined once, nothing is pruned, and the answer is not proved complete.
   */
  double reach(double distance, int atoms);

  /**
   * Tells whether the distance is the largest gap between an image and its partner, which is what
   * the {@link Refiner} lowers. For any other, the search lowers the matcher's own distance too.
   */
  default boolean isHausdorff() {
    return false;
  }

  /**
   * Tells whether the atoms share the reach: their squared gaps add up to at most its square, as
   * for the RMSD. Few atoms can then be far from their partners, which makes the search quicker.
   */
  default boolean sharesReach() {
    return false;
  }

  /** Readies the metric for one search. The matcher is used by one thread only. */
  Matcher prepare(Cluster cluster);

  /**
   * The metric on one cluster. Its distance is a length: moving every image by at most {@code e}
   * changes it by at most {@code e}.
   */
  interface Matcher {
    /**
     * Matches the images of the atoms one to one with like atoms.
     *
     * @return the match, or nothing if its distance is past {@code cutoff}
     */
    Optional<Assignment> assign(Matrix3 matrix, double cutoff);

    /** Returns the distance for a known match. */
    double distance(Matrix3 matrix, Permutation permutation);

    /**
     * Returns the bound of {@link DistanceMetric#reach} for this cluster, whose masses or other
     * numbers may make it tighter. The search takes the smaller of the two, and prepares the metric
     * again on a cluster that has it. So it must not depend on {@link Cluster#reach}.
     */
    // Named apart from the metric's method, which it would hide in a nested matcher.
    default double reachAt(double distance) {
      return Double.POSITIVE_INFINITY;
    }

    /**
     * Returns a weight for each atom of the cluster, if the distance is least where the weighted
     * sum of squared gaps is. The best matrix then has a closed form. Without weights, it takes up
     * to some hundreds of calls of {@link #distance} for each fit that misses the tolerance.
     */
    default Optional<double[]> fitWeights() {
      return Optional.empty();
    }
  }
}
