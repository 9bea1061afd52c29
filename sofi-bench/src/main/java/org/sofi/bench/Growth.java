package org.sofi.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** How the time of a search grows with the atoms, in a heap of 1 GiB. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx1g", "-Xms1g", "-XX:+AlwaysPreTouch"})
public class Growth extends Brief {
  private final Sofi sofi = Sofi.builder().build();

  /** A turned and shuffled fcc ball. */
  @State(Scope.Thread)
  public static class Ball {
    @Param({"10000", "100000"})
    public int atoms;

    Structure structure;

    @Setup
    public void prepare() {
      structure = Poses.random(Shapes.fccBall(atoms), 1);
    }
  }

  /** A shell with no symmetry and one radius. */
  @State(Scope.Thread)
  public static class Shell {
    @Param({"1000", "10000"})
    public int atoms;

    Structure structure;

    @Setup
    public void prepare() {
      structure = Poses.random(Shapes.shell(atoms, 1), 1);
    }
  }

  @Benchmark
  public Symmetry ball(Ball ball) {
    return find(ball.structure, "Oh");
  }

  @Benchmark
  public Symmetry shell(Shell shell) {
    return find(shell.structure, "C1");
  }

  private Symmetry find(Structure structure, String group) {
    Symmetry symmetry = whole(sofi.find(structure));
    expect(group, symmetry.group().name());
    return symmetry;
  }
}
