package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The text leads from a warm structure to its group, by options that work when typed back. */
class HintsTest {
  private static final String WARM_BALL = Xyz.of(Poses.noisy(Shapes.fccBall(55), 0.4, 1));

  /** Returns 108 atoms of fcc copper, each moved by up to a distance. */
  private static String copper(double noise) {
    List<Vector3> sites = new ArrayList<>();
    for (int k = 0; k < 216; k++) {
      if ((k + k / 6 + k / 36) % 2 == 0) {
        sites.add(new Vector3(k % 6, Math.floorDiv(k, 6) % 6, Math.floorDiv(k, 36)).times(1.8));
      }
    }
    Cell cell = Cell.periodic(Vector3.X.times(10.8), Vector3.Y.times(10.8), Vector3.Z.times(10.8));
    Structure exact = Structure.of(Collections.nCopies(sites.size(), "Cu"), sites);
    return Xyz.of(Poses.noisy(exact, noise, 1).withCell(cell));
  }

  private static String found(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
    return matcher.group(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"find", "scan"})
  void theHighestGroupIsNamedWithTheLeastToleranceThatGivesIt(String command) {
    String text = Run.on(WARM_BALL, command, "-").out();
    String tolerance = found("highest group .* is Oh: --tolerance (\\S+) gives it", text);
    Run typedBack = Run.on(WARM_BALL, "find", "-t", tolerance, "-");
    assertThat(typedBack.out()).startsWith("Oh ").doesNotContain("gives it");
    assertThat(typedBack.err()).isEmpty();
    double less = 0.98 * Double.parseDouble(tolerance);
    assertThat(Run.on(WARM_BALL, "find", "-t", less, "-").out())
        .contains("Oh lies just past the tolerance")
        .doesNotContain("highest");
  }

  @Test
  void theDataOfAScanStillEndsWhereItDid() {
    assertThat(Run.on(WARM_BALL, "scan", "--json", "-").column("maxTolerance")).containsOnly("0.3");
    assertThat(Run.on(WARM_BALL, "scan", "--csv", "-").out()).doesNotContain("Oh");
  }

  @Test
  void aNearGroupAndTheHighestAreBothNamed() {
    // A quarter turn is off by 0.07, and the pyramid is flat from about 0.4.
    String pyramid = "5\n\nAu 2.07 0 0\nAu 0 2 0\nAu -2.07 0 0\nAu 0 -2 0\nS 0 0 0.25\n";
    assertThat(Run.on(pyramid, "find", "-").out())
        .contains("C4v lies just past", "spacing is D4h: ");
  }

  @Test
  void aHintKeepsToTheConstraintsAndTheAtomsSearched() {
    assertThat(Run.on(WARM_BALL, "find", "--electric-field", "0,0,1", "-").out())
        .doesNotContain("Oh");
    assertThat(Run.on(Xyz.METHANE, "find", "--cutoff", 0.5, "-").out()).doesNotContain("gives it");
    assertThat(Run.on(Xyz.METHANE, "find", "-").out()).doesNotContain("gives it");
  }

  @Test
  void localPicksAndShowsTheSettingsOfAWarmCrystal() {
    String warm = copper(0.12);
    String text = Run.on(warm, "local", "-").out();
    assertThat(text).containsPattern("Oh +48 +10[4-8] ").containsPattern("fcc +108 +100.0%");
    String tolerance = found("Tolerance (\\S+) Å, picked", text);
    assertThat(Run.on(warm, "local", "--json", "-").out())
        .contains("\"nearest\":12", "\"tolerance\":" + tolerance)
        .isEqualTo(
            Run.on(warm, "local", "--json", "-t", tolerance, "--neighbours", 12, "-")
                .out()
                .replace("\"warm\":false", "\"warm\":true"));
  }

  @Test
  void localGivesEachFrameItsOwnSettings() {
    Run run = Run.on(copper(0) + copper(0.12) + copper(0.25), "local", "-");
    assertThat(run.lines()).hasSize(3);
    assertThat(run.lines().get(0)).contains("108 Oh (first shell").doesNotContain("tolerance");
    assertThat(run.lines().get(2)).contains("Oh", "(12 nearest, tolerance ").endsWith("; 108 fcc");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void localObeysTheSettingsThatAreGiven() {
    assertThat(Run.on(copper(0.2), "local", "-t", 0.05, "-").out())
        .contains("first shell")
        .containsPattern("C1 +1 +108 ")
        .containsPattern("fcc +108 ");
    assertThat(Run.on(copper(0.2), "local", "--cutoff", 3.1, "-").out())
        .contains("Cutoff 3.1 Å\n", "picked for the thermal motion");
    assertThat(Run.on(copper(0), "local", "--origin", "atom:1", "-").status()).isEqualTo(2);
  }

  @Test
  void localTakesEitherACutoffOrANumberOfNeighbours() {
    Run both = Run.on(copper(0), "local", "--cutoff", 3, "--neighbours", 12, "-");
    assertThat(both.status()).isEqualTo(2);
    assertThat(Run.on(copper(0), "local", "--neighbours", 0, "-").err())
        .contains("--neighbours", "1 to 1,000");
    assertThat(Run.on(Xyz.WATER, "local", "--neighbours", 3, "-").err()).contains("only 2 other");
    assertThat(Run.on(copper(0), "local", "--neighbours", 12, "--json", "-").json().get("orders"))
        .hasToString("{\"Oh\":48}");
  }
}
