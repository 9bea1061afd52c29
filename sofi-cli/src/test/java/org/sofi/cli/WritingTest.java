package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.FrameReader;

/** Structures are written in the format that is named, and nothing of the input is lost. */
class WritingTest {
  private static final String CYANATE_XYZ = "3\n\nO 0 0 1.2\nC 0 0 0\nN 0 0 -1.2\n";
  private static final String CYANATE =
      """
      cyanate
        hand              3D

        3  2  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 C   0  0
         -1.2000    0.0000    0.0000 N   0  0
          1.2000    0.0000    0.0000 O   0  5
        1  2  3  0
        1  3  1  0
      M  CHG  1   3  -1
      M  END
      > <batch>
      first line
      second line

      $$$$
      """;
  private static final String CYANATE_PDB =
      """
      HETATM    7  C1  OCN B  12       0.000   0.000   0.000  0.50 11.00           C
      HETATM    8  N1  OCN B  12      -1.200   0.000   0.000  0.50 12.00           N
      HETATM    9  O1  OCN B  12       1.200   0.000   0.000  0.50 13.00           O1-
      CONECT    7    8    9
      END
      """;
  private static final String CYANATE_POSCAR =
      """
      cyanate
      1
      12 0 0
      0 12 0
      0 0 12
      C N_s O
      1 1 1
      Selective dynamics
      Cartesian
      0 0 0 F F F
      0 0 -1.2 T T F
      0 0 1.2 T T T
      """;

  /** An octahedral site at the corner of its cell, and one atom far from it. */
  private static final String SITE =
      """
      8
      Lattice="9 0 0 0 9 0 0 0 9"
      C 0 0 0
      Fe 2.01 0 0
      Fe 7 0 0
      Fe 0 2 0
      Fe 0 7 0
      Fe 0 0 2
      Fe 0 0 7
      Fe 4.4 4.5 4.6
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String matched(String name, String text) throws IOException {
    Path out = folder.resolve("out." + name);
    Run run = Run.of("match", file("a.xyz", CYANATE_XYZ), file(name, text), "-o", out);
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(out);
  }

  @Test
  void aReorderedMolfileKeepsItsBondsChargesAndItems() throws IOException {
    assertThat(matched("b.sdf", CYANATE))
        .contains("1.2000 O   0  5\n    0.0000    0.0000    0.0000 C")
        .contains("  2  3  3  0\n  2  1  1  0\nM  CHG  1   1  -1\nM  END\n")
        .contains("> <batch>\nfirst line\nsecond line\n\n> <sofi_rmsd>\n")
        .endsWith("\n\n$$$$\n");
  }

  @Test
  void aReorderedPdbKeepsItsResiduesAndBonds() throws IOException {
    assertThat(matched("b.pdb", CYANATE_PDB))
        .contains(
            "HETATM    1  O1  OCN B  12       0.000   0.000   1.200  0.50 13.00           O1-")
        .endsWith("CONECT    2    3    1\nEND\n");
  }

  @Test
  void aReorderedPoscarKeepsItsNamesAndFlags() throws IOException {
    String reference = CYANATE_XYZ.replace("3\n", "3\nLattice=\"12 0 0 0 12 0 0 0 12\"");
    Path out = folder.resolve("POSCAR");
    Run.of("match", file("a.xyz", reference), file("b.vasp", CYANATE_POSCAR), "-o", out);
    assertThat(Files.readString(out))
        .containsSubsequence("O  C  N_s\n", "Selective", " T T T\n", " F F F\n", " T T F\n");
  }

  @ParameterizedTest
  @CsvSource({"out.sdf", "out.pdb"})
  void severalFramesAreReadBack(String name) {
    Path out = folder.resolve(name);
    Run.on(Xyz.WATER + Xyz.METHANE, "symmetrize", "-", "-o", out);
    assertThat(Run.of("find", "--json", out).column("group")).containsExactly("C2v", "Td");
  }

  @ParameterizedTest
  @CsvSource({
    "symmetrize, out.gjf, 2, not written",
    "symmetrize, out.pdbqt, 2, not written",
    "unique, out.xyz.gz, 2, compressed",
    "local, out.pdb, 2, a result for each atom",
    "symmetrize, out.mol, 1, several structures",
    "measure, POSCAR, 1, no cell"
  })
  void whatAFormatCannotHoldIsRefused(String command, String name, int status, String reason)
      throws IOException {
    Path out = file(name, "earlier");
    Run run = Run.on(Xyz.WATER + Xyz.METHANE, command, "-", "-o", out);
    assertThat(run.err()).contains(reason);
    assertThat(run.status()).isEqualTo(status);
    assertThat(out).hasContent("earlier");
  }

  @ParameterizedTest
  @CsvSource({"symmetrize", "measure", "unique"})
  void ghostsComeBackInTheirPlaces(String command) {
    String ghosts = "5\n\nBq 0 0 0.12\nO 0 0 0.12\nH 0 0.76 -0.47\nO: 1 2 3\nH 0 -0.76 -0.47\n";
    List<String> lines = Run.on(ghosts, command, "-", "-o", "-").lines();
    assertThat(lines.get(2)).matches("Bq +0.0+ +0.0+ +0.120+");
    assertThat(lines.get(5)).matches("O: +1.0+ +2.0+ +3.0+");
  }

  @Test
  void aGhostKeepsItsValues() {
    String charged =
        "3\nProperties=species:S:1:pos:R:3:q:R:1\nN 0 0 0 1\nBq 0 0 3 0.5\nN 0 0 1.1 1\n";
    assertThat(Run.on(charged, "symmetrize", "-").out()).contains(":q:R:1", " 0.5\n");
  }

  @Test
  void aGhostMovesWithItsMolecule() throws IOException {
    String ghost = "4\n\nC 0 0 0\nX 3 0 0\nO 1.2 0 0\nN -1.2 0 0\n";
    assertThat(matched("b.xyz", ghost)).containsPattern("X +0.0+ +0.0+ +3.0+\n$");
  }

  @Test
  void aSiteIsMadeExactInItsCell() {
    Path out = folder.resolve("POSCAR");
    Run.on(SITE, "symmetrize", "--origin", "atom:1", "--cutoff", 3, "-", "-o", out);
    Structure cell = FrameReader.readStructure(out);
    double bond = 2 + 0.01 / 6;
    assertThat(cell.position(2).x()).isCloseTo(9 - bond, within(1e-9));
    assertThat(cell.position(3).y()).isCloseTo(bond, within(1e-9));
    assertThat(cell.position(7).distanceTo(new Vector3(4.4, 4.5, 4.6))).isLessThan(1e-12);
  }

  @Test
  void theImagesOfOneAtomStayALatticeApart() {
    String salt = "2\nLattice=\"4 0 0 0 4 0 0 0 4\"\nCs 0 0 0\nCl 2.01 1.995 2\n";
    JsonNode exact =
        Run.on(salt, "symmetrize", "--json", "--origin=atom:1", "--cutoff=3.6", "-").json();
    assertThat(exact.path("group").asText()).isEqualTo("Oh");
    assertThat(exact.at("/positions/1"))
        .hasSize(3)
        .allMatch(x -> Math.abs(x.asDouble() - 2) < 1e-9);
  }

  @Test
  void imagesCrossTheFacesOfACell() throws IOException {
    String site = SITE.replace("2.01", "2");
    Path start = file("start.xyz", site);
    Object[] call = {"images", "--json", "--origin=atom:1", "--cutoff=3", start, "-"};
    JsonNode images = Run.on(site.replace("Fe 7 0 0", "Fe 7.3 0 0"), call).json().path("images");
    assertThat(images).hasSize(6);
    assertThat(images)
        .filteredOn(one -> Math.abs(one.at("/positions/4/1").asDouble() - 7.3) < 1e-9)
        .hasSize(1);
    assertThat(Run.on(site.replace("4.4", "4.9"), call).err()).contains("moves most");
  }

  @Test
  void theGhostOfAnInputFileKeepsItsLabelAndIsOnlyNotSearched() throws IOException {
    Path job = file("a.gjf", "#p hf\n\nt\n\n0 1\nN 0 0 0\nO-Bq 0 0 3\nN 0 0 1.1\nBq 0 0 5\n\n");
    Run run = Run.of("symmetrize", job);
    assertThat(run.lines().stream().skip(2).map(row -> row.split(" ", -1)[0]))
        .containsExactly("N", "O-Bq", "N", "Bq");
    assertThat(run.err())
        .contains("2 dummy or ghost atoms were not searched")
        .doesNotContain("left out");
    Path psi4 = file("a.in", "molecule {\nHe 0 0 0\nGh(Ne) 0 0 3\n}\nenergy('scf')\n");
    assertThat(Run.of("symmetrize", psi4).out()).contains("\nGh(Ne) ");
  }

  /** An uneven water across a face, a ghost, nitrogen, and a chain of gold that is no molecule. */
  private static final String BOX =
      """
      9
      Lattice="8 0 0 0 5 0 0 0 8"
      H 4 4.77 7.53
      O 4 4 0.12
      Bq 2 2 2
      N 7.5 1 4
      H 4 3.24 7.53
      N 0.6 1 4
      Au 0 6 0
      Au 0 6 2.7
      Au 0 6 5.3
      """;

  @Test
  void aBoxOfMoleculesComesBackWholeWithEachExactInItsPlace() throws IOException {
    String box = BOX.replaceFirst("9", "6").replaceAll("Au.*\n", "");
    Path out = folder.resolve("out.xyz");
    assertThat(Run.on(box, "symmetrize", "-", "-o", out).err())
        .contains("2 molecules", "C2v, Dinfh");
    assertThat(Files.readAllLines(out)).hasSize(8).element(4).asString().startsWith("Bq ");
    Structure before = FrameReader.readStructure(file("in.xyz", box));
    Structure after = FrameReader.readStructure(out);
    assertThat(after.cell()).isEqualTo(before.cell());
    for (int atom = 0; atom < before.size(); atom++) {
      assertThat(after.position(atom).distanceTo(before.position(atom))).isLessThan(0.01);
    }
    assertThat(Run.on(box, "find", "-t", 1e-6, "--json", "-").column("group")).contains("Cs");
    assertThat(Run.of("find", "-t", 1e-6, "--json", out).column("group"))
        .containsExactly("C2v", "Dinfh");
    assertThat(Run.on(box, "symmetrize", "--align", "--json", "-").lines()).hasSize(2);
  }

  @Test
  void whatIsNotSearchedInABoxIsUnchanged() {
    JsonNode cell = Run.on(BOX, "symmetrize", "--ignore=Au", "--group=D2h", "--json", "-").json();
    assertThat(cell.get("molecules").findValuesAsText("formula")).containsExactly("N2");
    assertThat(cell.at("/warnings/0").asText()).startsWith("molecule 1 is unchanged");
    assertThat(cell.at("/positions/0")).hasToString("[4.0,4.77,7.53]");
    assertThat(cell.at("/positions/8")).hasToString("[0.0,6.0,5.3]");
    assertThat(Run.on(BOX, "symmetrize", "--ignore=Au", "--group=Ih", "-").status()).isEqualTo(1);
  }

  private Path written(Path input, String name) {
    Path out = folder.resolve(name);
    Run run = Run.of("symmetrize", input, "-o", out);
    assertThat(run.status()).as(run.err()).isZero();
    return out;
  }

  @Test
  void bondsAndChargesGoFromAMolfileToPdbAndBack() throws IOException {
    Path pdb = written(file("a.sdf", CYANATE), "b.pdb");
    assertThat(Files.readString(pdb))
        .contains(
            "O1-\n",
            "CONECT    1    2    2    2    3\nCONECT    2    1    1    1\nCONECT    3    1\n");
    assertThat(Files.readString(written(pdb, "c.sdf")))
        .contains("  3  2  0", "  1  2  3  0\n  1  3  1  0\nM  CHG  1   3  -1\n");
  }

  @Test
  void bondsWithoutOrdersImplyNoHydrogens() throws IOException {
    Path sdf = written(file("a.pdb", CYANATE_PDB), "b.sdf");
    assertThat(Files.readString(sdf))
        .contains("N   0  0  0  0  0  1\n", "  1  2  1  0\n  1  3  1  0\n");
    assertThat(Run.of("find", sdf).out()).startsWith("Cinfv");
  }

  @Test
  void aCarboxylateOfMol2GetsOneLewisStructure() throws IOException {
    String formate =
        """
        @<TRIPOS>MOLECULE
        formate
        5 3
        @<TRIPOS>ATOM
        1 X 3 3 3 Du
        2 C 0 0 0 C.2
        3 O1 0 1.13 0.53 O.co2
        4 O2 0 -1.13 0.53 O.co2
        5 H 0 0 -1.12 H
        @<TRIPOS>BOND
        1 2 3 ar
        2 4 2 ar
        3 2 5 1
        """;
    Path mol2 = file("a.mol2", formate);
    assertThat(Files.readString(written(mol2, "b.sdf")))
        .contains("  2  3  2  0\n  4  2  1  0\n  2  5  1  0\nM  CHG  1   4  -1\n");
    assertThat(Files.readString(written(mol2, "b.pdb")))
        .contains("CONECT    2    3    3    4    5\n");
  }

  @Test
  void atomsWithNoBondTableHaveNoValence() throws IOException {
    String bare = CYANATE.replace("  3  2  0", "  3  0  0").replaceAll("  1  [23]  [13]  0\n", "");
    for (Path source : List.of(file("a.xyz", CYANATE_XYZ), file("a.sdf", bare))) {
      assertThat(Files.readString(written(source, "b.sdf"))).contains("C   0  0  0  0  0 15\n");
    }
  }

  @ParameterizedTest
  @CsvSource({"13C, 13.003, 13", "C, 13.003, 13", "C, 14.003, 14"})
  void anIsotopeIsKeptOrRefused(String carbon, double mass, int number) throws IOException {
    String atoms = "\n" + carbon + " 0 0 0 " + mass + "\nO 0 0 1.13 15.999\n";
    String columns = "Properties=species:S:1:pos:R:3:masses:R:1";
    assertThat(Files.readString(written(file("a.xyz", "2\n" + columns + atoms), "b.sdf")))
        .contains("M  ISO  1   1  " + number);
    String boxed = "2\nLattice=\"9 0 0 0 9 0 0 0 9\" " + columns + atoms;
    for (String name : List.of("b.pdb", "POSCAR")) {
      assertThat(Run.on(boxed, "symmetrize", "-", "-o", folder.resolve(name)).err())
          .contains("cannot hold the isotope " + number + "C");
      assertThat(folder.resolve(name)).doesNotExist();
    }
  }

  @ParameterizedTest
  @CsvSource({"T T F, move_mask:L:3", "F F F, move_mask:L:1"})
  void selectiveDynamicsGoToXyzAndBack(String flags, String column) throws IOException {
    Path xyz = written(file("a.vasp", CYANATE_POSCAR.replace("T T F", flags)), "b.xyz");
    assertThat(Files.readString(xyz)).contains(column);
    assertThat(Files.readString(written(xyz, "POSCAR")))
        .containsSubsequence("Selective", " F F F\n", " " + flags + "\n", " T T T\n");
  }

  @Test
  void theBondsAfterTheLastModelAreThoseOfEach() throws IOException {
    Path models = written(file("a.sdf", CYANATE.repeat(3)), "b.pdb");
    assertThat(Files.readString(models)).containsOnlyOnce("CONECT    1");
    assertThat(Files.readAllLines(written(models, "c.sdf")))
        .filteredOn("  1  2  3  0"::equals)
        .hasSize(3);
    Path bare = file("d.pdb", Files.readString(models).replaceAll("CONECT.*\n", ""));
    assertThat(Files.readAllLines(written(bare, "e.sdf"))).filteredOn("$$$$"::equals).hasSize(3);
  }
}
