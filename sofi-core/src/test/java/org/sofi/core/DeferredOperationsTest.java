package org.sofi.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Operation;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.testkit.Invariants;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class DeferredOperationsTest {
  private static final Sofi SOFI = Sofi.builder().build();

  private static Structure ball(int atoms, double noise) {
    return Poses.random(Poses.noisy(Shapes.fccBall(atoms), noise, 1), 2);
  }

  /** A metric that does not say that it is Hausdorff has every member measured by its matcher. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-6, 3e-5, 1e-4, 1e-2})
  void areThoseThatTheMetricWouldMeasure(double noise) {
    DistanceMetric standard = Plugins.installed().named(DistanceMetric.class, "cshda");
    DistanceMetric opaque =
        new DistanceMetric() {
          @Override
          public double reach(double distance, int atoms) {
            return distance;
          }

          @Override
          public Matcher prepare(Cluster cluster) {
            return standard.prepare(cluster);
          }
        };
    for (int atoms : new int[] {13, 55, 1400}) {
      Structure ball = ball(atoms, noise);
      assertThat(SOFI.find(ball).operations())
          .hasSize(48)
          .isEqualTo(Sofi.builder().metric(opaque).build().find(ball).operations());
    }
  }

  @Test
  void areTheSameObjectsOnEveryThread() {
    Symmetry symmetry = SOFI.find(ball(1400, 1e-6));
    List<Operation> last =
        IntStream.range(0, 8).parallel().mapToObj(k -> symmetry.operations().get(47)).toList();
    assertThat(last).allSatisfy(operation -> assertThat(operation).isSameAs(last.get(0)));
    Invariants.check(symmetry);
  }

  @Test
  void canBeReadByAnInterruptedThread() {
    Symmetry symmetry = SOFI.find(ball(55, 1e-6));
    Thread.currentThread().interrupt();
    try {
      assertThat(symmetry.maxDeviation()).isBetween(1e-7, 1e-5);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
