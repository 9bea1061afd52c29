package org.sofi.tasks.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Structure;

class RoundingTest {
  @ParameterizedTest
  @CsvSource({
    "12.345678, -0.000123, 1.5, 1, 1e-6",
    "1.2345678901, 0, 0, 1, 1e-10",
    "12.3457, 1.23457e-5, 0.123457, 1, 1e-4",
    "2.1, 2, 0, 1, 1e-3",
    "1000, 2000, 0, 1, 1e-3",
    "2, 0.00005, 0, 1, 1e-5",
    "1.234567e-10, 0, 0, 1, 1e-16",
    "1.23456789, 2.5, 0, 0.529177210903, 5.29e-9",
    "1.4142135623730951, 6e-17, 0, 1, 1e-12"
  })
  void theStepIsTheLastPlaceThatWasWritten(double x, double y, double z, double unit, double step) {
    Structure atom =
        Structure.ofFlat(new String[] {"C"}, new double[] {x * unit, y * unit, z * unit});
    assertThat(Rounding.floor(atom, 1)).isCloseTo(Math.sqrt(3) * step, withinPercentage(1));
  }
}
