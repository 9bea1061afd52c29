package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsesCommandsTest {
  private static final String BENZENE = "../examples/structures/benzene.xyz";
  private static final String C60 = "../examples/structures/c60.xyz";

  @Test
  void eachSubstitutionIsALineOfJsonAndAFrame(@TempDir Path folder) throws IOException {
    Run listed = Run.of("substitute", "--json", "--replace", "H", "--with", "F:2", BENZENE);
    assertThat(listed.column("group")).containsExactlyInAnyOrder("C2v", "C2v", "D2h");
    assertThat(listed.column("multiplicity")).containsExactlyInAnyOrder("6", "6", "3");
    Path file = folder.resolve("made.xyz");
    Run.of("substitute", "--replace", "H", "--with", "D:2", BENZENE, "-o", file);
    assertThat(Run.of("find", "--json", file).column("group")).isEqualTo(listed.column("group"));
    Path count = folder.resolve("count.txt");
    Run.of("substitute", "--count", "--with", "N:30", C60, "-o", count);
    assertThat(Files.readString(count)).isEqualTo("985538239868528 distinct structures\n");
  }

  @Test
  void aVacancyCanLeaveOperationsThatWereNotThere() {
    Run run =
        Run.of(
            "substitute",
            "--json",
            "--replace",
            "H",
            "--with",
            "vacancy:3",
            "../examples/structures/methane.xyz");
    assertThat(run.column("group")).containsExactly("Cinfv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--with F:1|1|the species are C, H",
        "--replace N --with F|1|matches no atom",
        "--replace H --with F:7|1|only 6 of H",
        "--replace H --with CH3:1|1|expected an element",
        "--replace H --with H:1|1|the species to replace",
        "--replace H --with F:2 --limit 2|1|there are 3 distinct structures",
        "--replace H --with F:0|2|counts from 1",
        "--replace H --with F:1,F:2|2|named twice",
        "--replace H|2|--with must name"
      })
  void aWrongSubstitutionIsRefused(String options, int status, String message) {
    Run run = Run.of((Object[]) ("substitute " + options + " " + BENZENE).split(" "));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }

  @Test
  void benzeneAndC60NeedFourDisplacements() {
    for (String file : List.of(BENZENE, C60)) {
      assertThat(Run.of("displace", "--json", file).json().get("displacements")).hasSize(4);
    }
    assertThat(Run.of("displace", "--ignore", "H", BENZENE).err()).contains("all 12 atoms");
  }

  @Test
  void aSlightDistortionIsKeptForAHessian() {
    String oblong = "4\n\nC 0 0 0\nC 1.40 0 0\nC 1.40 1.43 0\nC 0 1.43 0\n";
    assertThat(Run.on(oblong, "find", "--json", "-").column("group")).containsExactly("D4h");
    assertThat(Run.on(oblong, "displace", "--json", "-").column("group")).containsExactly("D2h");
  }

  @Test
  void averagingKeepsPolarVectorsAlongABondAndCancelsAxialOnes() {
    String hydrogen =
        "2\nProperties=species:S:1:pos:R:3:forces:R:3:spin:R:3\nH 0 0 0 1 2 3 1 2 3\nH 0 0 0.74 0 0 -1 0 0 -1\n";
    Run run =
        Run.on(
            hydrogen, "average", "--json", "--axial", "spin", "--tensor", "1,5,5,5,3,5,5,5,7", "-");
    assertThat(run.json().at("/vectors/forces/1/2").asDouble()).isCloseTo(-2, within(1e-12));
    assertThat(run.json().at("/vectors/spin/1/2").asDouble()).isCloseTo(0, within(1e-12));
    assertThat(run.json().at("/tensor/0/0").asDouble()).isCloseTo(2, within(1e-12));
  }

  @Test
  void anImaginaryModeNamesTheCallThatFollowsIt(@TempDir Path folder) {
    String saddle = "../examples/structures/more/planar-ammonia.g98.out";
    assertThat(Run.of("modes", saddle).out()).contains("sofi modes --follow 1 " + saddle);
    Path file = folder.resolve("followed.xyz");
    assertThat(Run.of("modes", "--follow", "1", saddle, "-o", file).out()).contains("leads to C3v");
    assertThat(Run.of("find", "--json", file).column("group")).containsExactly("C3v");
    assertThat(Run.of("modes", "--follow", "7", saddle).err()).contains("modes 1 to 6");
  }

  @Test
  void oxygenHasItsGroundStateAndTheSchumannRungeBand() {
    Run run = Run.of("orbitals", "src/test/resources/org/sofi/cli/labels/oxygen.molden.gz");
    assertThat(run.out())
        .contains("State: Sigma_g-\n")
        .containsPattern("1pi_u -> 1pi_g .beta.*Sigma_u-.*allowed: z")
        .containsPattern("3sigma_g -> 1pi_g .beta.* Pi_g +forbidden");
  }
}
