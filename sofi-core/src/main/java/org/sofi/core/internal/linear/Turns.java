package org.sofi.core.internal.linear;

import java.util.function.DoubleUnaryOperator;

/**
 * The deviation of an operation that is followed by any turn about a line. Each squared gap is one
 * sine wave of that angle, so a few samples find the extremes, and a golden section places them.
 */
final class Turns {
  private static final int SAMPLES = 12;
  private static final double STEP = 2 * Math.PI / SAMPLES;

  /** Places an extreme to about 0.001 radians. */
  private static final int SECTIONS = 13;

  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private final DoubleUnaryOperator deviation;
  private final double[] samples = new double[SAMPLES];

  Turns(DoubleUnaryOperator deviation) {
    this.deviation = deviation;
    for (int k = 0; k < SAMPLES; k++) {
      samples[k] = deviation.applyAsDouble(k * STEP);
    }
  }

  double least() {
    return extreme(-1);
  }

  double greatest() {
    return extreme(1);
  }

  private double extreme(int sign) {
    int best = 0;
    for (int k = 1; k < SAMPLES; k++) {
      best = sign * samples[k] > sign * samples[best] ? k : best;
    }
    double value = samples[best];
    double angle = best * STEP;
    double low = angle - STEP;
    double high = angle + STEP;
    for (int k = 0; k < SECTIONS; k++) {
      double next = angle + GOLDEN * ((high - angle > angle - low ? high : low) - angle);
      double other = deviation.applyAsDouble(next);
      double dropped = next;
      if (sign * other > sign * value) {
        dropped = angle;
        angle = next;
        value = other;
      }
      low = dropped < angle ? dropped : low;
      high = dropped > angle ? dropped : high;
    }
    return value;
  }
}
