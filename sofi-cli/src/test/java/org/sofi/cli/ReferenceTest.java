package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Keeps the manual's generated tables equal to the code. */
class ReferenceTest {
  private static final String REWRITE = "sofi.rewrite";
  private static final String MARK = "<!-- ReferenceTest generates the rest of this page. -->\n";

  @Test
  void theManualListsEveryOption() throws IOException {
    check(Path.of("../docs/commands.md"), OptionTables.markdown());
  }

  @Test
  void theManualListsEveryField() throws IOException {
    check(Path.of("../docs/results.md"), FieldTables.markdown());
  }

  private static void check(Path page, String tables) throws IOException {
    String committed = Files.readString(page).replace("\r\n", "\n");
    assertThat(committed).contains(MARK);
    String expected = committed.substring(0, committed.indexOf(MARK)) + MARK + tables;
    if (Boolean.getBoolean(REWRITE)) {
      Files.writeString(page, expected);
    } else {
      assertThat(committed).as("%s, which -D%s updates", page, REWRITE).isEqualTo(expected);
    }
  }
}
