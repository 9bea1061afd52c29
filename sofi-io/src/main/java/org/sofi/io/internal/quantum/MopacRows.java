package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/**
 * Atoms in MOPAC's notation: a label and three values, each with a flag that frees or fixes it. If
 * three atom numbers follow, the values are internal coordinates, and otherwise x, y and z.
 */
final class MopacRows {
  /** What each SYMMETRY function from 1 makes of x, y and z: the coordinate set, and its source. */
  private static final List<String> CARTESIAN_FUNCTIONS =
      List.of("x+x y+y z+z x-x y-y z-z x+y y+z z+x x-y y-z z-x x+z y+x z+y x-z y-x z-y".split(" "));

  /** The same for a length, an angle and a dihedral: which is set, to an offset plus a multiple. */
  private static final double[][] INTERNAL_FUNCTIONS = {
    {0, 0, 1},
    {1, 0, 1},
    {2, 0, 1},
    {2, 90, -1},
    {2, 90, 1},
    {2, 120, -1},
    {2, 120, 1},
    {2, 180, -1},
    {2, 180, 1},
    {2, 240, -1},
    {2, 240, 1},
    {2, 270, -1},
    {2, 270, 1},
    {2, 0, -1},
    {0, 0, 0.5},
    {1, 0, 0.5},
    {1, 180, -1}
  };

  /** A second value past this, on the third row, is an angle in degrees and no y in ångström. */
  private static final double LEAST_ANGLE = 30;

  private final List<ZMatrix.Row> rows = new ArrayList<>();

  /** How many fields the latest row had. */
  private int width;

  private MopacRows() {}

  /** Reads from the current line to the blank one that ends the atoms. */
  static MopacRows read(FrameLines in, FrameBuilder frame) {
    MopacRows all = new MopacRows();
    do {
      if (in.first() != '*') {
        in.replace(withoutLabel(in.text()));
        all.add(in, frame);
      }
    } while (in.next() && !in.isBlank() && in.first() != '$' && in.fields().natural(0) != 0);
    return all;
  }

  /** Takes off the text in parentheses that may follow a symbol. */
  static String withoutLabel(String line) {
    int open = line.indexOf('(');
    int close = line.lastIndexOf(')');
    return open < 0 || close < open
        ? line
        : line.substring(0, open) + " " + line.substring(close + 1);
  }

  /** Tells whether a row has three values, each with its flag. */
  static boolean isFlagged(Fields row) {
    return row.count >= 7
        && row.areReal(1, 6)
        && isFlag(row, 2)
        && isFlag(row, 4)
        && isFlag(row, 6);
  }

  private static boolean isFlag(Fields row, int field) {
    return row.word(field).matches("[-+]?[012]");
  }

  private void add(Line in, FrameBuilder frame) {
    Fields row = in.fields();
    // After two short rows, "H 0.96 1 104.5" is a length with its flag and an angle.
    boolean isPlain = row.count == 4 && !(rows.size() == 2 && width < 4 && isFlag(row, 2));
    List<Double> values = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      int field = isPlain ? 1 + k : 1 + 2 * k;
      // The first three atoms of a Z-matrix may leave out the values that they do not need, and the
      // last flag.
      boolean isLeftOut = field >= row.count && k >= rows.size();
      boolean isLast = field + 1 == row.count && k + 1 == rows.size() && k < 2;
      values.add(isLeftOut ? 0 : in.real(field, "a coordinate"));
      if (!isPlain && !isLeftOut && !isLast && !isFlag(row, field + 1)) {
        throw in.expected("3 coordinates, each with a flag of 0, 1 or -1, or none with one");
      }
    }
    // A longer row that is cut off could be mistaken for x, y and z.
    boolean isStump =
        isPlain
            ? isFlag(row, 2)
            : row.count == 7
                && rows.size() > 2
                && values.get(1) > LEAST_ANGLE
                && !rows.get(rows.size() - 1).references().isEmpty();
    if (!in.terminated && row.count < width && isStump) {
      throw in.error("the file is cut off inside this row");
    }
    width = row.count;
    List<Integer> references = new ArrayList<>();
    for (int k = 0; k < Math.min(3, rows.size()) && row.natural(7 + k) > 0; k++) {
      references.add((int) Math.min(row.natural(7 + k), Integer.MAX_VALUE));
    }
    if (row.word(7).matches("[A-Za-z\\[].*")) {
      throw in.error("atoms that are referred to by label are not read; give the job's output");
    }
    if (references.isEmpty() && !isPlain && isOldThirdRow(values)) {
      references.addAll(List.of(2, 1));
    }
    rows.add(new ZMatrix.Row(in.number, species(row.word(0), frame), references, values, 0));
  }

  /** Early versions took it as understood that atom 3 is bonded to atom 2. */
  private boolean isOldThirdRow(List<Double> values) {
    return rows.size() == 2
        && rows.get(0).values().stream().allMatch(value -> value == 0)
        && values.get(1) > LEAST_ANGLE
        && values.get(2) == 0;
  }

  /** Besides elements there are dummies (99), cell edges (107), capped bonds and point charges. */
  private static String species(String label, FrameBuilder frame) {
    String word = label.toLowerCase(Locale.ROOT);
    if (word.equals("tv") || word.equals("107")) {
      return ZMatrix.EDGE;
    }
    if (word.matches("99|10[2-6]|cb|[-+]{1,2}3?")) {
      return AtomLabels.DUMMY;
    }
    boolean hasMass = word.matches("[a-z]{1,2}\\d{1,3}\\.\\d{0,20}");
    return frame.species(
        hasMass
            ? AtomLabels.withMass(
                label.replaceAll("[\\d.]", ""), Double.parseDouble(word.replaceAll("[a-z]", "")))
            : label);
  }

  /**
   * Applies a line of SYMMETRY data: an atom, a function, and the atoms that depend on the first.
   */
  void relate(Line in) {
    ZMatrix.Row reference = row(in, 0);
    long function = in.fields().natural(1) - 1;
    boolean isCartesian = reference.references().isEmpty();
    if (function < 0
        || function >= (isCartesian ? CARTESIAN_FUNCTIONS.size() : INTERNAL_FUNCTIONS.length)) {
      throw in.error("this SYMMETRY function is not read; give the job's output");
    }
    int set;
    double value;
    if (isCartesian) {
      String rule = CARTESIAN_FUNCTIONS.get((int) function);
      set = rule.charAt(0) - 'x';
      value = (rule.charAt(1) == '-' ? -1 : 1) * reference.values().get(rule.charAt(2) - 'x');
    } else {
      double[] rule = INTERNAL_FUNCTIONS[(int) function];
      set = (int) rule[0];
      value = rule[1] + rule[2] * reference.values().get(set);
    }
    for (int field = 2; field < in.fields().count && in.fields().natural(field) != 0; field++) {
      row(in, field).values().set(set, value);
    }
  }

  private ZMatrix.Row row(Line in, int field) {
    long number = in.fields().natural(field);
    if (number < 1 || number > rows.size()) {
      throw in.expected("SYMMETRY data with atom numbers from 1 to " + rows.size());
    }
    return rows.get((int) number - 1);
  }

  void addTo(FrameBuilder frame) {
    ZMatrix.addAlongX(rows, frame);
  }
}
