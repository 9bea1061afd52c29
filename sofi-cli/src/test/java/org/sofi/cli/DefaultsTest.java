package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsTest {
  /** A quarter turn is off by 0.3 Å. */
  private static final String RHOMBUS_IN_NM =
      "4\n\nAu 0.23 0 0\nAu 0 0.2 0\nAu -0.23 0 0\nAu 0 -0.2 0\n";

  private static final String WATER_IN_NM =
      "3\n\nO 0 0 0.012\nH 0 0.076 -0.047\nH 0 -0.076 -0.047\n";

  /** A quarter turn is off by 0.02 Å. */
  private static final String NEAR_SQUARE = "4\n\nAu 2.02 0 0\nAu 0 2 0\nAu -2.02 0 0\nAu 0 -2 0\n";

  private static String methanol(String dimensions, String z) {
    return """
        methanol
          Program           %s

          2  1  0  0  0  0  0  0  0  0999 V2000
            0.0000    0.0000    0.0000 C   0  0
            1.4000    0.0000    %s O   0  0
          1  2  1  0
        M  END
        """
        .formatted(dimensions, z);
  }

  @Test
  void aLigandWithoutItsHydrogensGetsNoGroup() {
    String atoms =
        """
        HETATM    1  C1  LIG     1       0.000   0.000   0.000  1.00  0.00           C
        HETATM    2  O1  LIG     1       1.420   0.000   0.000  1.00  0.00           O
        """;
    String bonded = atoms + "CONECT    1    2\nEND\n";
    assertThat(Run.on(bonded, "find", "-").err()).contains("error", "--ignore H");
    assertThat(Run.on(bonded, "find", "--ignore", "H", "-").out()).startsWith("Cinfv");
    assertThat(Run.on(atoms + "END\n", "find", "-").err()).contains("warning", "no hydrogens");
    assertThat(Run.on(bonded.replace("1.420", "1.130"), "find", "-").err()).isEmpty();
  }

  @Test
  void theOpenEndOfACarbonTubeLacksNoHydrogens() {
    StringBuilder ring = new StringBuilder();
    for (int k = 0; k < 24; k++) {
      double angle = k * Math.PI / 12;
      ring.append(
          String.format(
              Locale.ROOT,
              "HETATM%5d  C   CNT     1    %8.3f%8.3f%8.3f  1.00  0.00           C\n",
              k + 1,
              4.7 * Math.cos(angle),
              4.7 * Math.sin(angle),
              0.71 * (k % 2)));
    }
    assertThat(Run.on(ring + "CONECT    1    2\nEND\n", "find", "-").out()).startsWith("D12d");
  }

  @Test
  void aMonomerOfARefinementLibraryIsRead() {
    String monomer =
        """
        data_comp_OH
        loop_
        _chem_comp_atom.comp_id
        _chem_comp_atom.atom_id
        _chem_comp_atom.type_symbol
        _chem_comp_atom.x
        _chem_comp_atom.y
        _chem_comp_atom.z
        OH O O 0.000 0.000 0.000
        OH HO H 0.970 0.000 0.000
        """;
    assertThat(Run.on(monomer, "find", "--format", "cif", "-").out()).startsWith("Cinfv");
  }

  @Test
  void nanometresAreNotWrittenAsAngstromAndTheirFileIsNamed(@TempDir Path folder)
      throws IOException {
    Path written = folder.resolve("water.pdb");
    assertThat(Run.on(WATER_IN_NM, "symmetrize", "-o", written, "-").err())
        .contains("error", "--unit");
    assertThat(written).doesNotExist();
    Path reference = Files.writeString(folder.resolve("nm.xyz"), WATER_IN_NM);
    assertThat(
            Run.on("3\n\nO 0 0 0.12\nH 0 0.76 -0.47\nH 0 -0.76 -0.47\n", "match", reference, "-")
                .err())
        .contains("error: " + reference);
  }

  @Test
  void nanometresGiveTheAnswersOfAngstrom() {
    JsonNode unnamed = Run.on(RHOMBUS_IN_NM, "find", "--json", "-").json();
    assertThat(unnamed.get("group").asText()).isEqualTo("D2h");
    assertThat(unnamed.get("tolerance").asDouble()).isEqualTo(0.005);
    assertThat(unnamed.has("warnings")).isFalse();
    JsonNode named = Run.on(RHOMBUS_IN_NM, "find", "--unit", "nm", "--json", "-").json();
    assertThat(named.get("group").asText()).isEqualTo("D2h");
    assertThat(named.get("tolerance").asDouble()).isEqualTo(0.05);
    assertThat(Run.on(RHOMBUS_IN_NM, "find", "--unit", "angstrom", "-").out()).startsWith("D4h");
    assertThat(Run.on(RHOMBUS_IN_NM, "find", "-t", 0.05, "-").out()).startsWith("D4h");
    assertThat(Run.on(RHOMBUS_IN_NM, "scan", "--json", "-").json().get("maxTolerance").asDouble())
        .isCloseTo(0.03, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"find --molecules", "measure --group C2", "unique", "shape --centre 1"})
  void whatNeedsBondsAsksForTheUnit(String call) {
    Run refused = Run.on(WATER_IN_NM, (Object[]) (call + " -").split(" ", -1));
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("--unit");
    assertThat(Run.on(WATER_IN_NM, (Object[]) (call + " --unit nm -").split(" ", -1)).status())
        .isZero();
  }

  @Test
  void aDrawingHasNoGroup() {
    Run run = Run.on(methanol("2D", "0.0000"), "find", "--ignore", "H", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("drawing");
    assertThat(Run.on(methanol("2D", "0.3000"), "find", "--ignore", "H", "-").status()).isZero();
  }

  @Test
  void unlistedHydrogensAreRefusedUnlessTheSkeletonIsMeant() {
    String skeleton = methanol("3D", "0.0000");
    assertThat(Run.on(skeleton, "find", "-").err()).contains("error", "4 hydrogens", "--ignore H");
    JsonNode found = Run.on(skeleton, "find", "--ignore", "H", "--json", "-").json();
    assertThat(found.get("group").asText()).isEqualTo("Cinfv");
    assertThat(found.has("warnings")).isFalse();
    assertThat(Run.on(skeleton, "unique", "--json", "-").column("class")).containsExactly("0");
  }

  @Test
  void aFlatCarbonLacksNoHydrogenThoughItsBondsAreListedAsSingle() {
    String formaldehyde =
        """
        @<TRIPOS>MOLECULE
        formaldehyde
        4 3
        SMALL
        NO_CHARGES
        @<TRIPOS>ATOM
        1 C 0 0 0 C.2
        2 O 0 0 1.2 O.2
        3 H1 0 0.94 -0.58 H
        4 H2 0 -0.94 -0.58 H
        @<TRIPOS>BOND
        1 1 2 1
        2 1 3 1
        3 1 4 1
        """;
    assertThat(Run.on(formaldehyde, "find", "-").out()).startsWith("C2v");
  }

  @Test
  void theExactGroupStandsBesideTheGroup() {
    JsonNode found = Run.on(NEAR_SQUARE, "find", "--json", "-").json();
    assertThat(found.get("group").asText()).isEqualTo("D4h");
    assertThat(found.get("exactGroup").asText()).isEqualTo("D2h");
    assertThat(found.get("atomDeviations"))
        .hasSize(4)
        .allSatisfy(length -> assertThat(length.asDouble()).isCloseTo(0.02, within(1e-9)));
    assertThat(Run.on(NEAR_SQUARE, "find", "-").out()).containsPattern("Exact group +D2h");
    assertThat(Run.on(Xyz.SQUARE, "find", "-").out()).doesNotContain("Exact");
  }

  @Test
  void roundingToTwoDecimalsIsNoDistortion() {
    String triangle = "3\n\nCu 1.51 0 0\nCu -0.75 1.30 0\nCu -0.75 -1.30 0\n";
    assertThat(Run.on(triangle, "find", "--json", "-").column("exactGroup")).containsExactly("D3h");
  }

  @Test
  void aTableCarriesWarningsAndNoNotes() {
    assertThat(Run.on(Xyz.NITROGEN, "find", "-t", 0.6, "--csv", "-").lines().get(1))
        .endsWith("their neighbours\"");
    Run dummy = Run.on("2\n\nHe 0 0 0\nX 0 0 1\n", "find", "--csv", "-");
    assertThat(dummy.lines().get(1)).endsWith(",Kh,");
    assertThat(dummy.err()).contains("note: ", "dummy");
  }

  @Test
  void noHintDescribesAnotherShape() {
    assertThat(Run.on(Xyz.WATER, "find", "-").out()).doesNotContain("Dinfh");
  }

  /** The stretch of one diagonal alone is Ag in D2h, and half A1g and half B1g in D4h. */
  @Test
  void modesTakeTheHighestGroupInWhichTheyArePure() {
    String job =
        """
        [Molden Format]
        [FREQ]
        150
        [FR-COORD]
        Au 3.82 0 0
        Au 0 3.78 0
        Au -3.82 0 0
        Au 0 -3.78 0
        [FR-NORM-COORD]
        vibration 1
        0.7 0 0
        0 0 0
        -0.7 0 0
        0 0 0
        """;
    assertThat(Run.on(job, "modes", "--json", "-").column("group")).containsExactly("D2h");
    assertThat(Run.on(job, "modes", "--json", "-t", 0.05, "-").column("group"))
        .containsExactly("D4h");
    String breathing = job.replace("\n0 0 0\n-0.7 0 0\n0 0 0", "\n0 0.7 0\n-0.7 0 0\n0 -0.7 0");
    assertThat(Run.on(breathing, "modes", "--json", "-").column("group")).containsExactly("D4h");
  }
}
