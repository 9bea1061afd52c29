package org.sofi.bench;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.match.measure.MeasureSearch;
import org.sofi.match.measure.SymmetryMeasure;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/** The symmetry measure of a distorted structure, for one group or for the nearest ones. */
public class Measure extends Brief {
  private static final double DISTORTION = 0.25;

  @Param({"ring-9", "ball-13", "ball-555", "survey-13"})
  public String task;

  private Supplier<SymmetryMeasure> call;

  @Setup
  public void prepare() {
    String[] words = task.split("-", -1);
    int atoms = Integer.parseInt(words[words.length - 1]);
    boolean isRing = words[0].equals("ring");
    Structure ideal = isRing ? Shapes.ring(atoms) : Shapes.fccBall(atoms);
    Structure warm = Poses.random(Poses.noisy(ideal, DISTORTION, 1), 1);
    PointGroup group = PointGroup.named(isRing ? "C3" : "Oh");
    MeasureSearch search = MeasureSearch.defaults();
    call =
        words[0].equals("survey")
            ? () -> search.nearestGroups(warm).likely().orElseThrow()
            : () -> search.measure(warm, group);
    expect(group, measure().group());
    expect(true, measure().rmsMove() < DISTORTION);
  }

  @Benchmark
  public SymmetryMeasure measure() {
    return call.get();
  }
}
