package org.sofi.spark;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;
import static org.sofi.spark.AtomColumns.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.UDFRegistration;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.api.java.UDF5;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Options;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The analyses on columns of species ({@code array<string>}), positions ({@code
 * array<array<double>>}) and cell (a row for each periodic edge, or null).
 *
 * <p>Each function gives a struct. A bad structure gives one with only {@code error} set. Options
 * are named like those of the command, such as {@code tolerance} or {@code magnetic-field}, and a
 * wrong one is an {@link IllegalArgumentException}.
 */
public final class SofiFunctions {
  private SofiFunctions() {}

  /**
   * Registers {@code sofi_point_group}, {@code sofi_local_groups}, {@code sofi_match} and {@code
   * sofi_measure} for SQL, with the arguments of the methods here. Every other task that takes each
   * frame by itself gets a function such as {@code sofi_scan(species, positions, cell, options)}.
   * The options are a map or null.
   */
  public static void register(SparkSession spark) {
    UDFRegistration sql = spark.udf();
    Map<String, String> finite = Map.of("sofi_point_group", "find", "sofi_measure", "measure");
    for (String task : Tasks.NAMES) {
      String function = "sofi_" + task;
      if (!finite.containsKey(function) && !task.equals("match") && isOffered(Tasks.named(task))) {
        sql.register(function, withCell(task), schema(task));
      }
    }
    finite.forEach((function, task) -> sql.register(function, withoutCell(task), schema(task)));
    sql.register("sofi_local_groups", withCell("local"), schema("local"));
    UDF5<Object, Object, Object, Object, Object, Row> match =
        (namesA, pointsA, namesB, pointsB, options) ->
            matched(named(options), namesA, pointsA, namesB, pointsB);
    sql.register("sofi_match", match, schema("match"));
  }

  /** Returns the result of a task, such as {@code symmetrize}, for each row's structure. */
  public static Column analyse(
      String task, Column species, Column positions, Column cell, Map<String, String> options) {
    Map<String, String> checked = checked(task, options);
    UDF3<Object, Object, Object, Row> function =
        (names, points, edges) ->
            RowFunction.of(task, checked).apply(() -> structure(names, points, edges));
    return udf(function, schema(task)).withName("sofi_" + task).apply(species, positions, cell);
  }

  /** Returns the point group of each row's structure, with its properties. */
  public static Column pointGroup(Column species, Column positions, Map<String, String> options) {
    return analyse("find", species, positions, lit(null), options);
  }

  /** Returns the point group about every atom of each row's structure. */
  public static Column localGroups(
      Column species, Column positions, Column cell, Map<String, String> options) {
    return analyse("local", species, positions, cell, options);
  }

  /** Returns the continuous symmetry measures of each row's structure. */
  public static Column measure(Column species, Column positions, Map<String, String> options) {
    return analyse("measure", species, positions, lit(null), options);
  }

  /** Returns the shape measures of the coordination polyhedra in each row's structure. */
  public static Column shape(
      Column species, Column positions, Column cell, Map<String, String> options) {
    return analyse("shape", species, positions, cell, options);
  }

  /** Returns how each row's structure B is laid on its A with the least RMSD. */
  public static Column match(
      Column speciesA,
      Column positionsA,
      Column speciesB,
      Column positionsB,
      Map<String, String> options) {
    Map<String, String> checked = checked("match", options);
    UDF4<Object, Object, Object, Object, Row> match =
        (namesA, pointsA, namesB, pointsB) -> matched(checked, namesA, pointsA, namesB, pointsB);
    return udf(match, schema("match"))
        .withName("sofi_match")
        .apply(speciesA, positionsA, speciesB, positionsB);
  }

  /**
   * Returns a row for each frame of the files, with the columns that the functions take. This call
   * passes once over the large files, to find where their frames start.
   *
   * @param paths Hadoop paths of files or folders, or patterns
   * @param options the input options of the job, and {@code task-size}
   */
  public static Dataset<Row> frames(
      SparkSession spark, List<String> paths, Map<String, String> options) {
    return FrameTable.of(spark, paths, Call.of("read", checked("read", options))).rows();
  }

  private static boolean isOffered(Task<?> task) {
    try {
      return task instanceof FrameTask<?>
          && !task.takesOne()
          && task.with(Options.NONE).isFrameByFrame();
    } catch (OptionException needsOptions) {
      return true;
    }
  }

  private static StructType schema(String task) {
    return new Columns(Tasks.named(task).resultType(), false).schema();
  }

  private static UDF4<Object, Object, Object, Object, Row> withCell(String task) {
    return (names, points, edges, options) ->
        RowFunction.of(task, named(options)).apply(() -> structure(names, points, edges));
  }

  private static UDF3<Object, Object, Object, Row> withoutCell(String task) {
    return (names, points, options) ->
        RowFunction.of(task, named(options)).apply(() -> structure(names, points, null));
  }

  private static Row matched(
      Map<String, String> options, Object namesA, Object pointsA, Object namesB, Object pointsB) {
    return RowFunction.of("match", options)
        .match(() -> structure(namesA, pointsA, null), () -> structure(namesB, pointsB, null));
  }

  /** A wrong option should fail where it is written, and not later in a task. */
  private static Map<String, String> checked(String task, Map<String, String> options) {
    Map<String, String> copy = Map.copyOf(options);
    RowFunction.of(task, copy);
    return copy;
  }

  private static Map<String, String> named(@Nullable Object options) {
    Map<String, String> named = new HashMap<>();
    if (options instanceof scala.collection.Map<?, ?> map) {
      CollectionConverters.asJava(map)
          .forEach((name, value) -> named.put(name.toString(), String.valueOf(value)));
    } else if (options != null) {
      throw new IllegalArgumentException(
          "expected the options as in map('tolerance', '0.1'), or NULL, found " + options);
    }
    return named;
  }
}
