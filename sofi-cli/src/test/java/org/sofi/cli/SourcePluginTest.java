package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcePluginTest {
  private static final String SQUARE = "4\n\nC 1 0 0\nC 0 1 0\nC -1 0 0\nC 0 -1.06 0\n";
  private static final String SCALED =
      """
      package lab;
      public record Scaled(double by) implements org.sofi.cshda.GapMetric {
        public Scaled() { this(1); }
        public String name() { return "scaled"; }
        public Scaled withArguments(String text) { return new Scaled(Double.parseDouble(text)); }
        public double reach(double distance, int atoms) { return distance / by; }
        public double distance(double[] gaps) {
          return by * java.util.Arrays.stream(gaps).max().orElseThrow();
        }
      }
      """;

  @TempDir Path folder;

  private Run find(String source, String metric) throws IOException {
    Path file = Files.writeString(folder.resolve("my metric.java"), source);
    return Run.on(SQUARE, "find", "-", "-t", "0.02", "--plugins", file, "--metric", metric);
  }

  @Test
  void aSourceFileIsCompiledAndTakesArguments() throws IOException {
    assertThat(find(SCALED, "scaled:1").out()).startsWith("C2v");
    assertThat(find("\uFEFF" + SCALED.replace("\n", "\r\n"), "scaled:0.2").out()).startsWith("D4h");
    assertThat(find(SCALED, "scaled:x").err()).contains("metric \"scaled\": ", "\"x\"");
    assertThat(folder.toFile().list()).containsExactly("my metric.java");
  }

  @Test
  void aCompilerErrorHasItsLineAndCaret() throws IOException {
    Run run = find(SCALED.replace("this(1)", "this(one)"), "scaled:1");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("my metric.java:3: error: cannot find symbol\n  public Scaled() { this(one); }\n")
        .contains("\n" + " ".repeat(25) + "^\n");
  }

  @Test
  void aFileWithNoPluginSaysWhatOneIs() throws IOException {
    assertThat(find(SCALED.replace("public record", "record"), "cshda").err())
        .contains("has no plug-in: a public class");
  }

  @Test
  void aComponentWithoutArgumentsRefusesThem() {
    assertThat(Run.on(SQUARE, "find", "-", "--refiner", "svd:3").err())
        .contains("refiner \"svd\": expected no arguments");
  }
}
