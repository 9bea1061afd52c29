package org.sofi.match.internal.kernel;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.internal.math.Quaternion;

/**
 * Seeds that cover all rotations evenly: the super-Fibonacci spiral of Alexa, CVPR 2022, 8291. No
 * random numbers are drawn, so every run has the same seeds.
 */
public final class Rotations {
  private static final double FIRST_TURN = 2 * Math.PI / Math.sqrt(2);

  /** The divisor is the positive root of x⁴ = x + 4. */
  private static final double SECOND_TURN = 2 * Math.PI / 1.5337511687552043;

  /** The lists for small structures, of which a batch asks for the same again and again. */
  private static final Map<Integer, List<Matrix3>> KEPT = new ConcurrentHashMap<>();

  private static final int MAX_KEPT_COUNT = 4096;
  private static final int MAX_KEPT_LISTS = 32;

  private Rotations() {}

  /** Returns all of {@link #spread(int, int)}. */
  public static List<Matrix3> spread(int count) {
    if (count > MAX_KEPT_COUNT) {
      return listed(count);
    }
    if (KEPT.size() > MAX_KEPT_LISTS) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(count, Rotations::listed);
  }

  private static List<Matrix3> listed(int count) {
    return IntStream.range(0, count).mapToObj(index -> spread(index, count)).toList();
  }

  /** Returns one of {@code count} rotations, which lie about 3.5 / ∛count radians apart. */
  public static Matrix3 spread(int index, int count) {
    double s = index + 0.5;
    double inner = Math.sqrt(s / count);
    double outer = Math.sqrt(1 - s / count);
    return Quaternion.rotation(
        inner * Math.sin(s * FIRST_TURN),
        inner * Math.cos(s * FIRST_TURN),
        outer * Math.sin(s * SECOND_TURN),
        outer * Math.cos(s * SECOND_TURN));
  }

  /** Returns a turn by about a small angle. Consecutive indices give axes far apart. */
  public static Matrix3 nudge(int index, double radians) {
    // Multiples of the inverse plastic number and of its square fill the unit square evenly.
    double z = 2 * ((0.5 + index * 0.7548776662466927) % 1) - 1;
    double azimuth = 2 * Math.PI * (index * 0.5698402909980532 % 1);
    double across = radians / 2 * Math.sqrt(1 - z * z);
    return Quaternion.rotation(
        1, across * Math.cos(azimuth), across * Math.sin(azimuth), radians / 2 * z);
  }
}
