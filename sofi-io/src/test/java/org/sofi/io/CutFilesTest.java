package org.sofi.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slash stands for a line end, and a tilde for the place at which the file is cut. */
class CutFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f.molden | [Atoms] Angs/H 1 1 0.00000 0.00000 0.37000/H 2 1 0.00000 0.00000 -0.3~7000
          f.molden | [Molden Format]/[FR-COORD]/H 0.0000 0.0000 0.7000/H 0.0000 0.0000 -0~.7000
          f.xyz    | 2/Properties=species:S:1:pos:R:3/H 0.0000 0.0000 0.3700/H 0.0000 0.0000 -0.3~700
          f.xyz    | 2/Properties=species:S:1:pos:R:3:masses:R:1/C 0.0000 0.0000 0.6000 12.0110/C 0.0000 0.0000 -0.6000 1~2.0110
          f.xyz    | 2/with charges/H 0.0000 0.0000 0.3700 0.1/H 0.0000 0.0000 -0.3~700 -0.1
          f.mop    | PM7///O 0.0 1 0.0 1 0.0 1/H 0.9 1 0.0 1 0.0 1/H 0.0 1 0.5 1 0.~8 1
          f.mop    | PM7///H 0.0000 0.0000 0.3700/H 0.0000 0.0000 -0.3~700
          f.mop    | PM7///H 0.0 1 0.0 1 0.0 1/H 0.5 1 0.5~ 1 0.2 1
          f.mop    | PM7///N/H 1.0 1/H 1.0 1 107.0 1 0.0 0 1 2 0/H 1.0 1 107.0 1 115.0 1~ 1 2 3
          f.zmat   | O/H 1 0.96/H 1 0.96 2~ 104.5
          f.in     | atom 0 0 0 C/at~om 0 0 1.1 O
          f.mol2   | @<TRIPOS>MOLECULE/m/2 1/@<TRIPOS>ATOM/1 a 0 0 0 H/2 b 0 0 1.3 C~l/@<TRIPOS>BOND/1 1 2 1
          f.mol    | m///0 0 0 0 0 999 V3000/M  V30 COUNTS 1 0/M  V30 BEGIN ATOM/M  V30 1 He 0 0 0 0/M  V30 END ATOM/M  V3~0 END CTAB/M  END
          f.gro    | t/1/1AR AR 1 0.100 0.100 0.100/2.50000 2.50000 2.~50000
          f.data   | t/2 atoms/1 atom types/0 9 xlo xhi/Atoms # atomic/1 1 0 0 0 0 0 0/2 1 8 0 0~ -1 0 0
          f.data   | t/2 atoms/2 atom types/0 9 xlo xhi/Atoms # atomic/1 1 0 0 0/2 2 1 0 0/Masses/1 12.011~/2 15.999
          """)
  void aCutFileIsRefusedAndOneThatOnlyLacksItsLastLineEndIsRead(String name, String marked) {
    String text = marked.replace('/', '\n');
    String whole = text.replace("~", "");
    assertThat(Reading.frame(name, whole).structure())
        .isEqualTo(Reading.frame(name, whole + "\n").structure());
    assertThat(Reading.only(name, text.substring(0, text.indexOf('~')))).startsWith(name + ":");
  }
}
