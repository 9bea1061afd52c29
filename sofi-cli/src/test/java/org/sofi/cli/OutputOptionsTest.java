package org.sofi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.tasks.batch.OutputFile;
import org.sofi.tasks.options.Options;

class OutputOptionsTest {
  @TempDir Path folder;
  private Path water;
  private Path old;

  @BeforeEach
  void writeFiles() throws IOException {
    water = Files.writeString(folder.resolve("water.xyz"), Xyz.WATER);
    old = Files.writeString(folder.resolve("old.txt"), "precious");
  }

  @Test
  void writesWhatStandardOutputWouldGet() {
    Run run = Run.of("find", "--json", water, "-o", old);
    assertThat(run).isEqualTo(new Run(0, "", ""));
    assertThat(old).content().isEqualTo(Run.of("find", "--json", water).out());
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void neverWritesOverAnInputByAnyName() throws IOException {
    Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic"), water);
    Path hard = Files.createLink(folder.resolve("hard"), water);
    for (Path input : List.of(water, folder)) {
      for (Path output : List.of(water, folder.resolve("./water.xyz"), symbolic, hard)) {
        Run run = Run.of("find", input, "-o", output);
        assertThat(run.err()).contains("would overwrite an input");
        assertThat(run.status()).isEqualTo(2);
      }
    }
    assertThat(water).content().isEqualTo(Xyz.WATER);
  }

  @Test
  void neverWritesOverAFileThatAnOptionReads() throws IOException {
    Path other = Files.writeString(folder.resolve("other.xyz"), Xyz.WATER);
    for (Run run :
        List.of(
            Run.of("shape", "--centre", 1, "--reference", water, other, "-o", water),
            Run.of("match", water, other, "-o", water),
            Run.of("images", other, water, "-o", water),
            Run.of("report", other, "--match", water, "-o", water))) {
      assertThat(run.err()).contains("would overwrite an input");
    }
    assertThat(water).content().isEqualTo(Xyz.WATER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unique", "match"})
  void finishesItsFileWhenTheReaderOfTheReportHasGone(String command) throws IOException {
    Path many = Files.writeString(folder.resolve("many.xyz"), Xyz.WATER.repeat(3));
    Path kept = folder.resolve("kept.xyz");
    String[] call = {command, water.toString(), many.toString(), "-o", kept.toString()};
    assertThat(
            Main.run(
                call,
                InputStream.nullInputStream(),
                failing("Broken pipe"),
                new ByteArrayOutputStream()))
        .isZero();
    assertThat(kept).content().hasLineCount(command.equals("unique") ? 5 : 15);
  }

  @Test
  void aFullDiskNamesTheOutput() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] call = {"find", water.toString()};
    assertThat(
            Main.run(call, InputStream.nullInputStream(), failing("No space left on device"), err))
        .isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("standard output cannot be written: No space left");
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException(reason);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        write(0);
      }
    };
  }

  @Test
  void leavesTheFileAloneWhenThereIsNoResult() {
    assertThat(Run.on(Xyz.BROKEN, "find", "--json", "-", "-o", old).status()).isEqualTo(1);
    assertThat(old).hasContent("precious");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void keepsTheResultsOfABatchInWhichAFrameFailed() {
    assertThat(Run.on(Xyz.BROKEN + Xyz.WATER, "find", "--json", "-", "-o", old).status())
        .isEqualTo(1);
    assertThat(old).content().hasLineCount(2).contains("\"error\"", "C2v");
  }

  @Test
  void aWriteThatBreaksOffLeavesNothing() {
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    old,
                    List.of(),
                    Options.NONE,
                    draft -> {
                      draft.write(new byte[1 << 20]);
                      throw new IOException("broke off");
                    }))
        .hasMessage("broke off");
    assertThat(old).hasContent("precious");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissionsOfItsTarget() throws IOException {
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), old);
    assertThat(Run.of("find", water, "-o", link).status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(old).content().startsWith("C2v");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-------");
  }

  @Test
  void namesAFileThatCannotBeWritten() {
    Path lost = folder.resolve("no/such/out.txt");
    assertThat(Run.of("find", water, "-o", lost).err()).contains(lost + " cannot be written");
    assertThat(Run.of("find", water, "-o", folder).err()).contains("is a folder");
  }
}
