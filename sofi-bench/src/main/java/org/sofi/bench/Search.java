package org.sofi.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The whole search with the default plug-ins, by kind of structure. */
public class Search extends Brief {
  @Param({"linear", "molecule", "asymmetric", "ball", "noisy-ball", "cage", "shell", "ring"})
  public String kind;

  private final Sofi sofi = Sofi.builder().build();
  private Structure structure;

  private record Case(Structure structure, String group) {}

  private static Case named(String kind) {
    return switch (kind) {
      case "linear" -> new Case(Planted.of("Dinfh", 1), "Dinfh");
      case "molecule" -> new Case(Planted.of("C2v", 1), "C2v");
      case "asymmetric" -> new Case(Poses.noisy(Shapes.fccBall(135), 0.5, 1), "C1");
      case "ball" -> new Case(Shapes.fccBall(135), "Oh");
      case "noisy-ball" -> new Case(Poses.noisy(Shapes.fccBall(135), NOISE, 1), "Oh");
      case "cage" -> new Case(Shapes.icosahedralCage(), "Ih");
      case "shell" -> new Case(Shapes.shell(200, 1), "C1");
      case "ring" -> new Case(Shapes.ring(120), "D120h");
      default -> throw new IllegalArgumentException("there is no kind of structure named " + kind);
    };
  }

  @Setup
  public void prepare() {
    Case chosen = named(kind);
    structure = Poses.random(chosen.structure, 1);
    expect(chosen.group, group().name());
  }

  @Benchmark
  public Symmetry find() {
    return whole(sofi.find(structure));
  }

  /** The name alone, for which a clean structure's operations are never computed. */
  @Benchmark
  public PointGroup group() {
    return sofi.find(structure).group();
  }
}
