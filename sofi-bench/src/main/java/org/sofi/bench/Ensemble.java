package org.sofi.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Structure;
import org.sofi.match.DistinctStructures;
import org.sofi.match.Matcher;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** Sorts shuffled, noisy copies of distorted 13-atom clusters, ten to a class, on all cores. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Ensemble extends Brief {
  private static final int COPIES = 10;
  private static final double WITHIN = 0.04;

  @Param("1000")
  public int classes;

  private final Matcher matcher = Matcher.builder().mirror(true).build();
  private List<Structure> frames;

  @Setup
  public void prepare() {
    Structure parent = Shapes.fccBall(13);
    frames = new ArrayList<>();
    for (int kind = 0; kind < classes; kind++) {
      Structure isomer = Poses.noisy(parent, 0.9, -1 - kind);
      for (int copy = 0; copy < COPIES; copy++) {
        frames.add(Poses.random(Poses.noisy(isomer, WITHIN / 2, frames.size()), frames.size()));
      }
    }
    Collections.shuffle(frames, new Random(1));
    expect(classes, unique());
  }

  @Benchmark
  public int unique() {
    DistinctStructures distinct = matcher.distinct(WITHIN);
    distinct.addAll(frames);
    return distinct.classes();
  }
}
