package org.sofi.bench;

import java.util.List;
import java.util.function.Consumer;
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

  private static final long WARM_UP_NANOS = 1_500_000_000L;

  /** The JIT compiler has taken up a method fully after about so many calls. */
  private static final int WARM_UP_RUNS = 15_000;

  private Timing() {}

  /** Goes round some runs untimed, so that classes are loaded and compiled. */
  static <T> void warmUp(List<T> runs, Consumer<T> run) {
    long start = System.nanoTime();
    for (int k = 0;
        !runs.isEmpty() && k < WARM_UP_RUNS && System.nanoTime() - start < WARM_UP_NANOS;
        k++) {
      run.accept(runs.get(k % runs.size()));
    }
  }

  static <T> T fastest(Supplier<T> run, ToLongFunction<T> nanos) {
    return fastest(run, nanos, REPEATED_NANOS, SLOW_NANOS);
  }

  /** For a sweep, which has warmed up. */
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
