package org.sofi.io.internal.protein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import org.junit.jupiter.api.Test;
import org.sofi.io.Frame;
import org.sofi.io.Reading;
import org.sofi.io.Sample;

class MmcifTest {
  private static final String WATER = Sample.MMCIF.text;

  @Test
  void refusesAFileThatStopsInsideItsLastCoordinate() {
    String whole =
        "data_x loop_ _atom_site.type_symbol _atom_site.Cartn_x _atom_site.Cartn_y _atom_site.Cartn_z\nC 0.000 0.000 0.000\nO 0.000 0.000 1.128";
    assertThat(Reading.only("f.cif", whole)).isEqualTo("C O");
    assertThat(Reading.only("f.cif", whole.substring(0, whole.length() - 2))).contains("cut off");
  }

  @Test
  void givesAFrameForEachModel() {
    assertThat(Reading.summary("f.cif", WATER + "FE . 0 0 0 2\nD . 1 0 0 2\n"))
        .containsExactly("O H H", "Fe D");
  }

  @Test
  void losesNoAtomToADamagedModelNumber() {
    assertThat(Reading.only("f.cif", WATER + "S . 1 0 0 1x\n"))
        .isEqualTo("f.cif:12: expected a model number, found \"1x\"");
  }

  @Test
  void keepsOneAlternateLocation() {
    Frame frame = Reading.frame("f.cif", WATER + "S A 1.5(2) 0 0 1\nS B 2.5 0 0 1\n");
    assertThat(Reading.species(frame)).isEqualTo("O H H S");
    assertNear(frame.structure().position(3), 1.5, 0, 0);
  }

  @Test
  void refusesARowThatIsShort() {
    assertThat(Reading.only("f.cif", WATER + "S . 1.5\n")).contains("do not fill whole rows");
    assertThat(Reading.only("f.cif", WATER.replace("0.1250", "")))
        .contains("do not fill whole rows");
  }

  @Test
  void refusesAnArchiveEntryThatStopsAmongItsAtoms() {
    String entry = WATER.replace("loop_", "_audit_conform.dict_location x\n#\nloop_");
    assertThat(Reading.only("f.cif", entry)).contains("cut off");
    assertThat(Reading.only("f.cif", entry + "#\n")).isEqualTo("O H H");
  }

  @Test
  void takesNoWordOfATextFieldForANewBlock() {
    Frame frame =
        Reading.frame("f.cif", WATER.replace("loop_", "_struct.title\n;two\ndata_lines\n;\nloop_"));
    assertThat(frame.title()).isEqualTo("two data_lines");
  }

  @Test
  void hasACellOnlyInP1() {
    String cell =
        "_cell.length_a 9\n_cell.length_b 9\n_cell.length_c 9\n_cell.angle_alpha 90\n_cell.angle_beta 90\n_cell.angle_gamma 90\n_symmetry.space_group_name_H-M ";
    assertThat(Reading.frame("f.cif", WATER + cell + "'P 1'\n").structure().cell()).isPresent();
    assertThat(Reading.frame("f.cif", WATER + cell + "'P 1 21 1'\n").structure().cell()).isEmpty();
  }

  @Test
  void readsTheIdealGeometryOfAChemicalComponent() {
    String component =
        WATER
            .replace("_atom_site.", "_chem_comp_atom.")
            .replaceAll("Cartn_(.)", "pdbx_model_Cartn_$1_ideal");
    assertNear(Reading.frame("f.cif", component).structure().position(0), 0, 0, 0.125);
  }
}
