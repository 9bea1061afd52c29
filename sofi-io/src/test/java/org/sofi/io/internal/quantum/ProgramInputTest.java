package org.sofi.io.internal.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.Frame;
import org.sofi.io.ProgramSample;
import org.sofi.io.ReadOptions;
import org.sofi.io.Reading;

/** The dialects of input and exchange files. A slash stands for a line end. */
class ProgramInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      *xyz 0 1/Cu(1) 0 0 0/H: 1 0 0/H : 2 0 0/DA 3 0 0/Q 0.5 4 0 0/Mg> 2. 5 0 0/*   | Cu
      *xyz 0 1/H 0 0 0$ M = 2.014/C 1 0 0 NewGTO/S 1/1 0.5 1.0/end/N 2 0 0/*        | D C N
      %coords/CTyp xyz/coords/C 0 0 0/O 0 0 1.1/end/end                             | C O
      *xyz 0 1/C 0 0 0/*/$new_job/* xyzfile 0 1/$new_job/*xyz 0 1/N 0 0 0/*         | C; N
      ! HF/* xyzfile 0 1 a.xyz                                                      | f:2: the atoms are in another file
      $molecule/0 1/--/0 1/8 0 0 0/--/0 1/@H 1 0 0/Gh 2 0 0/$end                    | O
      $molecule/0 1/C 0 0 0/$end/@@@/$molecule/read/$end                            | C
      $molecule/read a.mol/$end                                                     | f:2: the atoms are in another file
      $molecule/0 1/C 0 0 0/H 1.0/$end                                              | f:4: expected an element and 3
      molecule {/Gh(He) 0 0 0/@He 1 0 0/H@2.014 2 0 0/c_a 3 0 0}/molecule b {/Ne/}  | D C; Ne
      molecule {/pubchem:benzene/}                                                  | f:2: Psi4 looks these atoms up
      *xyz 0 1 # neutral/#first# C 0 0 0/O #apex# 0 0 1/## H 0 0 2/# H 0 0 3/*      | C O
      Molecule = a { He 0 0 0 }/MOLECULE b # next/{/Ne/}/molecule{Ar}               | He; Ne; Ar
      m = psi4.geometry(/r"He 0 0 0\\nNe 0 0 3")/psi4.geometry("Ar")/m.set_geometry(x) | He Ne; Ar
      psi4.geometry('''0 1/He 0 0 0/Ne 0 0 3''')/molecule = {"a": 1}                | He Ne
      psi4.geometry(f'''/He 0 0 {R}/''')/R = 2                                      | f:2: Psi4 looks these atoms up
      $DATA/t/Cnv 2/O 8. 0 0 0/H 1. 1 0 1/ $END                                     | O H H
      $DATA/t/C2v//O 8. 0 0 0/ $END                                                 | f:3: expected a point group
      $DATA/t/Cs/0 0 0 1 0 0/0 0 1/O 8. 0 1 0/ $END                                 | f:4: unique atoms in axes of their own
      $DATA/t/C1/O 8. 0 0 0/H 1. 1 0 0/H 1. 0 1 0/ $END/ $MASS AMASS(2)=2.014 $END  | O D H
      $DATA/t/Cs//H 1. 0 0 1/ $END/ $MASS AMASS(2)=2.014 $END                       | f:1: $MASS numbers atoms
      $molecule/0 1/H 0 0 0/H 1 0 0/$end/$rem/isotopes true/$end/$isotopes/1 0/1/2 3.016/$end | H T
      $molecule/0 1/H 0 0 0/H 1 0 0/$end/$isotopes/1 0/1/2 3.016/$end               | H H
      PM6/t//F/H 0.92                                                               | F H
      PM6/t//O/H 0.96 1/H 0.96 1 104.5                                              | O H H
      [Atoms] AU/CD 1 6 0 0 0/HO 2 1 2 0 0/OS 3 8 4 0 0/BI 4 5 6 0 0/Cr 5 6 9 0 0   | C H O Bi Cr
      [Molden Format]/[N_Atoms]/2/[Atoms] AU/H 1 1 0 0 0                            | f:4: the count line says 2
      $orca_hessian_file/$atoms/2/H 1.008 0 0 0/H 2.014 0 0 1.4                     | H D
      $CONTRL COORD=CART $END/ $DATA/t/Cs//CA 6. 0 0 0/H -1. 1 0 1/ $END            | C
      $DATA/t/C1/O 8. 0 0 0/H 1. 1 0/H 1. 2 0 0/ $END                               | f:5: expected 3 coordinates
      * a remark/PM7 +/PRECISE/t/t/C13.003(a b) 0. 1 0. 1 0. 1/XX 1. 0 0. 0 0. 0    | 13C
      SUMMARY OF PM7/FINAL GEOMETRY OBTAINED/PM7/t//N 0. +1 0. +1 0. +1 -0.2        | N
      atom 0 0 0 O/empty 1 0 0 H/velocity 1 2 3                                     | O
      atom 0 0 0 O/atm 1 0 0 H                                                      | f:2: expected atom, atom_frac or empty
      atom_frac 0 0 0 O                                                             | f:1: atom_frac needs three lines
      [Atoms] Angs/I 1 25 0 0 0/H 2 0 1 0 0/a 3 6 2 0 0                             | I C
      [Molden Format]/[Atoms]/H 1 1 0 0 0                                           | f:2: expected Angs or AU
      [Molden Format]/[GEOMETRIES] XYZ/1//H 0 0 0/1//He 0 0 0                       | He
      """)
  void readsOrRefusesTheAtoms(String text, String outcome) {
    String found = String.join("; ", Reading.summary("f", text.replace('/', '\n') + "\n"));
    assertThat(
            outcome.startsWith("f:")
                ? found.substring(0, Math.min(found.length(), outcome.length()))
                : found)
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ! HF Bohrs/*xyz 0 1/H 1 0 0/*                                  | 0.529177
      ! HF # bohrs/*xyz 0 1/H 1 0 0/*                                | 1
      %coords/Units bohrs/coords/H 1 0 0/end/end                     | 0.529177
      $molecule/0 2/H 1 0 0/$end/$rem/input_bohr = false/$end        | 1
      molecule {/units au/H 1 0 0/}                                  | 0.529177
      PM7 A0///H 1.0 0.0 0.0                                         | 0.529177
      [Molden Format]/[FR-COORD]/H 1 0 0                             | 0.529177
      t/t/1 0 0 0/-1 1 0 0/-1 0 1 0/-1 0 0 1/1 1. 1. 0. 0.           | 1
      """)
  void followsTheUnit(String text, double x) {
    assertNear(Reading.frame("f", text.replace('/', '\n') + "\n").structure().position(0), x, 0, 0);
  }

  @Test
  void gamessPutsAnAtomWithoutCoordinatesAtTheOrigin() {
    assertThat(Reading.only("f", " $DATA\nt\nTD\n\nC 6.0\nH 1.0 0.63 0.63 0.63\n $END\n"))
        .isEqualTo("C H H H H");
  }

  @Test
  void readsMopacsCellAndWarnsOfASecondJob() {
    String job = "PM7\n\n\nC 0.0 1 0.0 1 0.0 1\nTv 2.5 1 0.0 0 0.0 0\n\n";
    Frame frame = Reading.frame("f.mop", job + job);
    assertNear(frame.structure().cell().orElseThrow().a(), 2.5, 0, 0);
    assertThat(frame.warnings()).singleElement().asString().endsWith("more follow on line 10");
  }

  @Test
  void takesTheLastWholeGeometryOfACheckpointFile() {
    ProgramSample fchk = ProgramSample.FCHK;
    String step = fchk.movedStep().substring(fchk.text.indexOf("Current"));
    assertNear(Reading.frame("f", fchk.text + step).structure().position(0), 0, 0, 0.25);
    Frame cut = Reading.frame("f", fchk.text + step.substring(0, step.length() - 9));
    assertNear(cut.structure().position(0), 0, 0, 0.125);
    assertThat(cut.warnings()).singleElement().asString().contains("cut off");
    assertThat(Reading.only("f", fchk.text.replace("6.0E+00", "0.0E+00"))).isEqualTo("H H");
  }

  @Test
  void placesAThirdAtomOfMopacWhoseAngleHasNoFlag() {
    Frame frame = Reading.frame("f.mop", "PM7\n\n\nO\nH 1.0\nH 1.0 1 90.0\n");
    assertNear(frame.structure().position(2), 1, 1, 0);
  }

  @Test
  void takesIsotopesFromTheWeightsOfACheckpointFile() {
    String text =
        ProgramSample.FCHK.text
            + "Real atomic weights R N= 3\n1.59949E+01 1.00783E+00 2.01410E+00\n";
    assertThat(Reading.only("f", text)).isEqualTo("O H D");
    assertThat(Reading.summary("f", text, ReadOptions.defaults().withMassesUsed(false)))
        .containsExactly("O H H");
    assertThat(Reading.only("f", text.substring(0, text.length() - 8))).contains("cut off");
    assertThat(Reading.frame("f", text.substring(0, text.indexOf("weights"))).warnings())
        .singleElement()
        .asString()
        .contains("cut off");
  }

  /** A general point has as many images as the group has operations, and this is one of them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Cs    | 2  | 1  | 2  | -4
      Ci    | 2  | -1 | -2 | -4
      Cn 4  | 4  | -2 | 1  | 4
      S2n 2 | 4  | -2 | 1  | -4
      Cnh 3 | 6  | 1  | 2  | -4
      Cnv 3 | 6  | 1  | -2 | 4
      Dn 5  | 10 | 1  | -2 | -4
      Dnh 7 | 28 | 1  | -2 | 4
      Dnd 3 | 12 | -1 | 2  | 4
      DND 2 | 8  | 2  | 1  | 4
      T     | 12 | 4  | -1 | -2
      Th    | 24 | -4 | -1 | -2
      Td    | 24 | 2  | 1  | 4
      O     | 24 | 2  | 1  | -4
      Oh    | 48 | 2  | 1  | 4
      """)
  void expandsTheUniqueAtomsOfGamess(String group, int order, double x, double y, double z) {
    String text = " $DATA\nt\n" + group + "\n\nC 6.0 0 0 0\nH 1.0 1 2 4\n $END\n";
    Structure structure = Reading.frame("f", text).structure();
    assertThat(structure.size()).isEqualTo(1 + order);
    assertThat(List.of(structure.positions()))
        .satisfiesOnlyOnce(place -> assertNear(new Vector3(place[0], place[1], place[2]), x, y, z));
  }
}
