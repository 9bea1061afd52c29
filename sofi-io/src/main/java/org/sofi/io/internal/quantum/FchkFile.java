package org.sofi.io.internal.quantum;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.frame.Geometry.Centre;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/**
 * The named values of a formatted checkpoint file. Each has a heading with its name and type, and
 * then either the value or {@code N=} and the length of the array that follows. Values that are not
 * asked for are passed over without being parsed.
 */
public final class FchkFile {
  static final String NUMBERS = "Atomic numbers";
  static final String COORDINATES = "Current cartesian coordinates";
  private static final String CHARGES = "Nuclear charges";

  /** The arrays that make up the atoms. */
  static final Set<String> ATOMS = Set.of(NUMBERS, COORDINATES, CHARGES);

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and too large to box.
  private record Section(long line, double[] values) {}

  private final Map<String, Section> sections = new HashMap<>();
  private final Line in;
  private String name = "";
  private long line;
  private boolean isReal;
  private boolean isText;

  /** The length of the array, or -1 for a single value. */
  private long length;

  FchkFile(Line in) {
    this.in = in;
  }

  /**
   * Reads to the end of the file, and keeps the atoms and the last of each array that is wanted.
   *
   * @param count names a single value, ahead of the large arrays, that may not exceed the limit
   */
  public static FchkFile read(Line in, Set<String> wanted, String count, int limit) {
    FchkFile file = new FchkFile(in);
    while (file.next()) {
      if (file.name.equals(count) && Arrays.stream(file.numbers()).anyMatch(n -> n > limit)) {
        throw in.error(Line.quote(count) + " is past the limit of " + limit);
      } else if (wanted.contains(file.name) || ATOMS.contains(file.name)) {
        file.keep();
      }
    }
    return file;
  }

  /** Reads the values under the current heading, in place of any earlier ones of that name. */
  void keep() {
    sections.put(name, new Section(line, numbers()));
  }

  public boolean has(String name) {
    return sections.containsKey(name);
  }

  /** Returns an array that has to be there. */
  public double[] get(String name) {
    Section section = sections.get(name);
    if (section == null) {
      throw new ReadException(in.source, 0, "the file lacks " + Line.quote(name));
    }
    return section.values;
  }

  /** Returns an array that has to be there, with this length. */
  public double[] get(String name, long length) {
    double[] values = get(name);
    if (values.length != length) {
      throw error(name, "expected " + length + " values, found " + values.length);
    }
    return values;
  }

  /** Returns a failure at the heading of an array. */
  public ReadException error(String name, String reason) {
    Section section = sections.get(name);
    return new ReadException(
        in.source, section == null ? 0 : section.line, Line.quote(name) + ": " + reason);
  }

  /** Returns an array, which is empty if the file lacks it. */
  double[] find(String name) {
    return has(name) ? get(name) : new double[0];
  }

  /** Returns the atoms. A ghost keeps its atomic number in the file, and has no charge. */
  Geometry geometry() {
    double[] xyz = get(COORDINATES);
    double[] numbers = find(NUMBERS);
    double[] charges = find(CHARGES);
    long start = requireNonNull(sections.get(COORDINATES)).line;
    if (xyz.length != 3L * numbers.length) {
      throw new ReadException(
          in.source,
          start,
          "there are " + numbers.length + " atomic numbers and " + xyz.length + " coordinates");
    }
    Geometry geometry = new Geometry(in.source, start);
    for (Vector3 place : CellShape.vectors(xyz)) {
      int atom = geometry.size();
      boolean isGhost = atom < charges.length && charges[atom] == 0;
      geometry.add(
          AtomLabels.ofNumber(isGhost ? 0 : numbers[atom]), place.times(FrameBuilder.BOHR));
    }
    return geometry;
  }

  /** As {@link #geometry}, for a job whose ghosts must be known. */
  public List<Centre> centres() {
    int atoms = get(NUMBERS).length;
    get(has(CHARGES) ? CHARGES : NUMBERS, atoms);
    get(COORDINATES, 3L * atoms);
    return geometry().centres();
  }

  /** Moves to the next heading, if there is one. */
  boolean next() {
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
  private static int typeField(Fields row) {
    if (row.count < 3) {
      return -1;
    }
    boolean isArray = row.word(row.count - 2).equals("N=") && row.natural(row.count - 1) >= 0;
    int type = row.count - (isArray ? 3 : 2);
    return row.length(type) == 1 && "IRCLH".contains(row.word(type)) ? type : -1;
  }

  /** Returns the name as the file spells it, such as {@code Shell types}. */
  String name() {
    return name;
  }

  /** Reads the array, or the single value as an array of one. Call it once for a heading. */
  private double[] numbers() {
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
