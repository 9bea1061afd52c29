package org.sofi.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.result.Json;
import org.sofi.tasks.result.Outcome;

/**
 * The Java and Spark routes of .ci/routes, for spark-submit. Its argument is a file with the words
 * of a call on each line, between tabs. Line N gives N.java and N.spark, with JSON lines or the
 * refusal.
 */
public final class Routes {
  private Routes() {}

  public static void main(String[] arguments) throws IOException {
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      List<String> calls = Files.readAllLines(Path.of(arguments[0]));
      for (int k = 0; k < calls.size(); k++) {
        List<String> words = List.of(calls.get(k).split("\t", -1));
        try (PrintStream java = new PrintStream(k + ".java", UTF_8);
            PrintStream job = new PrintStream(k + ".spark", UTF_8)) {
          inJava(words, java);
          inSpark(words, spark, k + ".parquet", job);
        }
      }
      checkFunctions(spark);
    } finally {
      spark.stop();
    }
  }

  /** The other tests of the functions have no separate executors for them to travel to. */
  private static void checkFunctions(SparkSession spark) {
    SofiFunctions.register(spark);
    Column species = col("species");
    Column positions = col("positions");
    Row row =
        SofiFunctions.frames(spark, List.of("water.xyz"), Map.of())
            .select(
                expr("sofi_point_group(species, positions, NULL).group"),
                SofiFunctions.match(species, positions, species, positions, Map.of())
                    .getField("rmsd"))
            .first();
    if (!row.getString(0).equals("C2v") || row.getDouble(1) > 1e-9) {
      throw new AssertionError("water should be C2v and match itself, found " + row);
    }
  }

  private static void inJava(List<String> words, PrintStream out) throws IOException {
    Task<?> task = Tasks.named(words.get(0));
    try {
      Arguments call = Arguments.parse(task.options(), words.subList(1, words.size()));
      Source[] sources = call.operands().stream().map(Source::file).toArray(Source[]::new);
      for (Outcome<?> outcome : task.with(call.options()).runAll(sources)) {
        Json.write(outcome, Wording.COMMAND, out);
      }
    } catch (OptionException e) {
      out.println("sofi: " + e.getMessage());
    }
  }

  private static void inSpark(
      List<String> words, SparkSession spark, String folder, PrintStream out) {
    List<String> call = new ArrayList<>(words);
    call.addAll(List.of("--task-size", "1k", "-o", Path.of(folder).toAbsolutePath().toString()));
    if (words.get(0).equals("find")) {
      call.add("--operations");
    }
    if (SofiJob.run(call, () -> spark, out) == 0) {
      spark.read().parquet(folder).toJSON().collectAsList().forEach(out::println);
    }
  }
}
