package org.sofi.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Refiner;
import org.sofi.api.Vector3;
import org.sofi.core.Plugins;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The fit of one operation of a noisy fcc ball, alone and with its polish. */
public class Refine extends Brief {
  @Param("minimax")
  public String refiner;

  @Param("135")
  public int atoms;

  private Refiner chosen;
  private Cluster cluster;
  private Permutation permutation;
  private Matrix3 guess;
  private double target;

  @Setup
  public void prepare() {
    Plugins plugins = Settings.plugins();
    chosen = plugins.configured(Refiner.class, refiner);
    cluster = Cluster.of(Poses.noisy(Shapes.fccBall(atoms), NOISE, 1), Vector3.ZERO, TOLERANCE);
    guess = Matrix3.rotation(new Vector3(1, 1, 1), 2 * Math.PI / 3);
    DistanceMetric.Matcher matcher = plugins.named(DistanceMetric.class, "cshda").prepare(cluster);
    permutation = matcher.assign(guess, TOLERANCE).orElseThrow().permutation();
    // Just below what least squares reaches, so that the polish has work to do.
    target = 0.97 * matcher.distance(fit(), permutation);
  }

  @Benchmark
  public Matrix3 fit() {
    return chosen.fit(cluster, permutation, guess);
  }

  @Benchmark
  public Matrix3 fitAndPolish() {
    return chosen.polish(cluster, permutation, fit(), target, target);
  }
}
