package org.sofi.io.internal.xyz;

import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/** Tells the kinds of line in an XYZ file apart. */
public final class XyzRows {
  private XyzRows() {}

  /** A count, perhaps with a unit, a title or an energy after it. */
  static boolean isCount(Fields row) {
    return row.natural(0) >= 0 && (row.count < 4 || !isAtom(row));
  }

  /** A count that cannot be a damaged atom, and so shows that the frame before it is short. */
  static boolean isPlainCount(Line line) {
    if (!Fields.isDigit(line.first()) || hasDecimalsEarly(line)) {
      return false;
    }
    Fields row = line.fields();
    return row.natural(0) >= 0 && !row.isReal(1) && !row.isReal(2);
  }

  /** A quick test, so that the reading thread need not find the fields of every numeric row. */
  private static boolean hasDecimalsEarly(Line line) {
    int points = 0;
    for (int at = line.start; at < line.end && points < 3; at++) {
      points += line.bytes[at] == '.' ? 1 : 0;
    }
    return points == 3;
  }

  static boolean isAtom(Fields row) {
    return row.areReal(1, 3) || isNumbered(row);
  }

  /** A row of Tinker's: a serial number, a name and the coordinates. */
  public static boolean isNumbered(Fields row) {
    return row.count >= 5 && row.natural(0) >= 0 && !row.isReal(1) && row.areReal(2, 3);
  }

  /** An edge of the cell after the atoms, as the Amsterdam Modeling Suite or Open Babel has it. */
  static boolean isEdge(Line line) {
    return line.first() == 'V' && line.fields().word(0).matches("(VEC|Vector)[123]");
  }

  /** The corner of the cell, which Open Babel writes after its edges. */
  static boolean isOffset(Line line) {
    return line.startsWith("Offset");
  }

  /** Numbers alone, of which the first is no atomic number. */
  static boolean areFrequencies(Fields row) {
    return row.areReal(0, row.count) && !AtomLabels.isElement(row.word(0));
  }

  static boolean areSmiles(Fields row) {
    return row.count <= 2 && !row.isReal(0) && !row.isReal(1);
  }

  /** QM9 has some exponents as Mathematica writes them: {@code 1.5*^-6}. */
  static void normaliseExponents(Line line) {
    for (int at = line.start; at < line.end; at++) {
      if (line.bytes[at] == '^') {
        line.replace(line.text().replaceAll("(?<=[\\d.])\\*\\^", "e"));
        return;
      }
    }
  }

  /** What ORCA puts between the frames of a path. */
  static boolean isSeparator(Line line) {
    return line.first() == '>' && line.fields().count == 1 && line.fields().length(0) == 1;
  }

  /** Tells whether two fields or more are numbers, as in an atom's row however damaged. */
  static boolean hasNumbers(Fields row) {
    int numbers = 0;
    for (int field = 0; field < row.count; field++) {
      numbers += row.isReal(field) ? 1 : 0;
    }
    return numbers >= 2;
  }
}
