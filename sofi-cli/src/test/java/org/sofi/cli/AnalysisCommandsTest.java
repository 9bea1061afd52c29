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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisCommandsTest {
  private static final String WATER = "3\nwater\nO 0 0 0\nH 0.76 0.59 0.01\nH -0.75 0.58 0\n";
  private static final String AMMONIA =
      "4\n\nN 0 0 0\nH 0.94 0 0.38\nH -0.47 0.814 0.38\nH -0.47 -0.814 0.38\n";
  private static final String FCC = "1\nLattice=\"0 1.8 1.8 1.8 0 1.8 1.8 1.8 0\"\nCu 0 0 0\n";

  @TempDir Path folder;

  @Test
  void groupShowsTheTableAndTheSubgroups() {
    assertThat(Run.of("group", "c3v").out())
        .startsWith("C3v with 6 operations in 3 classes")
        .containsPattern("E +2 +-1 +0 +\\(x, y\\), \\(Rx, Ry\\)")
        .contains("Subgroups: C3v C3 Cs C1");
  }

  @Test
  void groupClosesGenerators() {
    JsonNode group = Run.of("group", "--generators", "S4:1,0,0", "S4:0,1,0", "--json").json();
    assertThat(group.get("group").asText()).isEqualTo("Td");
    assertThat(group.get("order").asInt()).isEqualTo(24);
    assertThat(group.get("operations")).hasSize(24);
    assertThat(group.at("/irreps/4/characters")).hasToString("[3.0,0.0,-1.0,-1.0,1.0]");
  }

  @Test
  void anInfiniteGroupHasNoOrder() {
    assertThat(Run.of("group", "--json", "Dinfh").json().get("order").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          group | 2 | NAME or --generators
          group X9 | 2 | no point group
          group C2 --generators I | 2 | exclude each other
          group --generators C3 | 2 | expected an operation
          group --generators C3:0,0,1 C4:1,0,0 | 1 | no finite group
          group D9999999h | 1 | limit
          symmetrize - --group C3 | 1 | lacks C3
          symmetrize - --group X | 2 | --group
          local - --cutoff 0 | 2 | --cutoff
          images - - | 2 | only once
          """)
  void aFaultIsOneClearError(String call, int status, String message) {
    Run run = Run.on(WATER, (Object[]) call.split(" "));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void vibrationsGivesEveryFrame() {
    List<JsonNode> frames = Run.on(WATER + AMMONIA, "vibrations", "--json", "-").jsonLines();
    assertThat(frames.get(0).get("vibrations")).hasToString("{\"A1\":2,\"B2\":1}");
    assertThat(frames.get(1).get("infrared")).hasToString("[\"A1\",\"E\"]");
    assertThat(Run.on(WATER, "vibrations", "-").out()).startsWith("C2v: 2 A1 + B2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--strict", "--align"})
  void theSymmetrizedFileHasTheGroupAtATinyTolerance(String flag) {
    Run exact = Run.on(WATER + AMMONIA, "symmetrize", flag, "-");
    assertThat(Run.on(exact.out(), "find", "--json", "-t", "1e-7", "-").column("group"))
        .containsExactly("C2v", "C3v");
  }

  @Test
  void symmetrizeReportsTheMovesAndAnySymmetryBeyondThatAskedFor() {
    assertThat(Run.on(WATER, "symmetrize", "--group", "C2", "-").err())
        .contains("largest move", "RMS move", "measure", "with C2 has all of C2v");
  }

  @Test
  void symmetrizeWarnsOfSymmetryBeyondTheGroupFound() {
    String exact = "3\n\nO 0 0 0.117\nH 0 0.757 -0.469\nH 0 -0.757 -0.469\n";
    assertThat(Run.on(exact, "symmetrize", "-t", "0.385", "-").err())
        .contains("with Cinfv has all of Dinfh");
    assertThat(Run.on(WATER + AMMONIA, "symmetrize", "-").err()).doesNotContain("has all of");
  }

  @Test
  void symmetrizingTwiceKeepsTheTitleAndOneSetOfKeys() {
    String twice = Run.on(Run.on(WATER, "symmetrize", "-").out(), "symmetrize", "-").out();
    assertThat(twice).containsOnlyOnce("maxMove").contains(" comment=water\n");
  }

  @Test
  void symmetrizeLeavesTheAtomsThatItDoesNotSearch() {
    String beside = WATER.replace("3\nwater\n", "4\n\nAr 5 6 7\n");
    JsonNode result = Run.on(beside, "symmetrize", "--json", "--ignore", "Ar", "-").json();
    assertThat(result.get("group").asText()).isEqualTo("C2v");
    assertThat(result.at("/positions/0")).hasToString("[5.0,6.0,7.0]");
  }

  @Test
  void imagesWritesAFrameForEachCopy() throws IOException {
    Path reference = Files.writeString(folder.resolve("ammonia.xyz"), AMMONIA);
    Run run = Run.on(AMMONIA.replace("N 0 0 0", "N 0.2 0.1 0"), "images", reference, "-");
    assertThat(Run.on(run.out(), "find", "--json", "-").jsonLines()).hasSize(6);
    assertThat(run.err()).contains("C3v about 4 atoms gives 6 distinct images");
  }

  @Test
  void localSaysWhichCutoffItPicked() {
    assertThat(Run.on(FCC, "local", "-").out())
        .contains("12 neighbours", "first shell")
        .containsPattern("Oh +48 +1 +100.0%");
    assertThat(Run.on(FCC + WATER, "local", "--json", "-").jsonLines().get(1).get("groups"))
        .hasToString("[\"C2v\",\"Cinfv\",\"Cinfv\"]");
  }

  @Test
  void localWritesColumnsAndPrintsTheCounts() throws IOException {
    Path file = folder.resolve("groups.xyz");
    Run run = Run.on(FCC + FCC, "local", "--cutoff", 3, "-", "-o", file);
    assertThat(run.out()).startsWith("2 atoms in 2 frames");
    assertThat(Files.readString(file)).contains("group:S:1:order:I:1:deviation:R:1", " Oh 48 ");
  }
}
