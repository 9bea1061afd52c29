package org.sofi.io.internal.frame;

import java.util.Arrays;
import org.sofi.io.internal.text.Line;

/**
 * Detects a file that is cut off inside its last number, which no count can show. Such a file has
 * no last line end, and that number has fewer decimals than a program printed in the rows above it.
 */
public final class TruncationCheck {
  /** People type short numbers; this many decimals throughout is the mark of a program. */
  private static final int PRINTED_DECIMALS = 4;

  /** So many numbers show a program's format: x and y, and the coordinates of the row before. */
  private static final int PRINTED_NUMBERS = 5;

  /** The decimals of each field of the latest row. */
  private int[] format = {};

  /** How many rows in succession have had that format. */
  private long rows;

  /** Takes each row in turn, and refuses a last one that is cut off. */
  public void add(Line in) {
    int[] decimals = decimals(in);
    if (!in.terminated && isCut(decimals)) {
      throw in.error(
          "the file seems cut off inside the number "
              + Line.quote(in.fields().word(in.fields().count - 1))
              + "; if it is whole, end the line");
    }
    rows = Arrays.equals(decimals, format) ? rows + 1 : 1;
    format = decimals;
  }

  /** Any columns after the number that is cut are lost with its decimals. */
  private boolean isCut(int[] decimals) {
    int last = decimals.length - 1;
    if (last < 0
        || last >= format.length
        || Arrays.mismatch(decimals, format) != last
        || decimals[last] > format[last]
        || format[last] < PRINTED_DECIMALS) {
      return false;
    }
    long inRow = Arrays.stream(format).filter(count -> count >= PRINTED_DECIMALS).count();
    // A shorter line is a row of the table only if it has a printed number of its own.
    return (decimals.length == format.length || (last > 0 && format[last - 1] == format[last]))
        && (rows + 1) * inRow - 1 >= PRINTED_NUMBERS;
  }

  /** Counts what follows the point in each field. It makes no strings, as it sees every row. */
  private static int[] decimals(Line in) {
    int[] decimals = new int[(in.end - in.start + 1) / 2];
    int fields = 0;
    int point = -1;
    boolean isInside = false;
    for (int at = in.start; at < in.end; at++) {
      byte b = in.bytes[at];
      boolean isGap = b == ' ' || b == '\t' || b == ',' || b == ';';
      if (!isGap) {
        fields += isInside ? 0 : 1;
        point = b == '.' ? at : isInside ? point : -1;
        decimals[fields - 1] = point < 0 ? 0 : at - point;
      }
      isInside = !isGap;
    }
    return Arrays.copyOf(decimals, fields);
  }
}
