package org.sofi.api.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

class SpreadTest {
  @Test
  void givesTheWidthsOfATurnedBoxEvenIfSomeAreEqualOrZero() {
    double[][] boxes = {
      {3, 2, 1}, {2, 2, 1}, {2, 1, 1}, {1, 1, 1}, {1, 0, 0}, {0, 0, 0}, {1, 1 - 1e-9, 0.5}
    };
    for (double[] w : boxes) {
      for (int angle = 0; angle < 20; angle++) {
        Matrix3 moments =
            Orientations.place(
                new Matrix3(w[1] * w[1], 0, 0, 0, w[2] * w[2], 0, 0, 0, w[0] * w[0]),
                Matrix3.rotation(new Vector3(1, angle, 3), angle));
        Spread spread = Spread.of(moments);
        assertThat(spread.widths().distanceTo(new Vector3(w[0], w[1], w[2]))).isLessThan(1e-7);
        assertThat(spread.axes().distanceTo(spread.axes().inverse().transpose())).isLessThan(1e-12);
        assertThat(spread.axes().isProper()).isTrue();
      }
    }
  }
}
