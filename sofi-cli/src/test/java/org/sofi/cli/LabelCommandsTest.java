package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelCommandsTest {
  private static final String WATER = "3\n\nO 0 0 0\nH 0.757 0 0.586\nH -0.757 0 0.586\n";

  /** The bend, and each bond stretched alone. */
  private static final String LOCAL_MODES =
      """
      [Molden Format]
      [FREQ]
      -1595.0
      3700.0
      3701.0
      [FR-COORD]
      O 0 0 0
      H 1.43 0 1.11
      H -1.43 0 1.11
      [FR-NORM-COORD]
      vibration 1
      0 0 0.07
      0.43 0 -0.56
      -0.43 0 -0.56
      vibration 2
      -0.05 0 -0.038
      0.8 0 0.6
      0 0 0
      vibration 3
      0.05 0 -0.038
      0 0 0
      -0.8 0 0.6
      """;

  @TempDir Path folder;

  @Test
  void mixedAndImaginaryModesAreShownAsSuch() {
    List<String> lines = Run.on(LOCAL_MODES, "modes", "-").lines();
    assertThat(lines.get(0)).isEqualTo("C2v: 3 modes");
    assertThat(lines.get(3)).matches(" +1 +1595.00i +A1 +1.000 +active +active");
    assertThat(lines.get(4)).matches(".*\\((A1|B2)\\).* mixed: 0.51 B2 \\+ 0.49 A1");
    JsonNode json = Run.on(LOCAL_MODES, "modes", "--json", "-").json();
    assertThat(json.findValuesAsText("mixed")).containsExactly("false", "true", "true");
    assertThat(json.at("/modes/0/frequency").asDouble()).isEqualTo(-1595);
    assertThat(json.at("/modes/0/infrared").isBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"oxygen.molden", "oxygen.fchk"})
  void tripletOxygenHasTwoElectronsInPiG(String name) throws IOException {
    String file = OrbitalConventionsTest.resource(name);
    JsonNode json = Run.on(file, "orbitals", "--json", "-").json();
    assertThat(json.get("configuration").asText().split(" "))
        .containsExactlyInAnyOrder(
            "(1sigma_g)^2",
            "(1sigma_u)^2",
            "(2sigma_g)^2",
            "(2sigma_u)^2",
            "(3sigma_g)^2",
            "(1pi_u)^4",
            "(1pi_g)^2");
    assertThat(json.get("orbitals").findValuesAsText("spin"))
        .containsOnly("alpha", "beta")
        .hasSize(20);
    assertThat(Run.on(file, "orbitals", "-").out())
        .contains("HOMO: 1pi_g (alpha), ", "LUMO: 3sigma_u (alpha), 1pi_g (beta)");
  }

  @Test
  void restrictedOrbitalsHaveNoSpin() throws IOException {
    String file = OrbitalConventionsTest.resource("hydrogen-spherical.fchk");
    JsonNode homo =
        Run.on(file, "orbitals", "--json", "--group", "D2h", "-").json().at("/orbitals/0");
    assertThat(homo.get("spin").isNull()).isTrue();
    assertThat(homo.get("label").asText()).isEqualTo("Ag");
    assertThat(homo.get("homo").asBoolean()).isTrue();
  }

  @Test
  void aFolderGivesALineForEachJobAndPassesOverTheRest() throws IOException {
    Files.writeString(folder.resolve("a.molden"), LOCAL_MODES);
    Files.writeString(folder.resolve("b.xyz"), WATER);
    Run run = Run.of("modes", folder);
    assertThat(run.status()).isZero();
    assertThat(run.lines()).singleElement().asString().contains("a.molden: C2v: A1 (");
    assertThat(run.err()).contains("passed over 1 file without normal modes");
  }

  @Test
  void aFileThatFailsHasItsLineAndTheRestGoOn() throws IOException {
    Path bare = Files.writeString(folder.resolve("b.xyz"), WATER);
    Run run = Run.on(LOCAL_MODES, "modes", "--json", bare, folder.resolve("absent.log"), "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.column("group")).containsExactly("", "", "C2v");
    assertThat(run.err()).contains("b.xyz: found no normal modes", "absent.log", "2 of 3");
  }

  @Test
  void combinationsCountAtomsAsTheFileDoes() {
    JsonNode json =
        Run.on(WATER, "orbitals", "--salcs", "s", "--ignore", "O", "--json", "-").json();
    assertThat(json.findValuesAsText("label")).containsExactly("Sigma_g+", "Sigma_u+");
    assertThat(json.at("/salcs/1").findValuesAsText("atom")).containsExactly("1", "2");
    assertThat(Run.on(WATER, "orbitals", "--salcs", "s", "-").out())
        .contains("C2v: 2 A1 + B2", "B2  +0.7071 s(H2) -0.7071 s(H3)");
  }

  @Test
  void wrongFlagsAreRefusedBeforeAnyFileIsRead() {
    assertThat(Run.of("orbitals", "--salcs", "x", "absent.xyz").status()).isEqualTo(2);
    Run run = Run.of("orbitals", "--ignore", "H", "absent.molden");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--ignore needs --salcs");
  }
}
