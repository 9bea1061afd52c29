package org.sofi.tasks.group;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofi.analysis.CharacterTable;
import org.sofi.tasks.result.Data;

/**
 * A direct product of labels.
 *
 * @param factors the labels given to {@code product}
 * @param product how often each label occurs in their product
 * @param antisymmetric the antisymmetric part of the square of a degenerate label
 */
public record Product(
    List<String> factors,
    Map<String, Integer> product,
    Optional<Map<String, Integer>> antisymmetric)
    implements Data.Inline {
  /** Reads labels as in {@code E,E}. */
  static Product of(CharacterTable table, String typed) {
    List<String> factors = Stream.of(typed.split("[,x×*⊗]", -1)).map(table::spelling).toList();
    if (factors.size() < 2) {
      throw new IllegalArgumentException(
          "expected two or more labels, as in E,E, found \"" + typed + "\"");
    }
    boolean isSquare = factors.size() == 2 && factors.get(0).equals(factors.get(1));
    Map<String, Integer> antisymmetric =
        isSquare ? table.antisymmetricSquare(factors.get(0)) : Map.of();
    return new Product(
        factors,
        table.product(factors.toArray(String[]::new)),
        Optional.of(antisymmetric).filter(part -> !part.isEmpty()));
  }
}
