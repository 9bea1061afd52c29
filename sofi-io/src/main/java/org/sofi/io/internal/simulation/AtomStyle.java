package org.sofi.io.internal.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.text.Fields;

/**
 * The columns of the section Atoms in a LAMMPS data file, counted from 0.
 *
 * @param width how many there are, without the three image flags that may follow; or 0 if the rows
 *     have to show it
 */
record AtomStyle(String name, int type, int x, int width) {
  /** The first five are tried, in this order, on a file that does not name its style. */
  private static final List<AtomStyle> STYLES =
      List.of(
          new AtomStyle("atomic", 1, 2, 5),
          new AtomStyle("full", 2, 4, 7),
          new AtomStyle("charge", 1, 3, 6),
          new AtomStyle("molecular", 2, 3, 6),
          new AtomStyle("sphere", 1, 4, 7),
          new AtomStyle("bond", 2, 3, 6),
          new AtomStyle("angle", 2, 3, 6),
          new AtomStyle("dipole", 1, 3, 9),
          new AtomStyle("spin", 1, 2, 9),
          new AtomStyle("ellipsoid", 1, 4, 7),
          new AtomStyle("hybrid", 1, 2, 0));

  private static final int TRIED = 5;
  private static final int IMAGE_FLAGS = 3;

  /** Returns the style that the heading names, or else the one that all its rows fit. */
  static AtomStyle of(FrameLines heading, Map<String, double[]> header, FrameBuilder frame) {
    String named = LammpsDataParser.comment(heading).replaceFirst("/.*", "");
    for (AtomStyle style : STYLES) {
      if (style.name.equals(named)) {
        return style.width > 0 ? style : hybrid(rows(heading), frame);
      }
    }
    double types = header.getOrDefault("atom types", new double[] {Double.MAX_VALUE})[0];
    List<AtomStyle> fitting = new ArrayList<>(STYLES.subList(0, TRIED));
    for (FrameLines in = rows(heading); nextRow(in); ) {
      Fields row = in.fields();
      fitting.removeIf(style -> !style.couldBe(row, types));
      if (fitting.isEmpty()) {
        throw in.expected(
            "a row of the atom style atomic, charge, molecular, full or sphere,"
                + " or another style named as in \"Atoms # dipole\"");
      }
    }
    boolean hasBonds = header.getOrDefault("bonds", new double[1])[0] > 0;
    if (hasBonds && fitting.stream().anyMatch(AtomStyle::hasMolecules)) {
      fitting.removeIf(style -> !style.hasMolecules());
    }
    AtomStyle style = fitting.get(0);
    if (fitting.size() > 1 && types > 1) {
      frame.warn(
          "the atom style is guessed to be "
              + style.name
              + "; if it is not, name it as in \"Atoms # "
              + fitting.get(1).name
              + "\"");
    }
    return style;
  }

  private static FrameLines rows(FrameLines heading) {
    FrameLines rows = heading.ahead();
    rows.skipComments('#');
    return rows;
  }

  private static boolean nextRow(FrameLines rows) {
    return rows.nextNonBlank() && !LammpsDataParser.isHeading(rows);
  }

  /**
   * The file does not name the parts of a hybrid style. write_data always ends its rows in image
   * flags. Elsewhere three whole numbers are flags if some atom has 0 0 0, as no direction would.
   */
  private static AtomStyle hybrid(FrameLines rows, FrameBuilder frame) {
    Set<Integer> counts = new HashSet<>();
    boolean areWhole = true;
    boolean areFlags = frame.title.contains("write_data");
    while (nextRow(rows)) {
      Fields row = rows.fields();
      counts.add(row.count);
      String last = row.count < 5 + IMAGE_FLAGS ? "" : row.from(row.count - IMAGE_FLAGS);
      areWhole &= last.matches("[-+\\d\\s]++");
      areFlags |= last.matches("[0\\s]++");
    }
    if (counts.size() > 1) {
      throw rows.error("the rows of the style hybrid differ in length, so the file may be cut off");
    }
    int count = counts.stream().findAny().orElse(0);
    return new AtomStyle("hybrid", 1, 2, areWhole && areFlags ? count - IMAGE_FLAGS : count);
  }

  private boolean hasMolecules() {
    return type == 2;
  }

  /** A type is a label, or a number that the header allows. */
  private boolean couldBe(Fields row, double types) {
    boolean isType =
        row.isReal(type) ? row.natural(type) >= 1 && row.real(type) <= types : row.count > type;
    if (name.equals("sphere") && !(row.real(2) >= 0 && row.real(3) > 0)) {
      return false;
    }
    return isType && (fits(row) || hasImageFlags(row)) && (!hasMolecules() || row.natural(1) >= 0);
  }

  boolean fits(Fields row) {
    return row.count == width;
  }

  boolean hasImageFlags(Fields row) {
    boolean whole = row.count == width + IMAGE_FLAGS;
    for (int field = width; whole && field < row.count; field++) {
      whole = row.real(field) == Math.rint(row.real(field));
    }
    return whole;
  }
}
