package org.sofi.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static Structure of(String species) {
    List<String> names = List.of(species.split(" ", -1));
    return Structure.of(
        names, IntStream.range(0, names.size()).mapToObj(Vector3.X::times).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Cl H Br C H, CH2BrCl",
    "N H H H, H3N",
    "Na Cl, ClNa",
    "Ca C O O O, CCaO3",
    "C1 C2 13C H_a D, C3HD",
    "A1 A1 LA 2, (2)(A1)2(LA)"
  })
  void isInHillOrder(String species, String formula) {
    assertThat(of(species).formula()).isEqualTo(formula);
  }

  @Test
  void heavyHydrogenWeighsTheSameInEitherSpelling() {
    assertThat(Elements.mass("2H")).isEqualTo(Elements.mass("D")).hasValue(2.0141);
  }

  @Test
  void speciesMadeAlikeKeepTheirFormula() {
    Structure merged = of("N1 Cl C").withAlike(List.of("N", "Cl"));
    assertThat(merged.species(0)).isEqualTo(merged.species(1)).isNotEqualTo(merged.species(2));
    assertThat(merged.withAllAlike().select(1, 2).formula()).isEqualTo("CCl");
  }
}
