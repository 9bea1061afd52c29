package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coordination spheres and the tables of infinite groups are those of a textbook. */
class TextbookDefaultsTest {
  @ParameterizedTest
  @CsvSource({
    "Cu, O, 1.96, 2.55, OC-6",
    "Cu, Cl, 2.28, 2.95, OC-6",
    "Cu, O, 1.96, 2.8, SP-4",
    "Pt, Cl, 2.3, 3.4, SP-4",
    "S, F, 1.56, 1.56, OC-6",
    "Xe, F, 1.95, 3.2, SP-4"
  })
  void longBondsCountAndContactsDoNot(
      String centre, String donor, double near, double far, String shape) {
    String atoms = "7\n\nM 0 0 0\nL a 0 0\nL -a 0 0\nL 0 a 0\nL 0 -a 0\nL 0 0 b\nL 0 0 -b\n";
    String xyz =
        atoms
            .replace("a", "" + near)
            .replace("b", "" + far)
            .replace("L", donor)
            .replace("M", centre);
    JsonNode centres = Run.on(xyz, "shape", "--json", "-").json().path("centres");
    assertThat(centres).hasSize(1);
    assertThat(centres.at("/0/nearest").asText()).isEqualTo(shape);
  }

  @ParameterizedTest
  @CsvSource({
    "Dinfh, Dinfh E 2C(phi) infsigma_v i 2S(phi) infC2', Pi_g 2 2cos(phi) 0 2 -2cos(phi) 0",
    "Dinfh, Sigma_u- 1 1 -1 -1 -1 1, Delta_u 2 2cos(2phi) 0 -2 -2cos(2phi) 0",
    "Cinfv, Cinfv E 2C(phi) infsigma_v Linear, Sigma- 1 1 -1",
    "Cinfh, Cinfh E C(phi) i S(phi) Linear, Pi_u 2 2cos(phi) -2 2cos(phi)",
    "Kh, Kh E infC(phi) i infS(phi) Linear, 3 1+2cos(phi) -3 -1+2cos(phi)"
  })
  void anInfiniteGroupHasAColumnForAnyAngle(String group, String one, String other) {
    assertThat(Run.of("group", group).out().replaceAll(" +", " ")).contains(one, other);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3,1+2cos(phi),1", "3,2,0,-1,1,1"})
  void aVectorIsReducedFromFormulasOrFromTheSubgroup(String characters) {
    assertThat(Run.of("group", "Cinfv", "--reduce", characters).out())
        .startsWith("Cinfv: Sigma+ + Pi\n");
  }
}
