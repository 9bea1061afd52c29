package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureCommandsTest {
  private static final String PLATINUM =
      "6\ncomplex\nH 9 9 9\nPt 0 0 0\nCl 2.3 0 0\nCl 0 2.3 0\nCl -2.3 0 0\nCl 0 -2.3 0\n";

  /** The fourfold axis moves each atom by 0.1 from a mean radius of 2. */
  private static final String RHOMBUS =
      "4\nrhombus\nAu 2.1 0 0\nAu 0 1.9 0\nAu -2.1 0 0\nAu 0 -1.9 0\n";

  private static final String ROCK_SALT =
      """
      2
      Lattice="0 2.82 2.82 2.82 0 2.82 2.82 2.82 0"
      Na 0 0 0
      Cl 2.82 0 0
      """;

  @TempDir Path folder;

  @Test
  void measuresTheGroupsAskedFor() {
    JsonNode json = Run.on(RHOMBUS, "measure", "--json", "--group", "d4h,chirality", "-").json();
    assertThat(json.at("/measures/D4h").asDouble()).isCloseTo(100 * 0.01 / 4.01, within(1e-9));
    assertThat(json.at("/measures/chirality").asDouble()).isCloseTo(0, within(1e-9));
    assertThat(json.at("/details/D4h/proved").asBoolean()).isTrue();
    assertThat(json.at("/details/D4h/positions/0/0").asDouble()).isCloseTo(2, within(1e-9));
  }

  @Test
  void withoutAGroupSaysWhatTheStructureIsMeantToBe() {
    assertThat(Run.on(RHOMBUS, "measure", "-").out())
        .startsWith("Nearly D4h\n")
        .contains("D2h ", "Au1 0.100");
    assertThat(Run.on(RHOMBUS + Xyz.WATER, "measure", "--json", "-").column("likely"))
        .containsExactly("D4h", "C2v");
    assertThat(Run.on(RHOMBUS + Xyz.WATER, "measure", "-").lines()).hasSize(3);
  }

  @Test
  void writesTheNearestStructure() {
    Path file = folder.resolve("square.xyz");
    assertThat(Run.on(RHOMBUS, "measure", "-", "-o", file).out()).startsWith("Nearly D4h");
    assertThat(Run.of("find", "-t", "1e-6", file).out()).startsWith("D4h");
  }

  @Test
  void writesNoStructureWhoseAtomsCoincide() {
    Path file = folder.resolve("point.xyz");
    Run run = Run.on(RHOMBUS, "measure", "--group", "Oh", "-", "-o", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("in the nearest structure with Oh");
    assertThat(file).doesNotExist();
  }

  @Test
  void aFailedFrameHasItsRowInCsv() {
    Run run = Run.on(RHOMBUS + Xyz.BROKEN, "measure", "--csv", "--group", "C4,Cs", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.lines()).hasSize(4);
    assertThat(run.lines().get(1)).startsWith("-,0,4,C4,0.2493").matches("([^,]*,){13}Au4,");
  }

  @Test
  void countsAtomsAsTheFileDoes() {
    JsonNode centre =
        Run.on(PLATINUM, "shape", "--json", "--ignore", "H", "--centre", 2, "-")
            .json()
            .at("/centres/0");
    assertThat(centre.get("atom").asInt()).isEqualTo(1);
    assertThat(centre.get("neighbours").toString()).isEqualTo("[2,3,4,5]");
    assertThat(centre.get("shapes").fieldNames().next()).isEqualTo("SP-4");
    assertThat(centre.at("/shapes/T-4").asDouble()).isCloseTo(100.0 / 3, within(1e-6));
  }

  @Test
  void followsTheCellOnEveryFrame() {
    Run run = Run.on(ROCK_SALT + ROCK_SALT, "shape", "--centre", "na,Cl", "-");
    assertThat(run.lines().subList(1, 5))
        .allMatch(line -> line.matches("(Na1|Cl2) +6  OC-6 +0.000  TPR-6 +16.737.*"));
  }

  @Test
  void takesAShapeFromAFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("kite.xyz"), "5\n\nX 0 0 0\nX 1 0 0\nX 0 1 0\nX -1 0 0\nX 0 -2 0\n");
    Run run = Run.on(PLATINUM, "shape", "--shape", "sp-4", "--reference", file, "-");
    // The overlap is 5, and the squares sum to 4 and to 7 - 1/5.
    assertThat(run.lines()).hasSize(4).last().asString().matches("kite +8.088  C2v");
  }

  @Test
  void warnsWhereThereIsNoShape() {
    Run run = Run.on(PLATINUM, "shape", "--centre", "Cl", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("no shape to compare with for 1 neighbour;");
  }

  @Test
  void saysHowManyNeighboursAChosenShapeNeeds() {
    assertThat(Run.on(PLATINUM, "shape", "--shape", "OC-6", "-").err())
        .contains("4 neighbours; OC-6 needs 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "measure --group D3x|2|\"D3x\" is no point group",
        "measure --group C2,|2|--group",
        "measure --group C1000|2|100-fold",
        "measure --effort -1|2|--effort",
        "measure --json --csv|2|exclude",
        "measure --assigner none|2|optimal",
        "shape --centre 0|2|numbers from 1",
        "shape --centre 1,Pt|2|--centre",
        "shape --neighbours 61|2|2 to 60",
        "shape --shape SQ-4|2|SP-4",
        "shape --centre 7|1|only 6 atoms",
        "shape --centre 1 --ignore H|1|not among",
        "shape --ignore Pt|1|no metal and no central atom; name one with --centre",
        "shape --reference absent.xyz|1|absent.xyz"
      })
  void refusesWithTheCause(String call, int status, String cause) {
    Run run = Run.on(PLATINUM, (Object[]) (call + " -").split(" "));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
  }

  @Test
  void aRowSaysThatTheFileDescribesAnAssembly() throws IOException {
    Path pdb =
        Files.writeString(
            folder.resolve("a.pdb"),
            """
        REMARK 350 BIOMOLECULE: 1
        ATOM      1  CA  ALA A   1       0.000   0.000   0.000
        ATOM      2  CA  GLY A   2       3.800   0.000   0.000
        ATOM      3  CA  SER A   3       3.800   3.800   0.000
        ATOM      4  CA  TRP A   4       3.800   3.800   3.800
        """);
    assertThat(Run.of("assembly", pdb).lines().get(1)).contains("--build 1");
    assertThat(Run.of("assembly", pdb, pdb).lines())
        .hasSize(2)
        .allMatch(row -> row.contains("--build 1"));
  }
}
