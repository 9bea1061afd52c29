package org.sofi.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sofi.spark.Fixtures.SPARK;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.FrameTask;

class SofiFunctionsTest {
  private static final String WATER =
      "array('O', 'H', 'H'), array(array(0, 0, 0.12), array(0, 0.76, -0.47), array(0, -0.76, -0.47))";

  @TempDir Path folder;

  @BeforeAll
  static void register() {
    SofiFunctions.register(SPARK);
  }

  private static String select(String expression) {
    return SPARK.sql("SELECT " + expression).first().getString(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      NULL                                                      | C2v
      map()                                                     | C2v
      map('tolerance', 0.01)                                    | C2v
      map('magnetic-field', '0,0,1')                            | C2
      map('constraint', 'electric-field:1,0,0', 'metric', 'cshda') | Cs
      """)
  void findsAPointGroupInSqlWithOptionsByName(String options, String group) {
    assertThat(select("sofi_point_group(" + WATER + ", " + options + ").group")).isEqualTo(group);
  }

  @Test
  void followsOnlyTheEdgesThatTheCellColumnHas() {
    String call =
        "sofi_local_groups(array('Po'), array(array(0, 0, 0)), %s, map('cutoff', '1.1')).groups[0]";
    assertThat(select(call.replace("%s", "array(array(1, 0, 0), array(0, 1, 0), array(0, 0, 1))")))
        .isEqualTo("Oh");
    assertThat(select(call.replace("%s", "array(array(1, 0, 0), array(0, 0, 0), array(0, 0, 1))")))
        .isEqualTo("D4h");
    assertThat(select(call.replace("%s", "array(array(1, 0, 0))"))).isEqualTo("Dinfh");
    assertThat(select(call.replace("%s", "NULL"))).isEqualTo("Kh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      array('H'), NULL                      | positions: expected an array, found null
      array('H'), array(array(0, NULL, 0))  | positions: expected a number, found null
      array('H'), array(array(0, 0))        | atom 1: expected 3 coordinates
      array('H', 'H'), array(array(0, 0, 0)) | there are 2 species and 1 positions
      """)
  void givesAnErrorInPlaceOfTheResultOfABadRow(String atoms, String error) {
    assertThat(select("sofi_point_group(" + atoms + ", NULL).error")).startsWith(error);
  }

  @Test
  void refusesAWrongOptionAndListsTheChoices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SofiFunctions.pointGroup(col("s"), col("p"), Map.of("tol", "1")))
        .withMessageContainingAll("unknown option \"tol\"; choose from", "tolerance");
    assertThatThrownBy(
            () -> select("sofi_point_group(" + WATER + ", map('refiner', 'best')).group"))
        .hasStackTraceContaining("minimax");
  }

  @Test
  void buildsOneSearchForEqualOptions() {
    Map<String, String> options = Map.of("tolerance", "0.2");
    assertThat(RowFunction.of("find", options))
        .isSameAs(RowFunction.of("find", new HashMap<>(options)));
  }

  @Test
  void offersEveryTaskThatTakesEachFrameByItself() {
    assertThat(select("sofi_symmetrize(" + WATER + ", NULL, map('group', 'Cs')).group"))
        .isEqualTo("Cs");
    assertThat(select("string(sofi_vibrations(" + WATER + ", NULL, NULL).vibrations['A1'])"))
        .isEqualTo("2");
    assertThat(select("sofi_find(" + WATER + ", NULL, map('ignore', 'O')).group"))
        .isEqualTo("Dinfh");
    assertThat(SPARK.catalog().functionExists("sofi_scan")).isTrue();
    assertThat(SPARK.catalog().functionExists("sofi_unique")).isFalse();
  }

  @Test
  void everyResultHasASchemaWithNoNameTwice() {
    for (String name : Tasks.NAMES) {
      if (Tasks.named(name) instanceof FrameTask<?> task && !task.takesOne()) {
        assertThat(new Columns(task.resultType(), true).schema().fieldNames())
            .as(name)
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void listsOperationsOnlyIfAskedAndWarningsAlways() {
    String call = "string(size(sofi_point_group(" + WATER + ", map('operations', %s)).%s))";
    assertThat(select(call.formatted(true, "operations"))).isEqualTo("4");
    assertThat(select(call.formatted(false, "operations"))).isNull();
    assertThat(select(call.formatted(false, "warnings"))).isEqualTo("0");
  }

  @Test
  void givesOnDataFramesWhatTheLibraryGives() throws IOException {
    String file = Files.writeString(folder.resolve("fcc.dump"), Fixtures.crystal(6)).toString();
    Dataset<Row> frames = SofiFunctions.frames(SPARK, List.of(file), Map.of("task-size", "8k"));
    Column whole = SofiFunctions.pointGroup(col("species"), col("positions"), Map.of());
    Column local =
        SofiFunctions.localGroups(col("species"), col("positions"), col("cell"), Map.of());
    List<JsonNode> rows =
        Fixtures.json(
            frames.select(
                whole.getField("group").as("group"), local.getField("groups").as("groups")));
    assertThat(frames.rdd().getNumPartitions()).isEqualTo(3);
    assertThat(rows)
        .map(row -> row.get("group"))
        .isEqualTo(
            Fixtures.library(List.of("find", "--no-cell", file)).stream()
                .map(line -> line.get("group"))
                .toList());
    assertThat(rows)
        .map(row -> row.get("groups"))
        .isEqualTo(
            Fixtures.library(List.of("local", file)).stream()
                .map(line -> line.get("groups"))
                .toList());
  }

  @Test
  void failsRatherThanLoseRowsWhenAFileShrinksUnderIt() throws IOException {
    Path file = Files.writeString(folder.resolve("fcc.dump"), Fixtures.crystal(4));
    Dataset<Row> frames =
        SofiFunctions.frames(SPARK, List.of(file.toString()), Map.of("task-size", "8k"));
    Files.writeString(file, Fixtures.crystal(3));
    assertThatThrownBy(frames::count)
        .hasStackTraceContaining("has changed while the job was running");
  }
}
