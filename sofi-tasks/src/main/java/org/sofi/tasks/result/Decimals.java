package org.sofi.tasks.result;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigInteger;

/**
 * Writes a double as the fewest digits that read back the same, in Java's notation. Numbers are
 * nine tenths of what a batch writes, and libraries give them only as strings.
 *
 * <p>The number is scaled to 17 or 18 digits before the point, in fixed point. The roundest integer
 * within half a unit in its last place stands for it. The few cases that this precision cannot
 * decide go to the library.
 */
final class Decimals {
  /** No number takes more bytes. */
  static final int LONGEST = 32;

  private static final double LEAST = 1e-22;

  /** From here on Java's notation has a positive exponent. */
  private static final double TOO_LARGE = 1e7;

  private static final int DIGITS = 17;
  private static final int FRACTION_BITS = 4;

  /** The error of a scaled distance, in its last bit. */
  private static final int DOUBT = 2;

  /** Each power of ten is its leading 63 bits, times 2 to its entry in {@link #SHIFTS}. */
  private static final long[] POWERS = new long[40];

  private static final int[] SHIFTS = new int[POWERS.length];

  static {
    for (int power = 0; power < POWERS.length; power++) {
      BigInteger exact = BigInteger.TEN.pow(power);
      SHIFTS[power] = exact.bitLength() - 63;
      POWERS[power] = exact.shiftRight(SHIFTS[power]).longValue();
    }
  }

  private Decimals() {}

  /** Writes a number at an index, and returns the index after it. */
  static int write(double value, byte[] to, int start) {
    double magnitude = Math.abs(value);
    long bits = Double.doubleToRawLongBits(value);
    to[start] = '-';
    int at = start + (int) (bits >>> 63);
    if (magnitude < TOO_LARGE && magnitude == (int) magnitude) {
      at = NumberOutput.outputInt((int) magnitude, to, at);
      to[at] = '.';
      to[at + 1] = '0';
      return at + 2;
    }
    // Below a power of two, the next double is nearer than above it.
    if (magnitude >= LEAST && magnitude < TOO_LARGE && bits << 12 != 0) {
      int binary = Math.getExponent(magnitude);
      // The factor is log10(2).
      int power = DIGITS - 1 - ((binary * 78_913) >> 18);
      int shift = -binary - SHIFTS[power] - 2 - FRACTION_BITS;
      long significand = (bits << 11 | Long.MIN_VALUE) >>> 1;
      long scaled = Math.multiplyHigh(significand, POWERS[power]) >> shift;
      long digits = roundest(scaled, POWERS[power] >> (55 + shift));
      if (digits > 0) {
        return place(digits, power, to, at);
      }
    }
    String text = NumberOutput.toString(magnitude, true);
    for (int k = 0; k < text.length(); k++) {
      to[at++] = (byte) text.charAt(k);
    }
    return at;
  }

  /** The room is 1.1 to 11.1, so it holds an integer, and at most one multiple of 100. */
  private static long roundest(long scaled, long room) {
    long one = 1 << FRACTION_BITS;
    long hundreds = (scaled + 50 * one) / (100 * one) * 100;
    long tens = (scaled + 5 * one) / (10 * one) * 10;
    long pastHundreds = Math.abs(hundreds * one - scaled) - room;
    long pastTens = Math.abs(tens * one - scaled) - room;
    if (pastHundreds <= DOUBT) {
      return pastHundreds < -DOUBT ? hundreds : 0;
    }
    if (pastTens <= DOUBT) {
      return pastTens < -DOUBT ? tens : 0;
    }
    return (scaled + one / 2) / one;
  }

  /** Writes digits that are to be divided by a power of ten. */
  private static int place(long digits, int power, byte[] to, int start) {
    int whole = DIGITS - power + (digits >= 100_000_000_000_000_000L ? 1 : 0);
    boolean hasExponent = whole < -2;
    int before = hasExponent ? 1 : Math.max(0, whole);
    int first = start + 1;
    if (before == 0) {
      to[start] = '0';
      to[start + 1] = '.';
      to[start + 2] = '0';
      to[start + 3] = '0';
      first += 1 - whole;
    }
    int end = NumberOutput.outputLong(digits, to, first);
    if (before > 0) {
      System.arraycopy(to, first, to, start, before);
      to[start + before] = '.';
    }
    while (to[end - 1] == '0' && to[end - 2] != '.') {
      end--;
    }
    if (!hasExponent) {
      return end;
    }
    to[end] = 'E';
    return NumberOutput.outputInt(whole - 1, to, end + 1);
  }
}
