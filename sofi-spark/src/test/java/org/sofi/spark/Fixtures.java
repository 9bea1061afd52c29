package org.sofi.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.result.Json;
import org.sofi.tasks.result.Outcome;

/** The session that the tests share, their files, and the library to compare with. */
final class Fixtures {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .getOrCreate();

  private static final ObjectMapper JSON = new ObjectMapper();

  private Fixtures() {}

  /** Returns octahedra shaken by more and more, with a wrong count in frame 7 and NaN in 20. */
  static String molecules(int frames) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int frame = 0; frame < frames; frame++) {
      text.append(frame == 7 ? 8 : 7)
          .append("\n")
          .append(frame)
          .append(frame == 20 ? "\nS NaN 0 0\n" : "\nS 0 0 0\n");
      for (int atom = 0; atom < 6; atom++) {
        text.append("F");
        for (int axis = 0; axis < 3; axis++) {
          double place = axis == atom / 2 ? 1.56 * (1 - 2 * (atom % 2)) : 0;
          text.append(' ').append(place + 0.1 * frame / frames * random.nextGaussian());
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  /** Returns a LAMMPS dump of 108 atoms of warm fcc, of which every other frame is a slab. */
  static String crystal(int frames) {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder();
    for (int frame = 0; frame < frames; frame++) {
      text.append(
          "ITEM: TIMESTEP\n"
              + frame
              + "\nITEM: NUMBER OF ATOMS\n108\nITEM: BOX BOUNDS pp pp "
              + (frame % 2 == 0 ? "pp" : "ff")
              + "\n0 12\n0 12\n0 12\nITEM: ATOMS type x y z\n");
      for (int site = 0; site < 216; site++) {
        List<Integer> place = List.of(site % 6, site / 6 % 6, site / 36);
        if ((place.get(0) + place.get(1) + place.get(2)) % 2 == 0) {
          text.append('1');
          for (int step : place) {
            text.append(' ').append(2 * step + 0.004 * frame * random.nextGaussian());
          }
          text.append('\n');
        }
      }
    }
    return text.toString();
  }

  /** Returns as JSON what the library gives on one machine, for the words of a command. */
  static List<JsonNode> library(List<String> words) throws IOException {
    Task<?> task = Tasks.named(words.get(0));
    Arguments call = Arguments.parse(task.options(), words.subList(1, words.size()));
    Source[] sources = call.operands().stream().map(Source::file).toArray(Source[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Outcome<?> outcome : task.with(call.options()).runAll(sources)) {
      Json.write(outcome, Wording.COMMAND, out);
    }
    return out.toString(UTF_8).lines().map(Fixtures::parse).toList();
  }

  static List<JsonNode> json(Dataset<Row> rows) {
    return rows.toJSON().collectAsList().stream().map(Fixtures::parse).toList();
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new AssertionError(line, e);
    }
  }
}
