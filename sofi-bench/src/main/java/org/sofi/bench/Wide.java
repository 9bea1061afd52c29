package org.sofi.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The whole search at tolerances from a fifth of the atoms' spacing to past a half. */
public class Wide extends Brief {
  @Param({"warm-0.3d", "warm-0.45d", "cage-0.22d", "cage-0.75d", "shell-0.3d"})
  public String regime;

  private Sofi sofi;
  private Structure structure;

  private record Case(Structure structure, double tolerance, String group) {}

  /** The spacings are about 2.5 in the warm ball, 1.35 in the cage and 1 on the shell. */
  private static Case named(String regime) {
    Structure warm = Poses.noisy(Shapes.fccBall(135), 0.2, 1);
    Structure cage = Poses.noisy(Shapes.icosahedralCage(), 0.04, 1);
    return switch (regime) {
      case "warm-0.3d" -> new Case(warm, 0.75, "Oh");
      case "warm-0.45d" -> new Case(warm, 1.12, "Oh");
      case "cage-0.22d" -> new Case(cage, 0.3, "Ih");
      case "cage-0.75d" -> new Case(cage, 1, "Ih");
      case "shell-0.3d" -> new Case(Shapes.shell(400, 1), 0.3, "C1");
      default -> throw new IllegalArgumentException("there is no regime named " + regime);
    };
  }

  @Setup
  public void prepare() {
    Case chosen = named(regime);
    sofi = Sofi.builder().tolerance(chosen.tolerance).build();
    structure = Poses.random(chosen.structure, 1);
    expect(chosen.group, find().group().name());
  }

  @Benchmark
  public Symmetry find() {
    return sofi.find(structure);
  }
}
