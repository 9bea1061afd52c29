package org.sofi.io.internal.xyz;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Elements;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.SpeciesNames;

/**
 * Decides whether a file that has neither a count line nor the name of an XYZ file lists atoms. Any
 * table of numbers has their layout, so the labels and the distances must be those of atoms too.
 */
final class BareAtoms {
  /** In ångström, and below any bond. Charges and forces, taken as positions, are nearer. */
  private static final double NEAREST = 0.5;

  /** Atoms that are given by number must each have a neighbour within this distance. */
  private static final double FARTHEST = 4;

  /** The same for atoms that are given by name, which allows for bohr and for the largest atoms. */
  private static final double FARTHEST_NAMED = 6;

  private BareAtoms() {}

  static boolean areIn(FileHead head) {
    List<Fields> rows = new ArrayList<>();
    String heading = "";
    for (int k = 0; k < head.size(); k++) {
      Fields row = head.fields(k);
      if (rows.isEmpty() && row.count > 0 && !XyzRows.hasNumbers(row)) {
        heading = head.line(k);
      }
      if (row.count > 0 && !row.word(0).startsWith("#")) {
        rows.add(row);
      }
    }
    if (!rows.isEmpty() && !XyzRows.hasNumbers(rows.get(0))) {
      rows.remove(0);
    }
    if (rows.isEmpty()) {
      return false;
    }
    int label = XyzRows.isNumbered(rows.get(0)) ? 1 : 0;
    int width = rows.get(0).count;
    if (!rows.stream().allMatch(row -> row.count == width && row.areReal(label + 1, 3))) {
      return false;
    }
    if (BareHeading.namesOtherQuantities(heading, width)) {
      return false;
    }
    List<Vector3> positions = rows.stream().map(row -> row.vector(label + 1)).toList();
    if (rows.stream().allMatch(row -> isAtomLabel(row.word(label)))) {
      return rows.size() == 1 || spacingIsWithin(positions, FARTHEST_NAMED);
    }
    return width == 4 && areAtomicNumbers(rows) && spacingIsWithin(positions, FARTHEST);
  }

  /** An element, a dummy, or a short name such as HW1 or LA. */
  private static boolean isAtomLabel(String label) {
    int letters = SpeciesNames.lettersEnd(label, 0);
    String species = SpeciesNames.ofLabel(label, false);
    return (SpeciesNames.lettersEnd(label, label.length() - 1) == label.length() || letters > 0)
        && (Elements.atomicNumber(species).isPresent()
            || SpeciesNames.isDummy(species)
            || label.equals("LB")
            || (letters == 2 && SpeciesNames.isExactSymbol(SpeciesNames.ofAtomName(label, false))));
  }

  /** Numbers that only rise are steps or serial numbers. */
  private static boolean areAtomicNumbers(List<Fields> rows) {
    boolean rising = true;
    for (int k = 0; k < rows.size(); k++) {
      if (!SpeciesNames.isExactSymbol(SpeciesNames.ofLabel(rows.get(k).word(0), false))) {
        return false;
      }
      rising &= k == 0 || rows.get(k).real(0) > rows.get(k - 1).real(0);
    }
    return !rising;
  }

  /** The head may hold only some atoms of a large structure, so half may lack their neighbours. */
  private static boolean spacingIsWithin(List<Vector3> positions, double farthest) {
    int lonely = 0;
    for (int atom = 0; atom < positions.size(); atom++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int other = 0; other < positions.size(); other++) {
        if (other != atom) {
          nearest = Math.min(nearest, positions.get(atom).distanceTo(positions.get(other)));
        }
      }
      // Atoms at one point get a clearer error from the parser.
      if (nearest > 0 && nearest < NEAREST) {
        return false;
      }
      lonely += nearest > farthest ? 1 : 0;
    }
    return 2 * lonely <= positions.size();
  }
}
