package org.sofi.cshda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.DistanceMetricContract;

class BaselinesTest {
  @Nested
  class Mean extends DistanceMetricContract {
    @Override
    protected DistanceMetric plugin() {
      return new PNorm(1, "");
    }
  }

  @Nested
  class MassRmsd extends DistanceMetricContract {
    @Override
    protected DistanceMetric plugin() {
      return new PNorm(2, "mass");
    }
  }

  @Nested
  class HighPower extends DistanceMetricContract {
    @Override
    protected DistanceMetric plugin() {
      return new PNorm(400, "weight");
    }
  }

  @Nested
  class Gaussians extends DistanceMetricContract {
    @Override
    protected DistanceMetric plugin() {
      return new Overlap();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "two", "NaN", "Infinity", ",mass"})
  void aWrongPowerIsRefused(String arguments) {
    assertThatThrownBy(() -> new PNorm().withArguments(arguments)).hasMessageContaining("expected");
  }

  @Test
  void aMissingOrZeroWeightIsNamed() {
    Structure atom = Structure.of(List.of("Ar"), List.of(Vector3.X)).withNumbers("q", List.of(0.0));
    Cluster cluster = Cluster.of(atom, Vector3.ZERO, 1);
    assertThatThrownBy(() -> new PNorm(2, "w").prepare(cluster)).hasMessageContaining("has [q]");
    assertThatThrownBy(() -> new PNorm(2, "q").prepare(cluster)).hasMessageContaining("atom 1");
  }

  @Test
  void theOverlapOfEqualGapsIsThatGapHoweverWide() {
    assertThat(new Overlap(0.1).distance(new double[] {50, 50})).isCloseTo(50, within(1e-9));
  }
}
