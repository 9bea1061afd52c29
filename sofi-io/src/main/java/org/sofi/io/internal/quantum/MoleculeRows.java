package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sofi.api.Structure;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/**
 * The atoms of an input file in the notation that most programs took from Gaussian. After its label
 * a row has x, y and z, or up to three pairs of an earlier atom and a length or angle. An atom is
 * referred to by number or label, and any value may be a variable that is defined later.
 */
final class MoleculeRows {
  /** A number, or else the word that names it. */
  private record Value(double number, String word) {}

  private record Row(
      long line, String species, List<Integer> references, List<Value> values, int side) {}

  private static final Value ZERO = new Value(0, "");

  final Variables variables = new Variables();

  boolean anglesAreRadians;
  boolean isBohr;

  private final List<Row> rows = new ArrayList<>();

  /** By their places among the rows that are no edge of the cell. */
  private final Map<Integer, String> ghostLabels = new HashMap<>();

  private int edges;
  private final Map<String, Integer> numbersByLabel = new HashMap<>();

  /** Tells whether a line starts with a charge and a multiplicity, and has only whole numbers. */
  static boolean isChargeAndMultiplicity(Line in) {
    return in.text().strip().matches("[-+]?\\d++[\\s,]++\\d++");
  }

  /** Tells whether the row on a line gives its atom's place by other atoms. */
  boolean isInternal(Fields row) {
    boolean internal = row.count == 3 || row.count >= 5;
    for (int field = 1; field + 1 < Math.min(row.count, 7); field += 2) {
      internal = internal && reference(row, field) > 0;
    }
    return internal;
  }

  /** Adds the row on the current line, whose first field is the label. */
  void add(Line in, String species) {
    Fields row = in.fields();
    if (row.count == 1 && rows.isEmpty()) {
      add(in, new Row(in.number, species, List.of(), List.of(ZERO, ZERO, ZERO), 0));
    } else if (isInternal(row)) {
      List<Integer> references = new ArrayList<>();
      List<Value> values = new ArrayList<>();
      for (int field = 1; field + 1 < Math.min(row.count, 7); field += 2) {
        references.add(reference(row, field));
        values.add(value(in, field + 1));
      }
      int side = row.word(7).matches("[-+]?1") ? (int) row.real(7) : 0;
      add(in, new Row(in.number, species, references, values, side));
    } else if (!in.terminated
        && row.count == 4
        && reference(row, 1) > 0
        && reference(row, 3) > 0
        && !rows.isEmpty()
        && !rows.get(rows.size() - 1).references.isEmpty()) {
      throw in.error("the file is cut off inside this row of the Z-matrix");
    } else {
      addCartesian(in, species, firstCoordinate(row));
    }
  }

  /** An optional 0 or negative code before the coordinates frees or freezes the atom. */
  private static int firstCoordinate(Fields row) {
    boolean hasFourth = row.isReal(4) || (row.count > 4 && !row.word(4).matches("(?i)[hml]"));
    return hasFourth && row.word(1).matches("0|-\\d+") ? 2 : 1;
  }

  /** Adds a row with x, y and z from a field on. */
  void addCartesian(Line in, String species, int first) {
    Fields row = in.fields();
    if (row.isReal(first + 3) && row.commasInDoubt) {
      throw in.expected("an element and 3 coordinates with decimal points");
    }
    List<Value> values = new ArrayList<>(3);
    for (int axis = 0; axis < 3; axis++) {
      String word = row.isReal(first + axis) ? "" : row.word(first + axis);
      boolean isName = !word.isEmpty() && variables.use(word);
      values.add(isName ? new Value(0, word) : new Value(in.coordinate(first, axis), ""));
    }
    add(in, new Row(in.number, species, List.of(), values, 0));
  }

  /** Adds a row with its three references before its three values, where 0 is no reference. */
  void addReferencesFirst(Line in, String species) {
    List<Integer> references = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      if (in.fields().natural(1 + k) < 0) {
        throw in.expected("three atom numbers, a length and two angles");
      }
      if (k < rows.size() && k == references.size() && in.fields().natural(1 + k) > 0) {
        references.add(reference(in.fields(), 1 + k));
      }
      values.add(rows.isEmpty() ? ZERO : value(in, 4 + k));
    }
    if (references.isEmpty() && !rows.isEmpty()) {
      throw in.expected("the number of an earlier atom after the label");
    }
    add(in, new Row(in.number, species, references, values, 0));
  }

  private void add(Line in, Row row) {
    if (rows.size() == Structure.MAX_ATOMS) {
      throw in.error("the frame is " + Line.TOO_MANY_ATOMS);
    }
    if (row.species.equals(ZMatrix.EDGE)) {
      edges++;
    } else if (SpeciesNames.isDummy(row.species)) {
      ghostLabels.put(rows.size() - edges, in.fields().word(0));
    }
    rows.add(row);
    numbersByLabel.putIfAbsent(Keywords.first(in), rows.size());
  }

  private int reference(Fields row, int field) {
    long number = row.natural(field);
    if (number >= 0 || row.isReal(field)) {
      return (int) Math.min(number, Integer.MAX_VALUE);
    }
    return numbersByLabel.getOrDefault(row.word(field).toLowerCase(Locale.ROOT), -1);
  }

  private Value value(Line in, int field) {
    String word = in.fields().word(field);
    return !in.fields().isReal(field) && variables.use(word)
        ? new Value(0, word)
        : new Value(in.real(field, "a length, an angle or a variable"), "");
  }

  /** Adds the atoms and any cell to a frame, once the variables have their values. */
  void addTo(FrameBuilder frame) {
    List<ZMatrix.Row> numeric = new ArrayList<>();
    for (Row row : rows) {
      List<Double> values = new ArrayList<>(3);
      for (Value value : row.values) {
        double number = value.word.isEmpty() ? value.number : variables.valueOf(value.word);
        if (Double.isNaN(number)) {
          throw frame.error(
              row.line, "the file gives no number for the variable " + Line.quote(value.word));
        }
        boolean isAngle = !row.references.isEmpty() && !values.isEmpty();
        values.add(isAngle && anglesAreRadians ? Math.toDegrees(number) : number);
      }
      numeric.add(new ZMatrix.Row(row.line, row.species, row.references, values, row.side));
    }
    ZMatrix.addAlongZ(numeric, frame);
    ghostLabels.forEach(frame::labelGhost);
    frame.scale(isBohr ? FrameBuilder.BOHR : 1);
  }
}
