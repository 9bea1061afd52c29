package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {
  @Test
  void givesEveryFrameARowWithTheSameColumns() {
    Run run = Run.on(Xyz.SQUARE + Xyz.BROKEN + Xyz.NITROGEN, "find", "--csv", "-");
    assertThat(run.lines()).hasSize(4);
    assertThat(run.lines().get(0))
        .isEqualTo(
            "source,frame,atoms,title,tolerance,group,order,magneticGroup,symmetryNumber,chiral,"
                + "polar,maxDeviation,error,molecule,formula,exactGroup,warnings");
    assertThat(run.lines().get(1))
        .matches("-,0,4,square,0.05,D4h,16,,8,false,false,[-.E\\d]+,,,Au4,D4h,");
    assertThat(run.lines().get(2)).matches("-,1,{11}[^,].*:10: .*");
    assertThat(run.lines().get(3)).startsWith("-,2,2,nitrogen,0.05,Dinfh,,,2,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=A1+A2|'=A1+A2",
        "+A1|'+A1",
        "-A1|'-A1",
        "@SUM(A1)|'@SUM(A1)",
        "a, \"b\"|\"a, \"\"b\"\"\"",
        "a;=A1|\"a;'=A1\"",
        "E = -3.5|E = -3.5"
      })
  void aTitleStaysOneCellOfText(String title, String cell) {
    assertThat(Run.on(Xyz.titled(title), "find", "--csv", "-").lines().get(1))
        .startsWith("-,0,3," + cell + ",0.05,C2v,");
  }
}
