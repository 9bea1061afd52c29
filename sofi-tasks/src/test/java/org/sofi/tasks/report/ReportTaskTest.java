package org.sofi.tasks.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.sofi.api.Structure;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.symmetry.FindTask;

class ReportTaskTest {
  private static final String WATER = "O 0 0 0.117\nH 0 0.757 -0.469\nH 0 -0.757 -0.469\n";

  private static Source xyz(String atoms) {
    String text = atoms.lines().count() + "\n\n" + atoms;
    return Source.stream("folder/atoms.xyz", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void structuresInMemoryGiveAPageWithAnOverlay() {
    Structure water = new FindTask().run(xyz(WATER)).result().symmetry().structure();
    Options options = Options.NONE.with(ReportTask.MATCH, Source.of(water));
    assertThat(new ReportTask().with(options).run(Source.of(water)).result().html())
        .contains("\"group\":\"C2v\"", "\"match\":{\"source\":\"structure\"");
  }

  @Test
  void aCutoffTakesAFragmentThatIsSoughtInAllOfTheSecondStructure() {
    Options options =
        Options.NONE
            .with(InputOptions.CUTOFF, 2.0)
            .with(ReportTask.MATCH, xyz("Ar 40 0 0\n" + WATER));
    assertThat(new ReportTask().with(options).run(xyz(WATER)).result().html())
        .containsPattern("\"numbers\":\\[2,[34],[34],1]")
        .doesNotContain("folder/");
  }

  @Test
  void aPageNamesItsMetricAndConstraintsAndKeepsFieldsApart() {
    Options options =
        Options.NONE
            .with(SearchOptions.METRIC, "pnorm:2,mass")
            .with(SearchOptions.ELECTRIC_FIELD, "0,0,1")
            .with(SearchOptions.COMPONENTS, all -> all.constraint("electric-field:0,0,3"));
    assertThat(new ReportTask().with(options).run(xyz(WATER)).result().html())
        .contains("\"metric\":\"pnorm:2,mass\"", "\"constraints\":[\"electric-field:0,0,3\"]");
  }

  @Test
  void aSecondSourceIsRefused() {
    assertThatThrownBy(() -> new ReportTask().run(xyz(WATER), xyz(WATER)))
        .isInstanceOf(OptionException.class);
  }
}
