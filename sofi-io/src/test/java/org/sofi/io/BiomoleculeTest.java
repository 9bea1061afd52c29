package org.sofi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.sofi.api.Chain;
import org.sofi.api.Vector3;

class BiomoleculeTest {
  private static final String CIF =
      """
      data_test
      loop_
      _pdbx_struct_assembly_gen.assembly_id
      _pdbx_struct_assembly_gen.oper_expression
      _pdbx_struct_assembly_gen.asym_id_list
      1 '(1-2)(S)' A,W
      2 1,9 A
      loop_
      _pdbx_struct_oper_list.id
      %s
      1 1 0 0 0 0 1 0 0 0 0 1 0
      2 0 -1 0 0 1 0 0 0 0 0 1 0
      S 1 0 0 10 0 1 0 0 0 0 1 0
      loop_
      _atom_site.group_PDB
      _atom_site.label_atom_id
      _atom_site.label_comp_id
      _atom_site.label_asym_id
      _atom_site.label_seq_id
      _atom_site.auth_asym_id
      _atom_site.Cartn_x
      _atom_site.Cartn_y
      _atom_site.Cartn_z
      ATOM N GLY A 1 H 0 0 0
      ATOM CA GLY A 1 H 1 0 0
      HETATM CA MSE A 2 H 4 0 0
      ATOM "C4'" DT B 1 D 0 9 0
      HETATM CA GLU W . H 0 0 7
      """
          .formatted(operatorItems());

  private static String operatorItems() {
    String row = "@matrix[#][1] @matrix[#][2] @matrix[#][3] @vector[#] ";
    return (row.replace('#', '1') + row.replace('#', '2') + row.replace('#', '3'))
        .replace("@", "_pdbx_struct_oper_list.")
        .strip()
        .replace(' ', '\n');
  }

  private static Biomolecule read(String name, String text) {
    return Biomolecule.read(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  /** The label is columns 13 to 27: name, location, residue, chain, number and insertion code. */
  private static String atom(String record, String label, double x) {
    return String.format(
        Locale.ROOT, "%-6s    1 %-15s   %8.3f%8.3f%8.3f\n", record, label, x, 0.0, 0.0);
  }

  private static List<String> described(List<Chain> chains) {
    return chains.stream().map(chain -> chain.name() + ":" + chain.sequence()).toList();
  }

  @Test
  void aPdbChainHasItsModifiedResiduesAndNoLigands() {
    String text =
        atom("ATOM", " CA AALA A   1", 0)
            + atom("ATOM", " CA BALA A   1", 0.5)
            + atom("ATOM", " CA  GLY A   1A", 3.8)
            + atom("HETATM", " CA  SEP A   2", 7.6)
            + atom("HETATM", " CA  MSE A   9", 30)
            + atom("HETATM", "CA    CA A 301", 32)
            + atom("HETATM", " CA  GLU A 302", 60)
            + "TER\n"
            + atom("ATOM", " CA  TRP B 501", 90)
            + "TER\n"
            + atom("HETATM", " CA  LYS A 303", 70);
    List<Chain> chains = read("a.pdb", text).chains();
    assertThat(described(chains)).containsExactly("A:AGXM", "B:W");
    assertThat(List.of(chains.get(0).hasGapBefore(2), chains.get(0).hasGapBefore(3)))
        .containsExactly(false, true);
  }

  @Test
  void terEndsAnUnnamedChainAndIsOnlyAGapInANamedOne() {
    String text = atom("ATOM", " CA  ALA #   1", 0) + "TER\n" + atom("ATOM", " CA  GLY #   5", 9);
    assertThat(described(read("a.pdb", text.replace('#', ' ')).chains()))
        .containsExactly("#1:A", "#2:G");
    assertThat(described(read("a.pdb", text.replace('#', 'A')).chains())).containsExactly("A:AG");
  }

  @Test
  void modelsAreTakenFirstOrTogether() {
    String model = "MODEL        1\n" + atom("ATOM", " CA  ALA A   1", 0) + "ENDMDL\n";
    Biomolecule entry = read("a.pdb", model + model + "END\n");
    assertThat(entry.models()).isEqualTo(2);
    assertThat(described(entry.chains())).containsExactly("A:A");
    assertThat(described(entry.chainsOfAllModels())).containsExactly("A_1:A", "A_2:A");
  }

  @Test
  void theCopiesThatMtrixStandsForAreAdded() {
    String matrix =
        """
        MTRIX1   2 -1.000000  0.000000  0.000000       10.00000    #
        MTRIX2   2  0.000000 -1.000000  0.000000        0.00000    #
        MTRIX3   2  0.000000  0.000000  1.000000        0.00000    #
        """;
    String text = matrix + atom("ATOM", " CA  ALA A   1", 1);
    List<Chain> chains = read("a.pdb", text.replace('#', ' ')).chains();
    assertThat(described(chains)).containsExactly("A:A", "A_2:A");
    assertThat(chains.get(1).position(0)).isEqualTo(new Vector3(9, 0, 0));
    assertThat(described(read("a.pdb", text.replace('#', ' ')).listedChains()))
        .containsExactly("A:A");
    assertThat(described(read("a.pdb", text.replace('#', '1')).chains())).containsExactly("A:A");
  }

  @Test
  void theCopiesThatStructNcsOperGeneratesAreAdded() {
    String text =
        "data_x loop_ _struct_ncs_oper.id _struct_ncs_oper.code\n"
            + operatorItems().replace("pdbx_struct_oper_list", "struct_ncs_oper")
            + "\n1 given 0 1 0 0 -1 0 0 0 0 0 1 0\n2 generate -1 0 0 0 0 -1 0 0 0 0 1 0\n"
            + CIF.substring(CIF.lastIndexOf("loop_"));
    assertThat(read("a.cif", text).chains())
        .extracting(Chain::name)
        .containsExactly("H", "D", "H_2", "D_2");
  }

  @Test
  void aPdbFileThatIsCutOffIsRefused() {
    String first = atom("ATOM", " CA  ALA A   1", 0).replace("\n", "  1.00 20.00\n");
    String whole = first + first.replace("A   1", "A   2");
    assertThat(described(read("a.pdb", whole.strip()).chains())).containsExactly("A:AA");
    for (String cut :
        List.of(
            whole + "ATO",
            whole.substring(0, whole.length() - 4),
            "SEQRES   1 B    1  GLY\n" + whole + "TER\n")) {
      assertThatThrownBy(() -> read("a.pdb", cut)).hasMessageContaining("cut off");
      assertThat(Reading.only("a.pdb", cut)).contains("cut off");
    }
  }

  @Test
  void anAtomRecordWithADamagedNameIsRefused() {
    String atom = atom("ATOM", " CA  ALA A   1", 0);
    for (String damaged : List.of("\033[32m" + atom, atom.replace("ATOM", "ATON"))) {
      assertThatThrownBy(() -> read("a.pdb", atom + damaged)).hasMessageContaining("expected ATOM");
      assertThat(Reading.only("a.pdb", atom + damaged)).contains("expected ATOM");
    }
  }

  @Test
  void remark350IsAppliedToTheChainsThatItLists() {
    String text =
        """
        REMARK 350 BIOMOLECULE: 1
        REMARK 350 APPLY THE FOLLOWING TO CHAINS: X,
        REMARK 350                    AND CHAINS: B
        REMARK 350   BIOMT1   7  0.000000 -1.000000  0.000000        5.00000
        REMARK 350   BIOMT2   7  1.000000  0.000000  0.000000        0.00000
        REMARK 350   BIOMT3   7  0.000000  0.000000  1.000000        1.00000
        """
            + atom("ATOM", " CA  ALA A   1", 0)
            + atom("ATOM", " CA  GLY B   1", 2);
    List<Chain> built = read("a.pdb", text).build("1");
    assertThat(described(built)).containsExactly("B_7:G");
    assertThat(built.get(0).position(0)).isEqualTo(new Vector3(5, 2, 1));
    assertThatThrownBy(() -> read("a.pdb", text.replace("BIOMT2", "BIOMT3")).build("1"))
        .hasMessageStartingWith("a.pdb:5: expected BIOMT2");
  }

  @Test
  void aProductOfOperatorsAppliesItsLastFactorFirst() {
    Biomolecule entry = read("a.cif", CIF);
    assertThat(described(entry.chains())).containsExactly("H:GM", "D:T");
    List<Chain> built = entry.build("1");
    assertThat(described(built)).containsExactly("H_1xS:GM", "H_2xS:GM");
    assertThat(built.get(1).position(0)).isEqualTo(new Vector3(0, 11, 0));
  }

  @Test
  void faultsAreNamed() {
    assertThatThrownBy(() -> read("a.cif", CIF).build("2")).hasMessageContaining("operator \"9\"");
    assertThatThrownBy(() -> read("a.cif", CIF).build("3"))
        .hasMessageContaining("the file has the assemblies 1, 2");
    assertThatThrownBy(() -> read("a.cif", CIF.replace("H 4 0 0", "H 4 y 0")))
        .hasMessageStartingWith("a.cif:37: expected a finite number for y");
    assertThatThrownBy(() -> read("a.xyz", "1\n\nC 0 0 0\n")).hasMessageContaining("has no chains");
    assertThatThrownBy(() -> read("a.pdb", "SEQRES   1 A\n" + atom("ATOM", " CA  ALA A   1", 0)))
        .hasMessageContaining("cut off");
  }

  /** Twelve bonded residues, numbered from the first, along x from a start. */
  private static String peptide(char chain, int first, double start) {
    String[] residues = "MET ALA GLY SER TRP LYS LEU GLU VAL PHE THR ASP".split(" ", -1);
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < residues.length; k++) {
      String label = String.format(Locale.ROOT, " CA  %s %c%4d", residues[k], chain, first + k);
      text.append(atom("ATOM", label, start + 3.8 * k));
    }
    return text.toString();
  }

  private static List<String> names(String pdb) {
    return read("a.pdb", pdb).chains().stream().map(Chain::name).toList();
  }

  @Test
  void aChainEndsWhereNumbersOrSequenceStartAgain() {
    assertThat(names(peptide('A', 1, 0) + peptide('A', -1, 45.6))).containsExactly("A", "A#2");
    assertThat(names(peptide('A', 1, 0) + peptide('A', 13, 60))).containsExactly("A", "A#2");
    assertThat(names(peptide(' ', 1, 0) + peptide(' ', 201, 60))).containsExactly("#1", "#2");
  }

  @Test
  void aMissingLoopAFusedDomainOrAnotherLocationEndsNoChain() {
    assertThat(names(peptide('A', 1, 0) + peptide('A', 30, 60))).containsExactly("A");
    assertThat(names(peptide('A', 1001, 0) + peptide('A', 30, 60))).containsExactly("A");
    String once = peptide('A', 1, 0);
    String propeptide = once.replaceAll("(A +\\d+) ", "$1P");
    assertThat(names(propeptide + peptide('A', 1, 60))).containsExactly("A");
    assertThat(names(once.replace(" CA  ", " CA A") + once.replace(" CA  ", " CA B")))
        .containsExactly("A");
  }

  @Test
  void aBreakInAChainWithoutAnIdGetsAWarning() {
    assertThat(read("a.pdb", peptide(' ', 1, 0)).warnings()).isEmpty();
    assertThat(read("a.pdb", peptide(' ', 1, 0) + atom("ATOM", " CA  ALA    13", 90)).warnings())
        .singleElement()
        .asString()
        .contains("#1 has no ID");
  }

  @Test
  void entitiesTellChainsApart() {
    String text =
        CIF.replace("label_asym_id", "label_entity_id")
            .replace("auth_asym_id", "details")
            .replace("MSE A", "MSE C");
    assertThat(described(read("a.cif", text).chains())).containsExactly("#1:G", "#2:M", "#3:T");
  }

  @Test
  void anOperatorMustBeARotation() {
    String text =
        """
        REMARK 350 BIOMOLECULE: 1
        REMARK 350 APPLY THE FOLLOWING TO CHAINS: A
        REMARK 350   BIOMT1   1  3.000000  0.000000  0.000000        0.00000
        REMARK 350   BIOMT2   1  0.000000  1.000000  0.000000        0.00000
        REMARK 350   BIOMT3   1  0.000000  0.000000  1.000000        0.00000
        """
            + peptide('A', 1, 0);
    assertThatThrownBy(() -> read("a.pdb", text).build("1"))
        .hasMessageStartingWith("a.pdb:3:")
        .hasMessageContaining("no rotation");
    assertThatThrownBy(() -> read("a.pdb", text).build("7"))
        .hasMessageContaining("only assembly 1");
    assertThatThrownBy(() -> read("a.cif", CIF.replace("2 0 -1", "2 0 -2")).build("1"))
        .hasMessageContaining("no rotation");
  }
}
