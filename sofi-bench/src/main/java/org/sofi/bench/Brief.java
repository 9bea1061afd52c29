package org.sofi.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;

/**
 * The defaults of every suite: short enough that all of them together take a few minutes. The heap
 * is fixed and touched beforehand, or a run this short would time its page faults. The iterations
 * are many and short, because JMH's error of a few iterations is many times their spread.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-Xmn64m", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 20, time = 60, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Brief {
  static final double TOLERANCE = Sofi.DEFAULT_TOLERANCE;

  /** Small enough that every planted group survives. */
  static final double NOISE = TOLERANCE / 5;

  /** A suite must not time a wrong answer. */
  static void expect(Object expected, Object found) {
    if (!expected.equals(found)) {
      throw new IllegalStateException("expected " + expected + ", found " + found);
    }
  }

  /** Reads an operation, so that a result which put them off is timed with all of them. */
  static Symmetry whole(Symmetry symmetry) {
    expect("E", symmetry.operations().get(0).label().symbol());
    return symmetry;
  }
}
