package org.sofi.bench;

import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Repeats a run of the comparison runner, and keeps the fastest. */
final class Timing {
  /** A run is repeated for this long, so that neither side pays for the other's warm-up. */
  private static final long REPEATED_NANOS = 10_000_000;

  /** The first runs of a kind may spend all that time loading classes. */
  private static final int LEAST_RUNS = 3;

  /** Beside this, loading classes is nothing, and one run is enough. */
  private static final long SLOW_NANOS = 5_000_000_000L;

  private Timing() {}

  static <T> T fastest(Supplier<T> run, ToLongFunction<T> nanos) {
    return fastest(run, nanos, REPEATED_NANOS, SLOW_NANOS);
  }

  /** For a sweep, whose many runs warm each other up. */
  static <T> T fastestOfFew(Supplier<T> run, ToLongFunction<T> nanos) {
    return fastest(run, nanos, REPEATED_NANOS / 20, REPEATED_NANOS / 2);
  }

  private static <T> T fastest(
      Supplier<T> run, ToLongFunction<T> nanos, long repeatedNanos, long slowNanos) {
    long start = System.nanoTime();
    T best = run.get();
    for (int runs = 1;
        System.nanoTime() - start < (runs < LEAST_RUNS ? slowNanos : repeatedNanos);
        runs++) {
      T again = run.get();
      best = nanos.applyAsLong(again) < nanos.applyAsLong(best) ? again : best;
    }
    return best;
  }
}
