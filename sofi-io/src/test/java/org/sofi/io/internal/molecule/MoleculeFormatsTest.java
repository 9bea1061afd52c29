package org.sofi.io.internal.molecule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.io.Reading.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.io.Frame;
import org.sofi.io.Reading;
import org.sofi.io.Sample;

class MoleculeFormatsTest {
  @ParameterizedTest
  @EnumSource(names = {"V2000", "V3000"})
  void keepsAFlatMolfileAndWarnsOnlyIfItSaysThatItIs2d(Sample sample) {
    String flat = sample.text.replace("0.1250", "0.0000").replace("-0.5000", " 0.0000");
    Frame unmarked = Reading.frame("f.mol", flat.replace("3D", ""));
    assertNear(unmarked.structure().position(1), 0, 0.75, 0);
    assertThat(unmarked.warnings()).isEmpty();
    assertThat(Reading.frame("f.mol", flat.replace("3D", "2D")).warnings())
        .singleElement()
        .asString()
        .contains("2D");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      V2000 | M  END              | M  ISO  2   1  18   2   2/M  END | 18O D H
      V2000 | O   0               | O   2                            | 18O H H
      V2000 | -0.7500   -0.5000 H | -0.7500   -0.5000 T              | O H T
      V2000 | 'O   0'             | 'CL  0'                          | Cl H H
      V2000 | 'O   0'             | 'R#  0'                          | R# H H
      V2000 | 'O   0'             | '*   0'                          | H H
      V2000 | '  1  2  1'         | '  1  9 77'                      | O H H
      V2000 | '  3  2  0'         | '  2  2  0'                      | f:4: the count line says 2 and 3 atoms follow
      V2000 | '  3  2  0'         | '  4  2  0'                      | f:4: the count line says 4 and 3 atoms follow
      V2000 | ' V2000'            | ''                               | O H H
      V3000 | 0.1250 0            | 0.1250 0 CHG=1 MASS=17           | 17O H H
      V3000 | 3 H                 | 3 D                              | O H D
      V3000 | 1 O                 | 1 *                              | H H
      V3000 | COUNTS 3            | COUNTS 4                         | f:6: the count line says 4 and 3 atoms follow
      MOL2  | O.3                 | CA                               | C H H
      MOL2  | O.3                 | ca                               | C H H
      MOL2  | O.3                 | os                               | O H H
      MOL2  | O.3                 | cl                               | Cl H H
      MOL2  | O.3                 | Ca                               | Ca H H
      MOL2  | O.3                 | Ru.oh                            | Ru H H
      MOL2  | O.3                 | Any                              | O H H
      MOL2  | O.3                 | Du.C                             | H H
      MOL2  | O.3                 | LP                               | H H
      MOL2  | 3 1                 | 2 1                              | f:3: the count line says 2 and 3 atoms follow
      CML   | "O"                 | "O" isotopeNumber="18"           | 18O H H
      CML   | "O"                 | "Du"                             | H H
      CML   | "O"                 | "Qq"                             | Qq H H
      CML   | z3="0.1250"         | ''                               | f:4: expected a finite number for z3, found ""
      CML   | elementType="O"     | ''                               | f:4: the atom has no elementType
      """)
  void readsSpeciesOrNamesTheError(Sample sample, String from, String to, String outcome) {
    assertThat(sample.text).contains(from);
    assertThat(Reading.only("f", sample.text.replace(from, to.replace('/', '\n'))))
        .isEqualTo(outcome);
  }

  @Test
  void readsAMolfileWhoseCountsTouchAndWhoseHeaderIsBlank() {
    StringBuilder text = new StringBuilder("\n\n\n120119  0  0  0  0  0  0  0  0999 V2000\n");
    for (int atom = 0; atom < 120; atom++) {
      text.append(String.format(Locale.ROOT, "%10.4f-1000.0000    0.0000 C   0  0\n", 1.5 * atom));
    }
    Frame frame = Reading.frame("-", text + "M  END\n");
    assertNear(frame.structure().position(119), 178.5, -1000, 0);
  }

  @Test
  void letsAnIsotopeLineVoidEveryMassDifference() {
    String text =
        Sample.V2000.text.replace("O   0", "O   2").replace("M  END", "M  ISO  1   2   2\nM  END");
    assertThat(Reading.only("f", text)).isEqualTo("O D H");
  }

  @Test
  void refusesTwoMolfilesWithNothingBetween() {
    assertThat(Reading.only("f", Sample.V3000.text.replace("$$$$\n", "").repeat(2)))
        .contains("put a line $$$$ between");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<atomArray elementType='O H' x3='0 1' y3='0 2' z3='0 3'/><formula><atomArray elementType='H O' count='1 1'/></formula>",
        "<molecule><atom elementType='O' xyz3='0 0 0'/></molecule><molecule><atom elementType='H' xyz3='1 2 3'/></molecule>",
        "<atomArray><stringArray builtin='elementType'>O H</stringArray><floatArray builtin='x3'>0 1</floatArray><floatArray builtin='y3'>0 2</floatArray><floatArray builtin='z3'>0\n3</floatArray></atomArray>",
        "<atom elementType='O' xyz3='0 0 0'/><atom><string builtin='elementType'>H</string><coordinate3 builtin='xyz3'>1 2 3</coordinate3></atom>",
        "<crystal><scalar dictRef='cml:a'>2</scalar><scalar title='b'>4</scalar><scalar title='c'>6</scalar><scalar title='alpha'>90</scalar><scalar title='beta'>90</scalar><scalar title='gamma'>90</scalar></crystal><atomArray elementType='O H' xFract='0 .5' yFract='0 .5' zFract='0 .5'/>"
      })
  void readsEachWayThatCmlWritesAtoms(String content) {
    Frame frame = Reading.frame("-", "<molecule>" + content + "</molecule>");
    assertThat(Reading.species(frame)).isEqualTo("O H");
    assertNear(frame.structure().position(1), 1, 2, 3);
  }

  @Test
  void warnsOfCmlThatIsOnlyADrawing() {
    assertThat(
            Reading.frame("-", "<molecule><atom elementType='C' x2='1' y2='2'/></molecule>")
                .warnings())
        .first()
        .asString()
        .contains("2D");
  }

  @Test
  void refusesListsOfDifferentLengths() {
    assertThat(
            Reading.only(
                "f",
                "<molecule><atomArray elementType='O H' x3='0 1' y3='0' z3='0 3'/></molecule>"))
        .isEqualTo("f:1: the lists of the atomArray differ in length");
  }

  @Test
  void readsNeitherAnExternalEntityNorADocumentType(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "not <XML");
    String atom = "<atom elementType='C' xyz3='0 0 0'/></molecule>";
    assertThat(
            Reading.only(
                "f.cml", "<!DOCTYPE molecule SYSTEM '" + secret.toUri() + "'><molecule>" + atom))
        .isEqualTo("C");
    assertThat(
            Reading.only(
                "f.cml",
                "<!DOCTYPE molecule [<!ENTITY e SYSTEM '"
                    + secret.toUri()
                    + "'>]><molecule><name>&e;</name>"
                    + atom))
        .startsWith("f.cml:1: the XML is faulty")
        .contains("\"e\"");
  }

  @ParameterizedTest
  @CsvSource({"type, angstrom, 4 6 8", "parameterType, nm, 0.4 0.6 0.8"})
  void readsACrystalOfCellParameters(String attribute, String unit, String lengths) {
    String text =
        """
        <molecule><crystal>
        <cellParameter %1$s="angle">90 90 120</cellParameter>
        <cellParameter %1$s="length" units="units:%2$s">%3$s</cellParameter>
        </crystal><atom elementType="Ar" xFract="0" yFract="0.5" zFract="0.25"/></molecule>
        """
            .formatted(attribute, unit, lengths);
    Reading.assertNear(
        Reading.frame("f.cml", text).structure().position(0), -1.5, Math.sqrt(6.75), 2);
  }
}
