package org.sofi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each test reads in a JVM of its own, whose heap is far too small for what the file claims. */
class LimitsTest {
  private static List<String> run(String option, String scenario)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String heap = scenario.equals("uncounted") ? "-Xmx512m" : "-Xmx16m";
    Process process =
        new ProcessBuilder(
                java,
                heap,
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                scenario)
            .redirectErrorStream(true)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .filter(line -> !line.startsWith("Picked up"))
            .toList();
    assertThat(process.waitFor()).as("%s", lines).isZero();
    return lines;
  }

  private static List<String> run(String scenario) throws IOException, InterruptedException {
    return run("-XX:+UseSerialGC", scenario);
  }

  @Test
  void aCountWithinTheLimitAllocatesNothingForAtomsThatAreNotThere() throws Exception {
    assertThat(run("9999999"))
        .hasSize(6)
        .allMatch(line -> line.matches("f:\\d+: the count line says 9999999 and 3 atoms follow"));
  }

  @Test
  void aCountPastTheLimitNamesIt() throws Exception {
    assertThat(run("10000001"))
        .hasSize(6)
        .allMatch(line -> line.contains("limit of 10 million atoms"));
  }

  @Test
  void atomsPastTheLimitAreRefusedWhereNoCountAnnouncesThem() throws Exception {
    assertThat(run("uncounted"))
        .containsExactly(
            "f:10000001: the frame is past the limit of 10 million atoms in a structure");
  }

  @Test
  void aLinePastTheLimitFailsItsFrameAndAnEndlessOneTheFile() throws Exception {
    assertThat(run("lines"))
        .containsExactly(
            "1 read",
            "f:2: the line is past the limit of 1 MiB",
            "f:2: the line is past the limit of 1 MiB",
            "1 read",
            "f:1: the line is past the limit of 1 MiB",
            "f:6: the line is past the limit of 1 MiB; the rest of the file is not read",
            "1 read");
  }

  @Test
  void aMillionFramesStreamEvenAfterAWrongCount() throws Exception {
    assertThat(run("frames"))
        .containsExactly(
            "f:1: the count line says 9999999 and 0 atoms follow",
            "1000000 read",
            "f:1: the count line says 1 and 5000000 atoms follow");
  }

  @Test
  void ourOwnFormatsLoadNoLibrary() throws Exception {
    assertThat(run("-verbose:class", "own"))
        .anyMatch(line -> line.contains("org.sofi.io.internal.protein.PdbAtoms"))
        .noneMatch(line -> line.matches(".* (org.openscience|javax.xml|javax.vecmath).*"));
  }

  @Test
  void anXyzFileLoadsNoOtherReaderAndNothingToUnpack() throws Exception {
    assertThat(run("-verbose:class", "xyz"))
        .anyMatch(line -> line.contains("XyzFrameParser"))
        .noneMatch(
            line ->
                line.matches(
                    ".* (org.apache|com.fasterxml.*Json|org.sofi.io.internal.(output|quantum|json)).*"));
  }

  @Test
  void longOutputsStreamInASmallHeap() throws Exception {
    assertThat(run("outputs")).containsExactly("1 read", "1 read", "50000 read", "50000 read");
  }

  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      String water = Sample.XYZ.text;
      String atoms = water.substring(water.indexOf("\nO"));
      switch (arguments[0]) {
        case "uncounted" -> read(repeated("H 0 0 0\n", 10_000_001));
        case "lines" -> {
          read(once("3\n"), repeated("a", 1 << 20), once(atoms));
          read(once("3\n"), repeated("a", (1 << 20) + 1), once(atoms));
          read(once("3\n"), repeated("a", 40 << 20), once(atoms + water));
          read(repeated("a", Long.MAX_VALUE));
          read(once(water), repeated("a", Long.MAX_VALUE));
        }
        case "frames" -> {
          read(once("9999999\n\n"), repeated(water, 1_000_000));
          read(once("1\n\n"), repeated("H 0 0 0\n", 5_000_000));
        }
        case "xyz" ->
            StructureFiles.of(once(water), "f", ReadOptions.defaults())
                .next()
                .open()
                .next()
                .parse();
        case "outputs" -> {
          ProgramSample job = ProgramSample.GAUSSIAN_OUTPUT;
          read(once(job.top), repeated(job.step + job.movedStep(), 50_000), once(job.end));
          read(once(ProgramSample.CUBE.text), repeated("0.1E-01\n", Long.MAX_VALUE));
          read(repeated(ProgramSample.XDATCAR.text, 50_000));
          read(repeated(ProgramSample.QCSCHEMA.text, 50_000));
        }
        case "own" ->
            Stream.of(Sample.values()).limit(8).forEach(sample -> read(once(sample.text)));
        default -> readWithCount(arguments[0]);
      }
    }

    private static void readWithCount(String count) {
      read(once(Sample.XYZ.text.replaceFirst("3", count)));
      read(once(Sample.TINKER.text.replaceFirst("3", count)));
      read(once(Sample.LAMMPS.text.replace("\n3\n", "\n" + count + "\n")));
      read(once(Sample.POSCAR.text.replace("1 2", "1 " + (Integer.parseInt(count) - 1))));
      read(once(Sample.V3000.text.replace("COUNTS 3", "COUNTS " + count)));
      read(once(Sample.MOL2.text.replace("3 1", count + " 1")));
    }

    private static void read(InputStream... parts) {
      int good = 0;
      try (FrameReader reader =
          FrameReader.open(
              new SequenceInputStream(Collections.enumeration(List.of(parts))),
              "f",
              ReadOptions.defaults())) {
        while (reader.hasNext()) {
          if (Reading.outcome(reader.next()) instanceof String error) {
            System.out.println(error);
          } else {
            good++;
          }
        }
      } catch (ReadException e) {
        System.out.println(e.getMessage());
      }
      System.out.print(good > 0 ? good + " read\n" : "");
    }

    private static InputStream once(String text) {
      return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static InputStream repeated(String text, long times) {
      byte[] bytes = text.getBytes(UTF_8);
      return new InputStream() {
        private long done;
        private int at;

        @Override
        public int read() {
          if (done == times) {
            return -1;
          }
          int next = bytes[at];
          at = at + 1 == bytes.length ? 0 : at + 1;
          done += at == 0 ? 1 : 0;
          return next;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
          int count = 0;
          while (count < length && done < times) {
            target[offset + count++] = (byte) read();
          }
          return count == 0 && length > 0 ? -1 : count;
        }
      };
    }
  }
}
