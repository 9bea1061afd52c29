package org.sofi.analysis.uses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class SubstitutionsTest {
  private static final Sofi SOFI = Sofi.builder().build();

  private static Structure named(String name) {
    return switch (name) {
      case "ring" -> Shapes.ring(8);
      case "ball" -> Shapes.fccBall(13);
      case "line" ->
          Structure.ofFlat(
              new String[] {"C", "C", "C", "C"}, new double[] {0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3});
      default -> Shapes.shell(12, 1);
    };
  }

  private static Substitutions of(Symmetry symmetry, List<Integer> counts, boolean isChiral) {
    Set<Integer> all =
        IntStream.range(0, symmetry.structure().size()).boxed().collect(Collectors.toSet());
    return new Substitutions(symmetry, all, counts, isChiral);
  }

  /** Spells every colouring, with a digit for each atom. */
  private static void spell(String start, int[] left, List<String> all) {
    if (Arrays.stream(left).sum() == 0) {
      all.add(start);
    }
    for (int colour = 0; colour < left.length; colour++) {
      if (left[colour]-- > 0) {
        spell(start + colour, left, all);
      }
      left[colour]++;
    }
  }

  private static String leastImage(String colouring, Symmetry symmetry, boolean isChiral) {
    return symmetry.operations().stream()
        .filter(operation -> !isChiral || operation.matrix().isProper())
        .map(
            operation ->
                Arrays.stream(operation.permutation().toArray())
                    .mapToObj(atom -> "" + colouring.charAt(atom))
                    .collect(Collectors.joining()))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "ring,3",
    "ring,8",
    "ring,7",
    "ring,2 2 2",
    "ring,4 4",
    "ball,4",
    "ball,9",
    "ball,2 1",
    "ball,1 10",
    "line,2",
    "line,1 1",
    "none,2 1"
  })
  void patternsAreTheOrbitsThatBruteForceFinds(String name, String sizes) {
    Symmetry symmetry = SOFI.find(Poses.random(named(name), 1));
    int atoms = symmetry.structure().size();
    List<Integer> counts = Stream.of(sizes.split(" ")).map(Integer::valueOf).toList();
    int staying = atoms - counts.stream().mapToInt(k -> k).sum();
    List<String> all = new ArrayList<>();
    spell(
        "",
        IntStream.concat(counts.stream().mapToInt(k -> k), IntStream.of(staying)).toArray(),
        all);
    for (boolean isChiral : List.of(false, true)) {
      Map<String, Integer> orbits = new HashMap<>();
      all.forEach(one -> orbits.merge(leastImage(one, symmetry, isChiral), 1, Integer::sum));
      Substitutions ways = of(symmetry, counts, isChiral);
      Map<String, Integer> listed = new HashMap<>();
      for (Substitutions.Pattern pattern : ways) {
        char[] colours = ("" + counts.size()).repeat(atoms).toCharArray();
        for (int k = 0; k < counts.size(); k++) {
          for (int atom : pattern.atoms().get(k)) {
            colours[atom] = Character.forDigit(k, 10);
          }
        }
        String least = leastImage(new String(colours), symmetry, isChiral);
        assertThat(listed.put(least, pattern.multiplicity())).isNull();
      }
      assertThat(listed).isEqualTo(orbits);
      assertThat(ways.count()).isEqualTo(orbits.size());
    }
  }

  @Test
  void sixOfSixtyHaveMultiplicitiesThatSumToTheBinomial() {
    Substitutions ways = of(SOFI.find(Shapes.icosahedralCage()), List.of(6), false);
    IntSummaryStatistics multiplicities = new IntSummaryStatistics();
    ways.forEach(pattern -> multiplicities.accept(pattern.multiplicity()));
    assertThat(ways.count()).isEqualTo(418_470);
    assertThat(multiplicities.getCount()).isEqualTo(418_470);
    assertThat(multiplicities.getSum()).isEqualTo(50_063_860);
  }

  @Test
  void aLinearMoleculeStaysLinear() {
    assertThat(of(SOFI.find(named("line")), List.of(2), false))
        .extracting(pattern -> pattern.group().name())
        .containsExactlyInAnyOrder("Dinfh", "Dinfh", "Cinfv", "Cinfv");
  }
}
