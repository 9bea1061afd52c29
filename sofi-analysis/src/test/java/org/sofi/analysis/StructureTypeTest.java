package org.sofi.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.StructureType;
import org.sofi.core.Sofi;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

class StructureTypeTest {
  private static final LocalSearch SEARCH = LocalSearch.with(Sofi.builder().build());

  private static LocalSymmetry suited(Structure structure) {
    return SEARCH.suitedTo(structure).find(structure);
  }

  @ParameterizedTest
  @CsvSource({
    "fcc,fcc,Oh",
    "hcp,hcp,D3h",
    "bcc,bcc,Oh",
    "cubic,sc,Oh",
    "salt,sc,Oh",
    "diamond,diamond,Td",
    "lonsdaleite,hex-diamond,Td",
    "sheet,other,D3h"
  })
  void aCrystalHasItsTypeAndGroupColdAndWarm(String name, String type, String group) {
    assertThat(suited(Crystals.named(name)).typeCounts().keySet()).hasToString("[" + type + "]");
    Structure cold = Crystals.repeated(name, name.equals("sheet") ? 6 : 4);
    assertThat(suited(cold).tolerance()).isEqualTo(Sofi.DEFAULT_TOLERANCE);
    LocalSymmetry warm = suited(Poses.noisy(cold, 0.22, 1));
    assertThat(warm.typeCounts().keySet()).hasToString("[" + type + "]");
    assertThat(warm.counts().get(PointGroup.named(group))).isGreaterThan(cold.size() * 9 / 10);
  }

  @Test
  void theSidesOfAVacancyStandOutInAWarmCrystal() {
    Structure holed = Crystals.repeated("fcc", 6).select(IntStream.range(1, 216).toArray());
    LocalSymmetry local = suited(Poses.noisy(holed, 0.12, 2));
    assertThat(local.typeCounts()).hasToString("{fcc=203, other=12}");
    assertThat(local.counts()).hasToString("{Oh=203, C2v=12}");
  }

  @Test
  void aSurfaceHasNoType() {
    assertThat(suited(Poses.noisy(Shapes.fccBall(55), 0.15, 3)).typeCounts())
        .hasToString("{other=42, fcc=13}");
  }

  @Test
  void anAlloyHasTheTypeOfItsLattice() {
    Structure warm = Poses.noisy(Crystals.repeated("bcc", 4), 0.2, 4);
    List<String> species =
        new Random(4).ints(64, 0, 3).mapToObj(List.of("Fe", "Cr", "V")::get).toList();
    Structure alloy =
        Structure.of(species, Selection.positions(warm)).withCell(warm.cell().orElseThrow());
    assertThat(suited(alloy).typeCounts()).hasToString("{bcc=64}");
  }

  @Test
  void aMeltHasNoTypeAndKeepsTheTolerance() {
    LocalSymmetry melt = suited(Poses.noisy(Crystals.repeated("fcc", 5), 1.2, 1));
    assertThat(melt.typeCounts().get(StructureType.OTHER)).isGreaterThan(122);
    assertThat(melt.tolerance()).isEqualTo(Sofi.DEFAULT_TOLERANCE);
  }

  @Test
  void aColdStrainIsNotTakenForHeat() {
    Structure cubic = Crystals.repeated("fcc", 4);
    Matrix3 strain = new Matrix3(1, 0, 0, 0, 1, 0, 0, 0, 1.08);
    Cell c = cubic.cell().orElseThrow();
    Structure strained =
        cubic
            .withPositions(Selection.positions(cubic).stream().map(strain::apply).toList())
            .withCell(Cell.periodic(strain.apply(c.a()), strain.apply(c.b()), strain.apply(c.c())));
    assertThat(suited(strained).counts()).hasToString("{D4h=64}");
  }

  @Test
  void neighboursTieWithinThePrecision() {
    Structure rounded = Poses.noisy(Crystals.repeated("fcc", 3), 0.0008, 5);
    assertThat(SEARCH.neighbours(8).precision(0.0035).find(rounded).counts())
        .hasToString("{Oh=27}");
  }

  @Test
  void theThreadsChangeNothing() {
    Structure hot = Poses.noisy(Crystals.repeated("hcp", 7), 0.35, 6);
    LocalSymmetry one = SEARCH.threads(1).suitedTo(hot).find(hot);
    LocalSymmetry three = SEARCH.threads(3).suitedTo(hot).find(hot);
    assertThat(three.groups()).isEqualTo(one.groups());
    assertThat(three.types()).isEqualTo(one.types());
    assertThat(IntStream.range(0, hot.size()))
        .allMatch(k -> three.deviation(k) == one.deviation(k));
  }
}
