package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CallTest {
  static List<String> commands() {
    return Commands.names();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandIsListedAndHasHelpWithAnExample(String command) {
    Run run = Run.of(command, "--help");
    assertThat(run.out()).startsWith("Usage: sofi " + command).contains("Example");
    assertThat(run.status()).isZero();
    assertThat(Run.of("help", command)).isEqualTo(run);
    assertThat(Run.of("--help").out()).contains("\n  " + command + " ");
    assertThat(Run.of("completion").out()).contains(command + ") choices=");
  }

  @Test
  void tellsItsVersion() {
    assertThat(Run.of("--version").out()).startsWith("sofi ").hasLineCount(1);
  }

  @Test
  void needsACommand() {
    assertThat(Run.of().status()).isEqualTo(2);
    assertThat(Run.of().err()).contains("find, scan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fnid -|the commands are find",
        "find|FILE",
        "find --tolerence 1 -|--tolerance",
        "find --tolerance 0 -|--tolerance",
        "find --tolerance -1 -|--tolerance",
        "find --tolerance NaN -|--tolerance",
        "find --tolerance 0,05 -|0,05",
        "find --cutoff -2 -|--cutoff",
        "find --origin atom:0 -|atom:N",
        "find --magnetic-field 1,2 -|X,Y,Z",
        "find --metric none -|cshda",
        "find --refiner none -|minimax",
        "find --constraint none -|electric-field",
        "find --format none -|pdb",
        "find --threads 0 -|--threads",
        "find --atoms 0-3 -|--atoms",
        "find --frames 5-2 -|ends before it starts",
        "find --ignore H, -|--ignore",
        "find --json --csv -|exclude each other",
        "find --plugins no-such.jar -|no-such.jar",
        "find - -|only once",
        "scan --max-tolerance 0 -|--max-tolerance",
        "scan --max-tolerance 1e300 -|--max-tolerance"
      })
  void aWrongCallNamesItsCauseAndExitsWith2(String call, String cause) {
    Run run = Run.on(Xyz.WATER, (Object[]) call.split(" ", -1));
    assertThat(run.err()).contains(cause, "--help").doesNotContain("Exception").hasLineCount(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--origin atom:4|only 3 atoms",
        "--atoms 2-4|only 3 atoms",
        "--ignore H,O|leaves no atom",
        "--frames 2|none of its 1 frame",
        "--cutoff 0.01|no atom is within"
      })
  void aFlagThatDoesNotSuitTheStructureFailsIt(String flag, String cause) {
    Run run = Run.on(Xyz.WATER, (Object[]) ("find - " + flag).split(" ", -1));
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(run.status()).isEqualTo(1);
  }
}
