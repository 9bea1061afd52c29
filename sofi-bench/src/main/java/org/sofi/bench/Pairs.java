package org.sofi.bench;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Structure;
import org.sofi.match.Match;
import org.sofi.match.Matcher;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** One match with reflection allowed, by kind of pair. */
public class Pairs extends Brief {
  @Param({"copy", "fragment", "unlike", "huge"})
  public String pair;

  @Param("optimal")
  public String assigner;

  private Matcher matcher;
  private Structure a;
  private Structure b;

  /** Moving no atom farther than the noise bounds the RMSD of the right answer. */
  private record Case(Structure a, Structure host, double noise) {}

  private static Case named(String pair) {
    Structure cluster = Poses.noisy(Shapes.fccBall(135), 0.3, 2);
    return switch (pair) {
      case "copy" -> new Case(cluster, cluster, 0.05);
      case "warm" -> new Case(cluster, cluster, 0.5);
      case "cage" -> new Case(Shapes.icosahedralCage(), Shapes.icosahedralCage(), 0.05);
      case "fragment" -> new Case(around(cluster, 100, 25), cluster, 0.05);
      case "unlike" -> new Case(Shapes.fccBall(43), Shapes.fccBall(43), 3);
      case "huge" -> new Case(Shapes.fccBall(100_000), Shapes.fccBall(100_000), NOISE);
      default -> throw new IllegalArgumentException("there is no kind of pair named " + pair);
    };
  }

  private static Structure around(Structure host, int centre, int atoms) {
    return host.select(
        IntStream.range(0, host.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(k -> host.position(k).distanceTo(host.position(centre))))
            .limit(atoms)
            .mapToInt(Integer::intValue)
            .toArray());
  }

  @Setup
  public void prepare() {
    Case chosen = named(pair);
    matcher = Matcher.builder().plugins(Settings.plugins()).assigner(assigner).mirror(true).build();
    a = chosen.a;
    b = Poses.random(Poses.noisy(chosen.host, chosen.noise, 1), 1);
    expect(true, match().rmsd() <= chosen.noise);
  }

  @Benchmark
  public Match match() {
    return matcher.match(a, b);
  }
}
