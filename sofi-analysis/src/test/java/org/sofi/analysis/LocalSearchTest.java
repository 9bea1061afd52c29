package org.sofi.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Cell;
import org.sofi.api.Constraint;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class LocalSearchTest {
  private static final LocalSearch SEARCH = LocalSearch.with(Sofi.builder().build());

  private static void assertEveryAtom(LocalSymmetry local, String group, int neighbours) {
    assertThat(local.counts()).containsOnlyKeys(PointGroup.named(group));
    assertThat(IntStream.range(0, local.size()).map(local::neighbours)).containsOnly(neighbours);
  }

  @ParameterizedTest
  @CsvSource({
    "fcc,Oh,12", "hcp,D3h,12", "diamond,Td,4", "bcc,Oh,14",
    "cubic,Oh,6", "salt,Oh,6", "sheet,D3h,3", "chain,Dinfh,2"
  })
  void aPrimitiveCellHasItsFirstShellHoweverItIsSkewed(String name, String group, int neighbours) {
    Structure unit = Crystals.named(name);
    assertEveryAtom(SEARCH.find(unit), group, neighbours);

    Cell c = unit.cell().orElseThrow();
    Vector3 a = c.a().plus(c.b().times(700)).minus(c.c().times(31));
    List<Vector3> outside = Selection.positions(unit);
    outside.set(0, outside.get(0).plus(c.a().times(-40)).plus(c.c().times(9)));
    Structure skewed = unit.withPositions(outside).withCell(Crystals.cell(a, c.b(), c.c()));
    assertEveryAtom(SEARCH.find(skewed), group, neighbours);
  }

  @ParameterizedTest
  @CsvSource({"fcc,Oh,12", "hcp,D3h,12", "diamond,Td,4", "bcc,Oh,14", "cubic,Oh,6"})
  void theFirstShellSurvivesThermalMotion(String name, String group, int neighbours) {
    Structure warm = Poses.noisy(Crystals.repeated(name, 3), 0.15, 1);
    LocalSearch loose = LocalSearch.with(Sofi.builder().tolerance(0.6).build());
    assertEveryAtom(loose.find(warm), group, neighbours);
  }

  @Test
  void theCutoffOfAWarmPerovskiteKeepsOffTheShellOfTheCations() {
    Structure warm = Poses.noisy(Crystals.repeated("perovskite", 3), 0.04, 1);
    LocalSymmetry local = LocalSearch.with(Sofi.builder().tolerance(0.2).build()).find(warm);
    assertThat(local.counts())
        .containsEntry(PointGroup.named("Oh"), 54)
        .containsEntry(PointGroup.named("D4h"), 81);
  }

  @Test
  void aConstraintSeesTheNumbersAndTextsOfPeriodicCopies() {
    Structure salt = Crystals.named("salt");
    Structure marked =
        salt.withNumbers("charge", List.of(1.0, -1.0))
            .withTexts("label", List.of("first", "second"));
    Set<String> seen = ConcurrentHashMap.newKeySet();
    Constraint recorder =
        candidate -> {
          Structure local = candidate.structure();
          for (int atom = 0; atom < local.size(); atom++) {
            seen.add(
                local.species(atom)
                    + " "
                    + local.numbers().get("charge").get(atom)
                    + " "
                    + local.texts().get("label").get(atom));
          }
          return true;
        };
    LocalSearch.with(Sofi.builder().constraint(recorder).build()).find(marked);
    assertThat(seen).containsOnly(salt.species(0) + " 1.0 first", salt.species(1) + " -1.0 second");
  }

  @Test
  void crowdedShellsEndTheFirstOneEarly() {
    // White tin has 4 and 2 neighbours within 3.2, then 4 at 3.8, 8 at 4.4 and 4 at 4.9.
    assertThat(SEARCH.find(Crystals.named("tin")).neighbours(0)).isIn(6, 10);
  }

  @Test
  void aCutoffOfManyCellsTakesEveryCopy() {
    // The first five shells of fcc hold 12, 6, 24, 12 and 24 atoms.
    assertEveryAtom(SEARCH.cutoff(5.9).find(Crystals.named("fcc")), "Oh", 78);
    assertEveryAtom(SEARCH.cutoff(2.5).find(Crystals.repeated("cubic", 3)), "Oh", 6);
  }

  @Test
  void neighboursAreThoseOfAPlainSearchOverCopies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Vector3 a = new Vector3(3, random.nextGaussian(), 0);
      Vector3 b = trial % 3 == 0 ? Vector3.ZERO : new Vector3(random.nextDouble(), 4, 1);
      Vector3 c = trial % 2 == 0 ? Vector3.ZERO : new Vector3(random.nextGaussian(), 0, 5);
      Structure gas = Poses.noisy(Shapes.ring(9), 3, trial).withCell(Crystals.cell(a, b, c));
      LocalSymmetry local = SEARCH.cutoff(3.7).find(gas);
      assertThat(local.neighbours(0)).isEqualTo(within37(gas, a, b, c) - 1);
    }
  }

  private static long within37(Structure gas, Vector3 a, Vector3 b, Vector3 c) {
    return Selection.positions(gas).stream()
        .flatMap(p -> along(p, a))
        .flatMap(p -> along(p, b))
        .flatMap(p -> along(p, c))
        .filter(p -> p.distanceTo(gas.position(0)) <= 3.7)
        .count();
  }

  private static Stream<Vector3> along(Vector3 point, Vector3 edge) {
    int most = edge.norm() == 0 ? 0 : 9;
    return IntStream.rangeClosed(-most, most).mapToObj(k -> point.plus(edge.times(k)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theNeighboursOfAVacancyStandOut(int threads) {
    Structure holed = Crystals.repeated("fcc", 8).select(IntStream.range(1, 512).toArray());
    assertThat(SEARCH.threads(threads).find(holed).counts()).hasToString("{Oh=499, C2v=12}");
  }

  @Test
  void withoutACellTheSurfaceHasLessAndALoneAtomHasAll() {
    assertThat(SEARCH.find(Shapes.fccBall(13)).counts()).hasToString("{C2v=12, Oh=1}");
    assertEveryAtom(SEARCH.find(Molecules.named("argon")), "Kh", 0);
    Structure stray = Molecules.of("C2", "O 0 0 0", "H 0.757 0 0.586", "Ar 0 0 1e6");
    assertThat(SEARCH.find(stray).groups()).hasToString("[C2v, Cinfv, Cinfv, Kh]");
  }

  @Test
  void perAtomVectorsReachTheConstraints() {
    Sofi sofi = Sofi.builder().constraint("axial-vectors:spin").build();
    Structure magnet = Crystals.named("bcc").withVectors("spin", List.of(Vector3.Z));
    assertEveryAtom(LocalSearch.with(sofi).find(magnet), "C4h", 14);
  }

  @Test
  void anAtomOnBothFacesOfTheCellIsAnErrorThatNamesThem() {
    Structure doubled =
        Molecules.of("C1", "Po 0 0 0", "Po 2.5 0 0")
            .withCell(Crystals.named("cubic").cell().orElseThrow());
    assertThatThrownBy(() -> SEARCH.find(doubled))
        .hasMessage("about atom 1: a periodic copy of atom 2 is at the same point");
  }

  @Test
  void aHugeCutoffIsRefusedBeforeItIsTried() {
    assertThatThrownBy(() -> SEARCH.cutoff(1e9).find(Crystals.named("fcc")))
        .isInstanceOf(SofiException.class)
        .hasMessageContaining("limit");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptStopsTheSearch(int threads) {
    Structure crystal = Crystals.repeated("fcc", 12);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> SEARCH.threads(threads).find(crystal))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
