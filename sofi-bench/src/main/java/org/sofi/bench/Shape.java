package org.sofi.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.match.shape.ReferenceShape;
import org.sofi.match.shape.ShapeSearch;
import org.sofi.testkit.Poses;

/** The measures of one distorted coordination polyhedron for all shapes of its size. */
public class Shape extends Brief {
  /** The time depends on the distortion and on the order of the atoms, so several are averaged. */
  private static final int SAMPLES = 8;

  /** A tenth of a bond. */
  private static final double DISTORTION = 0.24;

  @Param({"OC-6", "SAPR-8", "IC-12", "TIC-60"})
  public String shape;

  private ShapeSearch search;
  private List<Structure> complexes;

  @Setup
  public void prepare() {
    ReferenceShape ideal = ReferenceShape.named(shape);
    List<String> species = new ArrayList<>(List.of("Ce"));
    species.addAll(Collections.nCopies(ideal.size(), "O"));
    List<Vector3> positions = new ArrayList<>(List.of(Vector3.ZERO));
    double scale = 10 * DISTORTION / ideal.vertices().get(0).norm();
    ideal.vertices().forEach(vertex -> positions.add(vertex.times(scale)));
    complexes =
        IntStream.range(0, SAMPLES)
            .mapToObj(
                k -> Poses.random(Poses.noisy(Structure.of(species, positions), DISTORTION, k), k))
            .toList();
    search = ShapeSearch.defaults().neighbours(ideal.size());
    expect(ideal, search.find(complexes.get(0)).get(0).measures().get(0).shape());
  }

  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public double find() {
    double sum = 0;
    for (Structure complex : complexes) {
      sum += search.find(complex).get(0).measures().get(0).value();
    }
    return sum;
  }
}
