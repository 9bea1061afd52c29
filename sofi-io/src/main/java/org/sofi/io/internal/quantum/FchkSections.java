package org.sofi.io.internal.quantum;

import java.util.Arrays;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/**
 * A cursor over the named values of a formatted checkpoint file. Each has a heading with its name
 * and type, and then either the value or {@code N=} and the length of the array that follows.
 * Values that are not asked for are passed over without being parsed.
 */
public final class FchkSections {
  private final Line in;
  private String name = "";
  private long line;
  private boolean isReal;
  private boolean isText;

  /** The length of the array, or -1 for a single value. */
  private long length;

  public FchkSections(Line in) {
    this.in = in;
  }

  /** Moves to the next heading, if there is one. */
  public boolean next() {
    while (in.next()) {
      int type = Character.isLetter(in.first()) ? typeField(in.fields()) : -1;
      if (type > 0) {
        Fields heading = in.fields();
        String text = in.text().strip();
        name = text.substring(0, text.lastIndexOf(heading.from(type))).strip();
        name = name.replace('\t', ' ');
        length = type == heading.count - 3 ? heading.natural(type + 2) : -1;
        isReal = heading.word(type).equals("R");
        isText = !isReal && !heading.word(type).equals("I");
        line = in.number;
        return true;
      } else if (!in.terminated && !isText && line > 0 && Character.isLetter(in.first())) {
        throw in.error("the file is cut off inside this heading");
      }
    }
    return false;
  }

  /** Returns which field of a heading is the letter of the type, or -1 if this is no heading. */
  static int typeField(Fields row) {
    if (row.count < 3) {
      return -1;
    }
    boolean isArray = row.word(row.count - 2).equals("N=") && row.natural(row.count - 1) >= 0;
    int type = row.count - (isArray ? 3 : 2);
    return row.length(type) == 1 && "IRCLH".contains(row.word(type)) ? type : -1;
  }

  /** Returns the name as the file spells it, such as {@code Shell types}. */
  public String name() {
    return name;
  }

  /** Returns the line of the heading. */
  public long line() {
    return line;
  }

  /** Reads the array, or the single value as an array of one. Call it once for a heading. */
  public double[] numbers() {
    if (length < 0) {
      return new double[] {in.real(in.fields().count - 1, "a number for " + Line.quote(name))};
    }
    // Memory follows the text that is there, never the stated length.
    double[] values = new double[(int) Math.min(length, 1024)];
    int size = 0;
    while (size < length) {
      if (!in.nextNonBlank() || (!in.terminated && isCutInsideNumber())) {
        throw in.error("the file is cut off inside " + Line.quote(name));
      }
      int count = in.fields().count;
      if (size + count > length) {
        throw in.error(Line.quote(name) + " has more than its " + length + " values");
      }
      if (size + count > values.length) {
        values = Arrays.copyOf(values, (int) Math.min(length, 2L * (size + count)));
      }
      for (int field = 0; field < count; field++) {
        values[size++] = number(field);
      }
    }
    return values;
  }

  /** A whole real number ends in an exponent of two digits. */
  private boolean isCutInsideNumber() {
    String last = in.fields().word(Math.max(0, in.fields().count - 1));
    return isReal && !last.matches(".{1,30}[-+]\\d{2,3}");
  }

  /** Fortran drops the E from an exponent of three digits, and such a number is as good as 0. */
  private double number(int field) {
    double value = in.fields().real(field);
    if (Double.isFinite(value)) {
      return value;
    }
    return in.fields().word(field).matches("-?\\d\\.\\d{1,20}-\\d{3}")
        ? 0
        : in.real(field, "a number of " + Line.quote(name));
  }
}
