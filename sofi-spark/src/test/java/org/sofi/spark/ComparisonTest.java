package org.sofi.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.sofi.spark.Fixtures.SPARK;

import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final String OCTAHEDRON =
      """
      array('Mo', 'S', 'S', 'S', 'S', 'S', 'S'), array(array(0, 0, 0), array(2.4, 0, 0),
        array(-2.4, 0, 0), array(0, 2.4, 0), array(0, -2.4, 0), array(0, 0, 2.4), array(0, 0, -2.4))
      """;
  private static final String LEFT =
      """
      array('H', 'C', 'N', 'O'),
      array(array(0, 0, 0), array(1, 0, 0), array(0, 2, 0), array(0, 0, 3))
      """;
  private static final String RIGHT_REVERSED =
      """
      array('O', 'N', 'C', 'H'),
      array(array(5, 0, -3), array(5, 2, 0), array(6, 0, 0), array(5, 0, 0))
      """;

  @BeforeAll
  static void register() {
    SofiFunctions.register(SPARK);
  }

  private static Row call(String function, String... arguments) {
    return SPARK
        .sql("SELECT " + function + "(" + String.join(", ", arguments) + ")")
        .first()
        .getStruct(0);
  }

  private static Map<String, Double> map(Row row, String name) {
    return row.getJavaMap(row.fieldIndex(name));
  }

  @Test
  void aMirrorImageMatchesOnlyIfThatIsAllowed() {
    Row proper = call("sofi_match", LEFT, RIGHT_REVERSED, "NULL");
    assertThat(proper.<Double>getAs("rmsd")).isGreaterThan(0.3);
    Row mirrored = call("sofi_match", LEFT, RIGHT_REVERSED, "map('mirror', true)");
    assertThat(mirrored.<Double>getAs("rmsd")).isLessThan(1e-9);
    assertThat(mirrored.<Boolean>getAs("mirrored")).isTrue();
    assertThat(mirrored.getList(mirrored.fieldIndex("permutation"))).containsExactly(3, 2, 1, 0);
  }

  @Test
  void structuresThatCannotMatchGiveARowWithAnError() {
    Row row = call("sofi_match", LEFT, OCTAHEDRON, "NULL");
    assertThat(row.<String>getAs("error")).contains("H");
    assertThat(row.<Double>getAs("rmsd")).isNull();
  }

  @Test
  void anOctahedronHasItsGroupAndIsNoPrism() {
    Map<String, Double> named =
        map(call("sofi_measure", OCTAHEDRON, "map('group', 'oh, D3h, chirality')"), "measures");
    assertThat(named).containsOnlyKeys("Oh", "D3h", "chirality");
    assertThat(named.get("Oh")).isLessThan(1e-6);
    assertThat(named.get("D3h")).isGreaterThan(10);
    assertThat(call("sofi_measure", OCTAHEDRON, "NULL").<String>getAs("likely")).isEqualTo("Oh");
  }

  /** The value is that of Alvarez et al., Coord. Chem. Rev. 249, 1693 (2005). */
  @Test
  void anOctahedronHasThePublishedDistanceFromThePrism() {
    Row centre = call("sofi_shape", OCTAHEDRON, "NULL", "NULL").<Row>getList(1).get(0);
    assertThat(centre.<String>getAs("nearest")).isEqualTo("OC-6");
    assertThat(map(centre, "shapes").get("TPR-6")).isCloseTo(16.74, within(0.01));
  }

  @Test
  void theColumnFunctionsTakeTheirOptionsToTheExecutors() {
    Column species = col("s");
    Column positions = col("p");
    Map<String, String> cube = Map.of("centre", "1", "neighbours", "6");
    Row row =
        SPARK
            .sql(
                """
                SELECT array('Po') s, array(array(id, 0, 0)) p,
                  array(array(3, 0, 0), array(0, 3, 0), array(0, 0, 3)) c FROM range(2)
                """)
            .select(
                SofiFunctions.match(species, positions, species, positions, Map.of()),
                SofiFunctions.measure(species, positions, Map.of("group", "Ci")),
                SofiFunctions.shape(species, positions, col("c"), cube))
            .first();
    assertThat(row.getStruct(0).<Double>getAs("rmsd")).isZero();
    assertThat(map(row.getStruct(1), "measures")).containsEntry("Ci", 0.0);
    assertThat(row.getStruct(2).<Row>getList(1).get(0).<String>getAs("nearest")).isEqualTo("OC-6");
  }

  @Test
  void aWrongOptionFailsWhereItIsWritten() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SofiFunctions.measure(col("s"), col("p"), Map.of("tolerance", "1")))
        .withMessageContaining("unknown option \"tolerance\"; choose from group");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SofiFunctions.shape(col("s"), col("p"), col("c"), Map.of("centre", "0")))
        .withMessageContaining("centre: expected");
    Column any = col("s");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SofiFunctions.match(any, any, any, any, Map.of("assigner", "best")))
        .withMessageContaining("optimal");
  }
}
