package org.sofi.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.sofi.core.Plugins;

class SuitesTest {
  @Test
  void everyInstalledPluginIsTimedUnlessTheUserPicks() {
    var values = Suites.parameters(Plugins.installed(), "refiner=svd atoms=13,55");
    assertThat(values.get("metric"))
        .containsExactlyInAnyOrder("cshda", "cshda-dense", "nd4j", "overlap", "pnorm");
    assertThat(values.get("plugin"))
        .contains("defaults", "bases=paper")
        .doesNotContain("metric=cshda");
    assertThat(values.get("refiner")).containsExactly("svd");
    assertThat(values.get("atoms")).containsExactly("13", "55");
  }

  @Test
  void aMisspeltParameterListsTheChoices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Suites.parameters(Plugins.installed(), "atom=13"))
        .withMessageContainingAll("atoms, classes", "kind, metric", "found \"atom=13\"");
  }

  @Test
  void threadsDoubleUpToTheCores() {
    assertThat(Suites.threadCounts(1)).containsExactly("1");
    assertThat(Suites.threadCounts(6)).containsExactly("1", "2", "4", "6");
  }
}
