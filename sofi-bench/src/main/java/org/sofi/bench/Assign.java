package org.sofi.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** One trial of a metric on a noisy fcc ball: the hot loop of the search. */
public class Assign extends Brief {
  @Param("cshda")
  public String metric;

  @Param({"13", "1000"})
  public int atoms;

  private DistanceMetric.Matcher matcher;
  private List<Matrix3> right;
  private List<Matrix3> wrong;
  private int turn;

  @Setup
  public void prepare() {
    Structure ball = Poses.noisy(Shapes.fccBall(atoms), NOISE, 1);
    DistanceMetric chosen = Settings.plugins().configured(DistanceMetric.class, metric);
    matcher = chosen.prepare(Cluster.of(ball, Vector3.ZERO, chosen.reach(TOLERANCE, ball.size())));
    right = PointGroup.named("Oh").matrices();
    wrong = IntStream.range(0, right.size()).mapToObj(Poses::rotation).toList();
    expect(true, accepted().isPresent());
    expect(false, rejected().isPresent());
  }

  @Benchmark
  public Optional<Assignment> accepted() {
    return matcher.assign(next(right), TOLERANCE);
  }

  @Benchmark
  public Optional<Assignment> rejected() {
    return matcher.assign(next(wrong), TOLERANCE);
  }

  /** One matrix over and over would teach the processor its branches. */
  private Matrix3 next(List<Matrix3> matrices) {
    turn = turn + 1 < matrices.size() ? turn + 1 : 0;
    return matrices.get(turn);
  }
}
