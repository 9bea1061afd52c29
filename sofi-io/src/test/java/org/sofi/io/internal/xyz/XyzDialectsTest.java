package org.sofi.io.internal.xyz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Structure;
import org.sofi.io.Frame;
import org.sofi.io.Reading;
import org.sofi.io.XyzWriter;

class XyzDialectsTest {
  private static final String PAIR = "O 0.0 0.0 0.0\nH 1.0 0.0 0.0\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# step energies\n0 0.0 1.5 300.0\n10 1.0 1.6 301.0\n20 2.0 1.7 302.0\n",
        "1 0.5 0.7 0.1\n2 1.5 0.7 0.1\n6 2.5 0.7 0.1\n",
        "8 -76.1 3.2 300.0\n1 -0.5 9.0 250.0\n1 -0.4 1.0 200.0\n",
        "Atom q1 q2 q3\nO -0.21 -0.11 0.01\nH 0.10 0.05 0.00\n",
        "kinetic 1.0 2.0 3.0\npotential 4.0 5.0 6.0\n"
      })
  void aTableIsNoListOfAtoms(String text) {
    assertThat(Reading.only("table.txt", text)).contains("cannot tell the format");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 0.5 0.7 0.1/2 1.5 0.7 0.1/3 2.5 0.7 0.1    | counts up
      2//1 0.0 0.0 0.1 O/2 0.0 0.7 0.5 H           | at the end of the rows
      2//O 0.1 1 0.2 1 0.3 1/H 0.9 1 0.2 0 0.3 1   | a flag follows
      O 0.0 0.0 0.1/H 0.0 0.7 0.5/Total 0.1 0.2 0.3 | "Total"
      """)
  void theNameXyzDoesNotMakeOtherColumnsAtoms(String text, String message) {
    assertThat(Reading.only("a.xyz", text.replace('/', '\n') + "\n")).contains(message);
  }

  @Test
  void atomicNumbersWithNoHeaderAreStillAtoms() {
    assertThat(Reading.only("-", "8 0 0 0.1\n1 0 0.76 -0.5\n1 0 -0.76 -0.5\n")).isEqualTo("O H H");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dipole_units=bohr                               | 1
      dipole in bohr                                  | 1
      cell (bohr)                                     | 1
      cutoff 12.5 (bohr)                              | 1
      energy_unit=au                                  | 1
      written at 3 pm                                 | 1
      units=bohr dipole_units=e*angstrom              | 0.529177
      dipole_units=bohr length_units=bohr             | 0.529177
      energy in hartree, coordinates in bohr          | 0.529177
      coordinates in a.u.                             | 0.529177
      length_unit=nm                                  | 10
      '# CELL(abcABC): 9 9 9 90 90 90 positions{atomic_unit} cell{angstrom}' | 0.529177
      '# CELL(abcABC): 9 9 9 90 90 90 positions{angstrom} cell{atomic_unit}' | 1
      """)
  void aUnitBelongsToItsOwnQuantity(String comment, double x) {
    Structure read = Reading.frame("a.xyz", "2\n" + comment + "\n" + PAIR).structure();
    assertNear(read.position(1), x, 0, 0);
    String written = XyzWriter.of(read.withoutCell()).title(comment).toString();
    assertNear(Reading.frame("a.xyz", written).structure().position(1), x, 0, 0);
  }

  @Test
  void readsTheCellOfIpiAndRefusesItsForces() {
    String text =
        "2\n# CELL(abcABC): 9 8 7 90 90 90 Step: 1 positions{atomic_unit} cell{angstrom}\n";
    assertNear(Reading.frame("a.xyz", text + PAIR).structure().cell().orElseThrow().b(), 0, 8, 0);
    assertThat(Reading.only("a.xyz", text.replace("positions", "forces") + PAIR))
        .contains("not positions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan 0 0", "0 inf 0", "0 **********"})
  void aBadForceLosesOnlyTheForces(String force) {
    Frame frame =
        Reading.frame("a.xyz", "1\nProperties=species:S:1:pos:R:3:f:R:3\nH 1 2 3 " + force + "\n");
    assertThat(frame.structure().vectors()).isEmpty();
    assertThat(frame.notes()).singleElement().asString().contains("\"f\"");
  }

  @Test
  void readsQm9() {
    String frame = "2\ngdb 7\t1.5\t2.5\t3.5\nO\t0.\t0.\t0.\t-0.3\nH\t1.\t2.5*^-1\t0.\t0.3\n";
    String text = frame + "3700.1\n[OH]\t[OH]\nInChI=1S/HO/h1H\tInChI=1S/HO/h1H\n";
    assertThat(Reading.summary("a.xyz", text + text)).containsExactly("O H", "O H");
    assertNear(Reading.frame("a.xyz", text).structure().position(1), 1, 0.25, 0);
    assertThat(Reading.only("a.xyz", frame + "H\t2.\t0.\t0.\t0.3\n")).contains("3 atoms follow");
  }

  @Test
  void readsOrcaPathsAndLeavesOutGhosts() {
    String frame = "5\nimage\n" + PAIR + "O: 3 0 0\n@H 4 0 0\nGh(H) 5 0 0\n";
    assertThat(Reading.summary("a.allxyz", frame + ">\n" + frame + ">\n"))
        .containsExactly("O H", "O H");
  }

  @Test
  void readsOpenBabelsCellUnlessItIsAUnitCube() {
    String text =
        "2\nx %PBC\n" + PAIR + "\nVector1 1 0 0\nVector2 0 1 0\nVector3 0 0 1\nOffset 0 0 0\n";
    assertThat(Reading.frame("a.exyz", text).structure().cell()).isEmpty();
    Frame boxed = Reading.frame("a.exyz", text.replace("Vector1 1", "Vector1 6"));
    assertNear(boxed.structure().cell().orElseThrow().a(), 6, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"gdb 7 1.5 2.5 3.5", "hydrogen cyanide", "''"})
  void readsTheExponentsAndClosingLinesOfQm9UnderAnyTitle(String title) {
    String text =
        "3\n"
            + title
            + "\nH 2.5*^-3 0. -1. 0.2\nC 0. 0. 0. -0.1\nN 0. 0. 1.2 -1.*^-1\n"
            + "799.0000\t799.0101\t2198.4\nC#N\tC#N\nInChI=1S/CHN/c1-2/h1H\tInChI=1S/CHN/c1-2/h1H\n";
    assertThat(Reading.summary("f.xyz", text + text)).containsExactly("H C N", "H C N");
    Reading.assertNear(Reading.frame("f.xyz", text).structure().position(0), 0.0025, 0, -1);
  }
}
