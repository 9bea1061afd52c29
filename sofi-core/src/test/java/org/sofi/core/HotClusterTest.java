package org.sofi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.core.Molecules.find;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Operation;
import org.sofi.api.PointGroup;
import org.sofi.api.Rung;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class HotClusterTest {
  /** A structure near melting, and a tolerance within which all its cold operations hold. */
  private record Hot(Structure atoms, double tolerance) {
    /** Gives each coordinate a normal error of a tenth of the spacing. */
    static Hot from(Structure cold, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double sigma = 0.1 * Molecules.closestPair(cold);
      List<Vector3> positions = Molecules.positions(cold);
      positions.replaceAll(
          at ->
              at.plus(
                  new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                      .times(sigma)));
      Structure hot = cold.withPositions(positions);
      Vector3 centre = hot.centroid();
      double largest = 0;
      for (Operation operation : find(cold, 0.001, true).operations()) {
        for (int atom = 0; atom < hot.size(); atom++) {
          Vector3 image = operation.matrix().apply(hot.position(atom).minus(centre)).plus(centre);
          largest =
              Math.max(
                  largest, image.distanceTo(hot.position(operation.permutation().image(atom))));
        }
      }
      return new Hot(Poses.random(hot, seed), largest);
    }
  }

  private static Structure cold(String shape) {
    return switch (shape) {
      case "small ball" -> Shapes.fccBall(55);
      case "large ball" -> Shapes.fccBall(400);
      case "cage" -> Shapes.icosahedralCage();
      case "slab" -> cut(at -> Math.abs(at.z()) < 3);
      case "dome" -> cut(at -> at.z() > -1);
      case "wedge" -> cut(at -> at.z() > -1 && at.x() > -3);
      case "chipped ball" -> cut(at -> at.distanceTo(new Vector3(8, 4, 0)) > 1);
      default -> throw new IllegalArgumentException(shape);
    };
  }

  private static Structure cut(Predicate<Vector3> keep) {
    return Molecules.carbon(
        Molecules.positions(Shapes.fccBall(200)).stream().filter(keep).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "small ball,1,Oh",
    "small ball,2,Oh",
    "large ball,3,Oh",
    "cage,4,Ih",
    "slab,5,D4h",
    "dome,6,C4v",
    "wedge,7,Cs",
    "chipped ball,8,Cs"
  })
  void aHotClusterKeepsItsGroupAsTheToleranceGrows(String shape, long seed, String group) {
    Hot hot = Hot.from(cold(shape), seed);
    assertThat(find(hot.atoms, hot.tolerance, true).group().name()).isEqualTo(group);
    for (double factor : new double[] {1, 1.2, 1.5}) {
      assertThat(Molecules.order(find(hot.atoms, factor * hot.tolerance, false)))
          .isGreaterThanOrEqualTo(PointGroup.named(group).order().orElseThrow());
    }
  }

  /** With one operation to find, no product makes up for an anchor that is far from its place. */
  @Test
  void aHotClusterKeepsItsOneMirror() {
    Structure cold = cold("wedge");
    for (long seed = 10; seed < 22; seed++) {
      Hot hot = Hot.from(cold, seed);
      assertThat(Molecules.order(find(hot.atoms, hot.tolerance, false))).isGreaterThanOrEqualTo(2);
    }
  }

  @Test
  void aScanOfAHotClusterEndsInItsGroup() {
    Hot hot = Hot.from(cold("small ball"), 1);
    List<Rung> rungs = Sofi.builder().build().scan(hot.atoms, 1.3 * hot.tolerance);
    Rung last = rungs.get(rungs.size() - 1);
    assertThat(last.group().name()).isEqualTo("Oh");
    assertThat(last.tolerance()).isLessThan(hot.tolerance);
  }
}
