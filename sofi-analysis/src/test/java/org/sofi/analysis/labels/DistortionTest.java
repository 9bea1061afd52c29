package org.sofi.analysis.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Matrix3;
import org.sofi.api.NormalModes;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;

class DistortionTest {
  private static final String OCTAHEDRON = "F 2,0,0;F -2,0,0;F 0,2,0;F 0,-2,0;F 0,0,2;F 0,0,-2";

  /** The epikernels are those of Ceulemans and Vanquickenborne. The moves lie off every axis. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        OCTAHEDRON + "|1,0,0 -1,0,0 0,2,0 0,-2,0 0,0,-3 0,0,3|Eg|D4h",
        OCTAHEDRON + "|0,1,2 0,-1,-2 1,0,4 -1,0,-4 2,4,0 -2,-4,0|T2g|D3d D2h",
        OCTAHEDRON + "|1,0,0 1,0,0 0,2,0 0,2,0 0,0,4 0,0,4|T1u|C4v C3v C2v",
        "O 0,0,1;C 0,0,0;O 0,0,-1|1,2,0 -2,-4,0 1,2,0|Pi_u|C2v",
        "O 0,0,1;C 0,0,0;O 0,0,-1|0,0,1 0,0,-2 0,0,1|Sigma_u+|Cinfv",
        "O 0,0,1;C 0,0,0;O 0,0,-1|0,0,1 0,0,0 0,0,-1|Sigma_g+|Dinfh"
      })
  void aModeFallsToEachLargestSubgroupThatADirectionKeeps(
      String atoms, String moves, String label, String groups) {
    Structure structure = Models.turned(Models.of(atoms.split(";")));
    List<Vector3> mode =
        Stream.of(moves.split(" ")).map(Vector3::parse).map(Models.TURN::apply).toList();
    ModeLabels labels =
        ModeLabels.of(
            new NormalModes(structure, List.of(new NormalModes.Mode(1, -100, mode)), List.of()));
    assertThat(labels.modes().get(0).label().name()).isEqualTo(label);
    List<Distortion> all = labels.follow(labels.modes().get(0), 0.1);
    assertThat(all).extracting(one -> one.group().name()).containsExactly(groups.split(" "));
    for (Distortion one : all) {
      assertThat(Sofi.builder().tolerance(1e-6).build().find(one.structure()).group())
          .isEqualTo(one.group());
    }
  }

  @Test
  void theClassesOfARingOfSixStayMullikensWhicheverAxisHasAtoms() {
    Matrix3 quarter = Matrix3.rotation(Vector3.Z, Math.PI / 2);
    Structure ring = Poses.transformed(Models.ring("C", 6, 1.4), quarter);
    List<Vector3> trigonal =
        IntStream.range(0, 6).mapToObj(k -> ring.position(k).times(k % 2 - 0.5)).toList();
    NormalModes modes =
        new NormalModes(ring, List.of(new NormalModes.Mode(1, 1000, trigonal)), List.of());
    assertThat(ModeLabels.of(modes).onInputAxes()).hasToString("D6h: B1u");
  }

  @Test
  void theInputsAxesExchangeB1AndB2OnlyWhereTheGroupLiesOnThem() {
    List<NormalModes.Mode> stretch =
        List.of(new NormalModes.Mode(1, 3800, List.of(Vector3.ZERO, Vector3.X, Vector3.X)));
    ModeLabels inXz = ModeLabels.of(new NormalModes(Models.named("water"), stretch, List.of()));
    assertThat(inXz).hasToString("C2v: B2");
    assertThat(inXz.onInputAxes()).hasToString("C2v: B1");
    ModeLabels askew =
        ModeLabels.of(new NormalModes(Models.turned(Models.named("water")), stretch, List.of()));
    assertThat(askew.onInputAxes().frame()).isEqualTo(askew.frame());
  }
}
