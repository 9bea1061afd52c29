package org.sofi.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.spark.Fixtures.SPARK;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SofiJobTest {
  /** JSON has no -0 and no difference between 1 and 1.0. */
  private static final Comparator<JsonNode> BY_VALUE =
      (a, b) ->
          a.equals(b) || (a.isNumber() && b.isNumber() && a.asDouble() == b.asDouble()) ? 0 : 1;

  @TempDir Path folder;
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

  private List<String> words(String call, String... more) {
    List<String> words = new ArrayList<>(List.of(call.split(" ", -1)));
    words.addAll(List.of(more));
    return words;
  }

  private int run(List<String> words) {
    return SofiJob.run(words, () -> SPARK, new PrintStream(messages, true, UTF_8));
  }

  private List<JsonNode> rows(List<String> words) {
    words.addAll(List.of("-o", folder.resolve("out").toString()));
    assertThat(run(words)).as(messages.toString(UTF_8)).isZero();
    return Fixtures.json(
        SPARK
            .read()
            .parquet(folder.resolve("out").toString())
            .orderBy("source", "frame", "molecule"));
  }

  private long tasks() throws IOException {
    try (Stream<Path> parts = Files.list(folder.resolve("out"))) {
      return parts.filter(part -> part.toString().endsWith(".parquet")).count();
    }
  }

  private static void assertSame(List<JsonNode> rows, List<JsonNode> lines, String fields) {
    assertThat(rows).hasSameSizeAs(lines);
    for (int k = 0; k < rows.size(); k++) {
      assertThat(rows.get(k).has("error")).isEqualTo(lines.get(k).has("error"));
      for (String field : (lines.get(k).has("error") ? "frame" : fields).split(" ", -1)) {
        JsonNode row = rows.get(k).path(field);
        JsonNode line = lines.get(k).path(field);
        assertThat(row.equals(BY_VALUE, line))
            .as("%s of frame %d: %s and %s", field, k, row, line)
            .isTrue();
      }
    }
  }

  @Test
  void readsOutputsAndArchivesOfAFolderAsTheCommandDoes() throws IOException {
    String step = "CARTESIAN COORDINATES (ANGSTROEM)\nN 0.0 0.0 0.0\nN 0.0 0.0 1.%d\n\n";
    String job =
        "* O R C A *\n" + step.formatted(1) + step.formatted(2) + "****ORCA TERMINATED NORMALLY\n";
    Path jobs = Files.createDirectory(folder.resolve("jobs"));
    Files.writeString(jobs.resolve("a.out"), job);
    Files.writeString(jobs.resolve("slurm.out"), "nothing here\n");
    Files.writeString(
        jobs.resolve("b.cjson"),
        "{\"atoms\": {\"elements\": {\"number\": [2]}, \"coords\": {\"3d\": [0, 0, 0]}}}");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jobs.resolve("c.zip")))) {
      for (String method : List.of("bzip2", "xz", "zstd")) {
        zip.putNextEntry(new ZipEntry(method + ".log"));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out =
            new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
          out.write(job.getBytes(UTF_8));
        }
        packed.writeTo(zip);
      }
    }
    List<JsonNode> rows = rows(words("find --steps", jobs.toString()));
    assertThat(rows).hasSize(9);
    assertThat(rows.get(8).path("source").asText()).endsWith("c.zip!zstd.log");
    assertSame(rows, Fixtures.library(words("find --frames all", jobs.toString())), "frame group");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "find --tolerance 0.1|a.xyz",
        "find --strict --refiner svd --origin atom:1 --cutoff 1.6 --magnetic-field 0,0,1|[a] b%20.xyz.gz"
      })
  void findsWhatTheCommandFindsWithOneTrajectorySpreadOverTasks(String call, String name)
      throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(Fixtures.molecules(120).getBytes(UTF_8));
    }
    List<JsonNode> rows = rows(words(call, "--operations", "--task-size=4k", file.toString()));
    assertSame(
        rows,
        Fixtures.library(words(call, file.toString())),
        "frame atoms group order symmetryNumber chiral polar magneticGroup tolerance maxDeviation origin principalAxes equivalentAtoms selectedAtoms operations");
    assertThat(rows.get(0).get("group").asText())
        .isEqualTo(call.contains("magnetic") ? "C4h" : "Oh");
    assertThat(rows.stream().map(row -> row.path("group")).distinct()).hasSizeGreaterThan(3);
    assertThat(rows.get(20).get("error").asText())
        .endsWith(name + ":183: expected a finite number for x, found \"NaN\"");
    assertThat(rows.get(20).get("line").asInt()).isEqualTo(181);
    assertThat(tasks()).isGreaterThan(4);
    assertThat(messages.toString(UTF_8)).contains("wrote 120 rows", "2 of them with an error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"last", "3,18-40:7", "30-", "9,last", "61-"})
  void choosesFramesAcrossTasksAsInOneRun(String frames) throws IOException {
    String file = Files.writeString(folder.resolve("a.xyz"), Fixtures.molecules(60)).toString();
    assertSame(
        rows(words("find --task-size 4k --frames", frames, file)),
        Fixtures.library(words("find --frames", frames, file)),
        "frame title group");
  }

  @Test
  void findsTheLocalGroupsThatTheCommandFinds() throws IOException {
    String file = Files.writeString(folder.resolve("dump.fcc"), Fixtures.crystal(6)).toString();
    List<JsonNode> rows = rows(words("local --task-size 1k", file));
    assertSame(rows, Fixtures.library(words("local", file)), "frame atoms groups cutoff");
    assertThat(rows.get(0).get("counts").toString()).isEqualTo("{\"Oh\":108}");
    assertThat(rows.get(1).get("counts").toString()).isEqualTo("{\"Oh\":72,\"C4v\":36}");
    assertThat(tasks()).isEqualTo(6);
  }

  @Test
  void readsFoldersAndPatternsAndGivesARowForEachFileThatFails() throws IOException {
    Path inside = Files.createDirectories(folder.resolve("in/deep"));
    Files.writeString(
        inside.resolve("a.cml"), "<molecule><atom elementType='He' xyz3='0 0 0'/></molecule>");
    Files.writeString(inside.resolve("b.xyz"), "");
    Files.writeString(inside.resolve("notes.txt"), "passed over");
    Files.writeString(folder.resolve("p1.txt"), "H 0 0 0\nF 1 0 0\n");
    List<JsonNode> rows =
        rows(words("find", folder.resolve("in").toString(), folder + "/p*.txt", folder + "/q.xyz"));
    assertThat(rows)
        .map(row -> row.path("group").asText() + row.path("error").asText().replaceAll(".*/", ""))
        .containsExactly(
            "Kh", "b.xyz: the file is empty", "Cinfv", "q.xyz: no such file or folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      search -o out a.xyz                | is no task
      unique -o out a.xyz                | does not take each frame by itself
      modes -o out a.log                 | does not take each frame by itself
      match --pairs --reference a -o o b | does not take each frame by itself
      find a.xyz                         | expected -o FOLDER
      find -o out a.xyz --tolerence 1    | unknown option --tolerence
      find -o out a.xyz --tolerance      | --tolerance needs a value
      find -o out a.xyz -t wide          | --tolerance: 'wide' is not a number
      find -o out a.xyz --metric nearest | cshda
      find -o out a.xyz --task-size 0    | expected a size
      local -o out a.xyz --operations    | unknown option --operations
      find -o . a.xyz                    | exists; name a new folder
      """)
  void saysWhatIsWrongWithACall(String call, String message) {
    assertThat(run(words(call))).isEqualTo(2);
    assertThat(messages.toString(UTF_8)).contains(message);
  }
}
