package org.sofi.io.internal.protein;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.BondTable.Bond;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;

/**
 * Converts between CONECT records and a table of bonds. As in RDKit and Open Babel, a partner is
 * listed twice for a double bond and three times for a triple one.
 */
final class PdbBonds {
  private static final int PARTNERS_PER_RECORD = 4;

  private PdbBonds() {}

  /** Reads the bonds and charges of a frame. Those of a location that is not taken are left out. */
  static BondTable read(FrameLines in) {
    FrameBuilder atoms = new FrameBuilder(in.source, in.firstLine, false);
    PdbAtoms reader = new PdbAtoms(atoms);
    Map<String, Integer> rows = new HashMap<>();
    Map<Integer, Integer> charges = new HashMap<>();
    Map<List<Integer>, Integer> listings = new LinkedHashMap<>();
    while (in.nextNonBlank()) {
      int row = atoms.size();
      if (PdbParser.isAtom(in)) {
        String serial = PdbAtoms.isInColumns(in) ? in.columns(7, 11) : in.fields().word(1);
        String charge = in.columns(79, 80);
        reader.read(in);
        if (atoms.size() > row) {
          rows.putIfAbsent(serial, row);
          if (charge.matches("[1-9][+-]")) {
            charges.put(row, Integer.parseInt(charge.substring(1) + charge.charAt(0)));
          }
        }
      } else if (in.startsWith("CONECT")) {
        Integer from = rows.get(in.columns(7, 11));
        for (int k = 0; k < PARTNERS_PER_RECORD; k++) {
          Integer to = rows.get(in.columns(12 + 5 * k, 16 + 5 * k));
          if (from != null && to != null && !from.equals(to)) {
            listings.merge(List.of(from, to), 1, Integer::sum);
          }
        }
      }
    }
    // A bond may be listed from either of its ends, or from both.
    Map<List<Integer>, Integer> orders = new LinkedHashMap<>();
    listings.forEach(
        (ends, count) -> orders.merge(ends.stream().sorted().toList(), count, Math::max));
    List<Bond> bonds = new ArrayList<>();
    orders.forEach(
        (ends, order) -> bonds.add(new Bond(ends.get(0), ends.get(1), Math.min(order, 3))));
    return new BondTable(bonds, charges);
  }

  /** Returns the records for atoms numbered from 1. An aromatic bond is listed once. */
  static String records(BondTable table) {
    Map<Integer, List<List<Integer>>> partners = new TreeMap<>();
    for (Bond bond : table.bonds()) {
      int order = bond.type() == BondTable.AROMATIC ? 1 : bond.type();
      partners
          .computeIfAbsent(bond.from(), any -> new ArrayList<>())
          .add(Collections.nCopies(order, bond.to()));
      partners
          .computeIfAbsent(bond.to(), any -> new ArrayList<>())
          .add(Collections.nCopies(order, bond.from()));
    }
    StringBuilder text = new StringBuilder();
    partners.forEach(
        (atom, bonds) -> {
          int room = 0;
          for (List<Integer> bond : bonds) {
            if (bond.size() > room) {
              text.append(text.isEmpty() ? "" : "\n").append("CONECT%5s".formatted(atom + 1));
              room = PARTNERS_PER_RECORD;
            }
            bond.forEach(partner -> text.append("%5s".formatted(partner + 1)));
            room -= bond.size();
          }
        });
    return text.isEmpty() ? "" : text + "\n";
  }

  /** Returns columns 79 and 80. */
  static String charge(int charge) {
    return charge == 0 || Math.abs(charge) > 9 ? "" : Math.abs(charge) + (charge > 0 ? "+" : "-");
  }
}
