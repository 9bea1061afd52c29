package org.sofi.io.internal.frame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The bonds and charges that a source states, in no format's notation. Rows count from 0, among
 * atoms and ghosts.
 *
 * @param charges by row, those that are not zero
 */
public record BondTable(List<Bond> bonds, Map<Integer, Integer> charges) {
  public static final BondTable NONE = new BondTable(List.of(), Map.of());

  /** A molfile's type of an aromatic bond. */
  public static final int AROMATIC = 4;

  /** The type is the order from 1 to 3, or {@link #AROMATIC}. */
  public record Bond(int from, int to, int type) {}

  public int charge(int row) {
    return charges.getOrDefault(row, 0);
  }

  /**
   * Returns the table of the rows that are written.
   *
   * @param isSame tells a row that is still the element it was, and so keeps its charge
   */
  public BondTable of(List<OutputFrame.Row> rows, Predicate<OutputFrame.Row> isSame) {
    if (equals(NONE)) {
      return this;
    }
    Map<Integer, Integer> places = new HashMap<>();
    Map<Integer, Integer> kept = new HashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      OutputFrame.Row row = rows.get(k);
      places.putIfAbsent(row.source(), k);
      if (charge(row.source()) != 0 && isSame.test(row)) {
        kept.put(k, charge(row.source()));
      }
    }
    return new BondTable(
        bonds.stream()
            .map(
                bond ->
                    new Bond(
                        places.getOrDefault(bond.from, -1),
                        places.getOrDefault(bond.to, -1),
                        bond.type))
            .filter(bond -> bond.from >= 0 && bond.to >= 0)
            .toList(),
        kept);
  }

  /** Returns the sum of each row's bond orders, or -1 if it has an aromatic bond. */
  public int[] valences(int rows) {
    int[] sums = new int[rows];
    for (Bond bond : bonds) {
      for (int end : new int[] {bond.from, bond.to}) {
        sums[end] = bond.type == AROMATIC || sums[end] < 0 ? -1 : sums[end] + bond.type;
      }
    }
    return sums;
  }
}
