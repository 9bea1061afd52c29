package org.sofi.io.internal.cif;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/**
 * A loop, or the single items of a block as one row. An item's name is in small letters, without
 * its first underscore, and with an underscore where the newer dictionaries have a dot. A value
 * that is absent, a question mark or a full stop is empty text.
 */
public final class CifTable {
  final List<String> names = new ArrayList<>();
  final CifValues values = new CifValues();
  private final String source;
  private final long firstLine;
  private long[] rowLines = new long[1];

  /** The values of one item. It may be absent from the table, and then has none. */
  public final class Column {
    private final int index;

    private Column(int index) {
      this.index = index;
    }

    public String text(int row) {
      return index < 0 ? "" : values.get(row * names.size() + index);
    }

    public boolean isLast() {
      return index == names.size() - 1;
    }

    public boolean hasValues() {
      return index >= 0 && IntStream.range(0, rows()).anyMatch(row -> !text(row).isEmpty());
    }
  }

  CifTable(String source, long firstLine) {
    this.source = source;
    this.firstLine = firstLine;
  }

  /** Reads a number that may end in its standard uncertainty, as in 1.234(5), or gives NaN. */
  public static double number(String text) {
    int uncertainty = text.endsWith(")") ? text.indexOf('(') : -1;
    Fields fields = Fields.of(uncertainty < 0 ? text : text.substring(0, uncertainty));
    return fields.count == 1 ? fields.real(0) : Double.NaN;
  }

  /** Quotes a value for a message. */
  public static String shown(String text) {
    return text.isEmpty() ? "no value" : Line.quote(text);
  }

  void add(byte[] text, int from, int to, long line) {
    if (values.size() % names.size() == 0) {
      int row = values.size() / names.size();
      rowLines = row < rowLines.length ? rowLines : Arrays.copyOf(rowLines, 2 * row);
      rowLines[row] = line;
    }
    values.add(text, from, to);
  }

  void addItem(String name, String value, long line) {
    byte[] text = value.getBytes(UTF_8);
    names.add(name);
    add(text, 0, text.length, line);
  }

  public int rows() {
    return names.isEmpty() ? 0 : values.size() / names.size();
  }

  /** Returns the line on which a row starts. */
  public long line(int row) {
    return Math.max(firstLine, rowLines[row]);
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  /** Returns the first of these items that has any value. */
  public Column column(String... candidates) {
    for (String name : candidates) {
      Column column = new Column(names.indexOf(name));
      if (column.hasValues()) {
        return column;
      }
    }
    return new Column(-1);
  }

  /** Returns the columns of x, y and z, whose names have that letter in place of an @. */
  public List<Column> axes(String pattern) {
    return "xyz".chars().mapToObj(axis -> column(pattern.replace('@', (char) axis))).toList();
  }

  /** Reads the three coordinates of a row, which must be numbers. */
  public Vector3 position(List<Column> axes, int row) {
    double[] position = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      String text = axes.get(axis).text(row);
      position[axis] = number(text);
      if (!(Math.abs(position[axis]) < 1e9)) {
        throw new ReadException(
            source,
            line(row),
            "expected a finite number for " + "xyz".charAt(axis) + ", found " + shown(text));
      }
    }
    return new Vector3(position[0], position[1], position[2]);
  }

  /** Refuses a loop that lacks a value, after which every column would be shifted. */
  CifTable whole() {
    if (values.size() != rows() * names.size()) {
      throw new ReadException(
          source,
          firstLine,
          "the values of this loop do not fill whole rows: one is missing, or the file is cut off");
    }
    return this;
  }
}
