package org.sofi.io.internal.crystal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.sofi.api.Structure;
import org.sofi.io.Reading;

/** Each cell holds one molecule, so its formula is the molecule's. */
class DisorderTest {
  private static final String CENTRE = "-x,-y,-z";
  private static final String TWOFOLD = "-x,-y,z";

  /** A row is an element, x, y and z in ångström, an occupancy and a group; a slash ends it. */
  private static Structure cell(String operation, String items, String rows) {
    StringBuilder text = new StringBuilder("data_x\n" + items + "\n");
    text.append("_cell_length_a 20 _cell_length_b 20 _cell_length_c 20\n")
        .append("loop_ _symmetry_equiv_pos_as_xyz x,y,z ")
        .append(operation)
        .append("\nloop_ _atom_site_type_symbol _atom_site_fract_x _atom_site_fract_y")
        .append(" _atom_site_fract_z _atom_site_occupancy _atom_site_disorder_group\n");
    for (String row : rows.split("/", -1)) {
      String[] words = (row + " .").split(" ", -1);
      text.append(words[0]);
      for (int axis = 1; axis <= 3; axis++) {
        text.append(String.format(Locale.ROOT, " %.5f", Double.parseDouble(words[axis]) / 20));
      }
      text.append(' ').append(words[4]).append(' ').append(words[5]).append('\n');
    }
    return Reading.frame("x.cif", text.toString()).structure();
  }

  private static String formula(String operation, String rows) {
    Structure cell = cell(operation, "", rows);
    assertThat(cell.numbers()).doesNotContainKey(Structure.UNRESOLVED);
    return cell.formula();
  }

  @Test
  void aMethylOnATwofoldAxisHasThreeHydrogens() {
    String methyl = "/H .94 0 -.33 .5/H -.47 .81 -.33 .5/H -.47 -.81 -.33 .5";
    assertThat(formula(TWOFOLD, "C 0 0 0 1/Br 0 0 1.94 1" + methyl)).isEqualTo("CH3Br");
  }

  @Test
  void aMoleculeAcrossACentreIsOneOfItsImages() {
    String rows = "C 0 0 .7 .5/Cl 1.45 0 -.3 .5/Cl -1.4 .4 -.3 .5/H .1 .8 1.3 .5/H -.1 -.8 1.3 .5";
    assertThat(formula(CENTRE, rows)).isEqualTo("CH2Cl2");
  }

  @Test
  void aHalfOccupiedSubstituentIsOnOneOfTwoEnds() {
    assertThat(formula(CENTRE, "C 0 0 .6 1/Cl 0 0 2.24 .5/H 0 0 1.6 .5")).isEqualTo("C2HCl");
  }

  @Test
  void aNitrogenSpreadOverFourSitesIsOnOne() {
    String ring =
        "C 1.39 0 0 1/C .7 1.2 0 .75 1/N .7 1.2 0 .25 2/C -.7 1.2 0 .75 1/N -.7 1.2 0 .25 2";
    assertThat(formula(CENTRE, ring)).isEqualTo("C5N");
  }

  @Test
  void aRareSubstituentYieldsToHydrogen() {
    assertThat(formula("", "N 0 0 -1.15 1/C 0 0 0 1/H 0 0 1 .9/Cl 0 0 1.63 .1")).isEqualTo("CHN");
  }

  @Test
  void aSolventInTwoPlacesIsTheMoreOccupiedOneWhole() {
    String major = "C 0 0 0 .5/S 0 0 1.55 .5/S 0 0 -1.55 .5";
    assertThat(formula("", major + "/C .5 0 0 .2/S 2.05 0 0 .2/S -1.05 0 0 .2")).isEqualTo("CS2");
  }

  @Test
  void theFormulaShowsOccupanciesThatAreDividedBySymmetry() {
    String items = "_chemical_formula_sum 'Cl2 Hg' _cell_formula_units_Z 1";
    assertThat(cell(TWOFOLD, items, "Hg 0 0 0 .5/Cl 0 0 2.3 .5/Cl 0 0 -2.3 .5").formula())
        .isEqualTo("Cl2Hg");
  }

  @Test
  void onlyTheMoleculeThatContradictsTheFormulaIsMarked() {
    String items = "_chemical_formula_sum 'Ar C F4' _cell_formula_units_Z 1";
    String rows = "Ar 0 0 9 1/C 0 0 0 1/F 0 0 1.3 1/F 1.25 0 -.44 1/F -.62 1.08 -.44 1";
    assertThat(cell(TWOFOLD, items, rows).numbers().get(Structure.UNRESOLVED))
        .containsExactly(0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0);
  }
}
