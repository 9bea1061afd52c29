package org.sofi.io.internal.xyz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Elements;
import org.sofi.api.Vector3;
import org.sofi.io.internal.element.NameReading;
import org.sofi.io.internal.element.NamedAtoms;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/** Parses one frame of XYZ. */
final class XyzFrameParser {
  /** No row is shorter than "H 0 0 0" and its line feed. */
  private static final int SHORTEST_ROW = 8;

  private final FrameLines in;
  private final FrameBuilder frame;
  private final boolean tinker;
  private final ExtraColumnCheck extraColumn = new ExtraColumnCheck();
  private Optional<XyzColumns> columns = Optional.empty();
  private boolean numbered;

  /** Set if the rows are Tinker's with types, whose names are a force field's. */
  private @Nullable NamedAtoms typed;

  XyzFrameParser(FrameLines in, FrameBuilder frame, boolean tinker) {
    this.in = in;
    this.frame = frame;
    this.tinker = tinker;
  }

  void parse() {
    in.next();
    boolean counted = XyzRows.isCount(in.fields());
    if (counted) {
      parseCounted();
    } else {
      parseBare();
    }
    if (typed != null) {
      typed.finish();
    }
    if (columns.isEmpty() && !numbered && frame.size() > 1) {
      extraColumn.check(frame, counted);
    }
  }

  private void parseCounted() {
    int count = (int) in.fields().natural(0);
    String afterCount = in.fields().from(1);
    frame.reserve(Math.min(count, in.lines.length / SHORTEST_ROW));
    if (in.next()) {
      readSecondLine(count, afterCount);
    }
    List<Vector3> edges = readRows();
    frame.requireCount(count, in.firstLine);
    if (columns.isPresent()) {
      columns.get().finish(frame);
    }
    // Open Babel writes unit vectors for a molecule with no cell.
    if (!edges.equals(List.of(Vector3.X, Vector3.Y, Vector3.Z))) {
      frame.periodicCell(in.number, edges);
    }
    XyzUnits.apply(afterCount, frame);
  }

  private void readSecondLine(int count, String afterCount) {
    frame.title = afterCount;
    if (isFirstAtom(count)) {
      readAtom();
    } else if (in.fields().count == 6 && in.fields().areReal(0, 6) && nextSerial() > 0) {
      frame.periodicCell(
          in.number, CellShape.edges(in.reals(6, "three lengths and three angles of a cell")));
    } else {
      frame.title = in.text().strip();
      columns = XyzComment.read(frame.title, in, frame);
    }
  }

  /** The comment is missing if the line reads as an atom, and the count needs that atom. */
  private boolean isFirstAtom(int count) {
    if (!XyzRows.isAtom(in.fields())) {
      return in.fields().natural(0) == 1 && in.fields().count >= 5 && nextSerial() == 2;
    }
    FrameLines rest = in.ahead();
    String label = in.fields().word(0);
    boolean known = XyzRows.isNumbered(in.fields());
    boolean element = Elements.atomicNumber(SpeciesNames.ofLabel(label, false)).isPresent();
    int rows = 1;
    for (; rest.nextRow(); rows++) {
      // A comment of numbers, such as a step and energies, is an atom only among others like it.
      known |=
          label.equals(rest.fields().word(0))
              || (element
                  && in.fields().isReal(0) == rest.fields().isReal(0)
                  && in.fields().count == rest.fields().count);
    }
    return (rows == count && (known || (element && count == 1)))
        || (XyzRows.isNumbered(in.fields()) && in.fields().natural(0) == 1);
  }

  /** Returns the serial number of the row after this line, or -1 if it has none. */
  private long nextSerial() {
    FrameLines rest = in.ahead();
    return rest.nextRow() && XyzRows.isNumbered(rest.fields()) ? rest.fields().natural(0) : -1;
  }

  /** Returns the edges of a cell, if any follow the atoms. */
  private List<Vector3> readRows() {
    List<Vector3> edges = new ArrayList<>(0);
    if (columns.isEmpty() && !tinker && !numbered && in.readPlainRows(frame)) {
      extraColumn.addPlainRow();
    }
    while (in.nextRow()) {
      if (XyzRows.isEdge(in)) {
        edges.add(in.vector(1));
      } else {
        readAtom();
      }
    }
    return edges;
  }

  private void parseBare() {
    if (isTitle()) {
      frame.title = in.text().strip();
      if (!in.nextRow()) {
        throw frame.error("expected an atom count or an atom, found " + Line.quote(frame.title));
      }
    }
    int width = in.fields().count;
    readAtom();
    for (boolean gap = false; in.next(); gap |= in.isBlank()) {
      if (!in.isBlank() && in.first() != '#') {
        if (gap) {
          throw in.error(
              "atoms follow a blank line, which may or may not start a new frame; remove it, or put a count line and a comment line before each frame");
        }
        readAtom();
      }
    }
    refuseWords();
    if (!frame.title.isEmpty()) {
      BareHeading.apply(frame, numbered ? 2 : 1, width);
    }
  }

  /** With no count to go by, a row such as "Total 0.1 0.2 0.3" would pass for an atom. */
  private void refuseWords() {
    String word = "";
    boolean hasElements = false;
    for (int atom = 0; atom < frame.size(); atom++) {
      String species = frame.speciesOf(atom);
      hasElements |= SpeciesNames.isExactSymbol(species);
      boolean isWord = SpeciesNames.lettersEnd(species, 0) > 2 && !SpeciesNames.isDummy(species);
      word = isWord && typed == null && Character.isLowerCase(species.charAt(2)) ? species : word;
    }
    if (hasElements && !word.isEmpty()) {
      throw frame.error(
          "a row starts with "
              + Line.quote(word)
              + ", which is no element; if it is an atom, put a count line and a comment line first");
    }
  }

  /** Words, such as a name or column headings, that cannot be a damaged atom or count. */
  private boolean isTitle() {
    Fields row = in.fields();
    boolean symbol = SpeciesNames.symbol(row.word(0)).isPresent();
    return !symbol
        && !Fields.isDigit(in.first())
        && !row.isReal(0)
        && !row.isReal(1)
        && !XyzRows.hasNumbers(row);
  }

  private void readAtom() {
    XyzRows.normaliseExponents(in);
    Fields row = in.fields();
    if (columns.isPresent()) {
      columns.get().readAtom(in, frame);
      return;
    }
    if (frame.size() == 0) {
      numbered =
          tinker
              || XyzRows.isNumbered(row)
              || (row.natural(0) == 1
                  && row.count >= 5
                  && SpeciesNames.lettersEnd(row.word(1), 0) > 0
                  && nextSerial() > 0);
      typed = numbered && row.natural(5) >= 0 ? new NamedAtoms(frame) : null;
    }
    if (row.commasInDoubt && row.count > 4 && !numbered) {
      throw in.error(
          "cannot tell decimal commas from commas between columns in "
              + Line.quote(in.text())
              + "; use decimal points, or semicolons between columns");
    }
    if (numbered) {
      readNumbered(row);
    } else {
      String species = frame.species(label(row));
      extraColumn.addRow(row, species);
      frame.add(species, in, 1);
    }
  }

  /** A row of numbers alone must start with a whole one, or its columns mean something else. */
  private String label(Fields row) {
    String label = row.label(0);
    if (label.isEmpty() || label.charAt(0) < 'A') {
      double number = row.real(0);
      if (label.isEmpty()
          || (!Double.isNaN(number) && (number != Math.rint(number) || number < 0))) {
        throw in.expected("a species and 3 coordinates");
      }
    }
    return label;
  }

  /** After the coordinates come the atom's type and the atoms that it is bonded to. */
  private void readNumbered(Fields row) {
    NamedAtoms atoms = typed;
    if (row.natural(0) < 0 || row.word(1).isEmpty() || (atoms != null && row.count < 6)) {
      throw in.expected(
          "a serial number, a name and 3 coordinates" + (atoms != null ? ", then a type" : ""));
    }
    String name = row.label(1);
    if (atoms == null) {
      frame.add(frame.species(name), in, 2);
      return;
    }
    int atom = frame.size();
    atoms.add(NameReading.of(name), name, name, in.vector(2));
    atoms.expectBonds();
    for (int field = 6; field < row.count; field++) {
      // Serial numbers run on, but need not start at 1.
      long other = atom + row.natural(field) - row.natural(0);
      atoms.bond(atom, row.natural(field) > 0 && other < Integer.MAX_VALUE ? (int) other : -1);
    }
  }
}
