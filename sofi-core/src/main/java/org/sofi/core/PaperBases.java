package org.sofi.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.core.internal.support.Distances;

/**
 * Algorithm 1 of Gunde et al., J. Chem. Phys. 161, 062503, by name {@code paper}: a baseline.
 *
 * <p>It fixes a basis on the two atoms nearest to the origin, builds another on every pair of like
 * atoms at the same radii, and tries each as it is and with each of its three axes flipped. The
 * inner atoms' noise grows towards the rim, so on a large noisy structure it can miss operations
 * that hold. A shell of N atoms at one radius takes 4·N² trials.
 */
public final class PaperBases implements BasisEnumerator {
  /** With the tolerance itself, this makes the gate of Algorithm 2: five times the tolerance. */
  private static final double ERROR_IN_REACHES = 4;

  private static final List<Matrix3> FLIPS =
      List.of(
          Matrix3.IDENTITY,
          Matrix3.reflection(Vector3.X),
          Matrix3.reflection(Vector3.Y),
          Matrix3.reflection(Vector3.Z));

  @Override
  public String name() {
    return "paper";
  }

  @Override
  public String description() {
    return "Algorithm 1 as published: the innermost atoms, every pair, four flips";
  }

  /** The main loop of Algorithm 1. Each {@code attempt} is its call to {@code try_sofi}. */
  @Override
  public void enumerate(Cluster cluster, Trials trials) {
    int first = innermost(cluster, cluster::radius);
    Vector3 axis = cluster.position(first).unit();
    int second = innermost(cluster, atom -> cluster.position(atom).across(axis).norm());
    Matrix3 beta = basis(cluster, first, second).orElseThrow();
    // A window holds the atoms that pass the paper's tests of radius and species.
    int[] seconds = Distances.window(cluster, second);
    for (int j : Distances.window(cluster, first)) {
      for (int k : seconds) {
        Optional<Matrix3> gamma = basis(cluster, j, k);
        for (int m = 0; m < FLIPS.size() && gamma.isPresent(); m++) {
          // Algorithm 2 drops a listed matrix. Flips 0 and 3 send the anchors to j and k.
          if (m == 1 || m == 2 || !trials.covers(first, second, j, k, m == 0)) {
            // The paper's βᵀγ sends j and k to the anchors; this is its inverse.
            Matrix3 theta = FLIPS.get(m).times(gamma.get()).transpose().times(beta);
            trials.attempt(theta, ERROR_IN_REACHES * cluster.reach());
          }
        }
      }
    }
  }

  /**
   * Returns the atom nearest to the origin whose lever is past the reach, so that it has a
   * direction, or failing that the one with the longest lever. Within a shell, the species with the
   * fewest atoms is taken.
   */
  private static int innermost(Cluster cluster, IntToDoubleFunction lever) {
    double longest = IntStream.range(0, cluster.size()).mapToDouble(lever).max().orElseThrow();
    double least = Math.min(Math.nextUp(cluster.reach()), longest);
    int[] usable =
        IntStream.range(0, cluster.size()).filter(a -> lever.applyAsDouble(a) >= least).toArray();
    double radius = Arrays.stream(usable).mapToDouble(cluster::radius).min().orElseThrow();
    return Arrays.stream(usable)
        .filter(atom -> cluster.radius(atom) <= radius + cluster.reach())
        .boxed()
        .min(Comparator.comparingInt(atom -> Distances.windowSize(cluster, atom)))
        .orElseThrow();
  }

  /** Returns the orthonormal basis of two atoms as rows, or nothing if they are collinear. */
  private static Optional<Matrix3> basis(Cluster cluster, int first, int second) {
    Vector3 normal = cluster.position(first).cross(cluster.position(second));
    if (normal.norm() <= 1e-14 * cluster.radius(first) * cluster.radius(second)) {
      return Optional.empty();
    }
    Vector3 e1 = cluster.position(first).unit();
    Vector3 e3 = normal.unit().across(e1).unit();
    return Optional.of(Matrix3.ofRows(e1, e3.cross(e1), e3));
  }
}
