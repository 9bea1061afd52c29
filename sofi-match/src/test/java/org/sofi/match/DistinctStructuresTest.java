package org.sofi.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class DistinctStructuresTest {
  private final Matcher matcher = Matcher.builder().build();

  private static List<Integer> classes(List<Membership> memberships) {
    return memberships.stream().map(Membership::classIndex).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-10, 1e5})
  void copiesOfManyIsomersFallIntoTheirClassesInAnyUnit(double unit) {
    int isomers = 150;
    List<Structure> frames =
        IntStream.range(0, 4 * isomers)
            .mapToObj(
                k -> Samples.posed(Poses.noisy(Samples.cloud(12, 1, 3, k % isomers), 0.05, k), k))
            .map(frame -> Poses.scaled(frame, unit))
            .toList();
    assertThat(classes(matcher.unique(frames, 0.1 * unit)))
        .isEqualTo(IntStream.range(0, frames.size()).map(k -> k % isomers).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 14})
  void eachFrameJoinsTheFirstRepresentativeWithinTheDistance(int atoms) {
    Structure parent = Samples.cloud(atoms, 2, 3, 1);
    List<Structure> frames = new ArrayList<>();
    for (int k = 0; k < 120; k++) {
      frames.add(Samples.posed(Poses.noisy(parent, 0.002 * k, k), k));
    }
    Collections.shuffle(frames, new Random(1));
    List<Structure> representatives = new ArrayList<>();
    List<Integer> expected = new ArrayList<>();
    for (Structure frame : frames) {
      int first = 0;
      while (first < representatives.size()
          && matcher.match(representatives.get(first), frame).rmsd() > 0.1) {
        first++;
      }
      expected.add(first);
      if (first == representatives.size()) {
        representatives.add(frame);
      }
    }
    assertThat(representatives).hasSizeBetween(10, 100);
    assertThat(classes(matcher.unique(frames, 0.1))).isEqualTo(expected);
    assertThat(classes(frames.stream().map(matcher.distinct(0.1)::add).toList()))
        .isEqualTo(expected);
  }

  /** The noise straddles the distance, so that a bound that is slightly too high would show. */
  @ParameterizedTest
  @CsvSource({"13, false, false", "19, true, false", "19, false, true", "43, true, true"})
  void warmSnapshotsHaveTheClassesThatMatchingEveryPairGives(
      int atoms, boolean mirror, boolean pinned) {
    Matcher chosen = matcher.toBuilder().mirror(mirror).build();
    DistinctStructures distinct = chosen.distinct(0.1);
    List<Structure> frames = new ArrayList<>();
    List<PreparedStructure> representatives = new ArrayList<>();
    for (int k = 0; k < 110; k++) {
      frames.add(
          k < 50
              ? Poses.noisy(Shapes.fccBall(atoms), 0.22, k)
              : Poses.noisy(frames.get(k % 50), 0.09 + 0.001 * (k - 50), k));
      Structure frame =
          Samples.posed(k % 3 == 0 ? Poses.reflected(frames.get(k), k) : frames.get(k), k);
      PreparedStructure next =
          pinned
              ? chosen.prepare(frame, frame.centroid().plus(new Vector3(0.01, 0, 0)))
              : chosen.prepare(frame);
      int first = 0;
      while (first < representatives.size()
          && chosen
              .matchWithin(representatives.get(first), next, 0.1)
              .filter(fit -> fit.maxDeviation() <= 0.4)
              .isEmpty()) {
        first++;
      }
      assertThat(distinct.add(distinct.prepare(next)).classIndex()).isEqualTo(first);
      if (first == representatives.size()) {
        representatives.add(next);
      }
    }
    assertThat(representatives).hasSizeBetween(45, 100);
  }

  /**
   * So many classes are compared in blocks. Each copy is just within the distance of its original.
   */
  @Test
  void aNoisyCopyIsFoundAmongHundredsOfWarmSnapshots() {
    List<Structure> frames = new ArrayList<>();
    DistinctStructures distinct = matcher.distinct(0.1);
    for (int k = 0; k < 600; k++) {
      frames.add(Poses.noisy(Shapes.fccBall(43), 0.22, k));
      assertThat(distinct.add(Samples.posed(frames.get(k), k)).classIndex()).isEqualTo(k);
    }
    int found = 0;
    for (int k = 0; k < 600; k += 5) {
      Structure copy = Samples.posed(Poses.noisy(frames.get(k), 0.128, -k - 1), k + 1);
      if (matcher.match(frames.get(k), copy).rmsd() < 0.1) {
        found++;
        assertThat(distinct.add(copy).classIndex()).isEqualTo(k);
      }
    }
    assertThat(found).isGreaterThan(60);
  }

  /**
   * Two marks on a cuboctahedron are 60, 90, 120 or 180 degrees apart, and at 120 they are chiral.
   */
  @ParameterizedTest
  @CsvSource({"false, false, 5", "false, true, 4", "true, false, 5", "true, true, 4"})
  void twoSolutesOrVacanciesInAShellHaveTheirPatterns(
      boolean areVacant, boolean mirror, int patterns) {
    Structure ball = Shapes.fccBall(43);
    Vector3 centre = ball.centroid();
    List<Integer> byRadius =
        IntStream.range(0, 43)
            .boxed()
            .sorted(Comparator.comparingDouble(atom -> ball.position(atom).distanceTo(centre)))
            .toList();
    Matcher chosen = matcher.toBuilder().mirror(mirror).build();
    DistinctStructures distinct = chosen.distinct(0.04);
    // Warm copies come first, so that the patterns are sorted on a template.
    int warm = 40;
    for (int k = 0; k < warm + 66; k++) {
      Random random = new Random(31L * k * k);
      List<Integer> shell = new ArrayList<>(byRadius.subList(1, 13));
      Collections.shuffle(shell, random);
      List<Integer> marked = shell.subList(0, 2);
      int[] kept =
          byRadius.stream()
              .filter(atom -> !areVacant || !marked.contains(atom))
              .mapToInt(atom -> atom)
              .toArray();
      Structure site =
          Structure.of(
              IntStream.of(kept).mapToObj(atom -> marked.contains(atom) ? "Au" : "Cu").toList(),
              IntStream.of(kept).mapToObj(ball::position).toList());
      Structure frame = Poses.noisy(site, k < warm ? 0.12 : 0.01, k);
      Matrix3 turn = Poses.rotation(k);
      frame = Poses.transformed(frame, turn);
      distinct.add(distinct.prepare(chosen.prepare(frame, turn.apply(centre))));
    }
    assertThat(distinct.classes()).isEqualTo(warm + patterns);
  }

  @Test
  void conformersThatDifferInAFewOuterAtomsAreWithinTheirRmsd() {
    Structure first = Samples.chain("CCCCCCCCO", 180, 70, 180, 180, 60, 180, 180, 180);
    for (int turn = 5; turn <= 55; turn += 5) {
      Structure turned =
          Samples.chain("CCCCCCCCO", 180 + turn, 70, 180, 180, 60, 180, 180, 180 + 2 * turn);
      double rmsd = Oracle.inOrder(first, turned, false);
      assertThat(classes(matcher.unique(List.of(first, Samples.posed(turned, turn)), 1.001 * rmsd)))
          .as("turned by %s degrees", turn)
          .containsExactly(0, 0);
    }
  }

  @Test
  void mirrorImagesFormulasAndBondsMakeClasses() {
    Structure left = Planted.of("C2", 1);
    List<Structure> frames =
        List.of(left, Poses.reflected(left, 1), Samples.chain("CCO"), Samples.chain("COC"));
    assertThat(classes(matcher.unique(frames, 0.01))).containsExactly(0, 1, 2, 3);
    Matcher mirroring = matcher.toBuilder().mirror(true).build();
    assertThat(classes(mirroring.unique(frames, 5))).containsExactly(0, 0, 1, 1);
    Matcher bonded = matcher.toBuilder().keepBonds(true).build();
    assertThat(classes(bonded.unique(frames.subList(2, 4), 5))).containsExactly(0, 1);
  }

  @Test
  void exactCopiesAreWithinZero() {
    Structure cloud = Samples.cloud(20, 1, 3, 1);
    assertThat(classes(matcher.unique(List.of(cloud, Samples.posed(cloud, 1)), 0)))
        .containsExactly(0, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aSenselessDistanceIsRefused(double within) {
    assertThatIllegalArgumentException().isThrownBy(() -> matcher.distinct(within));
  }
}
