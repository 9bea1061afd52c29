package org.sofi.io.internal.output;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/**
 * A table of atoms under a marker line. Its headings have no digit, each of its rows has one, and
 * the next line with none ends it. So a damaged row is an error, and never the end of the table.
 *
 * @param headings a pattern for the words above the rows, which any other layout fails
 * @param x the field of a row that holds x; a negative one counts from the end
 * @param mass the field that may hold a mass, counted likewise, or 0
 * @param unit the ångströms in a unit of the coordinates
 * @param label gives a row's label, which is {@link #EDGE} for an edge of the cell
 */
record Table(String headings, int x, int mass, double unit, Function<Fields, String> label) {
  static final String EDGE = "Tv";

  /** The label of a row that the program leaves out when it numbers its atoms. */
  static final String NO_ATOM = "";

  /** Blank lines, rules and headings between a marker and its first row. */
  private static final int MOST_HEADINGS = 8;

  private static final Pattern GAPS = Pattern.compile("[-=\\s]+");

  /** A table with this many has a fixed format, in which a shorter number has been cut off. */
  private static final int PRINTED_DECIMALS = 5;

  static Table inAngstrom(String headings, int x, Function<Fields, String> label) {
    return new Table(headings, x, 0, 1, label);
  }

  static Table inBohr(String headings, int x, Function<Fields, String> label) {
    return new Table(headings, x, 0, FrameBuilder.BOHR, label);
  }

  /** Reads the table under the current line. */
  Printed readInto(Printed printed, LineSource in) {
    firstRow(in, headings);
    do {
      addRow(in, printed);
    } while (nextRow(in));
    return printed;
  }

  /** Reads a frame of XYZ. */
  static Printed xyz(LineSource in, Job job) {
    Table table = inAngstrom("", 1, row -> row.word(0));
    Printed printed = new Printed(in);
    firstRow(in);
    int count = in.count(0);
    nextLine(in);
    for (int row = 0; row < count; row++) {
      nextLine(in);
      table.addRow(in, printed);
    }
    return printed;
  }

  void addRow(LineSource in, Printed printed) {
    Fields row = in.fields();
    int first = x < 0 ? Math.max(1, row.count + x) : x;
    Vector3 position = in.vector(first).times(unit);
    String name = label.apply(row);
    int decimals =
        Math.min(
            Fields.decimals(row.word(first)),
            Math.min(Fields.decimals(row.word(first + 1)), Fields.decimals(row.word(first + 2))));
    if (printed.size() == 0) {
      printed.setPrecision(row.word(first), unit);
      printed.decimals = decimals;
    } else if (decimals < printed.decimals && printed.decimals >= PRINTED_DECIMALS) {
      throw in.expected("3 coordinates with as many decimals as in the first row");
    }
    if (name.equals(EDGE)) {
      printed.edges.add(position);
    } else if (!name.equals(NO_ATOM)) {
      double stated = mass == 0 ? 0 : row.real(mass < 0 ? Math.max(0, row.count + mass) : mass);
      if (stated > 0) {
        printed.stated.put(printed.size(), stated);
      }
      printed.add(name, position);
    }
  }

  /** Moves past the headings to a row that has to be there. */
  static void firstRow(LineSource in) {
    firstRow(in, ".*");
  }

  /** As above, for headings whose words have to fit a pattern. It returns those words. */
  static String firstRow(LineSource in, String pattern) {
    StringBuilder lines = new StringBuilder();
    for (int count = 0; count <= MOST_HEADINGS; count++) {
      nextLine(in);
      if (isRow(in)) {
        String headings = GAPS.matcher(lines).replaceAll(" ").strip();
        if (!headings.matches(pattern)) {
          throw in.error("cannot read a table of atoms with the headings " + Line.quote(headings));
        }
        return headings;
      }
      lines.append(in.text()).append(' ');
    }
    throw in.expected("a table of atoms");
  }

  /** Moves to the next row, or returns false and leaves the line that ends the table unread. */
  static boolean nextRow(LineSource in) {
    nextLine(in);
    if (isRow(in)) {
      return true;
    }
    in.pushBack();
    return false;
  }

  /** Moves to a line that has to be there, whole and readable. */
  static void nextLine(LineSource in) {
    if (!in.next() || (!in.terminated && !in.startsWith("---"))) {
      throw in.error("the file is cut off inside a table of atoms");
    }
    in.takeFault()
        .ifPresent(
            fault -> {
              throw fault;
            });
    in.partTouchingNumbers();
  }

  private static boolean isRow(LineSource in) {
    for (int at = in.start; at < in.end; at++) {
      if (Fields.isDigit(in.bytes[at])) {
        return true;
      }
    }
    String text = in.text();
    return text.contains("NaN")
        || text.contains("nan")
        || (text.contains("**") && in.first() != '*');
  }
}
