package org.sofi.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every index against a plain scan, on solids, shells and scattered clumps. */
class ClusterTest {
  private static Cluster random(Random random) {
    int shape = random.nextInt(3);
    List<String> species = new ArrayList<>();
    List<Vector3> atoms = new ArrayList<>();
    for (int k = 2 + random.nextInt(List.of(30, 200, 400, 3000).get(random.nextInt(4)));
        k > 0;
        k--) {
      Vector3 atom =
          new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(3);
      species.add(random.nextInt(5) == 0 ? "N" : "C");
      atoms.add(
          shape == 0
              ? atom
              : shape == 1 ? atom.unit().times(6) : atom.plus(Vector3.X.times(k % 2 * 1e4)));
    }
    return Cluster.of(
        Structure.of(species, atoms), Vector3.ZERO, Math.pow(10, -3 * random.nextDouble()));
  }

  private static IntStream like(Cluster cluster, int atom) {
    return IntStream.range(0, cluster.size())
        .filter(other -> cluster.kind(other) == cluster.kind(atom));
  }

  @Property(seed = "1", tries = 25)
  void aWindowHoldsTheLikeAtomsOfSimilarRadius(@ForAll long seed) {
    Cluster cluster = random(new Random(seed));
    for (int atom = 0; atom < cluster.size(); atom++) {
      double radius = cluster.structure().position(cluster.inputIndex(atom)).norm();
      assertThat(IntStream.range(cluster.windowStart(atom), cluster.windowEnd(atom)).toArray())
          .isEqualTo(
              like(cluster, atom)
                  .filter(k -> Math.abs(cluster.radius(k) - radius) <= cluster.reach())
                  .toArray());
    }
  }

  @Property(seed = "2", tries = 50)
  void spacingAndNearestAgreeWithAScan(@ForAll long seed) {
    Random random = new Random(seed);
    Cluster cluster = random(random);
    double least = Double.POSITIVE_INFINITY;
    for (int atom = 0; atom < cluster.size(); atom++) {
      for (int other : like(cluster, atom).toArray()) {
        least =
            other == atom
                ? least
                : Math.min(least, cluster.position(atom).distanceTo(cluster.position(other)));
      }
    }
    Matrix3 matrix = Matrix3.rotation(Vector3.X, 0.1 * random.nextDouble());
    for (double reaches : new double[] {0.5, 8, 3, 200}) {
      double cutoff = reaches * cluster.reach();
      assertThat(cluster.spacing(cutoff)).isCloseTo(Math.min(least, cutoff), within(1e-12));
      for (int k = 0; k < 30; k++) {
        int atom = random.nextInt(cluster.size());
        int expected =
            like(cluster, atom)
                .boxed()
                .filter(other -> cluster.squaredGap(matrix, atom, other) <= cutoff * cutoff)
                .min(Comparator.comparingDouble(other -> cluster.squaredGap(matrix, atom, other)))
                .orElse(-1);
        assertThat(cluster.nearest(matrix, atom, cutoff)).isEqualTo(expected);
      }
    }
  }

  @Property(seed = "4", tries = 200)
  void theOneClosePairOfALargeClusterIsFoundInAnyDirection(@ForAll long seed) {
    Random random = new Random(seed);
    List<Vector3> atoms = new ArrayList<>();
    for (int k = 0; k < 12 * 12 * 12; k++) {
      atoms.add(new Vector3(k % 12, Math.floorDiv(k, 12) % 12, Math.floorDiv(k, 144)));
    }
    Vector3 direction =
        new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    atoms.add(atoms.get(random.nextInt(atoms.size())).plus(direction.times(0.4)));
    Structure structure = Structure.of(Collections.nCopies(atoms.size(), "C"), atoms);
    Cluster cluster = Cluster.of(structure, structure.centroid(), 0.01);
    assertThat(cluster.spacing(0.45)).isCloseTo(0.4, within(1e-12));
  }

  @Property(seed = "3", tries = 100)
  void eachNeighbourIsMetOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Cluster cluster = random(random);
    double distance = 4 * random.nextDouble();
    List<Integer> met = new ArrayList<>();
    cluster.forEachNeighbour(0, distance, met::add);
    assertThat(met)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(1, cluster.size())
                .filter(k -> cluster.position(k).distanceTo(cluster.position(0)) <= distance)
                .boxed()
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 32_768, 32_769, 40_960})
  void prefetchedBlocksEndAtTheLastAtom(int atoms) {
    Structure chain =
        Structure.of(
            Collections.nCopies(atoms, "C"),
            IntStream.range(0, atoms).mapToObj(Vector3.X::times).toList());
    Cluster cluster = Cluster.of(chain, Vector3.ZERO, 0.05);
    for (int start = 0; start < atoms; start = cluster.prefetch(start)) {
      assertThat(cluster.prefetch(start)).isBetween(start + 1, atoms);
    }
  }

  @Property(seed = "9", tries = 30)
  void theNearestMatchIsThatOfEachAtomOrNone(@ForAll long seed) {
    Random random = new Random(seed);
    Cluster cluster = random(random);
    Matrix3 turn = Matrix3.rotation(Vector3.X, Math.pow(10, -4 * random.nextDouble()));
    double cutoff = 3 * cluster.reach();
    int[] nearest =
        IntStream.range(0, cluster.size())
            .map(atom -> cluster.nearest(turn, atom, cutoff))
            .toArray();
    if (IntStream.of(nearest).filter(atom -> atom >= 0).distinct().count() < nearest.length) {
      assertThat(cluster.matchNearest(turn, cutoff)).isEmpty();
      return;
    }
    Assignment match = cluster.matchNearest(turn, cutoff).orElseThrow();
    assertThat(match.permutation().toArray()).isEqualTo(nearest);
    double largest =
        IntStream.range(0, nearest.length)
            .mapToDouble(
                atom ->
                    turn.apply(cluster.position(atom)).distanceTo(cluster.position(nearest[atom])))
            .max()
            .orElseThrow();
    assertThat(match.distance()).isCloseTo(largest, within(1e-9));
  }

  @Test
  void aRenumberedPermutationIsLikeAnyOther() {
    int atoms = 50;
    Random random = new Random(atoms);
    Structure structure =
        Structure.ofFlat(
            Collections.nCopies(atoms, "C").toArray(new String[0]),
            random.doubles(3L * atoms).toArray());
    Cluster cluster = Cluster.of(structure, Vector3.ZERO, 0.01);
    int[] images = new int[atoms];
    for (int atom = 0; atom < atoms; atom++) {
      images[cluster.inputIndex(atom)] = cluster.inputIndex((atom + 7) % atoms);
    }
    Permutation expected = Permutation.of(images);
    Permutation shift =
        Permutation.of(IntStream.range(0, atoms).map(atom -> (atom + 7) % atoms).toArray());

    Permutation renumbered = cluster.inInputOrder(shift);

    assertThat(IntStream.range(0, atoms).map(renumbered::image).toArray()).isEqualTo(images);
    assertThat(renumbered.toArray()).isEqualTo(images);
    assertThat(renumbered).isEqualTo(expected).hasSameHashCodeAs(expected);
    assertThat(renumbered.inverse()).isEqualTo(expected.inverse());
    assertThat(renumbered.times(shift)).isEqualTo(expected.times(shift));
    assertThat(shift.times(renumbered)).isEqualTo(shift.times(expected));
    assertThat(renumbered.times(renumbered).toArray())
        .isEqualTo(expected.times(expected).toArray());
    assertThat(renumbered.times(renumbered)).isNotEqualTo(renumbered);
    assertThat(cluster.inInputOrder(shift)).isEqualTo(renumbered);
    assertThat(cluster.inInputOrder(renumbered)).isEqualTo(cluster.inInputOrder(expected));
    assertThat(renumbered.isIdentity()).isFalse();
    assertThat(cluster.inInputOrder(Permutation.identity(atoms)).isIdentity()).isTrue();
  }
}
