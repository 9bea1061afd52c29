package org.sofi.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The whole search of a noisy fcc ball, with one plug-in in place of its default. */
public class Swap extends Brief {
  @Param(Configuration.DEFAULTS)
  public String plugin;

  @Param("55")
  public int atoms;

  private Sofi swapped;
  private Structure ball;

  @Setup
  public void prepare() {
    swapped = Configuration.parse(plugin, Settings.plugins());
    ball = Poses.random(Poses.noisy(Shapes.fccBall(atoms), NOISE, 1), 1);
    expect("Oh", find().group().name());
  }

  @Benchmark
  public Symmetry find() {
    return swapped.find(ball);
  }
}
