package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellOptionsTest {
  /** Water across one face, and nitrogen across another. */
  private static final String BOX =
      "5\nLattice=\"8 0 0 0 8 0 0 0 8\"\nH 4 4.76 7.53\nO 4 4 0.12\nN 7.5 1 4\nH 4 3.24 7.53\nN 0.6 1 4\n";

  private static final String SALT =
      "2\nLattice=\"0 2.8 2.8 2.8 0 2.8 2.8 2.8 0\"\nNa 0 0 0\nCl 2.8 0 0\n";

  /** Four molecules of one kind and four atoms of another. */
  private static final String CRYSTAL =
      """
      data_x
      _cell_length_a 9
      _cell_length_b 9
      _cell_length_c 9
      _space_group_name_H-M_alt 'P a -3'
      loop_
      _atom_site_label
      _atom_site_fract_x
      _atom_site_fract_y
      _atom_site_fract_z
      C1 0 0 0
      O1 0.074 0.074 0.074
      Ar1 0.5 0.5 0.5
      """;

  @Test
  void aPeriodicImageOnAnAtomIsNamedByItsAtomInTheFile() {
    String doubled = "2\nLattice=\"4 0 0 0 4 0 0 0 4\"\nCu 0 0 0\nCu 4 0 0\n";
    assertThat(
            Run.on(doubled, "find", "--periodic", "--origin", "atom:1", "--cutoff", 4.1, "-").err())
        .contains("atoms 1 and 2, or their periodic images, are at the same point");
    assertThat(Run.on(doubled, "shape", "-").err()).contains("image of atom 2 are at the same");
  }

  @Test
  void eachMoleculeOfEachFrameGetsALine() {
    Run run = Run.on(BOX + BOX, "find", "--molecules", "--json", "-");
    assertThat(run.column("group")).containsExactly("C2v", "Dinfh", "C2v", "Dinfh");
    assertThat(run.column("molecule")).containsExactly("0", "1", "0", "1");
    assertThat(run.column("frame")).containsExactly("0", "0", "1", "1");
    assertThat(run.jsonLines().get(0).get("selectedAtoms")).hasToString("[0,1,3]");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"find", "symmetrize", "vibrations", "scan"})
  void everyCommandListsTheAtomsOfAMoleculeOnce(String command) {
    Run run = Run.on(BOX, command, "--molecule", 2, "--json", "-");
    assertThat(run.out()).containsOnlyOnce("selectedAtoms").contains("\"selectedAtoms\":[2,4]");
  }

  @Test
  void theColumnsOfAMoleculeFollowTheError() {
    Run run = Run.on(BOX, "find", "--molecules", "--csv", "-");
    assertThat(run.lines().get(0)).contains(",error,molecule,formula,");
    assertThat(run.lines().get(2)).contains(",Dinfh,").contains(",,1,N2,");
  }

  @Test
  void anOriginAtomMovesWithItsMolecule() {
    JsonNode water = Run.on(BOX, "find", "--molecules", "--origin", "atom:2", "--json", "-").json();
    assertThat(water.get("group").asText()).isEqualTo("C2v");
    assertThat(water.get("origin").get(2).asDouble()).isEqualTo(8.12);
  }

  @Test
  void aCrystalShowsEachDistinctMoleculeUnlessAllAreAskedFor() {
    assertThat(Run.on(CRYSTAL, "find", "--json", "-").column("formula"))
        .containsExactly("CO2", "Ar");
    assertThat(Run.on(CRYSTAL, "find", "--json", "--molecules", "-").lines()).hasSize(8);
    assertThat(Run.on(CRYSTAL, "local", "--json", "-").json().get("atoms").asInt()).isEqualTo(16);
  }

  @Test
  void symmetrizeGivesEveryMoleculeOfACrystalInItsCell() {
    JsonNode cell = Run.on(CRYSTAL, "symmetrize", "--json", "-").json();
    assertThat(cell.get("positions")).hasSize(16);
    assertThat(cell.get("molecules")).hasSize(8);
  }

  @Test
  void symmetrizeWritesTheMoleculeAloneWithItsOwnSpecies() {
    Run run = Run.on(BOX, "symmetrize", "--molecule", "1", "--alike", "all", "-");
    assertThat(run.lines().stream().skip(2).map(row -> row.substring(0, 1)))
        .containsExactly("H", "O", "H");
  }

  @Test
  void aSiteTakesPeriodicImagesAboutTheOrigin() {
    JsonNode site =
        Run.on(SALT, "find", "--periodic", "--origin", "atom:1", "--cutoff", 3, "--json", "-")
            .json();
    assertThat(site.get("group").asText()).isEqualTo("Oh");
    assertThat(site.get("selectedAtoms")).hasToString("[0,1,1,1,1,1,1]");
    assertThat(site.has("warnings")).isFalse();
    // Midway between the two ions, which is not the centroid of the atoms within the cutoff.
    JsonNode bond = Run.on(SALT, "find", "--periodic", "--cutoff", 4.3, "--json", "-").json();
    assertThat(bond.get("group").asText()).isEqualTo("C4v");
    assertThat(bond.get("origin")).hasToString("[1.4,0.0,0.0]");
  }

  @Test
  void aSolidIsRefusedUnlessASiteOrTheListedAtomsAreAskedFor() {
    Run salt = Run.on(SALT, "find", "-");
    assertThat(salt.status()).isEqualTo(1);
    assertThat(salt.err()).contains("local", "--cutoff", "--no-cell");
    assertThat(Run.on(SALT, "find", "--molecules", "-").err()).contains("ClNa", "framework");
    assertThat(
            Run.on("1\nLattice=\"0 2.6 2.6 2.6 0 2.6 2.6 2.6 0\"\nAr 0 0 0\n", "find", "-")
                .status())
        .isEqualTo(1);
    assertThat(groups(SALT, "--no-cell")).containsExactly("Cinfv");
    assertThat(groups(SALT, "--origin", "atom:1", "--cutoff", "3")).containsExactly("Oh");
  }

  @Test
  void aBoxOfMoleculesGivesEach() {
    assertThat(groups(BOX.replace("8 0 0 0 8 0 0 0 8", "8 0 0 0 6 0 0 0 8")))
        .containsExactly("C2v", "Dinfh");
  }

  @ParameterizedTest
  @CsvSource({"12 0 0 0 12 0 0 0 12", "12 0 0 36 12 0 -24 48 12"})
  void aClusterAcrossTheFacesIsMadeWhole(String edges) {
    String octahedron =
        "6\nLattice=\"" + edges + "\"\nA 2 0 0\nA 10 0 0\nA 0 2 0\nA 0 10 0\nA 0 0 2\nA 0 0 10\n";
    assertThat(groups(octahedron)).containsExactly("Oh");
    assertThat(groups(octahedron, "--origin", "12,0,12", "--cutoff", "30")).containsExactly("Oh");
    assertThat(groups(octahedron, "--no-cell")).containsExactly("C3v");
  }

  @Test
  void chosenAtomsOfASolidAreMadeWhole() {
    String slab =
        "4\nLattice=\"3 0 0 0 3 0 0 0 15\"\nPt 0 0 0\nO 0 0 3\nH 0.76 0 3.6\nH 2.24 0 3.6\n";
    assertThat(groups(slab, "--atoms", "2-4")).containsExactly("C2v");
  }

  private static List<String> groups(String text, String... options) {
    Run run =
        Run.on(text, Stream.concat(Stream.of("find", "--json", "-"), Stream.of(options)).toArray());
    assertThat(run.err()).isEmpty();
    return run.column("group");
  }

  @Test
  void aFrameworkErrorNamesTheLinkingMetalAndTheGuessedElements() {
    String chain =
        """
        data_chain
        _cell_length_a 6.4
        _cell_length_b 12
        _cell_length_c 12
        loop_
        _atom_site_label
        _atom_site_fract_x
        _atom_site_fract_y
        _atom_site_fract_z
        CA 0 0 0
        O1 0.39 0 0
        O2 0.61 0 0
        """;
    assertThat(Run.on(chain, "find", "-").err()).contains("--ignore Ca,", "\"CA\" as Ca");
    assertThat(Run.on(SALT, "find", "--molecules", "-").err()).doesNotContain("--ignore");
  }

  @Test
  void alikeSpeciesAreExchanged() {
    String chloromethane = Xyz.METHANE.replaceFirst("H ", "Cl ");
    JsonNode merged = Run.on(chloromethane, "find", "--alike", "h,CL", "--json", "-").json();
    assertThat(merged.get("group").asText()).isEqualTo("Td");
    assertThat(merged.get("formula").asText()).isEqualTo("CH3Cl");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --ignore H,HOH          | 0 | --ignore HOH matches no atom; the species are H, O
      --alike H,F             | 0 | --alike F matches no atom
      --molecule 2            | 1 | the frame has 1 molecule
      --periodic              | 2 | needs --cutoff
      --periodic --molecules  | 2 | --molecules
      --alike H               | 2 | two species or more
      --alike H,O --alike O,F | 2 | O is in two sets
      """)
  void anOptionThatCannotActSaysSo(String options, int status, String message) {
    Run run = Run.on(Xyz.WATER, (Object[]) ("find - " + options).split(" ", -1));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }

  /** Takes rows of a species and a position in ångström, and gives a cubic box in either format. */
  private static String box(String format, double edge, List<String> rows) {
    if (format.equals("xyz")) {
      return "%s\nLattice=\"%2$s 0 0 0 %2$s 0 0 0 %2$s\"\n".formatted(rows.size(), edge)
          + String.join("\n", rows)
          + "\n";
    }
    StringBuilder cif = new StringBuilder("data_box\n_space_group_IT_number 1\n");
    Stream.of("a", "b", "c")
        .forEach(axis -> cif.append("_cell_length_" + axis + " " + edge + "\n"));
    cif.append(
        "loop_\n_atom_site_label\n_atom_site_fract_x\n_atom_site_fract_y\n_atom_site_fract_z\n");
    for (int atom = 0; atom < rows.size(); atom++) {
      String[] words = rows.get(atom).split(" ", -1);
      cif.append(words[0]).append(atom + 1);
      for (int axis = 1; axis <= 3; axis++) {
        cif.append(' ').append((Double.parseDouble(words[axis]) / edge + 1) % 1);
      }
      cif.append('\n');
    }
    return cif.toString();
  }

  private static List<String> waters(double... heights) {
    return DoubleStream.of(heights)
        .boxed()
        .flatMap(z -> Stream.of("O 0 0 " + z, "H 0.76 0 " + (z + 0.59), "H -0.76 0 " + (z + 0.59)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"cif", "xyz"})
  void atomsAndMoleculesThatTouchInVacuumAreOneCluster(String format) {
    List<String> argon =
        List.of(
            "Ar 2.7 0 0", "Ar -2.7 0 0", "Ar 0 2.7 0", "Ar 0 -2.7 0", "Ar 0 0 2.7", "Ar 0 0 -2.7");
    assertThat(groups(box(format, 20, argon))).containsExactly("Oh");
    assertThat(Run.on(box(format, 15, waters(0, 2.9)), "find", "--json", "-").column("formula"))
        .containsExactly("H4O2");
  }

  @ParameterizedTest
  @CsvSource({"cif", "xyz"})
  void aCrystalOfUnbondedAtomsIsASolid(String format) {
    String argon =
        box(
            format,
            5.26,
            List.of("Ar 0 0 0", "Ar 0 2.63 2.63", "Ar 2.63 0 2.63", "Ar 2.63 2.63 0"));
    assertThat(Run.on(argon, "find", "-").err()).contains("error", "periodic solid", "local");
    assertThat(groups(argon, "--origin", "atom:1", "--cutoff", "4")).containsExactly("Oh");
  }

  @ParameterizedTest
  @CsvSource({"cif", "xyz"})
  void aDiluteGasGivesEachMoleculeOrCluster(String format) {
    String gas = box(format, 30, waters(0, 8, 17));
    assertThat(groups(gas)).containsExactly("C2v", "C2v", "C2v");
    assertThat(groups(gas, "--atoms", "1-6")).hasSize(1);
    Run mixed = Run.on(box(format, 30, waters(0, 2.9, 14)), "find", "--json", "-");
    assertThat(mixed.column("formula")).containsExactly("H4O2", "H2O");
    assertThat(mixed.column("molecule")).containsExactly("0", "2");
  }
}
