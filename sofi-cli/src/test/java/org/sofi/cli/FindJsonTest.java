package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;

class FindJsonTest {
  private static Vector3 vector(JsonNode row) {
    return new Vector3(row.get(0).asDouble(), row.get(1).asDouble(), row.get(2).asDouble());
  }

  @Test
  void hasThePromisedFields() {
    JsonNode water = Run.on(Xyz.WATER, "find", "--json", "--no-operations", "-").json();
    assertThat(water.toString())
        .startsWith(
            "{\"source\":\"-\",\"frame\":0,\"atoms\":3,\"title\":\"water\",\"tolerance\":0.05,")
        .contains(
            "\"group\":\"C2v\",\"order\":4,\"symmetryNumber\":2,\"chiral\":false,\"polar\":true")
        .endsWith("\"principalAxes\":[[0.0,0.0,1.0]],\"equivalentAtoms\":[[0],[1,2]]}");
    assertThat(vector(water.get("origin")).z()).isCloseTo((0.12 - 0.94) / 3, within(1e-15));
  }

  @Test
  void everyOperationIsTrueOfTheCoordinates() {
    Structure atoms = Poses.noisy(Poses.random(Planted.of("Td", 4), 5), 0.01, 6);
    JsonNode result = Run.on(Xyz.of(atoms), "find", "--json", "-").json();
    Vector3 origin = vector(result.get("origin"));
    assertThat(result.get("operations")).hasSize(24);
    for (JsonNode operation : result.get("operations")) {
      JsonNode rows = operation.get("matrix");
      Matrix3 matrix =
          Matrix3.ofRows(vector(rows.get(0)), vector(rows.get(1)), vector(rows.get(2)));
      double largest = 0;
      for (int atom = 0; atom < atoms.size(); atom++) {
        Vector3 partner = atoms.position(operation.get("permutation").get(atom).asInt());
        Vector3 image = matrix.apply(atoms.position(atom).minus(origin)).plus(origin);
        largest = Math.max(largest, image.distanceTo(partner));
      }
      assertThat(operation.get("deviation").asDouble()).isCloseTo(largest, within(1e-10));
      assertThat(Math.abs(operation.get("angle").asDouble()))
          .isCloseTo(
              360.0 * operation.get("p").asInt() / operation.get("n").asInt(), within(1e-10));
      assertThat(matrix.isProper()).isEqualTo("EC".contains(operation.get("kind").asText()));
    }
  }

  @Test
  void anInfiniteGroupHasNoOrder() {
    assertThat(Run.on(Xyz.NITROGEN, "find", "--json", "-").json().get("order").isNull()).isTrue();
  }

  @Test
  void namesAMetricAndConstraintsThatAreNotTheDefault() {
    JsonNode result =
        Run.on(
                Xyz.SQUARE,
                "find",
                "--json",
                "--metric=pnorm:3",
                "--constraint=electric-field:0,0,3",
                "-")
            .json();
    assertThat(result.get("metric").asText()).isEqualTo("pnorm:3");
    assertThat(result.get("constraints"))
        .extracting(JsonNode::asText)
        .containsExactly("electric-field:0,0,3");
    assertThat(Run.on(Xyz.SQUARE, "find", "--json", "-").out())
        .doesNotContain("\"metric\"", "\"constraints\"");
  }

  @Test
  void aFieldMayStartWithAMinus() {
    JsonNode result =
        Run.on(Xyz.SQUARE, "find", "--json", "--magnetic-field", "-0.1,0,0", "-").json();
    assertThat(result.get("group").asText()).isEqualTo("C2h");
    assertThat(result.get("magneticGroup").asText()).isEqualTo("D2h");
    assertThat(result.get("timeReversedOperations")).hasSize(4);
    assertThat(
            Run.on(Xyz.SQUARE, "find", "--json", "--electric-field", "-.0,0,-1", "-")
                .column("group"))
        .containsExactly("C4v");
    assertThat(Run.on(Xyz.SQUARE, "find", "--json", "--origin", "-1,0,0", "-").column("group"))
        .containsExactly("C2v");
  }

  @Test
  void aCutoffCountsAndNamesTheAtomsSearched() {
    JsonNode result =
        Run.on(Xyz.METHANE, "find", "--json", "--origin", "atom:4", "--cutoff", 1.2, "-").json();
    assertThat(result.get("atoms").asInt()).isEqualTo(2);
    assertThat(result.get("selectedAtoms")).hasToString("[0,3]");
    assertThat(result.get("group").asText()).isEqualTo("Cinfv");
  }

  @Test
  void theOriginsAtomIsCountedInTheFileEvenIfItIsLeftOut() {
    JsonNode onHydrogen =
        Run.on(Xyz.METHANE, "find", "--json", "--ignore", "C", "--origin", "atom:2", "-").json();
    assertThat(vector(onHydrogen.get("origin"))).isEqualTo(new Vector3(0.6, 0.6, 0.6));
    assertThat(onHydrogen.get("selectedAtoms")).hasToString("[1,2,3,4]");
    assertThat(onHydrogen.get("equivalentAtoms")).hasToString("[[0],[1,2,3]]");
    assertThat(
            Run.on(Xyz.METHANE, "find", "--json", "--atoms", "2-4", "--origin", "atom:1", "-")
                .column("group"))
        .containsExactly("C3v");
  }

  @Test
  void labelsAreKeptApartOnRequest() {
    String labelled = "2\n\nC1 0 0 0\nC2 0 0 1.2\n";
    assertThat(Run.on(labelled, "find", "--json", "-").column("group")).containsExactly("Dinfh");
    assertThat(Run.on(labelled, "find", "--json", "--keep-labels", "-").column("group"))
        .containsExactly("Cinfv");
  }

  @Test
  void passesOnTheWarningsOfTheSearchAndTheReader() {
    assertThat(Run.on(Xyz.NITROGEN, "find", "-t", 0.6, "-").err()).contains("half the distance");
    assertThat(Run.on("2\n\nHe 0 0 0\nX 0 0 1\n", "find", "-").err()).containsIgnoringCase("dummy");
  }
}
