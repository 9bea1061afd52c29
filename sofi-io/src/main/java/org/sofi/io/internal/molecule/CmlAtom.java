package org.sofi.io.internal.molecule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.molecule.ConnectionTable.Atom;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/** The attributes of a CML atom, or of an atomArray that lists them for several atoms. */
record CmlAtom(long line, Map<String, String> values) {
  private static final List<String> LISTS =
      List.of(
          "elementType x3 y3 z3 x2 y2 xFract yFract zFract isotopeNumber hydrogenCount".split(" "));

  /** Adds an atom for each place in this array's lists, and tells whether they are equally long. */
  boolean expandArray(List<CmlAtom> atoms) {
    int first = atoms.size();
    for (String key : LISTS) {
      Fields list = Fields.of(value(key).replace('\n', ' '));
      if (list.count > 0 && atoms.size() > first && list.count != atoms.size() - first) {
        return false;
      }
      for (int k = 0; k < list.count; k++) {
        if (first + k == atoms.size()) {
          atoms.add(new CmlAtom(line, new HashMap<>()));
        }
        atoms.get(first + k).values.put(key, list.word(k));
      }
    }
    return true;
  }

  private String value(String key) {
    return values.getOrDefault(key, "");
  }

  /** Takes the edges of the crystal, or none. */
  void addTo(ConnectionTable table, List<Vector3> edges, FrameBuilder frame) {
    if (value("elementType").isEmpty()) {
      throw frame.error(line, "the atom has no elementType");
    }
    Atom atom = table.add(value("id"), value("elementType"), position(edges, frame));
    String isotope = has("isotopeNumber") ? "isotopeNumber" : "isotope";
    atom.massNumber = has(isotope) ? (int) (numbers(frame, isotope).x() + 0.5) : 0;
    atom.charge = (int) Fields.of(value("formalCharge")).real(0);
    atom.isExempt = hydrogenCount() >= 0 || has("spinMultiplicity");
  }

  /** Returns how many hydrogens the atom has, listed or not, or -1 if that is not stated. */
  long hydrogenCount() {
    return Math.min(Fields.of(value("hydrogenCount")).natural(0), 9);
  }

  private boolean has(String... keys) {
    return List.of(keys).stream().anyMatch(values::containsKey);
  }

  boolean isFlat() {
    return !has("x3", "y3", "z3", "xyz3", "xFract", "xyzFract");
  }

  private Vector3 position(List<Vector3> edges, FrameBuilder frame) {
    if (has("x3", "y3", "z3", "xyz3")) {
      return has("xyz3") ? numbers(frame, "xyz3") : numbers(frame, "x3", "y3", "z3");
    }
    if (!isFlat() && !edges.isEmpty()) {
      return CellShape.cartesian(
          edges,
          has("xyzFract")
              ? numbers(frame, "xyzFract")
              : numbers(frame, "xFract", "yFract", "zFract"));
    }
    if (!isFlat() || !has("x2", "xy2")) {
      throw frame.error(
          line, isFlat() ? "the atom has no coordinates" : "fractional coordinates need a crystal");
    }
    frame.warnOfGeometry("the file gives only 2D coordinates: a drawing, not a geometry");
    return has("xy2") ? numbers(frame, "xy2") : numbers(frame, "x2", "y2");
  }

  /** Returns the numbers of these attributes, and 0 for those short of three. */
  private Vector3 numbers(FrameBuilder frame, String... keys) {
    double[] numbers = new double[3];
    int found = 0;
    for (String key : keys) {
      Fields fields = Fields.of(value(key).replace('\n', ' '));
      int count = key.startsWith("xyz") ? 3 : key.startsWith("xy") ? 2 : 1;
      for (int k = 0; k < count; k++) {
        numbers[found++] = fields.real(k);
        if (fields.count != count || !Double.isFinite(fields.real(k))) {
          throw frame.error(
              line,
              "expected "
                  + (count == 1 ? "a finite number" : count + " finite numbers")
                  + " for "
                  + key
                  + ", found "
                  + Line.quote(value(key)));
        }
      }
    }
    return new Vector3(numbers[0], numbers[1], numbers[2]);
  }
}
