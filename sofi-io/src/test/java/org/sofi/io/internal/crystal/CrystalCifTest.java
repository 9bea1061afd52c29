package org.sofi.io.internal.crystal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.Frame;
import org.sofi.io.Reading;

class CrystalCifTest {
  private static final String INVERSION = "loop_\n_symmetry_equiv_pos_as_xyz\nx,y,z\n'-x, -y, -z'";

  /** Each row is a label, x, y and z, then a value for each extra column; a slash ends it. */
  private static String cif(String symmetry, String extraColumns, String rows) {
    StringBuilder text = new StringBuilder("data_x\n");
    text.append("_cell_length_a 10.0(2)\n_cell_length_b 10\n_cell_length_c 10\n");
    text.append(symmetry).append("\nloop_\n");
    for (String column : ("label fract_x fract_y fract_z " + extraColumns).strip().split(" ", -1)) {
      text.append("_atom_site_").append(column).append('\n');
    }
    return text + rows.replace('/', '\n') + "\n";
  }

  private static Frame read(String symmetry, String extraColumns, String rows) {
    return Reading.frame("x.cif", cif(symmetry, extraColumns, rows));
  }

  private static String named(String group) {
    return "_symmetry_space_group_name_H-M '" + group + "'";
  }

  @Test
  void fillsTheCellAndMergesASpecialPosition() {
    Structure cell = read(INVERSION, "", "C1 0.501 0.5 0.5/O1 0.5 0.5 0.616(3)").structure();
    assertThat(cell.texts().get(Structure.CRYSTAL_SITE)).containsExactly("C1", "O1", "O1");
    assertNear(cell.position(0), 5, 5, 5);
    assertNear(cell.position(2), 5, 5, 3.84);
    assertThat(cell.cell().orElseThrow().a()).isEqualTo(new Vector3(10, 0, 0));
  }

  /** The multiplicities of the general positions, from International Tables. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      P -1, 2
      P21/c, 4
      P 1 21/n 1, 4
      C 2/c, 8
      P 21/n 21/m 21/a, 8
      Cmce, 16
      I 41/a m d :2, 32
      P 61 2 2, 12
      R -3 c :H, 36
      Fm3m, 192
      F 4/m -3 2/m, 192
      P 21/a -3, 24
      I 41/a -3 2/d, 96
      P 42/m 21/n 2/m, 16
      P 63/m 2/m 2/c, 24
      P -3 1 2/c, 12
      R -3 2/m :H, 36
      F d -3 m Z, 192
      """)
  void knowsASpaceGroupByItsName(String name, int multiplicity) {
    List<String> settings = SpaceGroupNames.hallSymbols(name, 90, 90, 90);
    assertThat(settings).hasSize(1);
    assertThat(HallSymbol.operations(settings.get(0)).orElseThrow()).hasSize(multiplicity);
  }

  @Test
  void followsAHallSymbol() {
    Structure cell = read("_space_group_name_Hall '-P 2ybc'", "", "Ar 0.1 0.2 0.3").structure();
    List<Vector3> expected =
        List.of(
            new Vector3(1, 2, 3), new Vector3(9, 8, 7), new Vector3(9, 7, 2), new Vector3(1, 3, 8));
    assertThat(cell.size()).isEqualTo(4);
    for (int atom = 0; atom < 4; atom++) {
      assertThat(cell.position(atom).distanceTo(expected.get(atom))).isLessThan(1e-9);
    }
  }

  @Test
  void refusesASpaceGroupThatLeavesTheOperationsOpen() {
    assertThat(Reading.only("x.cif", cif(named("F d -3 m"), "", "Si 0 0 0")))
        .contains("two origins");
    assertThat(Reading.only("x.cif", cif(named("Q 7"), "", "Si 0 0 0"))).contains("no known");
    assertThat(Reading.only("x.cif", cif(INVERSION.replace("-y", "-x"), "", "Si 0 0 0")))
        .contains("expected a symmetry operation");
  }

  @Test
  void refusesOperationsThatAreNoGroup() {
    assertThat(Reading.only("x.cif", cif(INVERSION + "\n-x,y,-z", "", "Ar .1 .2 .3")))
        .contains("no group");
  }

  @Test
  void multipliesMagneticOperationsByTheirCentrings() {
    String operations =
        "loop_ _space_group_symop_magn_operation.xyz x,y,z,+1 -x,-y,-z,-1\n"
            + "loop_ _space_group_symop_magn_centering.xyz x,y,z,+1 x,y,z+1/2,-1";
    assertThat(read(operations, "", "Mn .1 .2 .1").structure().size()).isEqualTo(4);
  }

  @Test
  void refusesAFileThatEndsAmongItsSitesAndContradictsItself() {
    String items = named("P 1") + "\n_cell_formula_units_Z 1\n_chemical_formula_sum 'C2 H6 O2'";
    String heavy = "C1 .10 .10 .10/C2 .25 .10 .10/O1 .10 .24 .10/O2 .25 .10 .24";
    assertThat(Reading.only("x.cif", cif(items, "", heavy).strip())).isEqualTo("C C O O");
    assertThat(Reading.only("x.cif", cif(items, "", heavy + "/H1 .00 .10 .10")))
        .contains("cut off");
    assertThat(Reading.only("x.cif", cif(items, "", heavy).replace(".24\n", ".2")))
        .contains("cut off");
    String half = cif(items, "", "C1 .10 .10 .10/C2 .25 .10 .10");
    assertThat(Reading.only("x.cif", half)).contains("cut off");
    assertThat(Reading.frame("x.cif", half + "#END\n").warnings().toString()).contains("no site");
  }

  @Test
  void keepsTheMajorGroupOfEachAssembly() {
    Frame frame =
        read(
            named("P 1"),
            "occupancy disorder_assembly disorder_group",
            "C1 .5 .5 .5 1 . ./F1 .63 .5 .5 .3 A 1/Cl1 .5 .67 .5 .7 A 2"
                + "/N1 .1 .1 .1 .6 B 1/O1 .1 .1 .3 .4 B 2");
    assertThat(Reading.species(frame)).isEqualTo("C Cl N");
    assertThat(frame.notes()).singleElement().asString().contains("major part", "2 sites");
  }

  @Test
  void keepsBothOfTwoDisorderedPartsThatNoAssemblyTellsApart() {
    Frame frame =
        read(
            named("P 1"),
            "occupancy disorder_group",
            "F1 .5 .5 .5 .7 1/F2 .5 .5 .6 .3 2/N1 .1 .1 .1 .45 3/O1 .1 .1 .2 .55 4");
    assertThat(Reading.species(frame)).isEqualTo("F O");
  }

  @Test
  void keepsTheMajorElementOfASharedSite() {
    Frame frame = read(named("P 1"), "occupancy", "Mg1 0 0 0 .4/Fe1 0 0 0 .6/O1 .2 0 0 1");
    assertThat(Reading.species(frame)).isEqualTo("Fe O");
  }

  @Test
  void keepsOneImageOfAMoleculeDisorderedAboutACentre() {
    Frame frame =
        read(INVERSION, "occupancy disorder_group", "C1 .5 .52 .55 .5 -1/O1 .5 .52 .437 .5 -1");
    assertThat(Reading.species(frame)).isEqualTo("C O");
    assertNear(frame.structure().position(1), 5, 5.2, 4.37);
  }

  @Test
  void warnsOfSitesThatAreOnlyPartlyFilledOrLieOnOthers() {
    assertThat(read(named("P 1"), "occupancy", "O1 0 0 0 .3").warnings().toString())
        .contains("only in part");
    assertThat(read(named("P 1"), "", "Fe1 0 0 0/O1 0 0 0").warnings().toString())
        .contains("\"O1\"", "lie on other atoms");
  }

  @Test
  void tellsElementsByLabelsAndTheFormula() {
    Frame frame =
        read(
            named("P 1") + "\n_chemical_formula_sum 'C2 H4 Cl O Sr'",
            "",
            "C(11) 0 0 0/CA1 .2 0 0/CL1 .4 0 0/Os1 .6 0 0/SrA 0 .5 0");
    assertThat(Reading.species(frame)).isEqualTo("C C Cl O Sr");
    assertThat(frame.warnings()).singleElement().asString().contains("atoms of H that no site");
  }

  @Test
  void namesTheLineOfABadCoordinateAndRefusesAShortRow() {
    assertThat(Reading.only("x.cif", cif(named("P 1"), "", "C1 0 0 0/C2 0.1 ? 0")))
        .startsWith("x.cif:12: expected a finite number for y");
    assertThat(Reading.only("x.cif", cif(named("P 1"), "", "C1 0 0 0/C2 0.1 0")))
        .contains("whole rows");
  }

  @Test
  void fractionsWithNoCellAreCartesianOnlyIfTheySpanABond() {
    String text = cif("", "", "N1 0 0 0/N2 0 0 1.1").replaceAll("_cell.*\n", "");
    assertThat(Reading.frame("x.cif", text).warnings().toString()).contains("taken as Cartesian");
    assertThat(Reading.only("x.cif", text.replace("1.1", "0.1"))).contains("_cell_length_a");
  }

  @Test
  void readsCartesianCoordinatesAsAMolecule() {
    Frame frame =
        Reading.frame("x.cif", cif("", "", "N1 0 0 0/N2 0 0 1.1").replace("fract", "Cartn"));
    assertNear(frame.structure().position(1), 0, 0, 1.1);
    assertThat(frame.structure().cell()).isEmpty();
  }
}
