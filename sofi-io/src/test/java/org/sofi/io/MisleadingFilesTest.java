package org.sofi.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that give a plausible but wrong structure if they are taken at face value. */
class MisleadingFilesTest {
  private static final String SITES =
      "_cell_length_a 9~_cell_length_b 9~_cell_length_c 9~loop_~_atom_site_label~"
          + "_atom_site_fract_x~_atom_site_fract_y~_atom_site_fract_z~";

  private static String lines(String text) {
    return text.replace('~', '\n') + "\n";
  }

  private static Frame frame(String name, String text) {
    return Reading.frame(name, lines(text));
  }

  private static String only(String name, String text) {
    return Reading.only(name, lines(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f | Atom Fx Fy Fz~O 0 0 1~H 0 1 0                    | cannot tell the format
          f | # vx vy vz~O 0 0 1~H 0 1 0                       | cannot tell the format
          f | element,mass,radius,charge~C,12,1,2~N,14,1,3     | cannot tell the format
          f | S1 3.1 400 0.1~S2 4.1 302 0.3                    | cannot tell the format
          f | atom z x y~O 0 0 1~H 0 1 0                       | right after the species
          f | ATOMIC_POSITIONS (crystal)~O 0 0 0~H 0 0.5 0.5   | in units of a cell
          f | ATOMIC_POSITIONS alat~O 0 0 0~H 0 0.5 0.5        | in units of a cell
          f | Fractional coordinates~O 0 0 0~H 0 0.5 0.5       | in units of a cell
          """)
  void tablesOfOtherThingsAreRefused(String name, String text, String reason) {
    assertThat(only(name, text)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f       | Atom X(A) Y(A) Z(A)~O 0 0 0~H 0 0 1                                  | 1
          f       | my best hydroxyl radical~O 0 0 0~H 0 0 1                             | 1
          f       | ATOMIC_POSITIONS {bohr}~O 0 0 0~H 0 0 2                              | 1.058354
          f       | ATOMIC_POSITIONS angstrom~O 0 0 0~H 0 0 2                            | 2
          f       | $coord 0.5~0 0 0 o~0 0 2 h~$end                                      | 1
          f       | molecule m {~O~H 1 R~R = 1~}~m.R = 1.3~energy('scf')~m.R = 2         | 1.3
          f       | molecule m {~O~H 1 R~R = 1~}~other.R = 1.3                           | 1
          """)
  void lengthsAreThoseThatTheFileMeans(String name, String text, double z) {
    assertNear(frame(name, text).structure().position(1), 0, 0, z);
  }

  @Test
  void gaussianAnglesMayBeRadians() {
    Frame water = frame("f.gjf", "# hf units=(ang,rad)~~t~~0 1~O~H 1 1.0~H 1 1.0 2 1.57079633~");
    assertNear(water.structure().position(2), 1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f.gjf  | # hf~~t~~0 1~Cl(Iso=35) 0. 0. 0.~H(Iso=1) 0. 0. 1.~                        | Cl H
          f      | molecule {~C@12 0 0 0~H@1.008 0 0 1~C@13.003 0 0 2~}                                   | C H 13C
          f.cube | t~t~2 0 0 0~1 1 0 0~1 0 1 0~1 0 0 1~8 8.0 0 0 0~2 0.0 0 0 4~0.1             | O
          f.cube | t~t~2 0 0 0~1 1 0 0~1 0 1 0~1 0 0 1~8 0.0 0 0 0~2 0.0 0 0 4~0.1             | O He
          f.json | {"symbols":["H","H"],"geometry":[0,0,0,0,0,1.4],"masses":[1.008,2.014]}     | H D
          f.gro  | t~4~1SOL OW 1 0.0 0.0 0.0~1SOL HW1 2 0.1 0.0 0.0~1SOL HW2 3 0.0 0.1 0.0~1SOL HW3 4 0.01 0.01 0.0~3 3 3 | O H H
          f.gro  | t~3~1SOL OW1 1 0.0 0.0 0.0~1SOL HW2 2 0.1 0.0 0.0~1SOL HW3 3 0.0 0.1 0.0~3 3 3 | O H H
          """)
  void speciesAreThoseThatTheFileMeans(String name, String text, String species) {
    assertThat(only(name, text)).isEqualTo(species);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f.gamin | $DATA~t~C1~He 2.0 0 0 0~$END~$EFRAG~COORD=CART~$END                  | $EFRAG
          f       | molecule m {~O~H 1 R~R = 1~}~for r in rs:~  m.R = r                  | as it runs
          f.gro   | t~2~1ETH CH3 1 0.0 0.0 0.0~1ETH CH3 2 0.15 0.0 0.0~3 3 3             | not added: CH3
          """)
  void whatIsNotReadGetsAWarning(String name, String text, String warning) {
    assertThat(frame(name, text).warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void aMethylCarbonWithHydrogensIsNoUnitedAtom() {
    String text = "t~2~1ACE CH3 1 0.0 0.0 0.0~1ACE HH31 2 0.11 0.0 0.0~3 3 3";
    assertThat(frame("f.gro", text).warnings()).isEmpty();
  }

  @Test
  void aUnitedAmineIsNoOxygen() {
    Frame frame =
        frame(
            "f.data",
            "t~~1 atoms~1 atom types~~0 9 xlo xhi~0 9 ylo yhi~0 9 zlo zhi~~Masses~~1 16.02 # NH2~~"
                + "Atoms # atomic~~1 1 0 0 0");
    assertThat(Reading.species(frame)).isEqualTo("N");
    assertThat(frame.warnings()).singleElement().asString().contains("not added");
  }

  @ParameterizedTest
  @CsvSource({"DEF2-TZVP, 5900, 1", "DEF2-SVP, 56000, 0", "3-21G, 3000, 0", "LANL2DZ, 6, 1"})
  void psi4MayWriteACorePotentialAsALighterElement(String basis, int exponent, int warnings) {
    String text =
        "Generated by Psi4~SP RHF "
            + basis
            + "~Number of atoms I 1~Atomic numbers I N= 1~25~"
            + "Current cartesian coordinates R N= 3~0.0 0.0 0.0~"
            + "Number of primitives per shell I N= 1~2~Shell to atom map I N= 1~1~"
            + "Primitive exponents R N= 2~0.5 "
            + exponent;
    assertThat(frame("f.fchk", text).warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.contains("Mn 1") && warning.contains("Molden"));
  }

  @Test
  void aCifMayHavePeaksUnknownValuesAndOnlyTheNumberOfItsGroup() {
    assertThat(only("f.cif", "data_x~" + SITES + "C1 0 0 0~Q1 .1 0 0")).isEqualTo("C");
    assertThat(only("f.cif", "data_x~" + SITES + "C1 0 0 0~H1 ? ? ?")).endsWith("found no value");
    String numbered = "data_x~_space_group_IT_number %d~" + SITES + "Fe1 0 0 0";
    assertThat(only("f.cif", numbered.formatted(229))).isEqualTo("Fe Fe");
    assertThat(only("f.cif", numbered.formatted(62))).contains("several settings", "P n m a");
    assertThat(only("f.cif", numbered.formatted(227))).contains("two origins", "F d -3 m");
  }
}
