package org.sofi.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.match.UniqueResult;
import org.sofi.tasks.match.UniqueTask;
import org.sofi.tasks.result.Outcome;

class UniqueTaskTest {
  private static String dimer(String comment, double length) {
    return "2\n" + comment + "\nAr 0 0 0\nAr 0 0 " + length + "\n";
  }

  private static List<Outcome<UniqueResult>> sort(Map<String, String> options, String text) {
    Source source = Source.stream("a.xyz", new ByteArrayInputStream(text.getBytes(UTF_8)));
    return new UniqueTask().with(options).runAll(source);
  }

  private static List<Integer> classes(Map<String, String> options, String text) {
    return sort(options, text).stream().map(one -> one.result().classIndex()).toList();
  }

  private static List<String> writtenComments(List<Outcome<UniqueResult>> outcomes) {
    return outcomes.stream()
        .flatMap(one -> one.result().structures(one.input().orElseThrow()).stream())
        .map(frame -> frame.toString().lines().toList().get(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "4"})
  void theLowestRepresentsItsClassAndAWindowDropsWholeClasses(String threads) {
    // 0.001 hartree is 0.63 kcal/mol.
    String text = dimer("-1.001", 3) + dimer("-1.002", 5) + dimer("-1.008", 3) + dimer("-1.009", 4);
    List<Outcome<UniqueResult>> all = sort(Map.of("window", "1", "threads", threads), text);
    assertThat(all).extracting(one -> one.result().classIndex()).containsExactly(1, -1, 1, 0);
    assertThat(all)
        .extracting(one -> one.result().isListed())
        .containsExactly(true, false, true, true);
    assertThat(writtenComments(all)).containsExactly("-1.009", "-1.008");
  }

  @Test
  void nanometresGiveTheClassesOfAngstroms() {
    String text = dimer("", 0.3) + dimer("", 0.31) + dimer("", 0.4);
    assertThat(classes(Map.of(), text)).containsExactly(0, 0, 1);
    assertThat(sort(Map.of(), text).get(1).result().rmsd()).isBetween(0.00499, 0.00501);
  }

  @Test
  void aFrameWithNoEnergyFailsAlone() {
    List<Outcome<UniqueResult>> all =
        sort(Map.of("by-energy", "true"), dimer("first", 3) + dimer("-1.000", 3));
    assertThatThrownBy(all.get(0)::result).hasMessageContaining("there is no energy");
    assertThat(all.get(1).result().representative()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "energy: -1.5 gnorm: 0.0003 xtb: 6.5.1",
        "Etot= -1.5",
        "-1.5000 0.2500 !CONF1",
        "Lattice=\"20.0 0.0 0.0 0.0 20.0 0.0 0.0 0.0 20.0\" Properties=species:S:1:pos:R:3 pbc=\"T T T\" energy=-1.5 note=\"a b\""
      })
  void theCommentLineIsWrittenAsItWas(String comment) {
    assertThat(writtenComments(sort(Map.of(), dimer(comment, 3)))).containsExactly(comment);
  }

  @Test
  void oneAtomFarFromItsPartnerMakesAClass() {
    StringBuilder rest = new StringBuilder();
    for (int k = 0; k < 124; k++) {
      rest.append("Ar %d %d %d\n".formatted(3 * (k % 5), 4 * (k / 5 % 5), 5 * (k / 25)));
    }
    // The RMSD is about 1 / √125, or 0.09.
    String text = "125\n\n" + rest + "Ar 12 16 20\n125\n\n" + rest + "Ar 12 16 21\n";
    assertThat(classes(Map.of(), text)).containsExactly(0, 1);
    assertThat(classes(Map.of("max-deviation", "1.1"), text)).containsExactly(0, 0);
  }

  @Test
  void otherBondsOrAnotherCentreMakeAClass() {
    String isomers = "3\n\nH -1.1 0 0\nC 0 0 0\nN 1.2 0 0\n3\n\nH -1 0 0\nN 0 0 0\nC 1.2 0 0\n";
    assertThat(classes(Map.of("within", "5"), isomers)).containsExactly(0, 1);
    assertThat(classes(Map.of("within", "5", "no-keep-bonds", "true"), isomers))
        .containsExactly(0, 0);
    String chains = "3\n\nAr 0 0 0\nAr 3 0 0\nAr 6 0 0\n3\n\nAr 3 0 0\nAr 0 0 0\nAr 6 0 0\n";
    assertThat(classes(Map.of(), chains)).containsExactly(0, 0);
    assertThat(classes(Map.of("origin", "atom:1"), chains)).containsExactly(0, 1);
  }
}
