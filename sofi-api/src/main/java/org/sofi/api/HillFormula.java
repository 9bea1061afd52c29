package org.sofi.api;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes {@link Structure#formula}. */
final class HillFormula {
  private HillFormula() {}

  static String of(Structure structure) {
    Map<String, Integer> counts = countSymbols(structure);
    StringBuilder formula = new StringBuilder();
    for (String first : counts.containsKey("C") ? List.of("C", "H") : List.<String>of()) {
      Integer count = counts.remove(first);
      if (count != null) {
        append(formula, first, count);
      }
    }
    for (Map.Entry<String, Integer> rest : counts.entrySet()) {
      append(formula, rest.getKey(), rest.getValue());
    }
    return formula.toString();
  }

  private static Map<String, Integer> countSymbols(Structure structure) {
    List<String> originals = structure.texts().get(Structure.ORIGINAL_SPECIES);
    Species species =
        originals == null ? structure.species : Species.of(originals.toArray(new String[0]));
    Map<String, Integer> counts = new TreeMap<>();
    for (int kind = 0; kind < species.names.length; kind++) {
      String name = species.names[kind];
      int count = species.starts[kind + 1] - species.starts[kind];
      counts.merge(Elements.symbolIn(name).orElse(name), count, Integer::sum);
    }
    return counts;
  }

  /** Brackets keep a name such as A1 apart from its count, and LA from two symbols. */
  private static void append(StringBuilder formula, String name, int count) {
    boolean isSymbol =
        Character.isUpperCase(name.charAt(0))
            && (name.length() == 1
                || (name.length() == 2 && Character.isLowerCase(name.charAt(1))));
    formula.append(isSymbol ? "" : "(").append(name).append(isSymbol ? "" : ")");
    if (count > 1) {
      formula.append(count);
    }
  }
}
