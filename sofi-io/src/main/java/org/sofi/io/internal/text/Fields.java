package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sofi.api.Vector3;

/**
 * The fields of a line, apart by blanks, semicolons or commas, and perhaps in double quotes.
 *
 * <p>A comma between two digits is a decimal comma, unless some run of text without blanks has two
 * inner commas or one that cannot be decimal. So {@code O 0,1 0,2 0,3}, {@code O;0,1;0,2;0,3} and
 * {@code O,0.1,0.2,0.3} all have four fields.
 */
public final class Fields {
  public int count;

  /** Whether commas part the fields with no blank beside them, and no number has a point. */
  public boolean commasInDoubt;

  private byte[] bytes = new byte[0];
  private int[] bounds = new int[16];
  private boolean decimalComma;

  public static Fields of(String line) {
    Fields fields = new Fields();
    byte[] bytes = line.getBytes(UTF_8);
    fields.split(bytes, 0, bytes.length);
    return fields;
  }

  public void split(byte[] line, int start, int end) {
    bytes = line;
    count = 0;
    decimalComma = false;
    commasInDoubt = false;
    int at = start;
    while (at < end) {
      int from = at;
      for (byte b; at < end && (b = line[at]) != ' ' && b != '\t'; at++) {
        if (b == ',' || b == ';' || b == '"') {
          splitPunctuated(start, end);
          return;
        }
      }
      if (at > from) {
        add(from, at);
      }
      at++;
    }
  }

  private void splitPunctuated(int start, int end) {
    boolean innerCommasPart = innerCommasPart(start, end);
    boolean hasPoint = hasDecimalPoint(start, end);
    decimalComma = !innerCommasPart && !hasPoint;
    commasInDoubt = innerCommasPart && !hasPoint;
    count = 0;
    boolean filled = true;
    for (int at = start; at < end; ) {
      int from = at;
      while (at < end && !isGap(bytes[at]) && !parts(at, start, end, innerCommasPart)) {
        at++;
      }
      if (at > from) {
        add(from, at);
        filled = true;
      } else if (bytes[at++] == ',' || bytes[from] == ';') {
        // An empty cell keeps its place, or later columns would move into it.
        if (!filled && count > 0) {
          add(from, from);
        }
        filled = false;
      }
    }
    while (count > 0 && length(count - 1) == 0) {
      count--;
    }
  }

  private boolean parts(int at, int start, int end, boolean innerCommasPart) {
    return bytes[at] == ',' && (innerCommasPart || !isInner(at, start, end));
  }

  private boolean innerCommasPart(int start, int end) {
    int commas = 0;
    for (int at = start; at < end; at++) {
      if (isGap(bytes[at])) {
        commas = 0;
      } else if (bytes[at] == ',' && isInner(at, start, end)) {
        boolean decimal = isDigit(bytes[at - 1]) && isDigit(bytes[at + 1]);
        if (++commas > 1 || !decimal) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isInner(int at, int start, int end) {
    return at > start
        && at + 1 < end
        && !isGap(bytes[at - 1])
        && !isGap(bytes[at + 1])
        && bytes[at - 1] != ','
        && bytes[at + 1] != ',';
  }

  private boolean hasDecimalPoint(int start, int end) {
    for (int at = start + 1; at < end; at++) {
      if (bytes[at] == '.' && isDigit(bytes[at - 1])) {
        return true;
      }
    }
    return false;
  }

  private static boolean isGap(byte b) {
    return b == ' ' || b == '\t' || b == ';' || b == '"';
  }

  public static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  /** Returns how many characters follow a number's point. */
  public static int decimals(String number) {
    int point = number.indexOf('.');
    return point < 0 ? 0 : number.length() - point - 1;
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }

  public int length(int field) {
    return bounds[2 * field + 1] - bounds[2 * field];
  }

  /** Returns a field, or nothing if the line has too few. */
  public String word(int field) {
    return field < count ? new String(bytes, bounds[2 * field], length(field), UTF_8) : "";
  }

  /** Returns the text from a field to the last. */
  public String from(int field) {
    int from = field < count ? bounds[2 * field] : 0;
    return field < count ? new String(bytes, from, bounds[2 * count - 1] - from, UTF_8) : "";
  }

  /** As {@link #word}, without allocating for an element's symbol in its usual case. */
  public String label(int field) {
    int length = field < count ? length(field) : 0;
    if (length == 1 || length == 2) {
      int at = bounds[2 * field];
      String symbol = SpeciesNames.exactSymbol(bytes[at], length == 2 ? bytes[at + 1] : 0);
      if (symbol != null) {
        return symbol;
      }
    }
    return word(field);
  }

  /** Returns a field as a number, or NaN if it is missing or no number. */
  public double real(int field) {
    return field < count
        ? real(bytes, bounds[2 * field], bounds[2 * field + 1], decimalComma)
        : Double.NaN;
  }

  /** Returns NaN for anything but digits with a sign, a point and an E or Fortran D exponent. */
  static double real(byte[] text, int start, int end, boolean commaIsPoint) {
    // Words and rules of dashes are turned away here, since an exception costs a hundred numbers.
    if (start >= end || !(isDigit(text[end - 1]) || (end - start > 1 && isDigit(text[end - 2])))) {
      return Double.NaN;
    }
    char[] number = new char[end - start];
    for (int k = 0; k < number.length; k++) {
      int b = text[start + k];
      if ((b >= '-' && b <= '9') || b == '+') {
        number[k] = (char) b;
      } else if (k > 0 && (b == 'e' || b == 'E' || b == 'd' || b == 'D')) {
        number[k] = 'e';
      } else if (b == ',' && commaIsPoint) {
        number[k] = '.';
      } else {
        return Double.NaN;
      }
    }
    try {
      return NumberInput.parseDouble(number, /* useFastParser= */ true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns some fields as numbers, as {@link #real} does. */
  public double[] reals(int first, int howMany) {
    return IntStream.range(first, first + howMany).mapToDouble(this::real).toArray();
  }

  public Vector3 vector(int first) {
    return new Vector3(real(first), real(first + 1), real(first + 2));
  }

  public boolean isReal(int field) {
    return !Double.isNaN(real(field));
  }

  public boolean areReal(int first, int howMany) {
    for (int field = first; field < first + howMany; field++) {
      if (!isReal(field)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a field of digits alone as a number that stops at 10¹⁸, or else -1. */
  public long natural(int field) {
    if (field >= count || length(field) == 0) {
      return -1;
    }
    long value = 0;
    for (int at = bounds[2 * field]; at < bounds[2 * field + 1]; at++) {
      if (!isDigit(bytes[at])) {
        return -1;
      }
      value = Math.min(value, 100_000_000_000_000_000L) * 10 + (bytes[at] - '0');
    }
    return value;
  }
}
