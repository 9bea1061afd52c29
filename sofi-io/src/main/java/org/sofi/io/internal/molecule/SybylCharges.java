package org.sofi.io.internal.molecule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.BondTable.Bond;

/**
 * MOL2 has no formal charges. It gives an ion a type of its own, and calls the bonds that share the
 * charge aromatic, which other formats allow only in a ring.
 */
final class SybylCharges {
  private SybylCharges() {}

  /** Returns one Lewis structure of each carboxylate, phosphate, amidinium and ammonium. */
  static BondTable of(BondTable table, List<String> types) {
    List<Bond> bonds = new ArrayList<>();
    Set<Integer> doubled = new HashSet<>();
    for (Bond bond : table.bonds()) {
      boolean isFromCentre =
          types.get(bond.to()).equals("O.co2") || types.get(bond.from()).equals("C.cat");
      boolean isToCentre =
          types.get(bond.from()).equals("O.co2") || types.get(bond.to()).equals("C.cat");
      if (bond.type() == BondTable.AROMATIC && (isFromCentre || isToCentre)) {
        int order = doubled.add(isFromCentre ? bond.from() : bond.to()) ? 2 : 1;
        bonds.add(new Bond(bond.from(), bond.to(), order));
      } else {
        bonds.add(bond);
      }
    }
    int[] valences = new BondTable(bonds, Map.of()).valences(types.size());
    Map<Integer, Integer> charges = new HashMap<>();
    for (int atom = 0; atom < valences.length; atom++) {
      if (types.get(atom).startsWith("N.") && valences[atom] == 4) {
        charges.put(atom, 1);
      } else if (types.get(atom).equals("O.co2") && valences[atom] == 1) {
        charges.put(atom, -1);
      }
    }
    return new BondTable(bonds, charges);
  }
}
