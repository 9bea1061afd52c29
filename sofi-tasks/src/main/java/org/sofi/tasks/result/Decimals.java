package org.sofi.tasks.result;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Writes a double so that it reads back the same, in Java's notation. One that 15 digits give back
 * has the fewest digits that do. Numbers are nine tenths of what a batch writes, and libraries give
 * them only as strings.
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
  private static final long EIGHT_DIGITS = 100_000_000;
  private static final long ZEROS = 0x3030_3030_3030_3030L;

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

  private final byte[] bytes;
  private final ByteBuffer words;

  /** Takes where numbers are written. */
  Decimals(byte[] bytes) {
    this.bytes = bytes;
    this.words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes a number at an index, and returns the index after it. */
  int write(double value, int start) {
    double magnitude = Math.abs(value);
    long bits = Double.doubleToRawLongBits(value);
    bytes[start] = '-';
    int at = start + (int) (bits >>> 63);
    if (magnitude < TOO_LARGE && magnitude == (int) magnitude) {
      at = NumberOutput.outputInt((int) magnitude, bytes, at);
      bytes[at] = '.';
      bytes[at + 1] = '0';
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
        return place(digits, power, at);
      }
    }
    String text = NumberOutput.toString(magnitude, true);
    for (int k = 0; k < text.length(); k++) {
      bytes[at++] = (byte) text.charAt(k);
    }
    return at;
  }

  /** The room is 1.1 to 11.1, so it holds an integer, and at most one multiple of 100. */
  private static long roundest(long scaled, long room) {
    long one = 1 << FRACTION_BITS;
    long ones = (scaled + one / 2) >> FRACTION_BITS;
    long tens = (scaled + 5 * one) / (10 * one) * 10;
    long hundreds = (scaled + 50 * one) / (100 * one) * 100;
    long pastTens = Math.abs(tens * one - scaled) - room;
    long pastHundreds = Math.abs(hundreds * one - scaled) - room;
    if (Math.abs(pastHundreds) <= DOUBT) {
      return 0;
    }
    // The sign bits stand in for branches, which the processor could not predict.
    long digits = ones + ((tens - ones) & ((pastTens + DOUBT) >> 63));
    return digits + ((hundreds - digits) & (pastHundreds >> 63));
  }

  /** Writes digits that are to be divided by a power of ten. */
  private int place(long digits, int power, int start) {
    long upper = digits / EIGHT_DIGITS;
    int top = (int) (upper / EIGHT_DIGITS);
    int extra = (9 - top) >>> 31;
    int whole = DIGITS - power + extra;
    boolean hasExponent = whole < -2;
    int before = hasExponent ? 1 : Math.max(0, whole);
    int first = before > 0 ? start + 1 : start + 2 - whole;
    long middle = spread(upper - top * EIGHT_DIGITS);
    long last = spread(digits - upper * EIGHT_DIGITS);
    int at = first + extra;
    words.putLong(start, ZEROS);
    bytes[at - 1] = (byte) ('0' + top / 10);
    bytes[at] = (byte) ('0' + top % 10);
    words.putLong(at + 1, middle | ZEROS).putLong(at + 9, last | ZEROS);
    for (int k = 0; k < before; k++) {
      bytes[start + k] = bytes[first + k];
    }
    bytes[start + Math.max(1, before)] = '.';
    int end = at + (last == 0 ? 9 - zerosAtEnd(middle) : 17 - zerosAtEnd(last));
    end -= (middle | last | top % 10) == 0 ? 1 : 0;
    end = Math.max(end, start + before + 2);
    if (!hasExponent) {
      return end;
    }
    bytes[end] = 'E';
    return NumberOutput.outputInt(whole - 1, bytes, end + 1);
  }

  private static int zerosAtEnd(long spread) {
    return Long.numberOfLeadingZeros(spread) / 8;
  }

  /**
   * Puts each of eight digits in a byte, the first in the lowest. Each step halves all parts at
   * once, and divides by 100 or 10 through a product and a shift.
   */
  private static long spread(long number) {
    long high = number / 10_000;
    long fours = high | ((number - high * 10_000) << 32);
    high = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
    long twos = high | ((fours - high * 100) << 16);
    high = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return high | ((twos - high * 10) << 8);
  }
}
