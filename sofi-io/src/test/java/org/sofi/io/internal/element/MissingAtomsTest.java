package org.sofi.io.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sofi.io.ReadOptions;
import org.sofi.io.Reading;
import org.sofi.io.Sample;

/** Where the listed atoms are not the whole truth, the reader says so. */
class MissingAtomsTest {
  private static String warnings(String name, String text) {
    return String.join("\n", Reading.frame(name, text).warnings());
  }

  private static String molfile(String first, String second, int order, String properties) {
    return "m\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n"
        + "    0.0000    0.0000    0.0000 %-3s 0  0\n".formatted(first)
        + "    1.2000    0.0000    0.0000 %-3s 0  0\n".formatted(second)
        + "  1  2  %d  0\n%sM  END\n".formatted(order, properties);
  }

  @ParameterizedTest
  @CsvSource({"C, C, 1, 6 hydrogens", "C, O, 2, 2 hydrogens", "C, N, 3, 1 hydrogen "})
  void countsTheHydrogensThatBondsImply(String first, String second, int order, String count) {
    String v3000 =
        """
        m


          0  0  0     0  0            999 V3000
        M  V30 COUNTS 2 1
        M  V30 BEGIN ATOM
        M  V30 1 %s 0 0 0 0
        M  V30 2 %s 1.2 0 0 0
        M  V30 END ATOM
        M  V30 BEGIN BOND
        M  V30 1 %d 1 2
        M  V30 END BOND
        M  END
        """;
    String mol2 =
        """
        @<TRIPOS>MOLECULE
        m
        2 1
        @<TRIPOS>ATOM
        1 A 0 0 0 %s
        2 B 1.2 0 0 %s
        @<TRIPOS>BOND
        1 1 2 %d
        """;
    String cml =
        "<molecule><atom id='a' elementType='%s' xyz3='0 0 0'/><atom id='b' elementType='%s'"
            + " xyz3='1.2 0 0'/><bondArray><bond atomRefs2='a b' order='%d'/></bondArray></molecule>";
    assertThat(warnings("a.mol", molfile(first, second, order, ""))).contains(count);
    for (String text : List.of(v3000, mol2, cml)) {
      assertThat(warnings("-", text.formatted(first, second, order))).contains(count);
    }
  }

  @Test
  void chargesRadicalsAndMetalsImplyNone() {
    assertThat(warnings("a.mol", molfile("C", "N", 3, "M  CHG  1   1  -1\n"))).isEmpty();
    assertThat(warnings("a.mol", molfile("N", "O", 2, "M  RAD  1   1   2\n"))).isEmpty();
    assertThat(warnings("a.mol", molfile("Mg", "O", 1, ""))).isEmpty();
  }

  @Test
  void anAliasIsToldUnlessItOnlyNumbersTheAtom() {
    assertThat(warnings("a.mol", molfile("N", "N", 3, "A    2\nNO2\n"))).contains("atom 2", "NO2");
    assertThat(warnings("a.mol", molfile("N", "N", 3, "A    2\nN2\n"))).isEmpty();
  }

  @Test
  void residuesWithoutHydrogensAreTold() {
    assertThat(warnings("a.pdb", Sample.PDB.text)).isEmpty();
    assertThat(warnings("a.pdb", Sample.PDB.text.replaceAll(".* H\n", "")))
        .contains("no hydrogens");
  }

  @Test
  void typesThatShareAnElementAreToldOrKeptApart() {
    String text =
        """
        ITEM: TIMESTEP
        0
        ITEM: NUMBER OF ATOMS
        2
        ITEM: BOX BOUNDS
        0 9
        0 9
        0 9
        ITEM: ATOMS type element x y z fx fy fz
        1 C 0 0 0 nan 0 0
        2 C 1 0 0 0 0 0
        """;
    assertThat(warnings("a.dump", text)).contains("C (1, 2)", "--keep-labels");
    assertThat(Reading.summary("a.dump", text, ReadOptions.defaults().withLabelsKept(true)))
        .containsExactly("C_1 C_2");
  }
}
