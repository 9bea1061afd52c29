package org.sofi.io.internal.orbitals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.MolecularOrbitals.Orbital;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.MolecularOrbitals.Spin;
import org.sofi.io.OrbitalReader;
import org.sofi.io.ReadException;

class OrbitalFormatsTest {
  /** Minimal H₂ at 1.4 bohr, whose overlap is 0.6593 (Szabo and Ostlund). */
  private static final String HYDROGEN =
      """
      [Molden Format]
      [Atoms] AU
      H 1 1 0 0 0
      H 2 1 0 0 1.4
      [GTO]
      1 0
      s 3 1.00
      3.42525 0.154329
      0.623913 0.535328
      0.168856 0.444635

      2 0
      s 3 1.00
      3.42525 0.154329
      0.623913 0.535328
      0.168856 0.444635

      [MO]
      Ene= -0.578
      Occup= 2
      1 0.5489
      2 0.5489
      Ene=0.670D+00
      Occup= 0
      1 1.2115
      2-1.2115
      """;

  /** One atom with an sp shell and a Cartesian g shell, and one orbital: the second g function. */
  private static final String FCHK =
      """
      title
      SP        ROHF                                                        Gen
      Number of atoms                            I                1
      Number of alpha electrons                  I                1
      Number of beta electrons                   I                0
      Atomic numbers                             I   N=           1
                 1
      Current cartesian coordinates              R   N=           3
        0.0E+00 0.0E+00 0.0E+00
      Shell types                                I   N=           2
                -1           4
      Number of primitives per shell             I   N=           2
                 1           1
      Shell to atom map                          I   N=           2
                 1           1
      Primitive exponents                        R   N=           2
        1.0E+00 2.0E+00
      Contraction coefficients                   R   N=           2
        1.0E+00 1.0E+00
      P(S=P) Contraction coefficients            R   N=           2
        1.0E+00 0.0E+00
      Alpha Orbital Energies                     R   N=           1
       -5.0E-01
      Alpha MO coefficients                      R   N=          19
        0 0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0
      """;

  private static MolecularOrbitals read(String text) {
    return OrbitalReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "job");
  }

  @Test
  void aRestrictedMoldenFileIsReadAsWritten() {
    MolecularOrbitals job = read(HYDROGEN);
    assertThat(job.warnings()).isEmpty();
    assertThat(job.neglectsOverlap()).isFalse();
    assertThat(job.orbitals()).map(Orbital::spin).containsOnly(Spin.BOTH);
    assertThat(job.orbitals()).map(Orbital::energy).containsExactly(-0.578, 0.670);
    assertThat(job.orbitals().get(1).coefficients()).containsExactly(1.2115, -1.2115);
  }

  @Test
  void semiempiricalOrbitalsAreOrthonormalWithoutOverlap() {
    MolecularOrbitals job = read(HYDROGEN.replaceAll("0.5489|1.2115", "0.7071"));
    assertThat(job.neglectsOverlap()).isTrue();
    assertThat(job.warnings()).isEmpty();
  }

  @Test
  void theLastStepOfAnFchkIsTaken() {
    String step = FCHK.substring(FCHK.indexOf("Alpha Orbital Energies")).replace("-5.0", "-6.0");
    assertThat(read(FCHK + step).orbitals().get(0).energy()).isEqualTo(-0.6);
  }

  @Test
  void fchkListsCartesianGFromZzzzDown() {
    MolecularOrbitals job = read(FCHK);
    assertThat(job.shells()).map(Shell::momentum).containsExactly(0, 1, 4);
    assertThat(job.orbitals().get(0).occupation()).isEqualTo(1);
    // Alphabetically yzzz is the last but one.
    assertThat(job.orbitals().get(0).coefficients()).endsWith(0, 1, 0);
  }

  @ParameterizedTest
  @CsvSource({"'', 31", "[5D], 27", "[5d7f], 27", "[5D10F], 30", "[7F], 28", "[9G], 25"})
  void flagsChooseTheSphericalShells(String flag, int functions) {
    String atom =
        "[Molden Format]\n[Atoms] AU\nNe 1 10 0 0 0\n[GTO]\n1 0\nd 1\n1 1\nf 1\n1 1\ng 1\n1 1\n\n"
            + flag
            + "\n[MO]\nEne= 1\n2 1.0\n";
    assertThat(read(atom.replace("\n1 1", "\n1.0 1.0")).orbitals().get(0).coefficients())
        .hasSize(functions);
  }

  @Test
  void ghostsAndUnlikeBasisSetsLowerTheSymmetry() {
    MolecularOrbitals ghost = read(HYDROGEN.replace("H 2 1", "H 2 0"));
    assertThat(ghost.structure().species(1)).isEqualTo("Bq");
    assertThat(ghost.warnings()).singleElement().asString().contains("ghost");
    MolecularOrbitals mixed = read(HYDROGEN.replaceFirst("3.42525", "3.4"));
    assertThat(mixed.structure().species(1)).isEqualTo("H_2");
    assertThat(mixed.warnings()).singleElement().asString().contains("different basis sets");
  }

  @ParameterizedTest
  @CsvSource({
    "2-1.2115, '', cut off inside orbital 2",
    "2-1.2115, 3 0.1, '3 coefficients, but [GTO] has 2 functions'",
    "2 0.5489, 2 NaN, 'job:22: expected a coefficient'",
    "3.42525, -1.0, positive exponents",
    "s 3, k 3, 'job:7: expected a shell'",
    "[GTO], [STO], Slater",
    "[MO], [Other], found no orbitals"
  })
  void faultsAreNamed(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(HYDROGEN.replace(right, wrong)))
        .isInstanceOf(ReadException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileThatEndsInsideItsFirstOrbitalIsRefused() {
    assertThatThrownBy(() -> read(HYDROGEN.substring(0, HYDROGEN.indexOf("2 0.5489"))))
        .hasMessageContaining("cut off inside orbital 1");
  }

  @Test
  void aFileThatEndsInsideItsLastCoefficientIsRefused() {
    String whole =
        "[Atoms] AU\nC 1 6 0 0 0\n[GTO]\n1 0\np 1\n1.0 1.0\np 1\n0.1 1.0\n[MO]\nEne= -0.4\nOccup= 2\n"
            + "1 0.000000\n2 0.000000\n3 0.000000\n4 0.000000\n5 0.000000\n6 1.000000";
    assertThat(read(whole).orbitals()).hasSize(1);
    assertThatThrownBy(() -> read(whole.substring(0, whole.length() - 4)))
        .hasMessageContaining("cut off inside the number");
  }

  @Test
  void electronsDoNotSeeIsotopes() {
    assertThat(read(HYDROGEN.replaceFirst("(?m)^\\s*H ", "D ")).structure().formula())
        .isEqualTo("H2");
  }

  @Test
  void aBasisPastTheLimitIsRefusedBeforeItsOrbitalsAreRead() {
    String large = HYDROGEN.replace("\n2 0\n", "\n2 0\n" + "g 1\n1.0 1.0\n".repeat(700));
    assertThatThrownBy(() -> read(large)).hasMessageContaining("past the limit of 6000 functions");
  }
}
