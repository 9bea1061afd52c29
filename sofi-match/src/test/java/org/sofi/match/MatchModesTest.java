package org.sofi.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;

class MatchModesTest {
  private static final Matcher PERIODIC = Matcher.builder().periodic(true).build();

  /** Hexagonal, so that the wrapped image is not always the nearest. */
  private static final Cell SKEWED =
      Cell.periodic(new Vector3(5, 0, 0), new Vector3(-2.5, 4.33, 0), new Vector3(0.7, 0, 4.5));

  private static List<Double> ones(Structure a) {
    return Collections.nCopies(a.size(), 1.0);
  }

  private static double unmoved(Structure a, Structure b, int[] partners) {
    return Math.sqrt(
        IntStream.range(0, a.size())
            .mapToDouble(k -> Math.pow(a.position(k).distanceTo(b.position(partners[k])), 2))
            .average()
            .orElseThrow());
  }

  private static Structure moved(Structure atoms, IntFunction<Vector3> step) {
    return atoms.withPositions(
        IntStream.range(0, atoms.size())
            .mapToObj(k -> atoms.position(k).plus(step.apply(k)))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 8})
  void inPlaceOnlyPairs(int atoms) {
    Structure a = Samples.cloud(atoms, 2, 3, 1);
    Structure b = Samples.cloud(8, 2, 3, 2);
    Match match = Oracle.verified(Matcher.builder().inPlace(true).build(), a, b);
    assertThat(match.rmsd())
        .isCloseTo(Oracle.least(a, b, false, partners -> unmoved(a, b, partners)), within(1e-9));
    assertThat(match.matrix()).isEqualTo(Matrix3.IDENTITY);
    assertThat(match.translation().norm()).isZero();
  }

  @Test
  void inPlaceKeepsTheBondsOfAPoseAndOfItsFragment() {
    Structure whole = Samples.chain("COC", 60, 20);
    Structure b = Samples.posed(Samples.chain("COC", 180, 90), 3);
    for (Structure a : List.of(whole, whole.select(0, 1, 2, 4))) {
      Match match = Oracle.verified(Matcher.builder().inPlace(true).keepBonds(true).build(), a, b);
      assertThat(match.rmsd())
          .isCloseTo(Oracle.least(a, b, true, partners -> unmoved(a, b, partners)), within(1e-9));
    }
  }

  @Test
  void theOrderIsKeptEvenWhereAnotherFitsExactly() {
    Structure a = Samples.cloud(12, 1, 3, 1);
    Structure b = Samples.posed(a, 1);
    Matcher matcher = Matcher.builder().keepOrder(true).build();
    assertThat(Oracle.verified(matcher, a, b).rmsd())
        .isCloseTo(Oracle.inOrder(a, b, false), within(1e-9))
        .isGreaterThan(0.5);
    assertThatThrownBy(
            () -> matcher.match(Samples.cloud(2, 2, 3, 1), Samples.cloud(2, 2, 3, 1).select(1, 0)))
        .hasMessageContaining("atom 1 is C in the reference, and N here");
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 7, 8})
  void weightsCountInTheFitAndInTheMean(int atoms) {
    Structure a = Samples.cloud(atoms, 2, 3, atoms);
    Structure b = Samples.cloud(atoms, 2, 3, 20 + atoms);
    List<Double> weights = IntStream.range(0, atoms).mapToObj(k -> (double) (k * k)).toList();
    assertThat(Matcher.builder().weights(any -> weights).build().match(a, b).rmsd())
        .isCloseTo(
            Oracle.least(a, b, false, partners -> Oracle.weighted(a, b, partners, weights, false)),
            within(1e-7));
  }

  @Test
  void atomsWithoutWeightDoNotSpoilTheFitOfALargeCore() {
    Structure a = Samples.cloud(30, 2, 3, 1);
    Structure b = Samples.posed(moved(a, k -> k < 22 ? Vector3.ZERO : new Vector3(2, k % 3, 0)), 1);
    List<Double> weights = IntStream.range(0, 30).mapToObj(k -> k < 22 ? 1.0 : 0).toList();
    assertThat(Matcher.builder().weights(any -> weights).build().match(a, b).rmsd())
        .isLessThan(1e-6);
    assertThatThrownBy(
            () ->
                Matcher.builder().weights(any -> Collections.nCopies(30, 0.0)).build().match(a, b))
        .hasMessageContaining("not all may be zero");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 8})
  void twoOriginsCoincide(int atoms) {
    Structure a = Samples.cloud(atoms, 2, 3, 1);
    Structure b = Samples.cloud(8, 2, 3, 2);
    Vector3 inA = a.position(0);
    Vector3 inB = b.position(2);
    Matcher matcher = Matcher.builder().build();
    Match match = matcher.match(matcher.prepare(a, inA), matcher.prepare(b, inB));
    assertThat(match.rmsd())
        .isCloseTo(
            Oracle.least(
                a, b, false, partners -> Oracle.about(a, inA, b, inB, partners, ones(a), false)),
            within(1e-7));
    assertThat(match.matrix().apply(inB).plus(match.translation()).distanceTo(inA))
        .isLessThan(1e-9);
  }

  @Test
  void aMirrorNeverDoesHarmAndNoiseNeverBeatsTheSearch() {
    Matcher proper = Matcher.builder().build();
    Matcher either = Matcher.builder().mirror(true).build();
    for (int seed = 0; seed < 12; seed++) {
      Structure a = Samples.cloud(30 + seed, 1, 3, seed);
      Structure noisy = Poses.noisy(a, 0.5 + 0.1 * seed, seed);
      Structure b = Samples.posed(noisy, seed);
      assertThat(proper.match(a, b).rmsd())
          .isBetween(either.match(a, b).rmsd() - 1e-9, Oracle.inOrder(a, noisy, false) + 1e-9);
    }
  }

  private static Vector3 nearestImage(Vector3 gap) {
    Vector3 best = gap;
    for (int k = 0; k < 125; k++) {
      int i = k % 5 - 2, j = k / 5 % 5 - 2, l = k / 25 - 2;
      Vector3 image =
          gap.plus(SKEWED.a().times(i)).plus(SKEWED.b().times(j)).plus(SKEWED.c().times(l));
      best = image.norm() < best.norm() ? image : best;
    }
    return best;
  }

  /** Tries the translation of each atom onto its partner, refined by the mean gap. */
  private static double shifted(Structure a, Structure b, int[] partners) {
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < a.size(); start++) {
      Vector3 shift = a.position(start).minus(b.position(partners[start]));
      for (int step = 0; step < 4; step++) {
        Vector3 sum = Vector3.ZERO;
        double squares = 0;
        for (int atom = 0; atom < a.size(); atom++) {
          Vector3 gap =
              nearestImage(a.position(atom).minus(b.position(partners[atom])).minus(shift));
          sum = sum.plus(gap);
          squares += gap.dot(gap);
        }
        least = Math.min(least, Math.sqrt(squares / a.size()));
        shift = shift.plus(sum.times(1.0 / a.size()));
      }
    }
    return least;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void unlikeFramesOfASkewedCellGetTheLeastOfAllPairings(int seed) {
    Structure a = Poses.scaled(Samples.cloud(6, 2, 3, seed), 1.4).withCell(SKEWED);
    Structure b = Poses.scaled(Samples.cloud(6, 2, 3, seed + 10), 1.4).withCell(SKEWED);
    Match match = PERIODIC.match(a, b);
    assertThat(match.rmsd())
        .isCloseTo(Oracle.least(a, b, false, partners -> shifted(a, b, partners)), within(1e-7));
    assertThat(unmoved(a, match.aligned(), IntStream.range(0, 6).toArray()))
        .isCloseTo(match.rmsd(), within(1e-9));
    assertThat(match.aligned().cell()).contains(SKEWED);
  }

  /** The larger cell is scored on samples, which cannot see the vacancy. */
  @ParameterizedTest
  @ValueSource(ints = {4, 13})
  void aVacancyIsLaidOnAVacancy(int side) {
    List<Vector3> sites =
        IntStream.range(1, side * side * side)
            .mapToObj(
                k ->
                    new Vector3(
                            k % side, Math.floorDiv(k, side) % side, Math.floorDiv(k, side * side))
                        .times(2.5))
            .toList();
    double edge = 2.5 * side;
    Cell cell = Cell.periodic(Vector3.X.times(edge), Vector3.Y.times(edge), Vector3.Z.times(edge));
    Structure a = Structure.of(Collections.nCopies(sites.size(), "Po"), sites).withCell(cell);
    Structure noisy = Poses.noisy(a, 0.05, 1);
    Structure b =
        Poses.reordered(moved(noisy, k -> new Vector3(3.1 + (k % 3 - 1) * edge, 6.2, -4)), 1)
            .withCell(cell);
    assertThat(PERIODIC.match(a, b).rmsd())
        .isLessThanOrEqualTo(unmoved(a, noisy, IntStream.range(0, a.size()).toArray()));
    assertThatThrownBy(() -> PERIODIC.match(a, b.withCell(SKEWED)))
        .hasMessageContaining("the cells differ");
  }

  @Test
  void theMapsOfAnEnsembleGiveTheLeastOfAllPairingsThatKeepBonds() {
    SplittableRandom random = new SplittableRandom(1);
    for (boolean mirror : new boolean[] {false, true}) {
      Matcher matcher = Matcher.builder().keepBonds(true).mirror(mirror).build();
      for (String heavy : List.of("COC", "COC", "OCCO", "OCCO", "CCO", "C")) {
        Structure a = Samples.chain(heavy, random.doubles(4, 60, 300).toArray());
        Structure b =
            Poses.noisy(Samples.chain(heavy, random.doubles(4, 60, 300).toArray()), 0.05, 1);
        double least = Oracle.bruteForce(a, b, mirror, true);
        for (Structure other : List.of(b, Samples.posed(b, 1))) {
          Match match = Oracle.verified(matcher, a, other);
          assertThat(match.rmsd()).isCloseTo(least, within(1e-7)).isEqualTo(match.lowerBound());
        }
      }
    }
  }
}
