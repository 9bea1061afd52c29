package org.sofi.core.internal.basis;

import java.util.Arrays;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * Rejects trials that turn the tensor M = Σ x·xᵀ too far. It sums over all atoms, so it tells the
 * directions of a round cage apart where no one radius does.
 *
 * <p>An operation R whose gaps have the 2-norm e changes M by at most 2e · √λ in the Frobenius
 * norm, where λ is M's largest eigenvalue. That change is the norm of RD − DR, for M's traceless
 * part D.
 */
final class SecondMoments {
  /** A traceless symmetric matrix stretches no vector by more than this share of its norm. */
  private static final double STRETCH = Math.sqrt(2.0 / 3);

  private final Cluster cluster;
  private final Matrix3 traceless;
  private final double norm;
  private final double allowed;

  SecondMoments(Cluster cluster, double gaps) {
    this.cluster = cluster;
    double xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      double x = cluster.x(atom), y = cluster.y(atom), z = cluster.z(atom);
      xx += x * x;
      yy += y * y;
      zz += z * z;
      xy += x * y;
      xz += x * z;
      yz += y * z;
    }
    double mean = (xx + yy + zz) / 3;
    traceless = new Matrix3(xx - mean, xy, xz, xy, yy - mean, yz, xz, yz, zz - mean);
    norm = traceless.distanceTo(new Matrix3(0, 0, 0, 0, 0, 0, 0, 0, 0));
    allowed = 2 * gaps * Math.sqrt(mean + STRETCH * norm);
  }

  /** Lists the atoms of a range within whose gap an operation may put an atom, judged by x·Dx. */
  int[] partners(int atom, int start, int end, double gap) {
    double radius = cluster.radius(atom);
    double limit = STRETCH * (allowed * radius * radius + gap * norm * (2 * radius + gap));
    double own = along(atom);
    int[] kept = new int[end - start];
    int count = 0;
    for (int other = start; other < end; other++) {
      kept[count] = other;
      count += Math.abs(along(other) - own) <= limit ? 1 : 0;
    }
    return Arrays.copyOf(kept, count);
  }

  private double along(int atom) {
    Vector3 position = cluster.position(atom);
    return position.dot(traceless.apply(position));
  }

  /** Tells whether a matrix within a chord of a trial may keep the moments. */
  boolean allow(Matrix3 trial, double chord) {
    return trial.times(traceless).distanceTo(traceless.times(trial)) <= allowed + 2 * chord * norm;
  }
}
