package org.sofi.io.internal.protein;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sofi.api.Vector3;
import org.sofi.io.internal.element.NameReading;
import org.sofi.io.internal.element.NamedAtoms;
import org.sofi.io.internal.element.ResidueAtoms;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/**
 * Reads the ATOM and HETATM records of one frame of PDB, PQR or PDBQT. Columns count from 1, as in
 * the format's specification.
 */
final class PdbAtoms {
  /** Starts a terminal's colour code, as grep can write before a record. */
  private static final int ESCAPE = 0x1b;

  private final FrameBuilder frame;
  private final NamedAtoms named;
  private final AlternateLocations locations = new AlternateLocations();
  private final HydrogenCheck hydrogens = new HydrogenCheck();
  private final Map<List<Object>, NameReading> readings = new HashMap<>();
  private final ResidueAtoms places = new ResidueAtoms();
  private boolean hasAutoDockCarbon;
  private boolean hasNonpolarHydrogen;

  PdbAtoms(FrameBuilder frame) {
    this.frame = frame;
    this.named = new NamedAtoms(frame);
  }

  void read(Line in) {
    int points = point(in, 35) + point(in, 43) + point(in, 51);
    if (points < 2 || (points == 2 && isPqr(in))) {
      readOutOfColumns(in);
      return;
    }
    Vector3 position = position(in);
    String location = in.columns(17, 17);
    if (location.isEmpty() || locations.offer(in.columns(22, 27), location)) {
      String name = in.columns(13, 16);
      Optional<String> stated = PdbElements.stated(in);
      if (name.isEmpty() && stated.isEmpty()) {
        throw in.expected("an atom name in columns 13 to 16, or an element in 77 and 78");
      }
      if (PdbElements.isAutoDock(in)) {
        noteAutoDockType(in.columns(78, 80));
      }
      // A two-letter symbol starts in column 13, and so does any name of four characters.
      boolean likeSymbol = !in.columns(13, 13).isEmpty() && name.length() < 4;
      String residue = in.columns(18, 21);
      add(stated, name, residue, likeSymbol, position);
      places.add(in.columns(22, 22), in.columns(23, 27), residue, name);
    }
  }

  private void add(
      Optional<String> stated, String name, String residue, boolean likeSymbol, Vector3 position) {
    if (stated.isPresent()) {
      frame.add(frame.species(stated.get(), name), position);
      hydrogens.add(stated.get(), residue);
      return;
    }
    NameReading reading =
        readings.computeIfAbsent(
            List.of(name, residue, likeSymbol), key -> NameReading.of(name, residue, likeSymbol));
    named.add(reading, name, name, position);
    hydrogens.add(reading.usual(), residue);
  }

  private void noteAutoDockType(String type) {
    hasAutoDockCarbon |= PdbElements.ofAutoDockType(type).equals("C");
    hasNonpolarHydrogen |= type.equals("H");
  }

  /** Settles the elements and warns, after the last record and the cell. */
  void finish() {
    places.finish(frame);
    locations.report(frame);
    named.finish();
    if (hasAutoDockCarbon && !hasNonpolarHydrogen) {
      frame.warn("PDBQT leaves out hydrogens on carbon; the result is for the listed atoms alone");
    } else {
      hydrogens.report(frame);
    }
  }

  private static boolean isPqr(Line in) {
    return in.source.toLowerCase(Locale.ROOT).contains(".pqr");
  }

  /**
   * Tells whether a record of another name is an atom's that is damaged, and so must not be lost.
   */
  static boolean looksLikeOne(Line in) {
    boolean isColoured = in.first() == ESCAPE && in.text().matches(".*(ATOM|HETATM).*");
    return (isColoured || (isInColumns(in) && Fields.of(in.columns(7, 11)).natural(0) >= 0))
        && !in.columns(1, 6).matches("REMARK|SIGATM|USER|FTNOTE|#.*|!.*");
  }

  static boolean isInColumns(Line in) {
    return point(in, 35) + point(in, 43) + point(in, 51) == 3;
  }

  private static int point(Line in, int column) {
    int at = in.start + column - 1;
    return at < in.end && (in.bytes[at] == '.' || in.bytes[at] == ',') ? 1 : 0;
  }

  static Vector3 position(Line in) {
    return new Vector3(coordinate(in, 31, "x"), coordinate(in, 39, "y"), coordinate(in, 47, "z"));
  }

  private static double coordinate(Line in, int first, String axis) {
    double value = in.realInColumns(first, first + 7);
    if (!Double.isFinite(value) || in.end - in.start < first + 7) {
      throw in.expected(
          "a number for " + axis + " that fills columns " + first + " to " + (first + 7),
          in.columns(first, first + 7));
    }
    return value;
  }

  /**
   * Reads a record whose spacing an editor has changed. Its decimal numbers have to be x, y and z,
   * alone, with two more (occupancy and temperature factor, or PQR's charge and radius) or with
   * AutoDock's three, or one of them could pass for another.
   */
  private void readOutOfColumns(Line in) {
    Fields row = in.fields();
    int first = 3;
    while (first < row.count && !isDecimal(row, first)) {
      first++;
    }
    int last = first;
    while (last < row.count && isDecimal(row, last)) {
      last++;
    }
    boolean isAutoDock = last - first == 6 && last == row.count - 1;
    if ((last - first != 3 && last - first != 5 && !isAutoDock)
        || row.natural(1) < 0
        || !row.word(first - 1).matches("[A-Za-z]?-?\\d+[A-Za-z]?")) {
      throw in.expected(
          "x, y and z in columns 31 to 54",
          in.end - in.start > 30 ? in.columns(31, 54) : in.text());
    }
    String name = row.word(2);
    String end = last < row.count ? row.word(row.count - 1) : "";
    if (isAutoDock) {
      noteAutoDockType(end);
    }
    add(
        isAutoDock ? Optional.of(PdbElements.ofAutoDockType(end)) : SpeciesNames.symbol(end),
        name,
        row.word(3),
        false,
        in.vector(first));
    places.add(first > 5 ? row.word(4) : "", row.word(first - 1), row.word(3), name);
    if (!isPqr(in)) {
      frame.warn(
          "the atom records are out of their columns, so alternate locations cannot be told");
    }
  }

  private static boolean isDecimal(Fields row, int field) {
    return row.isReal(field) && (row.word(field).contains(".") || row.word(field).contains(","));
  }
}
