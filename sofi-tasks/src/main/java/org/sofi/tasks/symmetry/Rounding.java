package org.sofi.tasks.symmetry;

import org.sofi.api.Structure;

/** Tells from the digits of the coordinates how much of a deviation may be only their rounding. */
public final class Rounding {
  /** Fewer digits than these are a built structure, such as a unit cube, and not a rounded one. */
  private static final int MIN_DECIMALS = 3;

  /** The fewest significant digits that programs write. */
  private static final int MIN_DIGITS = 6;

  /** A double does not show whether it was written with more digits than these. */
  private static final int MAX_DIGITS = 13;

  /** The digits show only in the unit of the file: ångström, or bohr (CODATA 2018). */
  private static final double[] UNITS = {1, 0.529177210903};

  /** The error of reading a number, converting it and scaling it, as a share of the number. */
  private static final double ULPS = 1e-15;

  /** This many atoms show a file's digits as well as a million do. */
  private static final int MAX_SAMPLE = 20_000;

  private Rounding() {}

  /**
   * Returns the deviation that rounding alone can give an exact structure, or a limit if that is
   * less. An atom and its partner are each off by up to half a step along x, y and z.
   */
  public static double floor(Structure structure, double limit) {
    double step = 0;
    for (double unit : UNITS) {
      step = Math.max(step, unit * step(structure, unit));
    }
    return Math.min(limit, Math.sqrt(3) * step);
  }

  /**
   * Returns the place of the last digit in the largest coordinate. A file has a fixed number either
   * of decimals or of digits, and the one that it does not fix gives the smaller step.
   */
  private static double step(Structure structure, double unit) {
    int decimals = MIN_DECIMALS;
    int digits = MIN_DIGITS;
    int largest = Integer.MIN_VALUE;
    // Once the largest coordinate has all its digits, only a larger one or more decimals can tell.
    double settledBelow = 0;
    double scale = 0;
    for (int atom = 0; atom < structure.size(); atom += 1 + structure.size() / MAX_SAMPLE) {
      for (double coordinate : structure.position(atom).toArray()) {
        double value = Math.abs(coordinate) / unit;
        boolean adds = value >= settledBelow || (digits < MAX_DIGITS && !isWhole(value * scale));
        if (coordinate != 0 && adds) {
          int before = 1 + (int) Math.floor(Math.log10(value));
          int own = digits(value, before, Math.min(digits, before + decimals));
          largest = Math.max(largest, before);
          digits = Math.max(digits, own);
          decimals = Math.max(decimals, own - before);
          settledBelow =
              digits == largest + decimals || digits == MAX_DIGITS ? Math.pow(10, largest) : 0;
          scale = Math.pow(10, decimals);
        }
      }
    }
    if (largest == Integer.MIN_VALUE) {
      return 0;
    }
    return Math.pow(10, Math.max(-decimals, Math.min(-MIN_DECIMALS, largest - digits)));
  }

  /** Returns how many digits a number needs, from a least count up. */
  private static int digits(double value, int beforePoint, int least) {
    int digits = least;
    while (digits < MAX_DIGITS && !isWhole(value * Math.pow(10, digits - beforePoint))) {
      digits++;
    }
    return digits;
  }

  private static boolean isWhole(double scaled) {
    return Math.abs(scaled - Math.rint(scaled)) <= ULPS * scaled;
  }
}
