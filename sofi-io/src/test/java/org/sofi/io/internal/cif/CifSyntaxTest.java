package org.sofi.io.internal.cif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.io.Reading;

class CifSyntaxTest {
  private static final String CELL =
      """
      data_x
      _cell_length_a 9 _cell_length_b 9 _cell_length_c 9
      loop_ _symmetry_equiv_pos_as_xyz x,y,z -x,-y,-z
      """;
  private static final String SITES =
      "loop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z\n";
  private static final String DRY_ICE = CELL + SITES + "C1 0 0 0 O1 0.13 0 0\n";

  private static String read(String text) {
    return Reading.only("x.cif", text);
  }

  @Test
  void takesAnyLayoutOfTokens() {
    assertThat(read(DRY_ICE)).isEqualTo("C O O");
    assertThat(read(DRY_ICE.strip())).isEqualTo("C O O");
    assertThat(read(DRY_ICE.replace(' ', '\n'))).isEqualTo("C O O");
    assertThat(Reading.summary("x.cif", DRY_ICE + "  " + DRY_ICE.replace("O1", "S1")))
        .containsExactly("C O O", "C S S");
  }

  @Test
  void joinsRepeatedAndSplitLoops() {
    assertThat(read(DRY_ICE + SITES + "Ar1 .5 .5 .5\n")).isEqualTo("C O Ar O");
    assertThat(read(DRY_ICE + "loop_ _atom_site_label _atom_site_type_symbol O1 S C1 Si\n"))
        .isEqualTo("Si S S");
    assertThat(read(DRY_ICE + "_cell_length_a 8\n")).contains("two values for _cell_length_a");
  }

  @Test
  void passesOverTheValuesOfCif2AndSaveFrames() {
    String items =
        """
        _a [1 [2 ']'] {'k':"v" 'l':[
        3]}]
        _b '''one
        data_two'''
        save_f _cell_length_a 1 save_
        """;
    assertThat(read("#\\#CIF_2.0\n" + DRY_ICE + items)).isEqualTo("C O O");
  }

  @Test
  void aQuoteInsideAWordClosesNothing() {
    assertThat(Reading.frame("x.cif", DRY_ICE + "_chemical_name_common 'Dewar's ice'\n").title())
        .isEqualTo("Dewar's ice");
  }

  @Test
  void prefersFractionsToCartesianCoordinates() {
    String both =
        SITES + "_atom_site_Cartn_x _atom_site_Cartn_y _atom_site_Cartn_z\nN1 .06 0 0 .54 0 0\n";
    assertThat(read(CELL + both.replace("site_", "site."))).isEqualTo("N N");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_a", "_a 'one", "_a\n;one\n", "loop_ _a _b", "loop_ _a _b 1 2 3"})
  void refusesAFileWhoseLastItemIsIncomplete(String end) {
    assertThat(read(DRY_ICE + end)).contains("cut off");
  }

  @Test
  void aFaultyBlockLosesNoOther() {
    assertThat(Reading.summary("x.cif", DRY_ICE + "_a 1\nstray\n" + DRY_ICE))
        .containsExactly("x.cif:7: expected the name of an item, found \"stray\"", "C O O");
  }
}
