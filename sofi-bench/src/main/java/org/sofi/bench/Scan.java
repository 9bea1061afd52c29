package org.sofi.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.sofi.api.Rung;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The scan of a large structure, as {@code scan} and {@code report} run it, beside one search. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4)
@Measurement(iterations = 12)
public class Scan extends Brief {
  private static final double END = 0.3;

  /** What the commands take for the rounding of coordinates with eight decimals. */
  private static final double ROUNDING = 2e-8;

  /**
   * {@code ball} is 100,000 atoms of fcc, {@code moved} the same with one atom moved by 0.04, and
   * {@code ring} 2,000 atoms.
   */
  @Param({"moved", "ring"})
  public String kind;

  private final Sofi sofi = Sofi.builder().build();
  private Structure structure;
  private String group;

  @Setup
  public void prepare() {
    structure =
        Poses.random(
            switch (kind) {
              case "ball" -> Shapes.fccBall(100_000);
              case "moved" -> withOneMoved(Shapes.fccBall(100_000));
              case "ring" -> Shapes.ring(2000);
              default ->
                  throw new IllegalArgumentException("expected ball, moved or ring, found " + kind);
            },
            1);
    group = kind.equals("ring") ? "D2000h" : "Oh";
  }

  private static Structure withOneMoved(Structure ball) {
    return NoisySet.moved(ball, ball.size() / 3, new Vector3(0.03, 0.02, 0.017));
  }

  @Benchmark
  public Symmetry find() {
    Symmetry symmetry = whole(sofi.find(structure));
    expect(group, symmetry.group().name());
    return symmetry;
  }

  @Benchmark
  public List<Rung> scan() {
    List<Rung> rungs = sofi.scan(structure, ROUNDING, END);
    expect(group, rungs.get(rungs.size() - 1).group().name());
    return rungs;
  }
}
