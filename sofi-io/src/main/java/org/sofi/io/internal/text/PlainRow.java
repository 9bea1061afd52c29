package org.sofi.io.internal.text;

/**
 * Reads the commonest row of a file in one pass over its bytes: an element's symbol and three
 * finite numbers, apart by blanks. {@link Fields} reads it the same, but its library parser makes
 * the reading of a large XYZ file up to 60% slower.
 */
public final class PlainRow {
  /** A long holds every number of 18 digits, and a double each of these powers of ten. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18
  };

  public String symbol = "";
  public double x, y, z;

  private final byte[] text;

  /** Follows the last line feed, at which every loop over a line stops. */
  private final int end;

  private int position;

  public PlainRow(byte[] text) {
    this.text = text;
    int last = text.length;
    while (last > 0 && text[last - 1] != '\n') {
      last--;
    }
    this.end = last;
  }

  /** Reads the line at a place. Returns where the next starts, or -1 if it is no such row. */
  public int read(int start) {
    if (start >= end) {
      return -1;
    }
    int at = blanksEnd(start);
    if (text[at] < 'A') {
      return -1;
    }
    boolean twoLetters = text[at + 1] > ' ';
    String element = SpeciesNames.exactSymbol(text[at], twoLetters ? text[at + 1] : 0);
    if (element == null) {
      return -1;
    }
    symbol = element;
    position = at + (twoLetters ? 2 : 1);
    x = number();
    y = number();
    z = number();
    at = blanksEnd(position);
    return text[at] == '\n' && Double.isFinite(x + y + z) ? at + 1 : -1;
  }

  /** Reads blanks and then a number, or returns NaN. */
  private double number() {
    byte[] bytes = text;
    int start = blanksEnd(position);
    if (start == position) {
      return Double.NaN;
    }
    int first = bytes[start] == '-' ? start + 1 : start;
    int at = first;
    long digits = 0;
    for (char digit; (digit = (char) (bytes[at] - '0')) <= 9; at++) {
      digits = 10 * digits + digit;
    }
    int point = at;
    if (bytes[point] == '.') {
      for (char digit; (digit = (char) (bytes[++at] - '0')) <= 9; ) {
        digits = 10 * digits + digit;
      }
    }
    boolean plain = point > first && at > point && at - first <= POWERS.length && bytes[at] <= ' ';
    double value = plain ? quotient(digits, POWERS[at - point - 1]) : -1;
    position = at;
    return value < 0 ? otherNumber(start) : first > start ? -value : value;
  }

  /** Returns the double nearest to the quotient, or -1 if that is not quick to be sure of. */
  private static double quotient(long digits, double divisor) {
    double high = (double) digits;
    double quotient = high / divisor;
    if (digits <= 1L << 53) {
      // Both operands are exact, so the one rounding is the right one.
      return quotient;
    }
    // The fused remainder is exact, so the correction is good to about 1e-15 of itself. The sum
    // stands if a far larger error in the correction would round to the same double.
    double remainder = Math.fma(-quotient, divisor, high) + (double) (digits - (long) high);
    double correction = remainder / divisor;
    double sum = quotient + correction * (1 + 1e-9);
    return sum == quotient + correction * (1 - 1e-9) ? sum : -1;
  }

  private double otherNumber(int start) {
    while (text[position] > ' ') {
      position++;
    }
    return Fields.real(text, start, position, /* commaIsPoint= */ false);
  }

  private int blanksEnd(int from) {
    int at = from;
    while (text[at] == ' ') {
      at++;
    }
    return at;
  }
}
