package org.sofi.io.internal.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.internal.element.NameReading;
import org.sofi.io.internal.element.NamedAtoms;
import org.sofi.io.internal.element.ResidueAtoms;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** The gro format of GROMACS. A frame is a title, a count, the atoms in nanometres, and the box. */
public final class GroParser implements LineParser {
  private static final double NANOMETRE = 10;

  /** Four fields of five columns come first: residue number, residue, name and serial number. */
  private static final int NAMES_WIDTH = 20;

  private record Row(String residue, String name, Vector3 position, Optional<Vector3> velocity) {}

  /** Tells whether the file starts with a count and an atom of gro, after a title or without. */
  public static boolean hasCountAndAtom(FileHead head) {
    return (isCount(head.fields(0)) && isFirstAtom(head.line(1)))
        || (isCount(head.fields(1)) && isFirstAtom(head.line(2)));
  }

  private static boolean isCount(Fields row) {
    return row.count == 1 && row.natural(0) >= 0;
  }

  /** The names are apart by blanks, or else in their columns. */
  private static boolean isFirstAtom(String line) {
    String numbers = "(\\s*-?\\d+[.,]\\d+){3}.*";
    return line.length() < 200
        && Fields.isDigit(line.isBlank() ? ' ' : line.strip().charAt(0))
        && (line.matches("\\s*\\d+[A-Za-z]\\S*\\s+[A-Za-z]\\S*\\s+\\d+" + numbers)
            || line.matches("[ \\d]{4}\\d[ \\w+-]{5}(?=.{0,4}[A-Za-z]).{5}[ \\d]{4}\\d" + numbers));
  }

  private static boolean isBox(Line in) {
    Fields row = in.fields();
    return (row.count == 3 || row.count == 9) && row.areReal(0, row.count);
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    for (long row = 0; in.nextNonBlank(); row++) {
      if (row > Structure.MAX_ATOMS + 2L) {
        frame.fail(in.number, "the frame is " + Line.TOO_MANY_ATOMS);
      }
      frame.keep();
      if (row > 0 && isBox(in)) {
        return;
      }
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {

    in.next();
    // The title may be blank, or a number itself.
    if (!isCount(in.fields()) || isCount(in.peek())) {
      frame.title = in.text().strip();
      in.expectNonBlank("the number of atoms");
    }
    int count = in.count(0);
    long countLine = in.number;
    NamedAtoms atoms = new NamedAtoms(frame);
    ModelSites sites = new ModelSites(frame);
    ResidueAtoms places = new ResidueAtoms();
    Map<List<String>, NameReading> readings = new HashMap<>();
    List<Vector3> velocities = null;
    boolean more = in.nextNonBlank();
    for (; more && !isBox(in); more = in.nextNonBlank()) {
      if (!in.terminated) {
        throw in.error("the frame is cut off: expected the box after this line");
      }
      Row row = row(in);
      if (frame.size() == 0 && row.velocity.isPresent()) {
        velocities = frame.vectors("velocity");
      }
      if (velocities != null) {
        velocities.add(row.velocity.orElse(Vector3.X.times(Double.NaN)));
      }
      NameReading reading =
          readings.computeIfAbsent(
              List.of(row.name, row.residue), key -> NameReading.of(row.name, row.residue, false));
      atoms.add(reading, row.name, row.name, row.position.times(NANOMETRE));
      sites.check(row.name);
      places.add("", in.columns(1, 5), row.residue, row.name);
    }
    frame.requireCount(count, countLine);
    places.finish(frame);
    if (more) {
      readBox(in, frame);
    } else {
      frame.note("no box follows the atoms, so there is no cell");
    }
    atoms.finish();
    sites.report();
  }

  /** The numbers may touch. All have one width, which the first two decimal points show. */
  private static Row row(Line in) {
    int first = point(in, NAMES_WIDTH);
    int width = point(in, first + 1) - first;
    int end = NAMES_WIDTH + 3 * width;
    boolean inColumns =
        first == NAMES_WIDTH + 4
            && point(in, first + width + 1) == first + 2 * width
            && (in.columns(end + 1, end + 1).isEmpty() || in.columns(end + 4, end + 4).equals("."))
            && in.end - in.start >= end;
    Vector3 position = inColumns ? vector(in, NAMES_WIDTH, width) : Vector3.ZERO;
    if (!inColumns || !position.isFinite() || in.columns(11, 15).isEmpty()) {
      return rowByBlanks(in);
    }
    Optional<Vector3> velocity =
        in.columns(end + 1, end + width).isEmpty()
            ? Optional.empty()
            : Optional.of(vector(in, end, width));
    return new Row(in.columns(6, 10), in.columns(11, 15), position, velocity);
  }

  private static int point(Line in, int from) {
    int at = in.start + from;
    while (at < in.end && in.bytes[at] != '.' && in.bytes[at] != ',') {
      at++;
    }
    return at - in.start;
  }

  private static Vector3 vector(Line in, int before, int width) {
    return new Vector3(
        in.realInColumns(before + 1, before + width),
        in.realInColumns(before + width + 1, before + 2 * width),
        in.realInColumns(before + 2 * width + 1, before + 3 * width));
  }

  /** Reads a row whose spacing an editor has changed. */
  private static Row rowByBlanks(Line in) {
    Fields row = in.fields();
    int name = row.natural(0) >= 0 ? 2 : 1;
    if (row.natural(name + 1) < 0 || (row.count != name + 5 && row.count != name + 8)) {
      throw in.expected("a residue, an atom's name and number, and 3 coordinates");
    }
    String residue = row.word(name - 1).replaceFirst("^\\d+", "");
    Optional<Vector3> velocity =
        Optional.of(row.vector(name + 5)).filter(any -> row.count > name + 5);
    return new Row(residue, row.word(name), in.vector(name + 2), velocity);
  }

  /** The diagonal comes first, and then the other six components. A box of zeros is none. */
  private static void readBox(Line in, FrameBuilder frame) {

    // GROMACS prints every number of the box with the same decimals.
    if (!in.terminated
        && in.text().matches(".*\\.\\d{5}\\s++\\S+\\.\\d{5}\\s++-?\\d++(\\.\\d{0,4})?")) {
      throw in.error("the file seems cut off inside the box; if it is whole, end the line");
    }
    double[] box = Arrays.copyOf(in.reals(in.fields().count, "a finite number for the box"), 9);
    Arrays.setAll(box, k -> NANOMETRE * box[k]);
    if (box[0] != 0 || box[1] != 0 || box[2] != 0) {
      List<Vector3> edges =
          CellShape.vectors(box[0], box[3], box[4], box[5], box[1], box[6], box[7], box[8], box[2]);
      frame.cell(in.number, edges, box[0] != 0, box[1] != 0, box[2] != 0);
    }
  }
}
