package org.sofi.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.sofi.analysis.LocalAdvice;
import org.sofi.analysis.LocalSearch;
import org.sofi.analysis.LocalSymmetry;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;

/** The groups in 864 atoms of a hot fcc crystal on one thread, and the advice on a tolerance. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
public class HotLocal extends Brief {
  /** The most that an atom moves: a tenth of the spacing. */
  private static final double HEAT = 0.28;

  private static final PointGroup OH = PointGroup.named("Oh");

  private final LocalSearch narrow = LocalSearch.with(Sofi.builder().build()).threads(1);
  private final LocalSearch wide =
      LocalSearch.with(Sofi.builder().tolerance(3 * HEAT).build()).threads(1);
  private Structure crystal;

  @Setup
  public void prepare() {
    crystal = Local.crystal(864, HEAT);
  }

  @Benchmark
  public LocalSymmetry neighbours() {
    return nearlyAllOh(wide.neighbours(12).find(crystal));
  }

  @Benchmark
  public LocalSymmetry firstShell() {
    return nearlyAllOh(wide.find(crystal));
  }

  @Benchmark
  public LocalSymmetry noOptions() {
    return nearlyAllOh(narrow.suitedTo(crystal).find(crystal));
  }

  @Benchmark
  public LocalAdvice advice() {
    LocalAdvice advice = narrow.neighbours(12).advise(crystal).orElseThrow();
    expect(OH, advice.group());
    return advice;
  }

  private static LocalSymmetry nearlyAllOh(LocalSymmetry local) {
    expect(true, local.counts().getOrDefault(OH, 0) > 0.9 * local.size());
    return local;
  }
}
