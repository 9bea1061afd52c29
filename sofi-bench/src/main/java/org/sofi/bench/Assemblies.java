package org.sofi.bench;

import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.api.Chain;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;
import org.sofi.match.assembly.Assembly;
import org.sofi.match.assembly.AssemblySearch;

/** The group of an assembly of like chains of 300 residues, one for each operation. */
public class Assemblies extends Brief {
  private static final int RESIDUES = 300;

  @Param({"D2", "I"})
  public String group;

  private final AssemblySearch search = AssemblySearch.within(AssemblySearch.DEFAULT_RMSD);
  private List<Chain> chains;

  @Setup
  public void prepare() {
    double[] ball = new SplittableRandom(1).doubles(3 * RESIDUES, 0, 30).toArray();
    Chain chain = Chain.of("A", Chain.Polymer.PROTEIN, "A".repeat(RESIDUES), ball);
    Chain placed = chain.moved("A", Matrix3.IDENTITY, new Vector3(70, 10, 35));
    chains =
        PointGroup.named(group).matrices().stream()
            .map(m -> placed.moved("A", m, Vector3.ZERO))
            .toList();
    expect(group, find().group().name());
  }

  @Benchmark
  public Assembly find() {
    return search.find(chains);
  }
}
