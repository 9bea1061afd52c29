package org.sofi.analysis.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sofi.api.NormalModes;
import org.sofi.api.NormalModes.Mode;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Vector3;

/** The modes are those that Herzberg draws, in a frame that is on no axis. */
class ModeLabelsTest {
  private static final NormalModes WATER =
      job(
          "water",
          "1595 0,0,.07 .43,0,-.56 -.43,0,-.56",
          "3657 0,0,-.05 .58,0,.4 -.58,0,.4",
          "3756 -.07,0,0 .56,0,.43 .56,0,-.43");

  /** Reads modes as a frequency and a displacement for each atom. */
  private static NormalModes job(String molecule, String... rows) {
    List<Mode> modes = new ArrayList<>();
    for (String row : rows) {
      String[] words = row.split(" ", -1);
      List<Vector3> moves =
          Arrays.stream(words).skip(1).map(Vector3::parse).map(Models.TURN::apply).toList();
      modes.add(new Mode(modes.size() + 1, Double.parseDouble(words[0]), moves));
    }
    return new NormalModes(Models.turned(Models.named(molecule)), modes, List.of());
  }

  @Test
  void theAntisymmetricStretchOfWaterIsB2() {
    ModeLabels labels = ModeLabels.of(WATER);
    assertThat(labels).hasToString("C2v: A1 A1 B2");
    assertThat(labels.modes()).allMatch(mode -> mode.infrared() && mode.raman());
  }

  @Test
  void aSubgroupGivesTheCorrelatedLabels() {
    assertThat(ModeLabels.of(WATER, Models.symmetry(WATER.structure()), PointGroup.named("C2")))
        .hasToString("C2: A A B");
  }

  @Test
  void carbonDioxideObeysMutualExclusion() {
    ModeLabels labels =
        ModeLabels.of(
            job(
                "CO2",
                "667 8,0,0 -3,0,0 -3,0,0",
                "667 0,8,0 0,-3,0 0,-3,0",
                "1333 0,0,0 0,0,1 0,0,-1",
                "2349 0,0,8 0,0,-3 0,0,-3"));
    assertThat(labels).hasToString("Dinfh: Pi_u Pi_u Sigma_g+ Sigma_u+");
    assertThat(labels.modes())
        .map(ModeLabels.Entry::infrared)
        .containsExactly(true, true, false, true);
    assertThat(labels.modes())
        .map(ModeLabels.Entry::raman)
        .containsExactly(false, false, true, false);
    assertThat(labels.warnings()).isEmpty();
  }

  @Test
  void localStretchesAreMixedAndTogetherHaveBothLabels() {
    ModeLabels labels =
        ModeLabels.of(job("water", "3700 0,0,0 .8,0,.6 0,0,0", "3701 0,0,0 0,0,0 -.8,0,.6"));
    assertThat(labels.modes()).map(m -> m.label().name()).containsExactlyInAnyOrder("A1", "B2");
    for (ModeLabels.Entry mode : labels.modes()) {
      assertThat(mode.label().isMixed()).isTrue();
      assertThat(mode.label().purity()).isCloseTo(0.5, within(1e-9));
      assertThat(mode.label().toString()).contains("0.50 A1", "0.50 B2");
    }
  }

  @Test
  void onlyMixingWithADistantModeSpeaksAgainstTheGroup() {
    String first = "3700 0,0,0 .8,0,.6 0,0,0";
    assertThat(ModeLabels.of(job("water", first, "3720 0,0,0 0,0,0 -.8,0,.6")).arePure()).isTrue();
    assertThat(ModeLabels.of(job("water", first, "3500 0,0,0 0,0,0 -.8,0,.6")).arePure()).isFalse();
  }

  @Test
  void sharesAreThoseOfTheKineticEnergy() {
    SymmetryLabel label =
        ModeLabels.of(job("CO2", "900 1,0,0 0,0,1 0,0,-1")).modes().get(0).label();
    assertThat(label.shares().get("Pi_u")).isCloseTo(12.011 / 44.009, within(1e-9));
  }

  @Test
  void aSearchOfOtherAtomsIsRefused() {
    assertThatThrownBy(() -> ModeLabels.of(WATER, Models.symmetry(Models.named("CO"))))
        .isInstanceOf(SofiException.class)
        .hasMessageContaining("all 3 atoms");
  }
}
