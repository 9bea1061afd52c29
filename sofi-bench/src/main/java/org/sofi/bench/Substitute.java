package org.sofi.bench;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.sofi.analysis.uses.Substitutions;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The 418,470 ways to replace six atoms of C60, from the search to each one's group. */
public class Substitute extends Brief {
  private Structure cage;

  @Setup
  public void prepare() {
    cage = Poses.random(Shapes.icosahedralCage(), 1);
    expect(BigInteger.valueOf(418_470), count());
  }

  @Benchmark
  public BigInteger count() {
    return ways().count();
  }

  @Benchmark
  public void list(Blackhole sink) {
    ways().forEach(sink::consume);
  }

  private Substitutions ways() {
    Set<Integer> all = IntStream.range(0, cage.size()).boxed().collect(Collectors.toSet());
    return new Substitutions(Sofi.builder().build().find(cage), all, List.of(6), false);
  }
}
