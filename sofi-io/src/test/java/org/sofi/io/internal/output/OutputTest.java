package org.sofi.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.ProgramSample.ESPRESSO_OUTPUT;
import static org.sofi.io.ProgramSample.GAUSSIAN_OUTPUT;
import static org.sofi.io.ProgramSample.ORCA_OUTPUT;
import static org.sofi.io.ProgramSample.OUTCAR;
import static org.sofi.io.ProgramSample.PSI4_OUTPUT;
import static org.sofi.io.ProgramSample.XDATCAR;
import static org.sofi.io.ProgramSample.XTB_OUTPUT;
import static org.sofi.io.Reading.assertNear;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sofi.io.Frame;
import org.sofi.io.ProgramSample;
import org.sofi.io.ReadOptions;
import org.sofi.io.Reading;
import org.sofi.io.Sample;

class OutputTest {
  static Stream<ProgramSample> outputs() {
    return Stream.of(ProgramSample.values()).filter(sample -> !sample.end.isEmpty());
  }

  /** Returns for each frame the z of its first atom, with a ! for a warning, or "error". */
  private static List<String> heights(String text, boolean steps) {
    return Reading.outcomes("f", text.getBytes(UTF_8), ReadOptions.defaults().withSteps(steps))
        .stream()
        .map(
            outcome ->
                outcome instanceof Frame frame
                    ? String.format(Locale.ROOT, "%.3f", frame.structure().position(0).z())
                        + "!".repeat(frame.warnings().size())
                    : "error")
        .toList();
  }

  @ParameterizedTest
  @MethodSource("outputs")
  void givesTheFinalGeometryAndOnRequestEachStepOnce(ProgramSample job) {
    String text =
        "a job script's message\n".repeat(500)
            + job.top
            + job.step
            + job.movedStep().repeat(2)
            + job.end;
    assertThat(heights(text, false)).containsExactly("0.250");
    assertThat(heights(text, true)).containsExactly("0.125", "0.250");
  }

  @ParameterizedTest
  @MethodSource("outputs")
  void givesAWholeGeometryAndAWarningWhereverAJobIsCutOff(ProgramSample job) {
    for (int length = 0; length <= job.movedStep().length(); length++) {
      for (String after : List.of("", "\n\nslurmstepd: job 7 cancelled\n")) {
        String text = job.top + job.step + job.movedStep().substring(0, length) + after;
        Frame frame = Reading.frame("f", text);
        assertThat(Reading.species(frame)).as(text).isEqualTo("O H H");
        assertThat(frame.warnings()).singleElement().asString().contains("did not end normally");
        if (after.isEmpty()) {
          assertNear(frame.structure().position(2), 0, -0.75, -0.5);
        }
      }
    }
    assertThat(heights(job.top + job.step + job.movedStep(), true))
        .containsExactly("0.125", "0.250!");
  }

  @ParameterizedTest
  @MethodSource("outputs")
  void neverPutsAnEarlierStepForAFaultyFinalOne(ProgramSample job) {
    String faulty = job.stepWith("NaN");
    assertThat(heights(job.top + job.step + faulty + job.end, false)).containsExactly("error");
    assertThat(heights(job.top + job.step + faulty + job.movedStep() + job.end, true))
        .startsWith("0.125", "error")
        .endsWith("0.250");
  }

  @Test
  void countsAGeometryInAnotherOrientationOnce() {
    String turned =
        GAUSSIAN_OUTPUT
            .step
            .replace("Standard", "Input")
            .replace("0.1250", "-0.1250")
            .replace("-0.5000", "0.5000");
    assertThat(
            heights(
                GAUSSIAN_OUTPUT.top + turned + GAUSSIAN_OUTPUT.step + GAUSSIAN_OUTPUT.end, true))
        .containsExactly("0.125");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PSI4_OUTPUT  | //  Loading displacement 1 of 6  //
      QCHEM_OUTPUT | '# Starting finite difference calculation for IDERIV #'
      OUTCAR       | IBRION = 5
      """)
  void takesNoDisplacementOfFiniteDifferencesForAStep(ProgramSample job, String marker) {
    assertThat(heights(job.top + job.step + marker + "\n" + job.movedStep() + job.end, true))
        .containsExactly("0.125");
  }

  @Test
  void takesTheReferenceGeometryOfPsi4sFiniteDifferences() {
    ProgramSample job = PSI4_OUTPUT;
    String text =
        job.top + "//  FiniteDifference Computations  //\n" + job.step + job.movedStep() + job.end;
    assertThat(heights(text, false)).containsExactly("0.125");
    String loading = "//  Loading displacement 1 of 2  //\n";
    String step =
        "Computing gradient from energies.\nCartesian Geometry (in Angstrom)\nO 0.0 0.0 0.5\nH 0.0 1.0 0.0\nH 1.0 0.0 0.0\n\n";
    assertThat(
            heights(
                job.top + loading + job.step + loading + job.movedStep() + step + job.end, true))
        .containsExactly("0.125", "0.500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GAUSSIAN_OUTPUT | 3 1 0 0    | 3 1 1000 0   | O H
      GAUSSIAN_OUTPUT | 3 1 0 0    | 3 -1 0 0     | O H
      GAUSSIAN_OUTPUT | 1 8 0 0    | 1 8 0        | O H H
      ORCA_OUTPUT     | 2 H 1.0000 | 2 H 0.0000   | O H
      QCHEM_OUTPUT    | 3 H        | 3 GH         | O H
      GAMESS_OUTPUT   | SITE1 8.0  | CA 6.0       | C H H
      NWCHEM_OUTPUT   | 1 O 8.0000 | 1 gold 19.00 | Au H H
      NWCHEM_OUTPUT   | 3 H 1.0000 | 3 bqH 0.0000 | O H
      MOLPRO_OUTPUT   | 1 O1 8.00  | 1 O1 6.00    | O H H
      PSI4_OUTPUT     | O 0.0      | Gh(O) 0.0    | H H
      """)
  void knowsElementsAndGhosts(ProgramSample job, String row, String changed, String species) {
    assertThat(job.text).contains(row);
    assertThat(Reading.only("f", job.text.replace(row, changed))).isEqualTo(species);
  }

  @Test
  void warnsOfOtherMoleculesAndOfAnOptimisationThatFailed() {
    ProgramSample job = ORCA_OUTPUT;
    String radical = job.movedStep().replaceAll(".* -(0\\.75|1\\.41).*\n", "");
    Frame last = Reading.frame("f", job.top + job.step + radical + job.end);
    assertThat(Reading.species(last)).isEqualTo("O H");
    assertThat(last.warnings()).singleElement().asString().contains("other numbers of atoms");
    assertThat(
            Reading.frame("f", job.top + job.step + "The optimization did not converge\n" + job.end)
                .warnings())
        .containsExactly("the optimisation did not converge");
  }

  @Test
  void readsPastZeroBytesOutsideATable() {
    ProgramSample job = GAUSSIAN_OUTPUT;
    assertThat(heights(job.top + "\0\0\0\n" + job.text, false)).containsExactly("0.125");
    assertThat(heights(job.top + job.step + "\0\0\0\n" + job.end, false)).containsExactly("0.125!");
  }

  @Test
  void saysWhatToGiveForAnOutputWithoutAGeometry() {
    assertThat(Reading.only("f", XTB_OUTPUT.top + XTB_OUTPUT.end))
        .contains("xtb prints no geometry", "input");
  }

  @Test
  void readsXtbsStructureInTheFormatOfItsInput() {
    for (Sample input : List.of(Sample.XYZ, Sample.V2000, Sample.PDB, Sample.POSCAR)) {
      String text =
          XTB_OUTPUT.top
              + "final structure:\n=====\n"
              + input.text
              + "\n Bond Distances\n"
              + XTB_OUTPUT.end;
      assertThat(heights(text, false)).as(input.name()).containsExactly("0.125");
    }
  }

  @Test
  void xtbsChangedMassMakesAnIsotope() {
    String text =
        XTB_OUTPUT.top
            + "mass of atom  3  changed to 2.0139999999999998\nfinal structure:\n=====\n"
            + Sample.XYZ.text
            + "\n Bond Distances\n"
            + XTB_OUTPUT.end;
    assertThat(Reading.only("f", text)).isEqualTo("O H D");
  }

  @Test
  void followsTheCellOfEspressoAndVasp() {
    String cell =
        "CELL_PARAMETERS (bohr)\n2.0 0.0 0.0\n0.0 2.0 0.0\n0.0 0.0 2.0\n\nATOMIC_POSITIONS (crystal)\nO 0.5 0.0 0.0 0 0 1\n\n";
    Frame relaxed = Reading.frame("f", ESPRESSO_OUTPUT.top + cell + ESPRESSO_OUTPUT.end);
    assertNear(relaxed.structure().position(0), 0.529177, 0, 0);
    Frame touching =
        Reading.frame(
            "f",
            OUTCAR.text.replace("vectors\n10.0000000 0.0000000", "vectors\n10.0000000-10.0000000"));
    assertNear(touching.structure().cell().orElseThrow().a(), 10, -10, 0);
  }

  @Test
  void readsEachStepOfAnXdatcarWithItsOwnCell() {
    String block = XDATCAR.text.substring(XDATCAR.text.indexOf("Direct"));
    String larger = XDATCAR.text.replace("water\n1\n", "water\n2\n");
    String text = XDATCAR.text + block.replace("0.0125000", "x") + larger + block;
    assertThat(heights(text, false)).containsExactly("0.125", "error", "0.250", "0.250");
    assertThat(Reading.summary("f", text).get(1)).startsWith("f:13: ");
    assertThat(heights((XDATCAR.text + block).replaceAll("Direct.*", " "), false))
        .containsExactly("0.125", "0.125");
  }

  @ParameterizedTest
  @EnumSource(names = {"AIMS_OUTPUT", "ESPRESSO_OUTPUT", "OUTCAR"})
  void refusesAGeometryWhoseCellIsDamaged(ProgramSample job) {
    String damaged = job.top.replaceFirst("10?\\.0+( \\))?\n$", "*****\n");
    assertThat(heights(damaged + job.step + job.end, false)).containsExactly("error");
    assertThat(heights(job.top + job.step + damaged + job.movedStep() + job.end, false))
        .containsExactly("error");
  }
}
