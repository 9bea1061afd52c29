package org.sofi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.io.extras.Energies;
import org.sofi.io.extras.Energy;

class EnergiesTest {
  private static List<Double> energies(String name, String text) {
    List<Double> all = new ArrayList<>();
    var bytes = new ByteArrayInputStream(text.getBytes(UTF_8));
    try (FrameReader in = FrameReader.open(bytes, name, ReadOptions.defaults().withSteps(true))) {
      in.forEachRemaining(frame -> all.add(frame.parse().energy().orElse(Double.NaN)));
    }
    return all;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2.00000000                                        | -1255.019
          -2.00000000 0.25 !CONF1                            | -1255.019
          energy: -2.0 gnorm: 0.0004 xtb: 6.5.1              | -1255.019
          Etot= -2.0 g norm= 0.0006                          | -1255.019
          energy= -2.0                                       | -1255.019
          Coordinates from ORCA-job run E -2.000             | -1255.019
          i = 3, time = 1.500, E = -0.2D+01                  | -1255.019
          energy=-2.0 energy_units=Hartree                   | -1255.019
          free_energy=-7 energy=-2 pbc="F F F"               | -46.121
          Properties=species:S:1:pos:R:3 comment=-2.00000000 | -1255.019
          ethanol Energy:      2.5                           | 2.5
          E = 8.368 kJ/mol                                   | 2
          -2.000 eV                                          | -46.121
          """)
  void aCommentLineIsReadInTheUnitOfItsProgram(String comment, double kcal) {
    assertThat(energies("a.xyz", "1\n" + comment + "\nHe 0 0 0\n").get(0))
        .isCloseTo(kcal, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "12",
        "0.000",
        "0.500000",
        "1.5 ps",
        "1.2345-diene",
        "time=1.500",
        "kinetic_energy=2.0",
        "E=1e999"
      })
  void otherNumbersAreNoEnergy(String comment) {
    assertThat(Energies.inTitle(comment).kcal()).isEmpty();
  }

  @Test
  void anSdFileGivesItsTotalEnergy() {
    String atom =
        """
        helium


          1  0  0  0  0  0  0  0  0  0999 V2000
            0.0000    0.0000    0.0000 He  0  0
        M  END
        """;
    List<String> items =
        List.of(
            "> <HOMO energy>\n-9.1\n\n>  <MMFF_energy>  (1)\n3.5\n\n> <id>\n7\n\n",
            "> <dispersion energy>\n-0.1\n\n> <total energy / Eh>\n-1\n\n",
            "> <energy>\n\n> <id>\n7\n\n");
    String file = atom + String.join("$$$$\n" + atom, items) + "$$$$\n";
    assertThat(energies("a.sdf", file)).containsExactly(3.5, -Energies.HARTREE, Double.NaN);
  }

  @Test
  void eachStepOfAnOutputHasItsOwnEnergy() {
    String step = "CARTESIAN COORDINATES (ANGSTROEM)\n---------\n H 0.0 0.0 0.0\n H 0.0 0.0 %s\n\n";
    String output =
        "* O   R   C   A *\n"
            + step.formatted("0.90")
            + "FINAL SINGLE POINT ENERGY   -1.000\n"
            + step.formatted("0.74")
            + "FINAL SINGLE POINT ENERGY   -2.000\n"
            + step.formatted("0.74")
            + "****ORCA TERMINATED NORMALLY****\n";
    assertThat(energies("a.out", output)).containsExactly(-Energies.HARTREE, -2 * Energies.HARTREE);
  }

  @Test
  void theItemIsChosenByItsNameAndRivalsGiveNone() {
    Energy ranked =
        Energies.inItems(Map.of("energy_rank", "1", "UFF_energy", "7.5", "rel_energy", "0"));
    assertThat(ranked.kcal()).hasValue(7.5);
    assertThat(ranked.source()).isEqualTo("the item \"UFF_energy\", in kcal/mol");
    Energy rivals = Energies.inItems(Map.of("UFF_energy", "7.5", "xtb energy / Eh", "-9"));
    assertThat(rivals.orInTitle("-1.000").kcal()).isEmpty();
    assertThat(rivals.source()).contains("UFF_energy", "xtb energy");
  }
}
