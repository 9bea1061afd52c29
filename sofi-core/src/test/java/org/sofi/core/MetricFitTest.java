package org.sofi.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Elements;
import org.sofi.api.Matrix3;
import org.sofi.api.Origin;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;

/** A strict search finds a planted group from just the tolerance at which its members all hold. */
class MetricFitTest {
  /** Each distance as it is defined, from the gaps and the masses. */
  private static final Map<String, ToDoubleBiFunction<double[], double[]>> FORMULAS =
      Map.of(
          "pnorm:1", (g, m) -> Arrays.stream(g).average().orElseThrow(),
          "pnorm:2,mass", (g, m) -> powerMean(g, m, 2),
          "pnorm:5,mass", (g, m) -> powerMean(g, m, 5),
          "overlap:0.05",
              (g, m) ->
                  0.1
                      * Math.sqrt(
                          -Math.log(
                              Arrays.stream(g)
                                  .map(x -> Math.exp(-100 * x * x))
                                  .average()
                                  .orElseThrow())),
          "own rms", (g, m) -> powerMean(g, m, 2),
          "own max",
              (g, m) ->
                  IntStream.range(0, g.length)
                      .mapToDouble(i -> g[i] * (m[i] < 2 ? 0.2 : 1))
                      .max()
                      .orElseThrow());

  private static double powerMean(double[] gaps, double[] masses, double p) {
    double sum =
        IntStream.range(0, gaps.length).mapToDouble(i -> masses[i] * Math.pow(gaps[i], p)).sum();
    return Math.pow(sum / Arrays.stream(masses).sum(), 1 / p);
  }

  static double distance(String name, Cluster cluster, Matrix3 m, Permutation p) {
    double[] gaps = new double[cluster.size()];
    double[] masses = new double[gaps.length];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = m.apply(cluster.position(i)).distanceTo(cluster.position(p.image(i)));
      masses[i] = Elements.mass(cluster.structure().species(cluster.inputIndex(i))).orElseThrow();
    }
    return FORMULAS.get(name).applyAsDouble(gaps, masses);
  }

  private static DistanceMetric.Matcher nearest(Cluster cluster) {
    return Plugins.installed().named(DistanceMetric.class, "cshda").prepare(cluster);
  }

  /** A plug-in that tells the search nothing about its fit. */
  record Own(String name) implements DistanceMetric {
    @Override
    public double reach(double distance, int atoms) {
      return distance * (name.endsWith("max") ? 5 : Math.sqrt(80.0 * atoms));
    }

    @Override
    public DistanceMetric.Matcher prepare(Cluster cluster) {
      DistanceMetric.Matcher nearest = nearest(cluster);
      return new DistanceMetric.Matcher() {
        @Override
        public Optional<Assignment> assign(Matrix3 m, double cutoff) {
          return nearest
              .assign(m, reach(cutoff, cluster.size()))
              .map(match -> new Assignment(match.permutation(), distance(m, match.permutation())))
              .filter(match -> match.distance() <= cutoff);
        }

        @Override
        public double distance(Matrix3 m, Permutation p) {
          return MetricFitTest.distance(name, cluster, m, p);
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pnorm:1", "pnorm:2,mass", "pnorm:5,mass", "overlap:0.05", "own rms", "own max"})
  void theGroupAppearsAtTheToleranceOfASimplexSearch(String name) {
    int seed = 0;
    for (String group : List.of("Cs", "C2", "C3", "C2v", "S4", "D3")) {
      Structure structure = withNoisyHydrogens(Planted.of(group, ++seed), seed);
      Cluster cluster = Cluster.of(structure, Vector3.ZERO, 0.2);
      double needed = 0;
      for (Matrix3 exact : PointGroup.named(group).matrices()) {
        needed = Math.max(needed, least(name, cluster, exact));
      }
      Sofi.Builder sofi = Sofi.builder().strict(true).origin(Origin.point(Vector3.ZERO));
      sofi = name.startsWith("own") ? sofi.metric(new Own(name)) : sofi.metric(name);
      assertThat(sofi.tolerance(1.002 * needed).build().find(structure).group().name())
          .isEqualTo(group);
      assertThat(sofi.tolerance(0.98 * needed).build().find(structure).group().name())
          .isNotEqualTo(group);
    }
  }

  private static Structure withNoisyHydrogens(Structure exact, int seed) {
    Structure far = Poses.noisy(exact, 0.03, seed);
    Structure near = Poses.noisy(exact, 0.003, seed);
    List<String> species = new ArrayList<>();
    List<Vector3> positions = new ArrayList<>();
    for (int atom = 0; atom < exact.size(); atom++) {
      species.addAll(List.of(exact.species(atom).equals(exact.species(0)) ? "Br" : "C", "H"));
      positions.addAll(List.of(near.position(atom), far.position(atom).times(1.5)));
    }
    return Structure.of(species, positions);
  }

  /** The simplex starts afresh several times, as it can stall on an edge of a maximum. */
  private static double least(String name, Cluster cluster, Matrix3 exact) {
    Permutation p = nearest(cluster).assign(exact, 0.2).orElseThrow().permutation();
    ObjectiveFunction distance =
        new ObjectiveFunction(
            a ->
                distance(
                    name,
                    cluster,
                    Matrix3.rotation(Vector3.X, a[0])
                        .times(Matrix3.rotation(Vector3.Y, a[1]))
                        .times(Matrix3.rotation(Vector3.Z, a[2]))
                        .times(exact),
                    p));
    double[] angles = new double[3];
    for (double size : new double[] {1e-2, -3e-3, 1e-3, -3e-4}) {
      angles =
          new SimplexOptimizer(1e-7, 1e-12)
              .optimize(
                  new MaxEval(10_000),
                  distance,
                  GoalType.MINIMIZE,
                  new InitialGuess(angles),
                  new NelderMeadSimplex(3, size))
              .getPoint();
    }
    return distance.getObjectiveFunction().value(angles);
  }
}
