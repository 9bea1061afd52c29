package org.sofi.cshda;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.SofiException;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.StableMatching;

/**
 * The table of squared distances from every image to every atom, and the assignment made from it.
 */
final class DenseMatcher implements DistanceMetric.Matcher {
  /** The table then takes a little over 1 GiB. */
  private static final int MAX_ATOMS = 12_000;

  private final Cluster cluster;
  private final int size;

  /** A row for each image. An unlike atom is infinitely far. */
  private final double[][] table;

  DenseMatcher(Cluster cluster) {
    this.cluster = cluster;
    this.size = cluster.size();
    this.table = allocate(size);
  }

  private static double[][] allocate(int atoms) {
    if (atoms > MAX_ATOMS) {
      throw new SofiException(
          atoms + " atoms are past the limit of 12,000 for the table of cshda-dense; use cshda");
    }
    try {
      return new double[atoms][atoms];
    } catch (OutOfMemoryError e) {
      // Only this one allocation failed, so it is safe to go on.
      throw new SofiException(
          "cshda-dense needs "
              + ((8L * atoms * atoms) >> 20)
              + " MiB for the table of "
              + atoms
              + " atoms, more than the heap has free; use cshda, or raise -Xmx",
          e);
    }
  }

  @Override
  public Optional<Assignment> assign(Matrix3 matrix, double cutoff) {
    fill(matrix);
    return StableMatching.of(table, squared -> Math.sqrt(squared) <= cutoff)
        .map(Permutation::of)
        .map(permutation -> new Assignment(permutation, distance(matrix, permutation)));
  }

  private void fill(Matrix3 matrix) {
    for (int atom = 0; atom < size; atom++) {
      Vector3 image = matrix.apply(cluster.position(atom));
      for (int target = 0; target < size; target++) {
        Vector3 gap = image.minus(cluster.position(target));
        table[atom][target] =
            cluster.kind(atom) == cluster.kind(target) ? gap.dot(gap) : Double.POSITIVE_INFINITY;
      }
    }
  }

  @Override
  public double distance(Matrix3 matrix, Permutation permutation) {
    return Math.sqrt(
        IntStream.range(0, size)
            .mapToDouble(atom -> cluster.squaredGap(matrix, atom, permutation.image(atom)))
            .max()
            .orElseThrow());
  }
}
