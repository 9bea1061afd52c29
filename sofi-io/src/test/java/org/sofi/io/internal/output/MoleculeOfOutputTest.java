package org.sofi.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.MATCH_ALL;
import static org.sofi.io.ProgramSample.ESPRESSO_OUTPUT;
import static org.sofi.io.ProgramSample.GAUSSIAN_OUTPUT;
import static org.sofi.io.ProgramSample.MOPAC_OUTPUT;
import static org.sofi.io.ProgramSample.NWCHEM_OUTPUT;
import static org.sofi.io.ProgramSample.PSI4_OUTPUT;
import static org.sofi.io.ProgramSample.QCHEM_OUTPUT;
import static org.sofi.io.Reading.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sofi.io.Frame;
import org.sofi.io.ProgramSample;
import org.sofi.io.ReadOptions;
import org.sofi.io.Reading;

/** Which of the tables in an output are the molecule, and what its atoms weigh. */
class MoleculeOfOutputTest {
  private static final String MOLECULAR_PROGRAMS =
      "(GAUSSIAN|ORCA|QCHEM|GAMESS|NWCHEM|PSI4)_OUTPUT";
  private static final String OXYGEN = ".* (0\\.1250000|0\\.2362158).*\n";
  private static final String SECOND_HYDROGEN = ".* -(0\\.75|1\\.41).*\n";

  private static List<String> steps(String text) {
    return Reading.summary("f", text, ReadOptions.defaults().withSteps(true));
  }

  private static String lines(String text) {
    return text == null ? "" : text.replace(";", "\n") + "\n";
  }

  @ParameterizedTest
  @EnumSource(mode = MATCH_ALL, names = MOLECULAR_PROGRAMS)
  void fragmentsAreNoStepsOfTheirComplex(ProgramSample job) {
    String one = job.step.replaceAll(OXYGEN, "");
    String other = job.step.replaceAll(SECOND_HYDROGEN, "");
    String text = job.top + one + job.step + other + one + job.end;
    assertThat(steps(text)).containsExactly("O H H");
    assertThat(Reading.frame("f", text).warnings()).isEmpty();
  }

  @Test
  void ghostsOfTwoMonomersMakeUpTheComplex() {
    ProgramSample job = PSI4_OUTPUT;
    String monomers =
        job.step.replace("O 0.0", "Gh(O) 0.0") + job.step.replace("H 0.0", "Gh(H) 0.0");
    assertThat(steps(job.top + monomers + job.end)).containsExactly("O H H");
  }

  @Test
  void aLoneAtomIsAFragmentOnlyIfTheProgramSaysSo() {
    ProgramSample job = QCHEM_OUTPUT;
    String atom = "User input:\n" + job.step.replaceAll(". H .*\n", "") + job.end;
    assertThat(steps(job.text + atom)).containsExactly("O H H", "O");
    assertThat(steps(job.top + job.step + "Spawning Job For Fragment 0\n" + atom + job.end))
        .containsExactly("O H H");
  }

  @Test
  void anExpansionThatNeverReachesTheWholeComplexIsRefused() {
    ProgramSample job = PSI4_OUTPUT;
    String part =
        "N-Body: Computing complex (1/1) with fragments %1$s in the basis of fragments %1$s.\n%2$sN-Body: Complex Energy\n";
    String monomers =
        part.formatted("(1,)", job.movedStep()) + part.formatted("(2,)", job.movedStep());
    assertThat(Reading.only("f", job.top + monomers + job.end)).contains("prints no geometry");
    String results = job.top + job.step + "%s\nRTN 2 -1.0\nFULL 3 N/A\n" + job.end;
    assertThat(Reading.only("f", results.formatted("==> N-Body: Non-Counterpoise")))
        .contains("only parts");
    assertThat(Reading.only("f", results.formatted("==> N-Body: Counterpoise"))).isEqualTo("O H H");
    assertThat(steps(job.top + monomers + part.formatted("(1, 2)", job.step) + job.end))
        .containsExactly("O H H");
  }

  @Test
  void forceConstantsAndFixedDirectionsAreNoCoordinates() {
    String constants =
        """
        ATOM CHEMICAL X Y Z
        NUMBER SYMBOL FORCE CONSTANT FORCE CONSTANT FORCE CONSTANT

        1 O 1.0 2.0 3.0
        2 H 4.0 5.0 6.0
        3 H 7.0 8.0 9.0

        """;
    String fixed = "site n. direction\n1 0 0 0\n2 1 1 0\n3 1 0 0\n\n";
    for (String text :
        List.of(
            MOPAC_OUTPUT.top + MOPAC_OUTPUT.step + constants + MOPAC_OUTPUT.end,
            ESPRESSO_OUTPUT.top + ESPRESSO_OUTPUT.step + fixed + ESPRESSO_OUTPUT.end)) {
      assertNear(Reading.frame("f", text).structure().position(0), 0, 0, 0.125);
    }
  }

  @Test
  void gradientsOfNwChemAreStepsOnlyInDynamics() {
    ProgramSample job = NWCHEM_OUTPUT;
    String gradient =
        """
        atom coordinates gradient
        x y z x y z
        1 O 0.000000 0.000000 1.000000 0.1 0.1 0.1
        2 H 0.000000 1.400000 -0.900000 0.1 0.1 0.1
        3 H 0.000000 -1.500000 -0.900000 0.1 0.1 0.1

        """;
    Frame still = Reading.frame("f", job.top + job.step + gradient + job.end);
    assertNear(still.structure().position(0), 0, 0, 0.125);
    Frame moved =
        Reading.frame("f", job.top + job.step + "NWChem QMD Module\n" + gradient + job.end);
    assertNear(moved.structure().position(0), 0, 0, 0.529177);
  }

  @Test
  void dynamicsThatPrintsNoStepsIsRefused() {
    ProgramSample job = MOPAC_OUTPUT;
    assertThat(Reading.only("f", job.top + job.step + "FEMTOSECONDS POINT POTENTIAL\n" + job.end))
        .contains("no geometry is printed", ".xyz");
  }

  @ParameterizedTest
  @EnumSource(mode = MATCH_ALL, names = MOLECULAR_PROGRAMS)
  void anUnknownLayoutIsRefused(ProgramSample job) {
    assertThat(Reading.only("f", job.text.replace("X Y Z", "Vx Vy Vz")))
        .contains("cannot read a table of atoms with the headings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GAUSSIAN_OUTPUT |                              | NAtoms= %d NActive= 3
      ORCA_OUTPUT     |                              | Number of atoms ... %d
      GAMESS_OUTPUT   |                              | TOTAL NUMBER OF ATOMS = %d
      PSI4_OUTPUT     |                              | Number of atoms: %d
      MOPAC_OUTPUT    |                              | Empirical Formula: H2 O = %d atoms
      ESPRESSO_OUTPUT | number of atoms/cell = %d    |
      AIMS_OUTPUT     | '| Number of atoms : %d'     |
      """)
  void aTableMustHaveTheAtomsThatTheOutputCounts(ProgramSample job, String before, String after) {
    String text = job.top + lines(before) + job.step + lines(after) + job.end;
    assertThat(Reading.only("f", text.replace("%d", "3"))).isEqualTo("O H H");
    assertThat(Reading.only("f", text.replace("%d", "4"))).contains("3 atoms", "counts 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GAUSSIAN_OUTPUT | AtmWgt= 15.9949146 1.0078250;AtmWgt= 2.0141018 |
      GAUSSIAN_OUTPUT | | Atom 3 has atomic number 1 and mass 2.01410;Atom 2 has atomic number 1 and mass 1.00783
      QCHEM_OUTPUT    | | Atom 2 Element H Has Mass 1.00783;Atom 3 Element H Has Mass 2.01410
      GAMESS_OUTPUT   | | ATOMIC WEIGHTS (AMU);;1 O 15.99491;2 H 1.00782;3 H 2.01410;
      MOLPRO_OUTPUT   | | Atomic Masses;1- 3 15.9994 1.00794 2.0141;
      """)
  void massesBesideTheTableTellIsotopes(ProgramSample job, String before, String after) {
    assertThat(
            Reading.only(
                "f", job.top + lines(before) + job.step + job.movedStep() + lines(after) + job.end))
        .isEqualTo("O H D");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ORCA_OUTPUT     | 2 H 1.0000 0 1.0              | 2 H 1.0000 0 2.014
      PSI4_OUTPUT     | (-0.7500000 -0.5000000) 1.0   | $1 2.014101779
      MOPAC_OUTPUT    | 3 H\\(                        | 3 D(
      NWCHEM_OUTPUT   | 3 H( .*\\n\\n)                | 3 H2$1Atomic Mass;-----;;O 15.99491;H 1.007825;H2 2.014102;;
      OUTCAR          | (?s)(POTCAR: PAW_PBE H \\w+\\n)(.*)1 2\\n | $1$1$2 1 1 1;POMASS = 16.00  1.00  2.01;
      """)
  void massesOfRowsAndSpeciesTellIsotopes(ProgramSample job, String row, String changed) {
    assertThat(Reading.only("f", job.text.replaceAll(row, changed.replace(";", "\n"))))
        .isEqualTo("O H D");
  }

  @Test
  void massesOfEspressosSpeciesHoldForLaterSteps() {
    ProgramSample job = ESPRESSO_OUTPUT;
    String species =
        "atomic species valence mass pseudopotential\nO 6.0 16.0 O\nH 1.0 1.008 H\nH2 1.0 2.014 H\n\n";
    String step =
        job.step.replace("3 H tau", "3 H2 tau").replace("H 0.0000000 -", "H2 0.0000000 -");
    assertThat(steps(job.top + species + step.replace("O 0.0000000", "O 0.0100000") + job.end))
        .containsExactly("O H D", "O H D");
  }

  @Test
  void theMassesOfOneJobDoNotPassToTheNext() {
    ProgramSample job = GAUSSIAN_OUTPUT;
    String first = job.top + "AtmWgt= 15.9949146 1.0078250 2.0141018\n" + job.step + job.end;
    assertThat(steps(first + "Link1: Proceeding\n" + job.movedStep() + job.end))
        .containsExactly("O H D", "O H H");
  }
}
