package org.sofi.match.internal.search;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * A match between points: {@code orientation · source[i] + shift ≈ target[partners[i]]}.
 *
 * @param squares the weighted sum of the squared deviations
 * @param worst the largest squared deviation
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is never changed.
record Solution(Matrix3 orientation, Vector3 shift, int[] partners, double squares, double worst) {

  Pose pose() {
    return new Pose(orientation, shift);
  }

  double maxDeviation() {
    return Math.sqrt(worst);
  }

  /** Tells whether the deviations are spread as noise is, with no atom far out of place. */
  boolean isEven() {
    // With Gaussian noise, the worst atom is past this in one structure of a few hundred.
    return worst <= (5 + 0.7 * Math.log(partners.length)) * squares / partners.length;
  }

  double rmsd() {
    return Math.sqrt(squares / partners.length);
  }
}
