package org.sofi.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

class MassesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          isotopes       | H C C H     | 1.008 12.011 13.003 2.014     | H C 13C D
          mass numbers   | O O H H H   | 16 18 1 2 3                   | O 18O H D T
          no isotope     | C C C       | 12 14.504 14.506              | C C_14.5 C_14.5
          two tables     | H H C C     | 1.008 1.00783 12.011 12       | H H C C
          most abundant  | Cl Cl Cl    | 35.45 34.969 36.966           | Cl Cl 37Cl
          mean of two    | Br Br       | 78.918 80.916                 | Br 81Br
          Br as light as D is heavy | H H Br | 1.0078 2.0141 78.9 | H D Br
          one mass       | O H H       | 15.999 2.014 2.014            | O H H
          united atoms   | C C C       | 15.035 14.027 12.011          | C C C
          repartitioned  | C C H H H   | 9.995 12.011 3.024 1.008 1.008 | C C H H H
          Drude particle | O O Dp      | 15.599 15.999 0.4             | O O Dp
          light and heavy | Li Li H H  | 6.015 7.016 2.014 1.008       | 6Li Li D H
          """)
  void statedMassesNameIsotopes(String kind, String atoms, String masses, String expected) {
    String[] labels = atoms.split(" ", -1);
    String text = labels.length + "\nProperties=species:S:1:pos:R:3:masses:R:1\n";
    for (int k = 0; k < labels.length; k++) {
      text += labels[k] + " 0 0 " + k + " " + masses.split(" ", -1)[k] + "\n";
    }
    assertThat(Reading.summary("a.xyz", text, ReadOptions.defaults())).containsExactly(expected);
    assertThat(Reading.summary("a.xyz", text, ReadOptions.defaults().withMassesUsed(false)))
        .containsExactly(atoms);
  }

  @Test
  void aStructureInMemoryFollowsTheSameRuleAndKeepsItsColumns() {
    Vector3 x = new Vector3(9, 0, 0);
    Vector3 y = new Vector3(0, 9, 0);
    Structure given =
        Structure.of(new String[] {"H", "H"}, new double[][] {{0, 0, 0}, {0, 0, 0.74}})
            .withNumbers("masses", List.of(1.008, 2.014))
            .withVectors("spin", List.of(x, y))
            .withTexts("name", List.of("a", "b"))
            .withCell(new Cell(x, y, new Vector3(0, 0, 9), true, true, true));
    Structure named = ReadOptions.defaults().applyMasses(given);
    assertThat(named.formula()).isEqualTo("DH");
    assertThat(List.of(named.numbers(), named.vectors(), named.texts(), named.cell()))
        .isEqualTo(List.of(given.numbers(), given.vectors(), given.texts(), given.cell()));
    assertThat(ReadOptions.defaults().withMassesUsed(false).applyMasses(given)).isSameAs(given);
  }
}
