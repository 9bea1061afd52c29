package org.sofi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;
import static org.sofi.io.EveryFormatTest.assertWater;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for the files of every program. */
class ProgramFilesTest {
  @ParameterizedTest
  @EnumSource
  void isKnownByItsContentUnderAnyName(ProgramSample sample) {
    for (String name : List.of("-", "job.out", "job.in", "job.mol", "job.xyz")) {
      try (FrameReader reader =
          Reading.open(name, sample.text.getBytes(UTF_8), ReadOptions.defaults())) {
        assertThat(reader.format()).as(name).isEqualTo(sample.format);
        Frame frame = reader.next().parse();
        assertWater(name, List.of(frame));
        assertThat(frame.warnings()).isEmpty();
        assertThat(reader.hasNext()).isFalse();
      }
    }
  }

  /** These have no count and no closing line, or a unit that may come last. */
  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"MOPAC_INPUT", "AIMS_INPUT", "MOLDEN"})
  void neverGivesPartOfAFileThatIsCutOff(ProgramSample sample) {
    byte[] whole = sample.text.getBytes(UTF_8);
    for (int length = 0; length < whole.length; length++) {
      List<Object> outcomes =
          Reading.outcomes(
              "f", Arrays.copyOf(whole, length), ReadOptions.defaults().withFormat(sample.format));
      if (outcomes.get(0) instanceof Frame) {
        assertWater("the first " + length + " bytes", outcomes);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void namesTheLineOfANumberThatIsNone(ProgramSample sample) {
    for (String bad : List.of("NaN", "*****", "1e999", "0.1.2")) {
      String text = sample.top + sample.stepWith(bad) + sample.end;
      String message =
          Reading.summary("f", text, ReadOptions.defaults().withFormat(sample.format)).get(0);
      assertThat(message).matches("f:\\d+: .*");
      assertThat(text.lines().toList().get(Integer.parseInt(message.split(":", -1)[1]) - 1))
          .contains(bad);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ORCA_OUTPUT", "XDATCAR", "ORCA_INPUT", "PSI4_INPUT", "FCHK", "QCSCHEMA"})
  void resumesAtAnyStep(ProgramSample sample) {
    byte[] bytes =
        (sample.top + sample.step + sample.movedStep() + sample.step + sample.end).getBytes(UTF_8);
    ReadOptions steps = ReadOptions.defaults().withSteps(true);
    List<PendingFrame> all = new ArrayList<>();
    try (FrameReader reader = Reading.open("f", bytes, steps)) {
      reader.forEachRemaining(all::add);
    }
    assertThat(all).hasSize(3);
    for (PendingFrame frame : all) {
      try (FrameReader reader =
          FrameReader.resume(new ByteArrayInputStream(bytes), "f", steps, frame.bookmark())) {
        assertThat(reader.next().parse()).isEqualTo(frame.parse());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CUBE         | -3 0.0       | 9999999 0.0  | expected
      CUBE         | -3 0.0       | 10000001 0.0 | past the limit of 10 million atoms
      ORCA_HESSIAN | $atoms/3     | $atoms/9999999 | expected
      FCHK         | N= 9         | N= 99999999999 | cut off inside "Current cartesian coordinates"
      OUTCAR       | type = 1 2   | type = 1 9999999 | expected
      OUTCAR       | type = 1 2   | type = 1 1   | there are more atoms than
      XDATCAR      | 1 2/Direct   | 1 9999999/Direct | says 10000000 and 3 atoms follow
      """)
  void trustsNoStatedCount(ProgramSample sample, String count, String wrong, String message) {
    String text = sample.text.replace(count.replace('/', '\n'), wrong.replace('/', '\n'));
    assertThat(Reading.only("f", text)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
      ' DBCSR| driver/ 1 2 3 4/'                   = a CP2K log, which is not read; give the job's -pos-1.xyz
      '<?xml version?>/<modeling>/'                = vasprun.xml, which is not read; give OUTCAR
      '&control/ATOMIC_SPECIES/H 1.0 h.upf/'       = the input of Quantum ESPRESSO
      'Amsterdam Density Functional/$molecule/'    = the output of ADF
      """)
  void refusesByNameWhatItKnowsAndDoesNotRead(String text, String message) {
    assertThat(Reading.only("job.out", text.replace('/', '\n'))).contains(message);
  }

  @Test
  void refusesBinaryTrajectoriesByName() {
    byte[] dcd = {84, 0, 0, 0, 'C', 'O', 'R', 'D', 1, 0, 0, 0};
    byte[] xtc = {0, 0, 7, (byte) 0xcb, 0, 0, 0, 3};
    assertThat(Reading.outcomes("f", dcd, ReadOptions.defaults()).get(0))
        .asString()
        .contains("DCD", "sofi.find_all(species, positions)", "convert it");
    assertThat(Reading.outcomes("f", xtc, ReadOptions.defaults()).get(0))
        .asString()
        .contains("XTC", "MDAnalysis", "gmx trjconv");
  }
}
