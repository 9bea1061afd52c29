package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.sofi.api.Structure;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class ScanCommandTest {
  private static String withFourDecimals(Structure structure) {
    StringBuilder text = new StringBuilder(structure.size() + "\n\n");
    for (double[] at : structure.positions()) {
      text.append(String.format(Locale.ROOT, "C %.4f %.4f %.4f\n", at[0], at[1], at[2]));
    }
    return text.toString();
  }

  @Test
  void givesEachGroupWithItsLeastTolerance() {
    JsonNode ladder = Run.on(Xyz.RHOMBUS, "scan", "--json", "-").json().get("ladder");
    assertThat(ladder.findValuesAsText("group")).containsExactly("D2h", "D4h");
    assertThat(ladder.get(0).get("tolerance").asDouble()).isZero();
    assertThat(ladder.get(1).get("tolerance").asDouble()).isCloseTo(0.07, withinPercentage(1));
  }

  @Test
  void endsAtTheLargestTolerance() {
    assertThat(Run.on(Xyz.RHOMBUS, "scan", "--max-tolerance", 0.06, "-").out())
        .contains("D2h", "ends at 0.06")
        .doesNotContain("\nD4h");
  }

  @Test
  void theTextLeavesOutTheGroupsThatRoundingMakes() {
    String rounded = withFourDecimals(Poses.rotated(Shapes.icosahedralCage(), 1));
    assertThat(Run.on(rounded, "scan", "-").lines().subList(1, 3))
        .containsExactly("Ih        120  0", "");
    assertThat(Run.on(rounded, "scan", "-").out()).contains("under 0.000173 Å count as rounding");
    assertThat(Run.on(rounded + rounded, "scan", "-").lines()).contains("-, frame 1: Ih from 0");
    assertThat(Run.on(rounded, "report", "-").out()).contains("\"texts\":[\"0\"]");

    JsonNode json = Run.on(rounded, "scan", "--json", "-").json();
    assertThat(json.get("ladder").findValuesAsText("group")).startsWith("Ci").endsWith("Ih");
    assertThat(json.get("rounding").asDouble()).isCloseTo(1.732e-4, withinPercentage(1));
  }

  @Test
  void aBuiltStructureWithFewDigitsKeepsItsDistortion() {
    String rhombus = "4\n\nAu 2.01 0 0\nAu 0 2 0\nAu -2.01 0 0\nAu 0 -2 0\n";
    assertThat(Run.on(rhombus, "scan", "-").out()).contains("\nD2h", "\nD4h");
  }

  @Test
  void aToleranceInTheTextGivesItsGroupWhenTypedBack() {
    String row = Run.on(Xyz.RHOMBUS, "scan", "-").lines().get(2);
    String tolerance = row.substring(row.lastIndexOf(' ') + 1);
    assertThat(row).startsWith("D4h");
    assertThat(Run.on(Xyz.RHOMBUS, "find", "-t", tolerance, "-").out()).startsWith("D4h ");
  }

  @Test
  void givesALineToEachOfSeveralFramesAndACsvRowToEachGroup() {
    assertThat(Run.on(Xyz.SQUARE + Xyz.WATER, "scan", "--max-tolerance", 0.1, "-").lines())
        .containsExactly("-, frame 1: D4h from 0", "-, frame 2: C2v from 0");
    assertThat(Run.on(Xyz.RHOMBUS, "scan", "--csv", "-").lines())
        .hasSize(3)
        .startsWith(
            "source,frame,atoms,title,tolerance,group,order,error,molecule,formula,warnings",
            "-,0,4,rhombus,0.0,D2h,8,,,Au4,");
  }

  @Test
  void warnsOfAnEndPastHalfTheDistanceBetweenLikeAtoms() {
    String pair = "2\n\nN 0 0 0\nN 0 0 1.1\n";
    assertThat(Run.on(pair, "scan", "--max-tolerance", 0.54, "-").err()).isEmpty();
    assertThat(Run.on(pair, "scan", "--max-tolerance", 0.56, "-").err()).contains("past half");
  }

  @Test
  void countsTheAtomsWithinTheCutoff() {
    assertThat(Run.on(Xyz.METHANE, "scan", "--json", "--cutoff", 0.5, "-").column("atoms"))
        .containsExactly("1");
  }
}
