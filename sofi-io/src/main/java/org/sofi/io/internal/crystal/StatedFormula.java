package org.sofi.io.internal.crystal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.cif.CifTable;
import org.sofi.io.internal.text.SpeciesNames;

/** Compares the atoms of a cell, weighted by occupancy, with the CIF's formula times Z. */
final class StatedFormula {
  private static final Pattern TERM = Pattern.compile("([A-Z][a-z]?)(\\d*\\.?\\d+)?");

  /** Formulas round their counts by up to this share, and by half an atom. */
  private static final double ROUNDING = 0.02;

  private final Map<String, Double> stated = new LinkedHashMap<>();
  private final Map<String, Double> found = new HashMap<>();
  private final Map<String, Double> positions = new HashMap<>();
  private final double units;

  StatedFormula(CifBlock block, List<CellAtom> atoms) {
    counts(block)
        .forEach(
            (element, count) ->
                stated.merge(element.equals("D") ? "H" : element, count, Double::sum));
    atoms.forEach(atom -> found.merge(atom.site.kind(), atom.occupancy, Double::sum));
    atoms.forEach(atom -> positions.merge(atom.site.kind(), 1.0, Double::sum));
    double[] ratios =
        stated.keySet().stream()
            .filter(element -> !element.equals("H"))
            .mapToDouble(
                element -> found.getOrDefault(element, 0.0) / stated.getOrDefault(element, 1.0))
            .sorted()
            .toArray();
    double most = ratios.length == 0 ? 0 : ratios[ratios.length - 1];
    double usual = ratios.length == 0 ? 0 : ratios[ratios.length / 2];
    double z = CifTable.number(block.value("cell_formula_units_z"));
    // Where all elements agree on another Z, the stated one is wrong.
    units = z > 0 && !(ratios.length > 1 && ratios[0] > (1 - ROUNDING) * most) ? z : usual;
  }

  /** Returns the count of each element in {@code _chemical_formula_sum}. */
  static Map<String, Double> counts(CifBlock block) {
    Map<String, Double> counts = new LinkedHashMap<>();
    for (Matcher term = TERM.matcher(block.value("chemical_formula_sum")); term.find(); ) {
      double count = term.group(2) == null ? 1 : Double.parseDouble(term.group(2));
      if (SpeciesNames.isExactSymbol(term.group(1)) && count > 0) {
        counts.merge(term.group(1), count, Double::sum);
      }
    }
    return counts;
  }

  /** Returns the atoms of an element in the cell that the formula has and the sites lack. */
  private double lack(String element) {
    double expected = units * stated.getOrDefault(element, 0.0);
    double lack = expected - found.getOrDefault(element, 0.0);
    return Math.abs(lack) > Math.max(ROUNDING * expected / 4, 0.49 * units) ? lack : 0;
  }

  boolean isMet() {
    return !stated.isEmpty() && lackingElements().isEmpty();
  }

  boolean isExceeded() {
    return stated.keySet().stream().anyMatch(element -> lack(element) < 0);
  }

  List<String> lackingElements() {
    return stated.keySet().stream().filter(element -> lack(element) > 0).toList();
  }

  /** Returns the share of the formula's hydrogens, or of its other atoms, that have no position. */
  double lackingShare(boolean ofHydrogen) {
    double lack = 0;
    double all = 0;
    for (Map.Entry<String, Double> term : stated.entrySet()) {
      if (term.getKey().equals("H") == ofHydrogen) {
        lack += Math.max(0, units * term.getValue() - positions.getOrDefault(term.getKey(), 0.0));
        all += units * term.getValue();
      }
    }
    return all > 0 ? lack / all : 0;
  }
}
