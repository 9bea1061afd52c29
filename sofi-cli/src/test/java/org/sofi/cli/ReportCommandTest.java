package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command and the data that it writes. src/test/browser tests the page in a browser. */
class ReportCommandTest {
  private static final String ATOMS = "O 5 0 0.117\nH 5 0.757 -0.469\nH 5 -0.757 -0.469\n";
  private static final String WATER = "3\nwater\n" + ATOMS;

  @TempDir Path folder;

  private static JsonNode data(String page) throws IOException {
    String start = "type=\"application/json\">";
    int from = page.indexOf(start) + start.length();
    return new ObjectMapper().readTree(page.substring(from, page.indexOf("</script", from)));
  }

  @Test
  void thePageNeedsNothingElseAndNamesNoFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("water.xyz"), WATER);
    Path page = folder.resolve("page.html");
    assertThat(Run.of("report", file, "-o", page)).isEqualTo(new Run(0, "", ""));
    String html = Files.readString(page);
    assertThat(html).doesNotContain("://", "src=", "{{", folder.getFileName().toString());
    assertThat(data(html).path("source").asText()).isEqualTo("water.xyz");
    assertThat(data(html).at("/vibrations/rows").findValuesAsText("label"))
        .containsExactly("A1", "B2");
  }

  @Test
  void atomsKeepTheNumbersThatTheyHaveInTheFile() throws IOException {
    Run run = Run.on("4\n\nAr 9 9 9\n" + ATOMS, "report", "-", "--ignore", "Ar");
    JsonNode data = data(run.out());
    assertThat(data.at("/atoms/numbers")).hasToString("[2,3,4]");
    assertThat(data.at("/atoms/sets")).hasToString("[0,1,1]");
    assertThat(data.at("/atoms/positions/0").asDouble()).isZero();
    assertThat(data.path("classes").findValuesAsText("cycles"))
        .containsExactlyInAnyOrder("", "", "(3 4)", "(3 4)");
  }

  @Test
  void theMirrorInThePlaneOfWaterIsNamedYz() throws IOException {
    assertThat(data(Run.on(WATER, "report", "-").out()).path("classes"))
        .filteredOn(each -> each.at("/members/0/moved").asInt() == 0)
        .extracting(each -> each.path("heading").asText())
        .containsExactly("E", "sigma_v'(yz)");
  }

  @Test
  void bondsAreFoundInAnyUnit() throws IOException {
    String inBohr = "3\n\nO 0 0 0.22\nH 0 1.43 -0.88\nH 0 -1.43 -0.88\n";
    assertThat(data(Run.on(WATER, "report", "-").out()).get("bonds")).hasToString("[0,1,0,2]");
    assertThat(data(Run.on(inBohr, "report", "-").out()).get("bonds")).hasToString("[0,1,0,2]");
  }

  @Test
  void framesChoosesTheSecondStructureOfAnOverlay() throws IOException {
    Path both = Files.writeString(folder.resolve("both.xyz"), Xyz.NITROGEN + WATER);
    JsonNode data = data(Run.on(WATER, "report", "-", "--match", both, "--frames", 2).out());
    assertThat(data.at("/match/rmsd").asDouble(1)).isLessThan(1e-9);
    assertThat(Run.on(WATER, "report", "-", "--match", both, "--frames", 1).status()).isOne();
    assertThat(Run.on(WATER, "report", "-", "--match", both, "-o", both).status()).isEqualTo(2);
    assertThat(Run.on(WATER, "report", "-", "--mirror").err()).contains("--mirror needs --match");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--in-place", "--keep-order", "--weights=mass"})
  void anOverlayIsFittedAsByMatch(String option) throws IOException {
    Path pose =
        Files.writeString(folder.resolve("pose.xyz"), "3\n\nO 7 0 0\nH 7 -0.7 -0.5\nH 7 1 -0.6\n");
    JsonNode fit =
        new ObjectMapper().readTree(Run.on(WATER, "match", "-", pose, "--json", option).out());
    JsonNode data = data(Run.on(WATER, "report", "-", "--match", pose, option).out());
    assertThat(data.at("/match/rmsd").asDouble())
        .isPositive()
        .isEqualTo(fit.path("rmsd").asDouble());
    assertThat(Run.on(WATER, "report", "-", option).err()).contains("needs --match");
  }

  @Test
  void aJobsModesAreListedUnlessAtomsAreLeftOut() throws IOException {
    Path job = Path.of("../examples/structures/more/ammonia.g98.out");
    assertThat(data(Run.of("report", job).out()).at("/modes/rows").findValuesAsText("label"))
        .containsExactly("A1", "E", "E", "A1", "E", "E");
    assertThat(data(Run.of("report", job, "--ignore", "N").out()).has("modes")).isFalse();
    assertThat(data(Run.of("report", job, "--cutoff", 0.5).out()).at("/modes/missing").asText())
        .startsWith("The modes are left out");
  }

  @Test
  void anAssemblyTakesNoOptionsOfASearch() {
    assertThat(Run.on(WATER, "report", "-", "--assembly", "-t", 1).err())
        .contains("--assembly and --tolerance exclude each other");
    assertThat(Run.on(WATER, "report", "-", "--assembly").status()).isOne();
  }

  @Test
  void aTitleCannotEndTheData() throws IOException {
    String title = "</script><!-- {{script}} {{data}} $1 \\";
    Run run = Run.on("3\n" + title + "\n" + ATOMS, "report", "-");
    assertThat(data(run.out()).path("title").asText()).isEqualTo(title);
    assertThat(run.out()).doesNotContain("<!--");
  }

  @Test
  void aFailureLeavesAnEarlierPageAsItWas() throws IOException {
    Path page = Files.writeString(folder.resolve("page.html"), "earlier");
    Run run = Run.on(WATER, "report", "-", "--origin", "atom:9", "-o", page);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("frame 1", "atom 9");
    assertThat(page).hasContent("earlier");
  }

  @Test
  void oneFrameOfSeveralMustBeChosen() throws IOException {
    assertThat(Run.on(WATER + WATER, "report", "-").err()).contains("--frames");
    Run second = Run.on(WATER + WATER, "report", "-", "--frames", 2);
    assertThat(data(second.out()).path("frame").asInt()).isEqualTo(2);
  }

  @Test
  void aLargeStructureHasDeviationsForItsHighestGroupAlone() throws IOException {
    StringBuilder cube = new StringBuilder("15625\n\nPo -0.1 -0.1 -0.1\n");
    for (int k = 1; k < 25 * 25 * 25; k++) {
      cube.append("Po " + 3 * (k % 25) + " " + 3 * (k / 25 % 25) + " " + 3 * (k / 625) + "\n");
    }
    var ladder = data(Run.on(cube.toString(), "report", "-").out()).at("/ladder");
    assertThat(ladder.at("/rungs").findValuesAsText("group")).containsExactly("C3v", "Oh");
    assertThat(ladder.at("/deviations/0/missing").asText()).contains("--max-tolerance");
    // The eight corners share the one corner's displacement.
    assertThat(ladder.at("/deviations/1/largest").asDouble())
        .isBetween(0.87 * 0.1 * Math.sqrt(3), 0.88 * 0.1 * Math.sqrt(3));
  }

  @Test
  void theLadderAlwaysReachesTheTolerance() throws IOException {
    Run wide = Run.on(WATER, "report", "-", "--tolerance", 0.45);
    assertThat(data(wide.out()).at("/ladder/upTo").asDouble()).isEqualTo(0.45);
    assertThat(Run.on(WATER, "report", "-", "--max-tolerance", 0.01).status()).isEqualTo(2);
  }

  @Test
  void theLadderEndsAtAQuarterOfTheSpacingOfCloseAtoms() throws IOException {
    Run close = Run.on("2\n\nH 0 0 0\nH 0 0 0.5\n", "report", "-");
    assertThat(data(close.out()).at("/ladder/upTo").asDouble()).isEqualTo(0.12);
    assertThat(data(Run.on(WATER, "report", "-").out()).at("/ladder/upTo").asDouble())
        .isEqualTo(0.3);
  }

  @Test
  void tooManyAtomsAreRefusedUnlessACutoffTakesFewer() {
    String row =
        IntStream.rangeClosed(0, 200_000)
            .mapToObj(k -> "C 0 0 " + k + "\n")
            .collect(Collectors.joining("", "200001\n\n", ""));
    assertThat(Run.on(row, "report", "-").err()).contains("200001 atoms", "--cutoff");
    assertThat(Run.on(row, "report", "-", "--cutoff", 3).status()).isZero();
  }
}
