package org.sofi.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sofi.analysis.internal.characters.AngularMomentum;
import org.sofi.analysis.internal.characters.LabelSpelling;
import org.sofi.analysis.internal.group.StandardGroup;

/**
 * The direct products of a table's rows. Those of an infinite group come from adding angular
 * momenta, since they can lie past the end of its table.
 */
record DirectProducts(CharacterTable table, StandardGroup standard) {
  /** Keeps every count well within an int, as no factor has a dimension past 33. */
  private static final int MAX_FACTORS = 12;

  Map<String, Integer> of(List<String> labels) {
    if (labels.isEmpty() || labels.size() > MAX_FACTORS) {
      throw new IllegalArgumentException(
          "expected 1 to " + MAX_FACTORS + " labels, found " + labels.size());
    }
    if (!table.group().isFinite()) {
      Map<AngularMomentum, Integer> terms = Map.of(momentum(labels.get(0)), 1);
      for (String label : labels.subList(1, labels.size())) {
        terms = times(terms, momentum(label));
      }
      return inOrder(terms);
    }
    List<Irrep> factors = labels.stream().map(table::irrep).toList();
    return table.reduce(
        table.representatives().stream()
            .map(g -> factors.stream().mapToDouble(f -> f.character(g)).reduce(1, (a, b) -> a * b))
            .toList());
  }

  Map<String, Integer> antisymmetricSquare(String label) {
    if (!table.group().isFinite()) {
      Map<AngularMomentum, Integer> terms = new LinkedHashMap<>();
      momentum(label).antisymmetricSquare().forEach(term -> terms.put(term, 1));
      return inOrder(terms);
    }
    Irrep irrep = table.irrep(label);
    return table.reduce(
        table.representatives().stream()
            .map(
                g ->
                    (Math.pow(irrep.character(g), 2) - irrep.character(standard.product(g, g))) / 2)
            .toList());
  }

  /** Returns a label as the table spells it. */
  String usual(String label) {
    return table.group().isFinite() ? table.irrep(label).label() : momentum(label).label();
  }

  private static Map<AngularMomentum, Integer> times(
      Map<AngularMomentum, Integer> terms, AngularMomentum factor) {
    Map<AngularMomentum, Integer> product = new LinkedHashMap<>();
    terms.forEach(
        (term, count) -> term.times(factor).forEach(t -> product.merge(t, count, Integer::sum)));
    return product;
  }

  private List<AngularMomentum> momenta() {
    return AngularMomentum.upTo(AngularMomentum.MAX, table.group().family());
  }

  private AngularMomentum momentum(String label) {
    List<String> labels = momenta().stream().map(AngularMomentum::label).toList();
    return momenta().get(LabelSpelling.indexOf(label, labels, table.group().name()));
  }

  private Map<String, Integer> inOrder(Map<AngularMomentum, Integer> terms) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (AngularMomentum row : momenta()) {
      Integer count = terms.get(row);
      if (count != null) {
        counts.put(row.label(), count);
      }
    }
    return Collections.unmodifiableMap(counts);
  }
}
