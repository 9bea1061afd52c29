package org.sofi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Origin;
import org.sofi.api.Permutation;
import org.sofi.api.Rung;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;

/** Holds nearly linear molecules to a literal search over the orientations of each exact group. */
class MetricLinearTest {
  private static final List<String> CHAINS = List.of("H C C H", "H C Br C H", "H C C C C H");

  private static final Matrix3 ALONG = Matrix3.reflection(Vector3.X);
  private static final Matrix3 ACROSS = Matrix3.reflection(Vector3.Z);
  private static final Matrix3 TWOFOLD = ALONG.times(-1);

  @Test
  void aLightAtomOffTheLineCountsByItsMass() {
    Structure bent = Molecules.of("C C H H", 0, 0, 0.6, 0, 0, -0.6, 0, 0.3, 1.7, 0, 0, -1.7);
    assertThat(group("pnorm:2,mass", false, 0.07, bent).group().name()).isEqualTo("Dinfh");
    assertThat(group("cshda", false, 0.07, bent).group().isFinite()).isTrue();
  }

  @Test
  void aLoneAtomIsSphericalByTheMetricToo() {
    Structure atom = Molecules.of("H", 0, 0, 0.2);
    assertThat(group("own max", false, 0.041, atom).group().name()).isEqualTo("Kh");
    assertThat(group("own max", false, 0.039, atom).group().name()).isEqualTo("Cinfv");
  }

  @ParameterizedTest
  @CsvSource({
    "pnorm:1,false", "'pnorm:2,mass',false", "'pnorm:2,mass',true", "'pnorm:5,mass',true",
    "overlap:0.05,true", "own rms,false", "own max,false", "own max,true"
  })
  void eachGroupAppearsWhereTheOracleHasIt(String metric, boolean strict) {
    for (int seed = 0; seed < 4; seed++) {
      Structure chain = chain(seed, metric.startsWith("overlap") ? 0.01 : 0.04);
      Oracle oracle = new Oracle(metric, Cluster.of(chain, Vector3.ZERO, 1), strict ? 1 : 2);
      Structure posed = Poses.rotated(chain, seed);
      double linear = oracle.least(oracle::cinfv);
      double centric = oracle.least(oracle::dinfh);
      String sample = "seed " + seed;

      assertThat(group(metric, strict, 1.01 * linear, posed).group().isFinite())
          .as(sample)
          .isFalse();
      assertThat(group(metric, strict, 0.98 * linear, posed).group().isFinite())
          .as(sample)
          .isTrue();
      assertThat(group(metric, strict, 1.01 * centric, posed).group().name())
          .as(sample)
          .isEqualTo("Dinfh");
      assertThat(group(metric, strict, 0.98 * centric, posed).group().name())
          .as(sample)
          .isNotEqualTo("Dinfh");
      List<Rung> rungs = search(metric, strict).build().scan(posed, 1.2 * centric);
      assertThat(rungs.get(rungs.size() - 1).tolerance())
          .as(sample)
          .isCloseTo(centric, withinPercentage(2));

      for (List<Matrix3> members :
          List.of(
              List.of(ALONG),
              List.of(ACROSS),
              List.of(TWOFOLD),
              List.of(Matrix3.INVERSION),
              List.of(ALONG, TWOFOLD, Matrix3.INVERSION),
              List.of(ALONG, ACROSS, ALONG.times(ACROSS)))) {
        double needed = oracle.least(frame -> oracle.finite(members, frame));
        Symmetry found = group(metric, strict, 1.01 * needed, posed);
        assertThat(found.group().order().orElse(Integer.MAX_VALUE))
            .as("%s, %s at %s", sample, members, needed)
            .isGreaterThan(members.size());
        assertThat(found.maxDeviation()).isLessThanOrEqualTo(1.011 * needed * oracle.factor());
      }
    }
  }

  private static Sofi.Builder search(String metric, boolean strict) {
    Sofi.Builder sofi = Sofi.builder().strict(strict).origin(Origin.point(Vector3.ZERO));
    return metric.startsWith("own")
        ? sofi.metric(new MetricFitTest.Own(metric))
        : sofi.metric(metric);
  }

  private static Symmetry group(String metric, boolean strict, double tolerance, Structure atoms) {
    return search(metric, strict).tolerance(tolerance).build().find(atoms);
  }

  /** A noisy chain along z, on a C2v or a C2h bend, whose hydrogens stray the most. */
  private static Structure chain(int seed, double noise) {
    List<String> species = List.of(CHAINS.get(seed % CHAINS.size()).split(" "));
    Random random = new Random(seed);
    List<Vector3> positions = new ArrayList<>();
    for (int atom = 0; atom < species.size(); atom++) {
      double z = 1.2 * (atom - (species.size() - 1) / 2.0);
      double bend = seed / 2 % 4 * Math.cos(2 * z) * (seed % 2 == 0 ? 1 : Math.signum(z));
      double scale = species.get(atom).equals("H") ? noise : noise / 4;
      positions.add(
          new Vector3(bend + random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .times(scale)
              .plus(Vector3.Z.times(z)));
    }
    return Structure.of(species, positions);
  }

  /** Gives the tolerance that a group needs in a frame. */
  private record Oracle(String metric, Cluster cluster, int factor, Permutation flip) {
    Oracle(String metric, Cluster cluster, int factor) {
      this(metric, cluster, factor, reversal(cluster));
    }

    private static Permutation reversal(Cluster cluster) {
      List<Integer> input =
          IntStream.range(0, cluster.size()).mapToObj(cluster::inputIndex).toList();
      return Permutation.of(
          input.stream().mapToInt(k -> input.indexOf(input.size() - 1 - k)).toArray());
    }

    double deviation(Matrix3 member, Matrix3 frame) {
      return MetricFitTest.distance(
          metric,
          cluster,
          frame.times(member).times(frame.transpose()),
          member.zz() < 0 ? flip : Permutation.identity(cluster.size()));
    }

    /** Any two members generate a group of four. */
    double finite(List<Matrix3> members, Matrix3 frame) {
      double[] sorted = members.stream().mapToDouble(m -> deviation(m, frame)).sorted().toArray();
      return Math.max(sorted[sorted.length / 2], sorted[sorted.length - 1] / factor);
    }

    double cinfv(Matrix3 frame) {
      return Arrays.stream(turned(Matrix3.IDENTITY, ALONG, frame)).max().orElseThrow() / factor;
    }

    double dinfh(Matrix3 frame) {
      double[] exchanging = turned(ACROSS, TWOFOLD, frame);
      Arrays.sort(exchanging);
      return Math.max(
          cinfv(frame), Math.max(exchanging[0], exchanging[exchanging.length - 1] / factor));
    }

    private double[] turned(Matrix3 a, Matrix3 b, Matrix3 frame) {
      return IntStream.range(0, 48)
          .mapToDouble(
              k ->
                  deviation(
                      Matrix3.rotation(Vector3.Z, (k - k % 2) * Math.PI / 24)
                          .times(k % 2 == 0 ? a : b),
                      frame))
          .toArray();
    }

    /** Descends by random turns that shrink, from several twists about z. */
    double least(ToDoubleFunction<Matrix3> cost) {
      Random random = new Random(1);
      double least = Double.POSITIVE_INFINITY;
      for (int start = 0; start < 4; start++) {
        Matrix3 frame = Matrix3.rotation(Vector3.Z, start * Math.PI / 4);
        double here = cost.applyAsDouble(frame);
        for (double size = 1; size > 1e-3; size *= 0.985) {
          Matrix3 next =
              frame
                  .times(Matrix3.rotation(Vector3.X, 0.03 * size * random.nextGaussian()))
                  .times(Matrix3.rotation(Vector3.Y, 0.03 * size * random.nextGaussian()))
                  .times(Matrix3.rotation(Vector3.Z, size * random.nextGaussian()));
          double there = cost.applyAsDouble(next);
          frame = there < here ? next : frame;
          here = Math.min(here, there);
        }
        least = Math.min(least, here);
      }
      return least;
    }
  }
}
