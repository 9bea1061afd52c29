package org.sofi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.core.Molecules.find;
import static org.sofi.core.Molecules.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Constraint;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class LinearTest {
  @Test
  void atomsAndDiatomicsHaveInfiniteGroups() {
    assertThat(name(Molecules.of("Ar", 3, 4, 5), 0.05)).isEqualTo("Kh");
    Symmetry hydrogen =
        find(Poses.random(Molecules.of("H H", 0, 0, 0, 0, 0, 0.74), 1), 0.05, false);
    assertThat(hydrogen.group().name()).isEqualTo("Dinfh");
    assertThat(hydrogen.symmetryNumber()).isEqualTo(2);
    assertThat(hydrogen.equivalentAtoms()).containsExactly(List.of(0, 1));
    Symmetry hcn = find(Molecules.of("H C N", 0, 0, 0, 1.07, 0, 0, 2.22, 0, 0), 0.05, false);
    assertThat(hcn.group().name()).isEqualTo("Cinfv");
    assertThat(hcn.symmetryNumber()).isEqualTo(1);
    assertThat(hcn.principalAxes()).containsExactly(Vector3.X);
  }

  /** The carbon is 2/3 of the bend from the line through the centroid. */
  @ParameterizedTest
  @CsvSource({
    "0.074,false,Dinfh",
    "0.076,false,C2v",
    "0.037,true,Dinfh",
    "0.038,true,C2v",
    "0.4,false,C2v"
  })
  void aTriatomicIsLinearWhileEveryAtomIsNearOneLine(double bend, boolean strict, String group) {
    for (int seed = 0; seed < 10; seed++) {
      assertThat(find(Poses.random(Molecules.bent(bend), seed), 0.05, strict).group().name())
          .isEqualTo(group);
    }
  }

  @Test
  void aBendIsSeenAtTheTightestTolerance() {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(name(Poses.random(Molecules.bent(3e-8), seed), 1e-8)).isEqualTo("C2v");
    }
  }

  @Test
  void theLineNeedNotBeThatOfLeastSquares() {
    // The inner atoms pull the least-squares line away from the ends, which z passes within 0.048.
    List<Vector3> atoms = new ArrayList<>();
    for (int k = 1; k <= 10; k++) {
      Vector3 atom = new Vector3(k == 10 ? -0.048 : 0.048, 0, k);
      atoms.addAll(List.of(atom, atom.times(-1)));
    }
    assertThat(name(Poses.random(Molecules.carbon(atoms), 1), 0.05)).isEqualTo("Dinfh");
    assertThat(name(Poses.random(Molecules.carbon(atoms), 1), 0.045)).isEqualTo("C2h");
  }

  @Test
  void aLongThinRodKeepsTheAxisOfItsTip() {
    List<Vector3> atoms = new ArrayList<>();
    IntStream.range(0, 200).forEach(k -> atoms.add(Vector3.Z.times(1.3 * k)));
    Molecules.positions(Shapes.ring(3)).forEach(atom -> atoms.add(atom.minus(Vector3.Z)));
    assertThat(name(Poses.random(Poses.noisy(Molecules.carbon(atoms), 0.01, 1), 1), 0.05))
        .isEqualTo("C3v");
  }

  @Test
  void aConstraintLowersAnInfiniteGroup() {
    Structure nitrogen = Molecules.of("N N", 0, 0, 0, 0, 0, 1.1);
    Structure atom = Molecules.of("Ar", 0, 0, 0);
    Constraint rotations = candidate -> candidate.matrix().isProper();
    assertThat(group(nitrogen, candidate -> candidate.keeps(Vector3.Z))).isEqualTo("Cinfv");
    assertThat(group(nitrogen, candidate -> candidate.keeps(Vector3.X))).isEqualTo("C2v");
    assertThat(group(nitrogen, rotations)).isEqualTo("Dinf");
    assertThat(group(nitrogen, candidate -> false)).isEqualTo("C1");
    assertThat(group(atom, candidate -> candidate.keeps(Vector3.Y))).isEqualTo("Cinfv");
    assertThat(group(atom, rotations)).isEqualTo("K");
  }

  @ParameterizedTest
  @CsvSource({"0.05", "1e-7"})
  void aFunctionKeepsTheMirrorThroughAnyDirection(double tolerance) {
    for (Vector3 field : List.of(new Vector3(1, 1, 1), new Vector3(0.31, -0.77, 0.4))) {
      Sofi sofi = Sofi.builder().tolerance(tolerance).constraint(c -> c.keeps(field)).build();
      assertThat(sofi.find(Molecules.of("N N", 0, 0, 0, 0, 0, 1.1)).group().name()).isEqualTo("Cs");
      assertThat(sofi.find(Molecules.of("Ar", 0, 0, 0)).group().name()).isEqualTo("Cinfv");
    }
  }

  @ParameterizedTest
  @CsvSource({"Cs", "C2", "C2v", "C3", "C3v", "S4", "C4h", "D2d", "D3", "D3d", "D5h", "S6", "D6h"})
  void aFunctionOfTheMatrixAloneGivesTheSubgroupThatItAllows(String name) {
    Matrix3 turn = Matrix3.rotation(Vector3.Z, 0.4321);
    List<Matrix3> site =
        PointGroup.named(name).matrices().stream()
            .map(matrix -> turn.times(matrix).times(turn.transpose()))
            .toList();
    Constraint within = c -> site.stream().anyMatch(m -> m.distanceTo(c.matrix()) < 0.02);
    assertThat(group(Molecules.of("N N", 0, 0, 0, 0, 0, 1.1), within)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({"0.02", "1e-3", "1e-8"})
  void aFunctionOfTheMatrixKeepsItsMirrorAtAnyPrecision(double precision) {
    Random random = new Random(1);
    for (int seed = 0; seed < 100; seed++) {
      Vector3 v = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Constraint keeps =
          c ->
              Arrays.stream(c.matrix().apply(v).minus(v).toArray())
                  .allMatch(gap -> Math.abs(gap) <= precision * v.norm());
      Structure nitrogen = Poses.random(Molecules.of("N N", 0, 0, 0, 0, 0, 1.1), seed);
      assertThat(group(nitrogen, keeps)).as("%s", v).isIn("Cs", "C2v");
      assertThat(group(Molecules.of("Ar", 0, 0, 0), keeps)).as("%s", v).isEqualTo("Cinfv");
    }
  }

  @Test
  void eachComponentMayHaveAPrecisionOfItsOwn() {
    Random random = new Random(2);
    for (int seed = 0; seed < 300; seed++) {
      double[] v = random.doubles(3, -1, 1).toArray();
      v[seed % 3] *= seed % 4 * 0.02;
      Vector3 field = new Vector3(v[0], v[1], v[2]);
      Constraint keeps =
          c -> {
            double[] image = c.matrix().apply(field).toArray();
            return IntStream.range(0, 3)
                .allMatch(k -> Math.abs(image[k] - v[k]) <= 1e-8 + 1e-5 * Math.abs(v[k]));
          };
      Structure nitrogen = Poses.random(Molecules.of("N N", 0, 0, 0, 0, 0, 1.1), seed);
      assertThat(group(nitrogen, keeps)).as("%s", field).isEqualTo("Cs");
    }
  }

  @ParameterizedTest
  @CsvSource({"Cs", "C2", "C3v", "D2d"})
  void aTightFunctionOfTheMatrixGetsAFinerSweep(String name) {
    Matrix3 turn = Matrix3.rotation(Vector3.Z, 0.7777);
    List<Matrix3> site =
        PointGroup.named(name).matrices().stream()
            .map(matrix -> turn.times(matrix).times(turn.transpose()))
            .toList();
    Constraint within = c -> site.stream().anyMatch(m -> m.distanceTo(c.matrix()) < 2e-4);
    assertThat(group(Molecules.of("N N", 0, 0, 0, 0, 0, 1.1), within)).isEqualTo(name);
  }

  private static String group(Structure structure, Constraint constraint) {
    return Sofi.builder().constraint(constraint).build().find(structure).group().name();
  }
}
