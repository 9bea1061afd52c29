package org.sofi.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sofi.api.Assignment;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Elements;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;

/** The tests that every {@link DistanceMetric} must pass. See {@link PluginContract}. */
public abstract class DistanceMetricContract extends PluginContract<DistanceMetric> {
  private static final double ROUNDING = 1e-9;

  /** Past every distance in a specimen, so that even a wrong matrix gets an assignment. */
  private static final double WIDE = 1000;

  /** The usual names of per-atom weights. ASE writes the first. */
  private static final List<String> WEIGHT_NAMES = List.of("masses", "mass", "weights", "weight");

  protected DistanceMetricContract() {
    super(DistanceMetric.class);
  }

  /**
   * Returns a test structure with the per-atom data that the metric reads. It comes with the masses
   * of its elements as the numbers {@code masses}, {@code mass}, {@code weights} and {@code
   * weight}. The test of the reach makes each column of numbers very unequal in turn, so add yours
   * here, with values other than zero.
   */
  protected Structure equipped(Structure structure) {
    return structure;
  }

  private Structure withData(Structure structure) {
    List<Double> masses =
        IntStream.range(0, structure.size())
            .mapToObj(atom -> Elements.mass(structure.species(atom)).orElseThrow())
            .toList();
    Structure weighted = structure;
    for (String name : WEIGHT_NAMES) {
      weighted = weighted.withNumbers(name, masses);
    }
    return equipped(weighted);
  }

  private List<Specimen> specimens() {
    return Specimen.all().stream()
        .map(s -> new Specimen(s.name(), withData(s.structure()), s.matrices()))
        .toList();
  }

  private static List<MetricTrial> trials(DistanceMetric metric, Specimen specimen, double angle) {
    return MetricTrial.of(
        metric,
        specimen,
        specimen.someMatrices().stream()
            .limit(angle == 0 ? Long.MAX_VALUE : 2)
            .map(matrix -> Specimen.slightlyRotated(matrix, angle))
            .toList());
  }

  private List<MetricTrial> trials(double noise, double... angles) {
    List<MetricTrial> all = new ArrayList<>();
    for (Specimen specimen : specimens()) {
      for (double angle : angles) {
        all.addAll(trials(plugin(), specimen.noisy(noise), angle));
      }
    }
    return all;
  }

  /** The larger turn makes several images claim one atom. */
  private List<MetricTrial> imperfectTrials() {
    return trials(0.01, 0.01, 0.7);
  }

  @Test
  void findsThePermutationOfAnExactOperationAtDistanceZero() {
    for (MetricTrial trial : trials(0, 0)) {
      Assignment found = trial.assign(Specimen.TOLERANCE);
      assertThat(found.permutation())
          .as("the permutation on %s", trial.specimen())
          .isEqualTo(Specimen.permutation(trial.cluster(), trial.matrix()));
      assertThat(found.distance())
          .as("the distance on %s", trial.specimen())
          .isBetween(0.0, ROUNDING);
    }
  }

  @Test
  void findsThePermutationThroughNoise() {
    for (MetricTrial trial : trials(Specimen.TOLERANCE / 4, 0)) {
      assertThat(trial.assign(Specimen.TOLERANCE).permutation())
          .as("the permutation on %s", trial.specimen())
          .isEqualTo(Specimen.permutation(trial.cluster(), trial.matrix()));
    }
  }

  @Test
  void matchesOnlyLikeAtomsAndStatesTheirDistance() {
    for (MetricTrial trial : imperfectTrials()) {
      Assignment found = trial.assign(WIDE);
      Cluster cluster = trial.cluster();
      assertThat(IntStream.range(0, cluster.size()))
          .as("the atoms matched with their own species on %s", trial.specimen())
          .allMatch(atom -> cluster.kind(found.permutation().image(atom)) == cluster.kind(atom));
      assertThat(trial.matcher().distance(trial.matrix(), found.permutation()))
          .as("distance() for what assign() returned on %s", trial.specimen())
          .isCloseTo(found.distance(), within(ROUNDING));
    }
  }

  @Test
  void missesPastTheCutoffAndOnlyThen() {
    for (MetricTrial trial : imperfectTrials()) {
      double distance = trial.assign(WIDE).distance();
      trial.assign(distance * 1.001 + ROUNDING);
      double cutoff = distance * 0.999;
      assertThat(trial.matcher().assign(trial.matrix(), cutoff).filter(a -> a.distance() > cutoff))
          .as("an assignment past the cutoff %s on %s", cutoff, trial.specimen())
          .isEmpty();
    }
  }

  @Test
  void leavesNoAtomFartherThanItsReach() {
    DistanceMetric metric = plugin();
    for (Specimen specimen : DisplacedAtoms.all(this::withData)) {
      trials(metric, specimen, 0).forEach(trial -> assertWithinReach(metric, trial));
    }
    imperfectTrials().forEach(trial -> assertWithinReach(metric, trial));
  }

  private static void assertWithinReach(DistanceMetric metric, MetricTrial trial) {
    Assignment found = trial.assign(WIDE);
    double farthest = Specimen.deviation(trial.cluster(), trial.matrix(), found.permutation());
    double general = metric.reach(found.distance(), trial.cluster().size());
    double stated = trial.matcher().reachAt(found.distance());
    assertThat(farthest <= Math.min(general, stated) * (1 + ROUNDING) + ROUNDING)
        .withFailMessage(
            "The reach is too small, so a search would lose symmetry.%n"
                + "Structure: %s%nMatrix: %s%n"
                + "The distance is %s, and one image is %s from its partner,%n"
                + "against reach(distance, atoms) = %s and Matcher.reachAt(distance) = %s.%n"
                + "If the bound depends on masses or weights, return infinity from reach,"
                + " and state the bound in Matcher.reachAt.",
            trial.specimen(), trial.matrix(), found.distance(), farthest, general, stated)
        .isTrue();
    if (metric.sharesReach()) {
      double squares =
          IntStream.range(0, trial.cluster().size())
              .mapToDouble(
                  atom ->
                      trial
                          .cluster()
                          .squaredGap(trial.matrix(), atom, found.permutation().image(atom)))
              .sum();
      assertThat(Math.sqrt(squares))
          .as(
              "the root of the summed squared gaps on %s, as sharesReach() is true",
              trial.specimen())
          .isLessThanOrEqualTo(Math.min(general, stated) * (1 + ROUNDING) + ROUNDING);
    }
  }

  @Test
  void statesOneReachWhateverTheClusterHas() {
    for (Specimen specimen : specimens()) {
      double narrow = plugin().prepare(specimen.cluster(0.1)).reachAt(Specimen.TOLERANCE);
      assertThat(plugin().prepare(specimen.cluster(10)).reachAt(Specimen.TOLERANCE))
          .as("reachAt(%s) on %s, when Cluster.reach() changes", Specimen.TOLERANCE, specimen)
          .isEqualTo(narrow);
    }
  }

  @Test
  void changesByNoMoreThanTheImagesMove() {
    for (MetricTrial trial : trials(0.01, 0.01)) {
      Assignment found = trial.assign(WIDE);
      Matrix3 moved = Specimen.slightlyRotated(trial.matrix(), 0.02);
      assertThat(trial.matcher().distance(moved, found.permutation()))
          .as("the distance after a small turn on %s", trial.specimen())
          .isCloseTo(
              found.distance(),
              within(Specimen.shift(trial.cluster(), moved, trial.matrix()) + ROUNDING));
    }
  }

  /** The least-squares fit follows the turned hydrogens, and so misses a weighted operation. */
  @Test
  void isFittedAtLeastAsWellAsAPlantedOperation() {
    for (Specimen specimen : DisplacedAtoms.turnedHydrogens(this::withData)) {
      for (MetricTrial trial : trials(plugin(), specimen, 0)) {
        Assignment planted = trial.assign(WIDE);
        assertThat(trial.leastDistance(plugin(), planted.permutation()))
            .as("the distance after a fit on %s; are fitWeights() right?", specimen)
            .isLessThanOrEqualTo(planted.distance() * 1.001 + ROUNDING);
      }
    }
  }

  @Test
  void isHausdorffOnlyIfItsDistanceIsTheLargestGap() {
    assumeTrue(plugin().isHausdorff());
    for (MetricTrial trial : imperfectTrials()) {
      Assignment found = trial.assign(WIDE);
      assertThat(Specimen.deviation(trial.cluster(), trial.matrix(), found.permutation()))
          .as("the largest gap on %s", trial.specimen())
          .isCloseTo(found.distance(), within(ROUNDING));
    }
  }

  @Test
  void servesSeveralSearchesAtOnce() {
    DistanceMetric metric = plugin();
    assertSameOnAnyThread(
        specimens(),
        specimen ->
            trials(metric, specimen, 0.001).stream()
                .map(t -> t.assign(WIDE).permutation())
                .toList());
  }
}
