package org.sofi.io.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/** VASP's POSCAR and CONTCAR, with species names (VASP 5 and later) or without. */
public final class PoscarParser implements LineParser {
  public static Evidence detect(FileHead head) {
    return Evidence.of(Evidence.Strength.LAYOUT, hasScaleAndEdges(head));
  }

  /** Tells whether the file starts with a scale and three edges, after a title or without. */
  public static boolean hasScaleAndEdges(FileHead head) {
    for (int scale = 0; scale < 2; scale++) {
      boolean edges = head.fields(scale).isReal(0);
      for (int k = 1; k <= 3; k++) {
        Fields edge = head.fields(scale + k);
        edges &= edge.areReal(0, 3) && !edge.isReal(3);
      }
      if (edges && !head.fields(scale + 4).word(0).contains(".")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    frame.text = in;
    in.nextNonBlank();
    if (hasTitle(in)) {
      frame.title = in.text().strip();
      in.expectNonBlank("the scaling factor");
    }
    Vector3 factors = factors(in);
    List<Vector3> edges = List.of(edge(in), edge(in), edge(in));
    Vector3 scale = factors.x() > 0 ? factors : scaleToVolume(-factors.x(), edges);
    edges = edges.stream().map(edge -> scaled(edge, scale)).toList();
    frame.periodicCell(in.number, edges);
    readAtoms(in, frame, edges, scale);
  }

  /** The title is the one line that may be blank, and so may have been lost. */
  static boolean hasTitle(FrameLines lines) {
    FrameLines in = lines.ahead();
    boolean number = lines.fields().isReal(0);
    for (int edge = 0; edge < 3; edge++) {
      number &= in.nextNonBlank() && in.fields().areReal(0, 3);
    }
    return !number
        || !in.nextNonBlank()
        || (in.fields().areReal(0, 3) && in.fields().natural(0) < 0);
  }

  private static Vector3 factors(Line in) {
    double first = in.real(0, "the scaling factor");
    Vector3 factors = in.fields().areReal(0, 3) ? in.vector(0) : new Vector3(first, first, first);
    boolean positive = factors.x() > 0 && factors.y() > 0 && factors.z() > 0;
    if (!positive && (first == 0 || in.fields().areReal(0, 3))) {
      throw in.expected("one or three positive scaling factors, or a negative volume");
    }
    return factors;
  }

  private static Vector3 edge(FrameLines in) {
    in.expectNonBlank("an edge of the cell");
    return in.vector(0);
  }

  private static Vector3 scaleToVolume(double volume, List<Vector3> edges) {
    double factor =
        Math.cbrt(volume / Math.abs(edges.get(0).cross(edges.get(1)).dot(edges.get(2))));
    return new Vector3(factor, factor, factor);
  }

  private static Vector3 scaled(Vector3 vector, Vector3 scale) {
    return new Vector3(vector.x() * scale.x(), vector.y() * scale.y(), vector.z() * scale.z());
  }

  private static void readAtoms(
      FrameLines in, FrameBuilder frame, List<Vector3> edges, Vector3 scale) {
    List<String> names = names(in);
    long countLine = in.number;
    List<Integer> counts = counts(in);
    long total = counts.stream().mapToLong(count -> count).sum();
    if (total > Structure.MAX_ATOMS) {
      throw frame.error(countLine, total + " atoms are " + Line.TOO_MANY_ATOMS);
    }
    if (!names.isEmpty() && names.size() != counts.size()) {
      throw frame.error(
          countLine, "there are " + names.size() + " species and " + counts.size() + " counts");
    }
    List<String> species = names.stream().map(frame::species).toList();
    List<String> afterRows = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    boolean isSelective = (in.first() | 0x20) == 's';
    if (isSelective) {
      in.expectNonBlank("Direct or Cartesian");
    }
    boolean cartesian = isCartesian(in);
    for (int kind = 0; kind < counts.size(); kind++) {
      // A blank line ends the positions: in a CONTCAR, velocities follow it.
      for (int atom = 0; atom < counts.get(kind) && nextPosition(in, frame); atom++) {
        Vector3 row = in.vector(0);
        if (isSelective) {
          flags.add(MoveMask.flags(in.fields()));
        }
        afterRows.add(elementAfter(in.fields(), frame));
        frame.add(
            names.isEmpty() ? Integer.toString(kind + 1) : species.get(kind),
            cartesian ? scaled(row, scale) : CellShape.cartesian(edges, row));
      }
    }
    frame.requireCount(total, countLine);
    if (isSelective) {
      MoveMask.addTo(frame, flags);
    }
    refuseMore(in, frame, countLine);
    if (names.isEmpty()) {
      name(frame, counts.size(), afterRows);
    } else {
      compare(frame, afterRows);
    }
  }

  /** Returns the element that follows a position and any flags, or else nothing. */
  private static String elementAfter(Fields row, FrameBuilder frame) {
    boolean hasFlags = row.count > 5 && row.word(5).matches("\\.?[TFtf].*");
    int field = hasFlags ? 6 : 3;
    field += row.word(field).equals("!") || row.word(field).equals("#") ? 1 : 0;
    if (field >= row.count || row.isReal(field)) {
      return "";
    }
    String species = frame.species(row.word(field).replaceFirst("^[!#]", ""));
    return Elements.atomicNumber(species).isPresent() ? species : "";
  }

  private static void compare(FrameBuilder frame, List<String> afterRows) {
    boolean allMarked = !afterRows.contains("");
    for (int atom = 0; allMarked && atom < frame.size(); atom++) {
      String after = afterRows.get(atom);
      if (!Elements.atomicNumber(after).equals(Elements.atomicNumber(frame.speciesOf(atom)))) {
        frame.warn(
            "atom "
                + (atom + 1)
                + " is marked "
                + Line.quote(after)
                + ", but is read by the line of species, as VASP does");
        return;
      }
    }
  }

  private static boolean nextPosition(FrameLines in, FrameBuilder frame) {
    return frame.size() == 0 ? in.nextNonBlank() : !in.isBlank() && in.next() && !in.isBlank();
  }

  /** VASP wraps the names, and likewise the counts, after twenty. */
  static List<String> names(FrameLines in) {
    List<String> names = new ArrayList<>();
    for (in.expectNonBlank("the species");
        !in.fields().isReal(0);
        in.expectNonBlank("the counts")) {
      Fields row = in.fields();
      for (int field = 0; field < row.count && !row.word(field).matches("([!#].*)?"); field++) {
        names.add(row.word(field));
      }
    }
    return names;
  }

  static List<Integer> counts(FrameLines in) {
    List<Integer> counts = new ArrayList<>();
    for (; in.fields().isReal(0); in.expectNonBlank("Direct or Cartesian")) {
      for (int field = 0; in.fields().isReal(field); field++) {
        if (in.fields().natural(field) < 0) {
          throw in.expected(
              counts.isEmpty() || field > 0
                  ? "the number of atoms of each species"
                  : "Direct or Cartesian");
        }
        counts.add(in.count(field));
      }
    }
    return counts;
  }

  /**
   * Before VASP 5 the species were in another file, and by custom after each row or in the title.
   */
  private static void name(FrameBuilder frame, int kinds, List<String> afterRows) {
    Fields title = Fields.of(frame.title);
    List<String> words = IntStream.range(0, title.count).mapToObj(title::word).toList();
    boolean inRows = !afterRows.contains("");
    if (!inRows
        && !(words.size() == kinds && words.stream().allMatch(SpeciesNames::isExactSymbol))) {
      frame.note("the file names no species, so they are numbered from 1");
      return;
    }
    for (int atom = 0; atom < frame.size(); atom++) {
      int kind = Integer.parseInt(frame.speciesOf(atom)) - 1;
      frame.rename(atom, inRows ? afterRows.get(atom) : words.get(kind));
    }
  }

  /** Only the first letter counts, and anything but C or K means Direct. */
  private static boolean isCartesian(Line in) {
    if (in.fields().isReal(0)) {
      throw in.expected("Direct or Cartesian");
    }
    return (in.first() | 0x20) == 'c' || (in.first() | 0x20) == 'k';
  }

  private static void refuseMore(FrameLines in, FrameBuilder frame, long countLine) {

    int surplus = 0;
    while (in.next() && in.fields().areReal(0, 3)) {
      surplus++;
    }
    if (surplus > 0) {
      throw frame.error(
          countLine, FrameBuilder.wrongCount(frame.size(), (long) frame.size() + surplus));
    }
    // Velocities may be headed Cartesian or Direct too, but only once.
    int modes = 0;
    do {
      String line = in.text().strip().toLowerCase(Locale.ROOT);
      modes += line.startsWith("direct") || line.startsWith("cartesian") ? 1 : 0;
      if (line.startsWith("direct configuration") || modes > 1) {
        throw in.error(
            "a second structure follows, as in XDATCAR; read the file with --format xdatcar");
      }
    } while (in.next());
  }
}
