package org.sofi.match.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.internal.math.SubgroupNames;
import org.sofi.testkit.Planted;

class ProductTableTest {
  @ParameterizedTest
  @ValueSource(strings = {"Ih", "Oh", "D100h", "D99d", "S200"})
  void multipliesAsTheMatricesDo(String name) {
    ProductTable table = new ProductTable(PointGroup.named(name).matrices());
    double worst = 0;
    for (int g = 0; g < table.order(); g++) {
      for (int h = 0; h < table.order(); h++) {
        Matrix3 product = table.matrix(g).times(table.matrix(h));
        worst = Math.max(worst, product.distanceTo(table.matrix(table.times(g, h))));
      }
    }
    assertThat(worst).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({"D2h,16", "Td,30", "Oh,98", "I,59", "Ih,164"})
  void findsAllSubgroups(String name, int count) {
    assertThat(new ProductTable(PointGroup.named(name).matrices()).subgroups()).hasSize(count);
  }

  @Test
  void theRulesForSubgroupsAgreeWithTheMatrices() {
    for (PointGroup group : Planted.finiteGroups(8)) {
      ProductTable table = new ProductTable(group.matrices());
      Set<List<Long>> found =
          table.subgroups().stream()
              .map(members -> census(table, members))
              .collect(Collectors.toSet());
      assertThat(SubgroupNames.of(group).stream().map(subgroup -> census(subgroup.matrices())))
          .as(group.name())
          .containsExactlyInAnyOrderElementsOf(found);
    }
  }

  private static List<Long> census(ProductTable table, BitSet members) {
    return census(members.stream().mapToObj(table::matrix).toList());
  }

  /** The traces and hands of its operations tell a point group from all others. */
  private static List<Long> census(List<Matrix3> matrices) {
    return matrices.stream()
        .map(m -> Math.round(1e4 * (m.trace() + 10 * m.determinant())))
        .sorted()
        .toList();
  }
}
