package org.sofi.io.internal.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.Frame;
import org.sofi.io.ReadOptions;
import org.sofi.io.Reading;

class LammpsTest {
  private static final String CUBE = "pp pp pp/0 9/0 9/0 9";

  private static String dump(int atoms, String box, String rows) {
    return ("ITEM: TIMESTEP/0/ITEM: NUMBER OF ATOMS/"
            + atoms
            + "/ITEM: BOX BOUNDS "
            + box
            + "/ITEM: ATOMS "
            + rows
            + "/")
        .replace('/', '\n');
  }

  /** The box has its corner at (1, 2, 3) and the edges (10, 0, 0), (−2, 8, 0) and (3, −1, 6). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "xy xz yz pp fs pp/-1 14 -2/1 10 3/3 9 -1",
        "abc origin pp ff pp/10 0 0 1/-2 8 0 2/3 -1 6 3"
      })
  void placesScaledAtomsInATriclinicBox(String box) {
    Structure structure =
        Reading.frame("-", dump(1, box, "id type xs ys zs/1 1 0.5 0.5 0.5")).structure();
    assertThat(structure.cell())
        .contains(
            new Cell(
                new Vector3(10, 0, 0),
                new Vector3(-2, 8, 0),
                new Vector3(3, -1, 6),
                true,
                false,
                true));
    assertNear(structure.position(0), 6.5, 5.5, 6);
  }

  @Test
  void sortsAtomsAndTheirVectorsById() {
    Frame frame =
        Reading.frame(
            "-",
            dump(
                2,
                CUBE,
                "fx fy fz type z y x id ix iy iz/1 2 3 8 0 0 1 70 0 0 0/4 5 6 1 0 0 2 9 0 0 0"));
    assertThat(Reading.species(frame)).isEqualTo("1 8");
    assertNear(frame.structure().position(0), 2, 0, 0);
    assertThat(frame.structure().vectors()).containsOnlyKeys("force");
    assertThat(frame.structure().vectors().get("force"))
        .containsExactly(new Vector3(4, 5, 6), new Vector3(1, 2, 3));
  }

  @Test
  void appliesTheUnitsOfTheFirstFrameToTheRest() {
    String frame = dump(1, CUBE, "type x y z/1 1 0 0");
    Frame second =
        (Frame)
            Reading.outcomes(
                    "-",
                    ("ITEM: UNITS\nelectron\nITEM: TIME\n0.5\n"
                            + frame
                            + "ITEM: TIME\n1.0\n"
                            + frame)
                        .getBytes(UTF_8),
                    ReadOptions.defaults())
                .get(1);
    assertNear(second.structure().position(0), 0.529177, 0, 0);
    assertNear(second.structure().cell().orElseThrow().a(), 9 * 0.52917721, 0, 0);
  }

  @Test
  void notesMissingTypesAndOfTwoDimensions() {
    assertThat(Reading.frame("-", dump(1, CUBE, "x y/1 2")).notes())
        .anyMatch(text -> text.contains("2D"))
        .anyMatch(text -> text.contains("one species"));
  }

  @Test
  void refusesAWrongCountAndGoesOn() {
    String rows = "type x y z/1 0 0 0/2 1 0 0";
    assertThat(
            Reading.summary("f", dump(3, CUBE, rows) + dump(1, CUBE, rows) + dump(2, CUBE, rows)))
        .containsExactly(
            "f:4: the count line says 3 and 2 atoms follow",
            "f:15: the count line says 1 and 2 atoms follow",
            "1 2");
  }

  @ParameterizedTest
  @CsvSource({
    "write_data, 0.4 1 0 0 1, 0.4 1 -1 0 0, -1",
    "by hand, 0.4 0 0 0, 0.4 -1 0 0, -1",
    "dipoles, 0.4 1 0 0, 0.4 -1 0 0, 8"
  })
  void aHybridStyleMayEndInImageFlags(String title, String first, String second, double x) {
    String text =
        title
            + "\n2 atoms\n1 atom types\n0 9 xlo xhi\nAtoms # hybrid\n1 1 0 0 0 "
            + first
            + "\n2 1 8 0 0 "
            + second
            + "\n";
    Reading.assertNear(Reading.frame("f.data", text).structure().position(1), x, 0, 0);
  }

  @Test
  void typesThatAreIsotopesAreUnlikeAndGetNoWarningThatTheyAreAlike() {
    String text =
        "t\n2 atoms\n2 atom types\nMasses\n1 1.008 # H\n2 2.014 # H\nAtoms # atomic\n1 1 0 0 0\n2 2 0.74 0 0\n";
    assertThat(Reading.only("f.data", text)).isEqualTo("H D");
    assertThat(Reading.frame("f.data", text).warnings()).isEmpty();
  }
}
