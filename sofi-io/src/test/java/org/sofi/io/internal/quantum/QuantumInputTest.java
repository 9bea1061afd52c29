package org.sofi.io.internal.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Structure;
import org.sofi.io.Reading;
import org.sofi.io.Sample;

/** The inputs of Gaussian and Turbomole. */
class QuantumInputTest {
  private static String gaussian(String route, String atoms) {
    return "# " + route + "\n\ntitle\n\n" + atoms.replace('/', '\n') + "\n\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 1/C(Iso=13, Spin=1) 0. 0. 0./H(iso=2.014) 1. 0. 0./H 2. 0. 0.  | 13C D H
      0,1 0,1/C-CT--0.1 0. 0. 0. H/CA1 1. 0. 0. L H 1/Cx 2 0 0 L       | C Ca C
      -1 2/8 0 0 0/1,1.5,0.,0./! a remark/h 2 0 0 ! another             | O H H
      0 1/O 0. 0. 0./Bq 1. 0. 0./H-Bq 2. 0. 0./X 3. 0. 0.               | O
      0 1/O 0. 0. 0./H 1. 0. 0.//1 2 1.0/2//H 0/sto-3g/****             | O H
      0 1/O/H 1 0.96                                                    | O H
      0 1/O 0. 0. 0./H 1. 0. 0./H 1 0.96 2 104.5                        | O H H
      0 1/O 0. 0. 0.//H 1.0 0.0 0.0                                     | f.gjf:8: an atom follows the blank line
      0 1/O 0. 0. z1                                                    | f.gjf:6: the file gives no number for the variable "z1"
      O 0. 0. 0.                                                        | f.gjf:5: expected a line with the charge
      """)
  void readsGaussiansMoleculeSpecification(String atoms, String outcome) {
    assertThat(Reading.only("f.gjf", gaussian("hf", atoms))).startsWith(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"hf|1", "Units=AU|0.529177", "units(deg, bohr)|0.529177", "units=ang aug-cc-pvdz|1"})
  void passesOverAFreezeCodeAndFollowsTheRoutesUnit(String route, double unit) {
    Structure structure =
        Reading.frame("f.com", gaussian(route, "0 1/O -1 1.0 0.0 0.0/Tv 0.0 1.0 0.0")).structure();
    assertNear(structure.position(0), unit, 0, 0);
    assertNear(structure.cell().orElseThrow().a(), 0, unit, 0);
    assertThat(structure.cell().orElseThrow().periodicB()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 1/O 0. 0. 0./H 1. 0. 0./H 0. 1. 0.//298.15 1.0/16/2/1                    | O D H
      0 1/X/O 1 r/H 2 r 1 90./H 2 r 1 90. 3 105.//r=1.//300 1 0.9/16 1.008 3.016 | O H T
      0 1/O 0. 0. 0./H 1. 0. 0./H 0. 1. 0.//1 2 1.0 3 1.0/2/3//298 1/16/1/2      | O H D
      0 1/O 0. 0. 0./H 1. 0. 0./H 0. 1. 0.//298.15 1.0/16/2                      | f.gjf:12: expected the section of ReadIsotopes
      """)
  void readsTheMassesOfReadIsotopes(String atoms, String outcome) {
    assertThat(Reading.only("f.gjf", gaussian("freq=ReadIsotopes", atoms))).startsWith(outcome);
  }

  @Test
  void passesOverALaterStepThatReadsItsGeometryFromTheCheckpoint() {
    String later = "%chk=w.chk\n" + gaussian("freq\n geom=(connectivity, allcheck)", "");
    assertThat(Reading.summary("f.gjf", Sample.GAUSSIAN.text + "--link1--\n" + later))
        .containsExactly("O H H");
    assertThat(Reading.only("f.gjf", later)).contains("checkpoint");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      $coord angs/1 2 3 c                                               | 1 | 2 | 3
      $title/x/$coord/# remark/1 0 0 c/$user-defined bonds              | 0.529177 | 0 | 0
      $periodic 3/$cell angs/2 4 6 90 90 90/$coord frac/.5 .5 .5 c      | 1 | 2 | 3
      $coord frac/0 1 1 c/$periodic 2/$cell angs/2 2 120                | -1 | 1.732051 | 0.529177
      $coord frac/.5 0 0 c/$lattice/2/$periodic 1                       | 0.529177 | 0 | 0
      """)
  void readsTurbomolesUnitsAndCells(String groups, double x, double y, double z) {
    assertNear(
        Reading.frame("coord", groups.replace('/', '\n') + "\n$end\n").structure().position(0),
        x,
        y,
        z);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      $coord/0 0 0 ni/1 0 0 q/$end   | Ni
      $coord file=coord/$end         | f:1: the atoms are in the file that this line names
      $coord frac/0 0 0 c/$end       | f:1: fractional coordinates need
      $coord/0 0 0/$end              | f:2: expected 3 coordinates and an element
      $coord/0 0 0 c                 | f:2: the file is cut off
      """)
  void readsOrRefusesTurbomolesAtoms(String text, String outcome) {
    assertThat(Reading.only("f", text.replace('/', '\n') + "\n")).startsWith(outcome);
  }
}
