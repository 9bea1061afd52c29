package org.sofi.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;
import static org.sofi.io.Reading.assertNear;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class EveryFormatTest {
  static void assertWater(String how, List<Object> outcomes) {
    assertThat(outcomes).as(how).singleElement().isInstanceOf(Frame.class);
    Frame frame = (Frame) outcomes.get(0);
    assertThat(Reading.species(frame)).as(how).isEqualTo("O H H");
    assertNear(frame.structure().position(0), 0, 0, 0.125);
    assertNear(frame.structure().position(1), 0, 0.75, -0.5);
    assertNear(frame.structure().position(2), 0, -0.75, -0.5);
  }

  static Stream<Arguments> files() {
    return Stream.concat(
        Stream.of(Sample.values()).map(sample -> Arguments.of(sample.file, sample.text)),
        Stream.of(ProgramSample.values())
            .map(sample -> Arguments.of(sample + ".txt", sample.text)));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @EnumSource
  void isDetectedWithItsOwnNameWithNoneAndWithAWrongOne(Sample sample) {
    for (String name :
        List.of(
            sample.file,
            "-",
            sample == Sample.POSCAR || sample == Sample.GAUSSIAN ? "w.txt" : "w.mol2")) {
      byte[] bytes = sample.text.getBytes(UTF_8);
      try (FrameReader reader = Reading.open(name, bytes, ReadOptions.defaults())) {
        assertThat(reader.format()).as(name).isEqualTo(sample.format);
      }
      assertWater(name, Reading.outcomes(name, bytes, ReadOptions.defaults()));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsTheSameInAnyEncoding(String name, String sample) throws IOException {
    String text = sample.replace("water", "wässer");
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
      files.put(charset + " with a mark", ("\ufeff" + text).getBytes(charset));
    }
    files.put("a code page", text.getBytes(Charset.forName("windows-1252")));
    files.put("gzip", gzip(text.getBytes(UTF_8)));
    files.put("gzip of UTF-16", gzip(text.getBytes(UTF_16)));
    files.forEach(
        (how, bytes) -> {
          List<Object> outcomes = Reading.outcomes("-", bytes, ReadOptions.defaults());
          assertWater(how, outcomes);
          assertThat(((Frame) outcomes.get(0)).title())
              .as(how)
              .isEqualTo(
                  how.equals("a code page")
                      ? Reading.frame("-", text).title().replace('ä', '\ufffd')
                      : Reading.frame("-", text).title());
        });
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsTheSameHoweverItIsTyped(String name, String text) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("CRLF", text.replace("\n", "\r\n"));
    files.put("CR", text.replace("\n", "\r"));
    files.put("CRLF twice", text.replace("\n", "\r\r\n"));
    files.put("tabs", text.replaceAll(" +", "\t"));
    files.put("no-break spaces", text.replace(' ', '\u00a0'));
    files.put("minus signs", text.replaceAll("-(?=\\d\\.)", "\u2212"));
    if (!text.startsWith("{")) {
      files.put(
          "decimal commas", text.replaceAll("(?<!version=\"1|vasp.6)(?<=\\d)\\.(?=\\d)", ","));
      files.put("Fortran exponents", text.replaceAll(" 0\\.1250+\\b", " 1.25D-1"));
    }
    files.put("blank lines around", "\n \n" + text + "\n\t\n\n");
    files.put("no last line end", text.stripTrailing());
    files.put("trailing blanks", text.replace("\n", "  \n"));
    files.put("the end mark of DOS", text + "\u001a");
    files.forEach(
        (how, typed) ->
            assertWater(
                how, Reading.outcomes(name, typed.getBytes(UTF_8), ReadOptions.defaults())));
  }

  @ParameterizedTest
  @EnumSource
  void namesTheLineOfANumberThatIsNone(Sample sample) {
    String good =
        switch (sample) {
          case POSCAR -> "0.0125";
          case GRO, CRYSTAL -> "0.01250";
          case TURBOMOLE -> "0.2362158";
          case PDB -> "0.125";
          default -> "0.1250";
        };
    long line =
        sample.text.substring(0, sample.text.indexOf(good)).chars().filter(c -> c == '\n').count()
            + 1;
    for (String bad : List.of("NaN", "*****", "inf", "1e999", "0.1.2")) {
      String text = sample.text.replace(good, " ".repeat(good.length() - bad.length()) + bad);
      assertThat(Reading.only(sample.file, text))
          .startsWith(sample.file + ":" + line + ": ")
          .contains(bad);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"POSCAR", "LAMMPS_DATA"})
  void goesOnAfterABadFrame(Sample sample) {
    String bad =
        sample.text.replace("0.750", "0.7x0").replace("0.0750", "0.07x0").replace("1.417", "1.4x7");
    List<String> summary =
        Reading.summary(sample.file, sample.joined(sample.text, bad, sample.text));
    assertThat(summary).hasSize(3).startsWith("O H H").endsWith("O H H");
    assertThat(summary.get(1)).startsWith(sample.file + ":").contains("x");
  }

  /** Gaussian input and CIF state no count and have no closing line to miss. */
  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"GAUSSIAN", "MMCIF", "CRYSTAL"})
  void neverGivesPartOfAFileThatIsCutOff(Sample sample) {
    byte[] whole = sample.text.getBytes(UTF_8);
    for (int length = 0; length < whole.length; length++) {
      List<Object> outcomes =
          Reading.outcomes(sample.file, Arrays.copyOf(whole, length), ReadOptions.defaults());
      if (outcomes.get(0) instanceof Frame) {
        assertWater("the first " + length + " bytes", outcomes.subList(0, 1));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesAFrameWithZeroBytesInIt(Sample sample) {
    String text = sample.text.replaceFirst("(?m)^.*(0\\.0?75|1\\.417).*$", "\0\0\0\0");
    assertThat(Reading.summary(sample.file, text).get(0)).matches(".*:\\d+: .*binary.*");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"POSCAR", "LAMMPS_DATA"})
  void resumesAtAnyFrameAsIfItHadReadThoseBefore(Sample sample) throws IOException {
    String bad = sample.text.replace("0.750", "0.7x0");
    String later = sample.text.replaceAll("(CRYST1|TITLE).*\n", "");
    byte[] plain =
        sample.joined(sample.text, bad, later, later).replace("\n", "\r\n").getBytes(UTF_8);
    for (byte[] bytes : List.of(plain, gzip(plain))) {
      List<PendingFrame> all = new ArrayList<>();
      try (FrameReader reader = Reading.open("f", bytes, ReadOptions.defaults())) {
        reader.forEachRemaining(all::add);
      }
      assertThat(all).hasSize(4);
      for (int first = 0; first < all.size(); first++) {
        List<Object> rest = new ArrayList<>();
        try (FrameReader reader =
            FrameReader.resume(
                new ByteArrayInputStream(bytes),
                "f",
                ReadOptions.defaults(),
                all.get(first).bookmark())) {
          reader.forEachRemaining(frame -> rest.add(Reading.outcome(frame)));
        }
        assertThat(rest).isEqualTo(all.stream().skip(first).map(Reading::outcome).toList());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void reportsGzipThatIsCutOff(Sample sample) throws IOException {
    byte[] packed = gzip(sample.text.getBytes(UTF_8));
    assertThat(
            Reading.outcomes(
                sample.file, Arrays.copyOf(packed, packed.length - 12), ReadOptions.defaults()))
        .singleElement()
        .asString()
        .contains("the gzip file is cut off");
  }
}
