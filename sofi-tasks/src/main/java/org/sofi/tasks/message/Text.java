package org.sofi.tasks.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;

/** Numbers and users' words as text that is the same in every locale. */
public final class Text {
  /**
   * The unit of lengths. Readers convert to it, and a file that names no unit is taken to be in it.
   */
  public static final String UNIT = "Å";

  private static final int LINE_WIDTH = 100;

  private Text() {}

  /** Writes a length with three digits and its unit: {@code 0.0123 Å}. */
  public static String length(double value) {
    return brief(value) + " " + UNIT;
  }

  /** Joins words by spaces into whole lines, of which the later ones are indented. */
  public static String wrapped(List<String> words) {
    return wrapped(words, LINE_WIDTH, "  ");
  }

  /** Joins words by spaces into lines of a width, with an indent before all but the first. */
  public static String wrapped(List<String> words, int width, String indent) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String word : words) {
      if (text.length() > 0 && text.length() - lineStart + word.length() >= width) {
        lineStart = text.append('\n').length();
        text.append(indent);
      } else if (text.length() > 0) {
        text.append(' ');
      }
      text.append(word);
    }
    return text.append('\n').toString();
  }

  /** Replaces whatever a terminal would obey, or that would break or reorder a line. */
  public static String printable(String text) {
    char[] safe = null;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (isControl(c)) {
        safe = safe == null ? text.toCharArray() : safe;
        safe[k] = c == '\t' || c == '\n' || c == '\r' ? ' ' : '?';
      }
    }
    return safe == null ? text : new String(safe);
  }

  private static boolean isControl(char c) {
    // Past Latin-1: the line and paragraph separators, and the overrides of writing direction.
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Rounds to a number of decimals, with no sign on a zero. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Rounds to three digits, as in {@code 0}, {@code 0.0123} or {@code 4.44e-16}. */
  public static String brief(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    // A row for each of a million frames cannot afford the exact expansion of the double.
    int scale = 2 - (int) Math.floor(Math.log10(Math.abs(value)));
    // In two steps, because the whole power of ten may overflow.
    int half = scale / 2;
    long digits = Math.round(value * Math.pow(10, half) * Math.pow(10, scale - half));
    return decimal(BigDecimal.valueOf(digits, scale));
  }

  /** Rounds a tolerance up to three digits, so that it still suffices when it is typed back. */
  public static String atLeast(double value) {
    return decimal(BigDecimal.valueOf(value).round(new MathContext(3, RoundingMode.CEILING)));
  }

  /** Writes a number that the user gave, with all its digits. */
  public static String exact(double value) {
    return decimal(BigDecimal.valueOf(value));
  }

  private static String decimal(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? bare.toPlainString()
        : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Writes three numbers in columns that are wide enough for a unit vector. */
  public static String columns(Vector3 vector, int decimals) {
    StringBuilder text = new StringBuilder();
    for (double value : vector.toArray()) {
      text.append(text.length() == 0 ? "" : " ")
          .append(right(fixed(value, decimals), decimals + 3));
    }
    return text.toString();
  }

  /** Returns a group's order, or {@code inf}. */
  public static String order(PointGroup group) {
    return group.isFinite() ? Integer.toString(group.order().getAsInt()) : "inf";
  }

  /** Pads on the right. */
  public static String left(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** Pads on the left. */
  public static String right(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** Returns {@code 1 atom} or {@code 2 atoms}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
