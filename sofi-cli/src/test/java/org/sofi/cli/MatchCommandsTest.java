package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.FrameReader;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class MatchCommandsTest {
  private static final Structure CHIRAL = Planted.of("C3", 1);

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Structure posed(Structure structure, long seed) {
    return Poses.reordered(Poses.translated(Poses.rotated(structure, seed), seed), seed);
  }

  private static Vector3 vector(JsonNode node) {
    return new Vector3(node.get(0).asDouble(), node.get(1).asDouble(), node.get(2).asDouble());
  }

  @Test
  void theJsonLaysBOnAAndTheFileHoldsTheSameWithItsColumns() throws IOException {
    List<Double> numbers = IntStream.range(0, CHIRAL.size()).mapToObj(k -> k + 0.5).toList();
    Structure b = posed(CHIRAL.withNumbers("charge", numbers), 1);
    Path a = file("a.xyz", Xyz.of(CHIRAL));
    Path moved = folder.resolve("moved.xyz");
    JsonNode json = Run.on(Xyz.of(b), "match", "--json", a, "-", "-o", moved).json();
    JsonNode rows = json.get("matrix");
    Matrix3 matrix = Matrix3.ofRows(vector(rows.get(0)), vector(rows.get(1)), vector(rows.get(2)));
    Structure written = FrameReader.readStructure(moved);
    for (int atom = 0; atom < CHIRAL.size(); atom++) {
      int partner = json.get("permutation").get(atom).asInt();
      Vector3 image = matrix.apply(b.position(partner)).plus(vector(json.get("translation")));
      assertThat(image.distanceTo(CHIRAL.position(atom))).isLessThan(1e-6);
      assertThat(written.position(atom).distanceTo(image)).isLessThan(1e-6);
      assertThat(written.numbers().get("charge").get(atom))
          .isEqualTo(b.numbers().get("charge").get(partner));
    }
  }

  @Test
  void theTextSaysWhenTheMirrorImageFitsMuchBetter() throws IOException {
    Path a = file("a.xyz", Xyz.of(CHIRAL));
    String mirrored = Xyz.of(Poses.reflected(CHIRAL, 1));
    assertThat(Run.on(mirrored, "match", a, "-").out()).contains("mirror image fits much better");
    assertThat(Run.on(mirrored, "match", "--mirror", a, "-").out())
        .contains("of the mirror image")
        .doesNotContain("much better");
    assertThat(Run.on(Xyz.of(Poses.noisy(CHIRAL, 0.1, 1)), "match", a, "-").out())
        .doesNotContain("mirror");
  }

  @Test
  void ignoredAtomsMoveAlongAndKeepTheirPlaces() throws IOException {
    Path a = file("a.xyz", "4\n\nH 0 0 1\nC 0 0 0\nO 1.2 0 0\nN 0 1.4 0\n");
    String b = "4\n\nN -1.4 0 5\nO 0 1.2 5\nH 0 0 6\nC 0 0 5\n";
    Structure moved =
        FrameReader.readStructure(
            file("out.xyz", Run.on(b, "match", "--ignore", "H", a, "-", "-o", "-").out()));
    assertThat(IntStream.range(0, 4).mapToObj(moved::species)).containsExactly("H", "C", "O", "N");
    assertThat(moved.position(0).distanceTo(Vector3.Z)).isLessThan(1e-6);
  }

  @Test
  void pairsGoFrameByFrameAndAFaultFailsOnlyItsOwn() throws IOException {
    Path a = file("a.xyz", Xyz.SQUARE + Xyz.BROKEN + Xyz.WATER + Xyz.WATER);
    Run run =
        Run.on(
            Xyz.RHOMBUS + Xyz.NITROGEN + Xyz.METHANE + Xyz.WATER + Xyz.WATER,
            "match",
            "--pairs",
            "--json",
            a,
            "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.jsonLines().get(0).get("rmsd").asDouble())
        .isCloseTo(0.07 / Math.sqrt(2), within(1e-9));
    List<String> errors = run.column("error");
    assertThat(errors.get(1)).contains("in the reference", "a.xyz:10");
    assertThat(errors.get(2)).contains("CH4 cannot be matched to H2O");
    assertThat(errors.get(3)).isEmpty();
    assertThat(errors.get(4)).contains("no frame left");
  }

  @Test
  void referencesThatAreLeftOverAreAnError() throws IOException {
    Run run = Run.on(Xyz.WATER, "match", "--pairs", file("a.xyz", Xyz.WATER + Xyz.WATER), "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("more frames than B");
  }

  @Test
  void aFailedMatchLeavesTheOutputAndTheReferenceAlone() throws IOException {
    Path a = file("a.xyz", Xyz.WATER);
    Path old = file("old.xyz", "kept");
    assertThat(Run.on(Xyz.METHANE, "match", a, "-", "-o", old).status()).isEqualTo(1);
    assertThat(old).hasContent("kept");
    assertThat(Run.on(Xyz.WATER, "match", a, "-", "-o", a).err()).contains("overwrite an input");
  }

  @Test
  void uniqueGivesTheSameClassesOnAnyNumberOfThreadsAndWritesOneOfEach() throws IOException {
    String frames =
        IntStream.range(0, 200)
            .mapToObj(k -> Xyz.of(posed(Poses.noisy(Shapes.fccBall(13), 0.8, k % 40), k)))
            .collect(Collectors.joining());
    Path distinct = folder.resolve("distinct.xyz");
    Run run = Run.on(frames, "unique", "--json", "--threads", 4, "-", "-o", distinct);
    assertThat(run.column("class"))
        .isEqualTo(IntStream.range(0, 200).mapToObj(k -> "" + k % 40).toList());
    assertThat(Run.on(frames, "unique", "--json", "--threads", 1, "-").out()).isEqualTo(run.out());
    assertThat(Run.of("unique", distinct).err()).contains("40 of 40 structures are distinct");
  }

  @Test
  void aNameInCsvTakesTheReport() throws IOException {
    Path table = folder.resolve("classes.csv");
    Run run = Run.on(Xyz.WATER + Xyz.BROKEN + Xyz.SQUARE, "unique", "--csv", "-", "-o", table);
    assertThat(run.out()).isEmpty();
    assertThat(Files.readString(table))
        .startsWith(
            "source,frame,atoms,class,rmsd,representative,error,molecule,formula,relativeEnergy,warnings\n-,0,3,0,0.0,true,,,H2O,,\n-,1,,,,,")
        .endsWith("-,2,4,1,0.0,true,,,Au4,,\n");
  }

  @Test
  void aCutoffComparesOnlyTheSurroundingsOfAnAtom() {
    String far = Xyz.WATER.replace("3\n", "4\n") + "Na 0 0 9\n";
    Run run = Run.on(Xyz.WATER + far, "unique", "--json", "--origin", "atom:1", "--cutoff", 2, "-");
    assertThat(run.column("class")).containsExactly("0", "0");
  }

  @ParameterizedTest
  @CsvSource({
    "match -,two files are needed",
    "match - -,only once",
    "unique --within -1 -,--within",
    "unique --assigner best -,'cshda, optimal'",
    "unique --json --csv -,exclude each other",
    "unique --keep-bonds --no-keep-bonds -,exclude each other",
    "unique -o classes.csv -,add --csv"
  })
  void aWrongCallSaysWhatIsExpected(String call, String message) {
    Run run = Run.on(Xyz.WATER, (Object[]) call.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theMatchOfOneAtomIsProved() throws IOException {
    Path a = file("a.xyz", "1\n\nFe 1 2 3\n");
    assertThat(Run.of("match", a, a).out()).contains("No match is better");
  }
}
