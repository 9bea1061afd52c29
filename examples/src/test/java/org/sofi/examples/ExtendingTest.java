package org.sofi.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;

class ExtendingTest {
  private static final Path SOURCES = Path.of("src/main/java/org/sofi/examples");

  /** A program's comments say what it prints, and the guide quotes them. */
  @ParameterizedTest
  @ValueSource(classes = GuiceRebinding.class)
  void aProgramPrintsWhatItsCommentsSay(Class<?> program) throws Exception {
    String source = Files.readString(SOURCES.resolve(program.getSimpleName() + ".java"));
    List<String> promised =
        Pattern.compile("println.*; // (.*)")
            .matcher(source)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(outputOf(program).lines()).isNotEmpty().containsExactlyElementsOf(promised);
  }

  private static String outputOf(Class<?> program) throws ReflectiveOperationException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream usual = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(usual);
    }
    return printed.toString(UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"surface C6v", "surface:1,0,0 C2v", "surface:1,2,3 C1"})
  void aSurfaceIsChosenByNameWithItsNormal(String constraint, String group) {
    Sofi sofi = Sofi.builder().constraint(constraint).build();
    assertThat(sofi.find(SampleStructures.benzene()).group().name()).isEqualTo(group);
  }

  @Test
  void theFirstMetricForgivesOneDisplacedAtom() {
    Structure benzene = SampleStructures.benzene();
    Structure stretched =
        benzene.withPositions(
            IntStream.range(0, benzene.size())
                .mapToObj(atom -> benzene.position(atom).times(atom == 6 ? 1.04 : 1))
                .toList());
    assertThat(Sofi.builder().build().find(stretched).group().name()).isEqualTo("C2v");
    assertThat(Sofi.builder().metric("soft:0.05").build().find(stretched).group().name())
        .isEqualTo("D6h");
  }

  @Test
  void aStrainKeepsOrReversesItsAxis() {
    Structure nitrogen = Structure.of(List.of("N", "N"), List.of(Vector3.ZERO, Vector3.Z));
    assertThat(Sofi.builder().constraint(new Strain()).build().find(nitrogen).group().name())
        .isEqualTo("C2h");
  }

  @Test
  void everyJavaBlockOfTheGuideIsQuotedFromTheFileLinkedBeforeIt() throws IOException {
    String guide = Files.readString(Path.of("../docs/extending.md")).replace("\r", "");
    List<MatchResult> quotes =
        Pattern.compile("\\]\\(([^)]+\\.java)\\)[^\\[]*?```java\n(.*?)```", Pattern.DOTALL)
            .matcher(guide)
            .results()
            .toList();
    assertThat(quotes).isNotEmpty().hasSize(guide.split("```java", -1).length - 1);
    for (MatchResult quote : quotes) {
      String source = Files.readString(Path.of("../docs").resolve(quote.group(1)));
      assertThat(source.lines().map(String::strip))
          .as(quote.group(1))
          .containsSequence(quote.group(2).strip().lines().map(String::strip).toList());
    }
  }
}
