package org.sofi.core.internal.plugin;

import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Refiner;
import org.sofi.api.internal.plugin.PluginErrors;

/** The refiner on one cluster, with its matrices checked. */
public record CheckedRefiner(Refiner refiner, Cluster cluster) {
  private static final double ORTHOGONAL = 1e-6;

  public Matrix3 fit(Permutation permutation, Matrix3 guess) {
    return PluginErrors.guard(
        Refiner.class, refiner, () -> checked(refiner.fit(cluster, permutation, guess), guess));
  }

  public Matrix3 polish(Permutation permutation, Matrix3 fitted, double enough, double hopeless) {
    return PluginErrors.guard(
        Refiner.class,
        refiner,
        () -> checked(refiner.polish(cluster, permutation, fitted, enough, hopeless), fitted));
  }

  private static Matrix3 checked(Matrix3 matrix, Matrix3 guess) {
    if (!matrix.isOrthogonal(ORTHOGONAL) || matrix.isProper() != guess.isProper()) {
      throw new IllegalArgumentException(
          "its matrix is not orthogonal with the guess's handedness: " + matrix);
    }
    return matrix;
  }
}
