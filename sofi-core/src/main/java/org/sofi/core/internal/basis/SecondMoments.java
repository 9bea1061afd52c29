package org.sofi.core.internal.basis;

import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;

/**
 * Rejects trials that turn the tensor M = Σ x·xᵀ too far. It sums over all atoms, so it tells the
 * directions of a round cage apart where no one radius does.
 *
 * <p>An operation R whose gaps have the 2-norm e changes M by at most 2e · √λ in the Frobenius
 * norm, where λ is M's largest eigenvalue. That change is the norm of RD − DR, for M's traceless
 * part D.
 */
final class SecondMoments {
  private final Matrix3 traceless;
  private final double norm;
  private final double allowed;

  SecondMoments(Cluster cluster, double gaps) {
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
    allowed = 2 * gaps * Math.sqrt(mean + Math.sqrt(2.0 / 3) * norm);
  }

  /** Tells whether a matrix within a chord of a trial may keep the moments. */
  boolean allow(Matrix3 trial, double chord) {
    return trial.times(traceless).distanceTo(traceless.times(trial)) <= allowed + 2 * chord * norm;
  }
}
