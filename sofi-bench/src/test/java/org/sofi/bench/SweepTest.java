package org.sofi.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.core.Sofi;
import org.sofi.io.Frame;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SweepTest {
  /** A square with one atom 0.08 too far out. */
  private static final String SQUARE = "4\n%s\nC 1 0 0\nC 0 1 0\nC -1 0 0\nC 0 -1.08 0\n";

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private int run(String configurations, String tolerances, String... titles) throws IOException {
    Path file = folder.resolve("a&b.xyz");
    Files.writeString(file, String.join("", Arrays.stream(titles).map(SQUARE::formatted).toList()));
    PrintStream both = new PrintStream(out, true, UTF_8);
    return Experiment.run(
        List.of(file.toString()),
        List.of(),
        plugins -> new Sweep(configurations, tolerances, plugins, folder),
        both,
        both);
  }

  @Test
  void scoresEachConfigurationAtEachTolerance() throws Exception {
    assertThat(
            run(
                "defaults; metric=pnorm:2,mass; strict",
                "0.01,0.2",
                "group=D4h",
                "group=\"d4h\"",
                "group=C2v",
                "subgroup=C1"))
        .isZero();
    assertThat(out.toString(UTF_8))
        .containsPattern("a&b.xyz( +66% at 0.2){3}")
        .contains("no score: 1");
    assertThat(Files.readAllLines(folder.resolve("compare.csv")))
        .hasSize(1 + 4 * 3 * 2)
        .anyMatch(row -> row.matches(".*,2,4,\"metric=pnorm:2,mass\",0.01,C2v,C2v,true,[0-9.]+,"));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("compare.svg").toFile());
    assertThat(svg.getElementsByTagName("polyline").getLength()).isEqualTo(3);
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("a&b.xyz", "Tolerance (Å)")
        .doesNotContain(folder.getFileName().toString());
    NodeList curves = svg.getElementsByTagName("polyline");
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(k -> ((Element) curves.item(k)).getAttribute("stroke-dasharray")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theBestShareComesWithEveryToleranceThatTies() {
    Score score = new Score();
    for (int k = 1; k <= 8; k++) {
      score.add(k / 10.0, k != 1 && k != 5 && k != 7);
    }
    assertThat(score.best()).isEqualTo("100% at 0.2-0.4,0.6,0.8");
  }

  @Test
  void aWarningNamesItsFrameAndConfigurationOnce() {
    Frame frame = NoisySet.frames("uniform:0.1").findFirst().orElseThrow();
    Sofi sofi =
        Warned.of(Sofi.builder().build(), "strict", frame, new PrintStream(out, true, UTF_8));
    sofi.logger().log(System.Logger.Level.WARNING, "slow");
    sofi.logger().log(System.Logger.Level.WARNING, "slow");
    assertThat(out.toString(UTF_8).strip())
        .isEqualTo(
            "sofi-bench: warning: uniform:0.1:" + frame.line() + ", \"strict\" at 0.05: slow");
  }

  @Test
  void withoutASweepAFrameGivesTheToleranceUnlessTheConfigurationDoes() throws IOException {
    assertThat(run("defaults;tolerance=0.01", "", "group=D4h tolerance=0.2")).isZero();
    assertThat(out.toString(UTF_8)).containsPattern("a&b.xyz +100% +0%");
  }

  @ParameterizedTest
  @CsvSource({
    "strict,wide,group=Cs,compare.tolerances: expected a number",
    "tolerance=1,0.1,group=Cs,sets a tolerance",
    "strict,0.1,group=Q7,a&b.xyz:1"
  })
  void aWrongCallOrLabelIsNamed(
      String configuration, String tolerances, String title, String message) throws IOException {
    assertThat(run(configuration, tolerances, title)).isEqualTo(2);
    assertThat(out.toString(UTF_8)).contains(message);
  }
}
