package org.sofi.match.internal.kernel;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.sofi.api.Matrix3;
import org.sofi.api.internal.support.Workers;

/**
 * The kernel of matching and of the measures: from a seed orientation, assign, fit, and repeat
 * until nothing moves. It remembers the lowest cost over all seeds.
 *
 * <p>An assignment fixes all that follows it. So a descent ends when it meets one that this or an
 * earlier descent has fitted, and no path is walked twice.
 */
public final class Descent {
  /** Descents take 2 to 20 steps. The limit is for an assigner that never settles. */
  public static final int MAX_STEPS = 100;

  private final Alignment alignment;
  private final Set<Long> fitted = new HashSet<>();
  private double best = Double.POSITIVE_INFINITY;
  private long steps;

  /**
   * Where a descent stopped.
   *
   * @param cost infinite if the descent fitted nothing new
   * @param ended whether further steps would find nothing new
   */
  public record Stop(Matrix3 orientation, double cost, boolean ended) {}

  public Descent(Alignment alignment) {
    this.alignment = alignment;
  }

  /** Descends to the end. */
  public Stop from(Matrix3 seed) {
    return from(seed, MAX_STEPS);
  }

  /**
   * Takes at most some steps. A descent from the stop's orientation goes on from there.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public Stop from(Matrix3 seed, int maxSteps) {
    Matrix3 orientation = seed;
    double reached = Double.POSITIVE_INFINITY;
    for (int step = 0; step < maxSteps; step++) {
      Workers.checkInterrupt();
      steps++;
      if (!alignment.assign(orientation)
          || !fitted.add(alignment.fingerprint() + (seed.isProper() ? 0 : 1))) {
        return new Stop(orientation, reached, true);
      }
      Matrix3 next = alignment.fit(orientation);
      double cost = alignment.cost(next);
      if (!(cost < reached)) {
        return new Stop(orientation, reached, true);
      }
      orientation = next;
      reached = cost;
      if (cost < best) {
        best = cost;
        alignment.keep(next);
      }
    }
    return new Stop(orientation, reached, false);
  }

  /** Returns the lowest cost so far, or infinity. */
  public double best() {
    return best;
  }

  /** Returns the number of assignments so far, which is how effort is counted. */
  public long steps() {
    return steps;
  }

  /** Returns a 64-bit hash of an assignment. Chain calls through {@code start} for several. */
  public static long hash(long start, int[] assignment) {
    long hash = start;
    for (int partner : assignment) {
      hash = (Long.rotateLeft(hash, 23) + partner + 1) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}
