package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class FindTextTest {
  private static List<String> axisRows(Run run) {
    return run.lines().stream()
        .filter(
            line -> line.matches(".* +-?\\d\\.\\d{6} +-?\\d\\.\\d{6} +-?\\d\\.\\d{6} +[\\d.e-]+"))
        .toList();
  }

  @Test
  void givesTheGroupFirstAndThenItsProperties() {
    Run run = Run.on(Xyz.WATER, "find", "-");
    assertThat(run.lines().get(0)).isEqualTo("C2v with 4 operations");
    assertThat(run.lines().get(1)).isEqualTo("E C2 sigma_v(xz) sigma_v'(yz)");
    assertThat(run.out())
        .containsPattern("Formula +H2O\n")
        .containsPattern("Tolerance +0.05 Å\n")
        .containsPattern("Symmetry number +2\n")
        .containsPattern("Chiral +no\n")
        .containsPattern("Polar +yes\n")
        .containsPattern("Equivalent atoms +O: 1\n +H: 2-3\n")
        .doesNotContain("past the tolerance");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"C1,0", "Cs,1", "C2v,3", "D6h,18", "D5d,14", "D12d,36", "Td,16", "Oh,32", "Ih,74"})
  void givesOneRowToEachAxisOfEachClassDespiteNoise(String group, int axes) {
    String noisy = Xyz.of(Poses.noisy(Poses.random(Planted.of(group, 1), 2), 0.01, 3));
    Run run = Run.on(noisy, "find", "-");
    assertThat(run.out()).startsWith(group + " ");
    assertThat(axisRows(run)).hasSize(axes);
  }

  @Test
  void keepsTheCloseAxesOfALargeRingApart() {
    Run run = Run.on(Xyz.of(Shapes.ring(360)), "find", "-");
    assertThat(run.out()).contains("... (366 classes)");
    assertThat(axisRows(run)).filteredOn(row -> row.contains(" C2'' ")).hasSize(180);
  }

  @Test
  void listsATurnBesideItsInverseUnderItsClass() {
    List<String> rows = axisRows(Run.on(Xyz.SQUARE, "find", "-"));
    assertThat(rows.get(0)).matches("2C4 +C4 C4\\^3 +0.000000  0.000000  1.000000 .*");
    assertThat(rows.get(2)).matches("2C2' +C2' .*1.000000.*");
  }

  @Test
  void mentionsAHigherGroupJustPastTheTolerance() {
    Run run = Run.on(Xyz.RHOMBUS, "find", "-");
    assertThat(run.out())
        .startsWith("D2h ")
        .containsPattern("D4h lies just past the tolerance: --tolerance 0\\.07\\d* gives it");
    assertThat(Run.on(Xyz.RHOMBUS, "find", "-t", 0.01, "-").out()).doesNotContain("just past");
  }

  @Test
  void saysWhichMembersArePastTheToleranceAndByHowMuch() {
    // Radii of 2.04, 2.02, 2 and 2.02: a quarter turn is off by 0.02 and a half turn by 0.04.
    String kite = "4\n\nAu 2.04 0 0\nAu 0 2.02 0\nAu -2 0 0\nAu 0 -2.02 0\n";
    Run run = Run.on(kite, "find", "--origin", "0,0,0", "-t", 0.03, "-");
    assertThat(run.out())
        .startsWith("D4h ")
        .contains(
            "4 operations are past the tolerance, by up to 0.01 Å.", " i* ", " C2* ", " C4 C4^3 ");
    assertThat(Run.on(kite + kite, "find", "--origin", "0,0,0", "-t", 0.03, "-").out())
        .contains(" 0.04* ");
    assertThat(Run.on(kite, "find", "--origin", "0,0,0", "-t", 0.03, "--strict", "-").out())
        .doesNotContain("*");
  }

  @Test
  void namesAMetricAndConstraintsThatAreNotTheDefault() {
    String[] call =
        "find --metric pnorm:2,mass --constraint electric-field:0,0,3 --electric-field 0,0,2 -"
            .split(" ", -1);
    assertThat(Run.on(Xyz.SQUARE, (Object[]) call).out())
        .startsWith("C4v with 8 operations\n")
        .containsPattern(
            "Metric +pnorm:2,mass\nConstraints +electric-field:0,0,2; electric-field:0,0,3\n");
    Run table = Run.on(Xyz.SQUARE + Xyz.SQUARE, (Object[]) call);
    assertThat(table.out() + table.err()).contains("Metric: pnorm:2,mass", "Constraints: electric");
    assertThat(Run.on(Xyz.SQUARE, "find", "--metric", "cshda", "-").out())
        .doesNotContain("Metric", "Constraints");
  }

  @Test
  void marksTimeReversedOperations() {
    Run run = Run.on(Xyz.SQUARE, "find", "--magnetic-field", "0,0,-0.1", "-");
    assertThat(run.out()).startsWith("C4h ").containsPattern("Magnetic group +D4h\\(C4h\\)");
    String reversed = run.out().split("With time reversal, by the classes of D4h:", -1)[1];
    assertThat(reversed).contains("2C2' ", "2C2'' ", "2sigma_v", "2sigma_d").doesNotContain("C4");
  }

  @Test
  void givesARowToEachOfSeveralFrames() {
    Run run = Run.on(Xyz.WATER + Xyz.NITROGEN, "find", "-");
    assertThat(run.lines()).hasSize(3);
    assertThat(run.lines().get(1)).matches("C2v +4 +3 +\\S+ +1 +- +water");
    assertThat(run.lines().get(2)).matches("Dinfh +inf +2 +\\S+ +2 +- +nitrogen");
    assertThat(Run.on(Xyz.WATER + Xyz.METHANE, "find", "--full", "-").out())
        .contains("C2v with 4 operations", "Td with 24 operations");
  }

  @Test
  void aRowShowsNoDeviationThatIsOnlyRounding() {
    String ring = "3\nring\nC 1.000000 0 0\nC -0.500000 0.866025 0\nC -0.500000 -0.866025 0\n";
    Run run = Run.on(ring + ring.replace("1.000000", "1.010000"), "find", "-");
    assertThat(run.lines().get(1)).matches("D3h +12 +3 +0 +1 +- +ring");
    assertThat(run.lines().get(2)).matches("D3h +12 +3 +0\\.0\\d+ +2 +- +ring +\\(exactly C2v\\)");
  }

  @Test
  void ignoresAnElementWhateverItsLabelsOrOneLabelAlone() {
    String water = "O1 0 0 0.1\nH1 0 0.7 -0.4\nH2 0 -0.7 -0.4\n";
    assertThat(Run.on(water, "find", "--keep-labels", "--ignore", "H", "-").out())
        .containsPattern("Atoms +1 of 3\n");
    assertThat(Run.on(water, "find", "--keep-labels", "--ignore", "H2", "-").out())
        .containsPattern("Atoms +2 of 3\n");
  }

  @Test
  void ignoresANumberedTypeByItsNumberAndNotAsAnElement() {
    String typed = "3\nProperties=type:I:1:pos:R:3\n2 0 0 0.1\n1 0 0.7 -0.4\n1 0 -0.7 -0.4\n";
    assertThat(Run.on(typed, "find", "--ignore", "1", "-").out())
        .containsPattern("Atoms +1 of 3\n");
    assertThat(Run.on(typed, "find", "--keep-labels", "--ignore", "H", "-").out())
        .containsPattern("Atoms +3\n");
  }

  @Test
  void promisesNoListThatItLeavesOut() {
    assertThat(Run.on("1\n\nFe 0 0 0\n", "find", "--no-operations", "-").lines())
        .startsWith("Kh with infinitely many operations");
  }

  @Test
  void numbersAtomsAsTheFileDoes() {
    assertThat(Run.on(Xyz.METHANE, "find", "--ignore", "c", "--atoms", "1-2,4-", "-").out())
        .startsWith("D3h ")
        .containsPattern("Atoms +3 of 5\n")
        .contains("H: 2,4-5\n");
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    String frame = Xyz.titled("red\u001b[31m \u009b0m \u202eeltit");
    for (String output : List.of("--full", "--json", "--csv", "--no-progress")) {
      Run run = Run.on(frame + frame, "find", output, "-");
      assertThat(run.out()).contains("eltit").doesNotContain("\u001b", "\u009b", "\u202e");
    }
    assertThat(Run.of("find", "no\u001b[2Jfile").err()).contains("no?[2Jfile");
  }

  @Test
  void writesTheSameInEveryLocale() {
    Locale usual = Locale.getDefault();
    for (String output : List.of("--full", "--json", "--csv", "--no-progress")) {
      Run expected = Run.on(Xyz.RHOMBUS + Xyz.WATER, "find", output, "-t", "0.04", "-");
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
          assertThat(Run.on(Xyz.RHOMBUS + Xyz.WATER, "find", output, "-t", "0.04", "-"))
              .isEqualTo(expected);
        } finally {
          Locale.setDefault(usual);
        }
      }
    }
  }
}
