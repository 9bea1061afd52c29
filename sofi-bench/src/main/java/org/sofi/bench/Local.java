package org.sofi.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.analysis.LocalSearch;
import org.sofi.analysis.LocalSymmetry;
import org.sofi.api.Cell;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;

/** The group about every atom of a noisy, periodic fcc crystal, by threads. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Local extends Brief {
  private static final double EDGE = 4;

  /** Between the first shell, at 2.83, and the second, at 4. */
  private static final double CUTOFF = 3.4;

  /** A small crystal warms the code up, since one pass over a million atoms takes many seconds. */
  private static final int WARM_UP_ATOMS = 30_000;

  @Param("10000")
  public int atoms;

  @Param("1")
  public int threads;

  private LocalSearch search;
  private Structure crystal;

  @Setup
  public void prepare() {
    search = LocalSearch.with(Sofi.builder().build()).cutoff(CUTOFF).threads(threads);
    crystal = crystal(Math.min(atoms, WARM_UP_ATOMS), NOISE);
    find();
    crystal = crystal(atoms, NOISE);
  }

  /**
   * Returns the cube of whole cells that is nearest to so many atoms, each moved by up to a noise.
   */
  static Structure crystal(int atoms, double noise) {
    int cells = Math.max(1, (int) Math.round(Math.cbrt(atoms / 4.0)));
    List<Vector3> sites = new ArrayList<>();
    for (int i = 0; i < 2 * cells; i++) {
      for (int j = 0; j < 2 * cells; j++) {
        for (int k = (i + j) % 2; k < 2 * cells; k += 2) {
          sites.add(new Vector3(i, j, k).times(EDGE / 2));
        }
      }
    }
    double side = cells * EDGE;
    return Poses.noisy(Structure.of(Collections.nCopies(sites.size(), "Al"), sites), noise, 1)
        .withCell(
            Cell.periodic(Vector3.X.times(side), Vector3.Y.times(side), Vector3.Z.times(side)));
  }

  @Benchmark
  public LocalSymmetry find() {
    LocalSymmetry found = search.find(crystal);
    expect(Map.of(PointGroup.named("Oh"), crystal.size()), found.counts());
    return found;
  }
}
