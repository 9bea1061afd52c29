package org.sofi.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;

class ProteinMatchTest {
  private static final List<String> TYPES =
      List.of("ALA ASP GLY SER LEU LYS VAL THR GLU PHE ARG".split(" ", -1));
  private static final Matcher MATCHER = Matcher.builder().build();

  private final List<String> species = new ArrayList<>();
  private final List<Vector3> positions = new ArrayList<>();
  private final List<String> places = new ArrayList<>();

  /** Adds the residues in a range of a helix, each with a forked side chain. */
  private void chain(String id, int sequence, int from, int to, Vector3 start, boolean flipped) {
    Random random = new Random(sequence);
    for (int k = 0; k < to; k++) {
      String residue = id + "/" + k + "/" + TYPES.get(random.nextInt(TYPES.size())) + "/";
      Vector3 out = new Vector3(Math.cos(1.74 * k), Math.sin(1.74 * k), 0);
      Vector3 alpha = start.plus(out.times(2.3)).plus(Vector3.Z.times(1.5 * k));
      if (k >= from) {
        atom(residue, "CA", alpha);
        atom(residue, "CB", alpha.plus(out.times(1.5)));
        atom(residue, flipped ? "OD2" : "OD1", alpha.plus(out.times(2.2)).plus(Vector3.Z));
        atom(residue, flipped ? "OD1" : "OD2", alpha.plus(out.times(2.2)).minus(Vector3.Z));
      }
    }
  }

  private void atom(String residue, String name, Vector3 position) {
    species.add(name.substring(0, 1));
    positions.add(position);
    places.add(residue + name);
  }

  private Structure take() {
    Structure all =
        Structure.of(species, positions).withTexts(Structure.RESIDUE_ATOM, List.copyOf(places));
    List.of(species, positions, places).forEach(List::clear);
    return all;
  }

  @Test
  void likeChainsAndEquivalentAtomsAreExchangedAndTheRestIsLeftOut() {
    List<Vector3> starts = List.of(Vector3.ZERO, new Vector3(15, 0, 3), new Vector3(2, 21, -4));
    for (int k = 0; k < 3; k++) {
      chain("A" + k, 1, 0, 30, starts.get(k), false);
    }
    atom("W/1/HOH/", "O", new Vector3(-9, 0, 0));
    Structure a = take();
    chain("X", 1, 0, 30, starts.get(2), true);
    chain("Y", 1, 4, 30, starts.get(0), false);
    chain("Z", 1, 0, 32, starts.get(1), true);
    Structure b = Poses.translated(Poses.rotated(take(), 1), 1);
    ProteinMatch fit = MATCHER.matchProteins(a, b).orElseThrow();
    assertThat(fit.residues()).isEqualTo(86);
    assertThat(fit.atoms()).isEqualTo(IntStream.range(16, 360).boxed().toList());
    assertThat(fit.match().maxDeviation()).isLessThan(1e-6);
    assertThat(fit.alphaRmsd()).isLessThan(1e-6);
  }

  @Test
  void aShortPieceBeyondAGapIsPaired() {
    chain("A", 1, 0, 40, Vector3.ZERO, false);
    Structure whole = take();
    IntPredicate isMissing =
        residue -> (residue >= 4 && residue < 7) || (residue >= 33 && residue < 36);
    Structure gapped =
        whole.select(IntStream.range(0, 160).filter(atom -> !isMissing.test(atom / 4)).toArray());
    ProteinMatch fit = MATCHER.matchProteins(whole, gapped).orElseThrow();
    assertThat(fit.residues()).isEqualTo(34);
    assertThat(fit.match().maxDeviation()).isLessThan(1e-6);
  }

  @Test
  void aShortPeptideMayHaveOneMutation() {
    chain("A", 1, 0, 10, Vector3.ZERO, false);
    Structure wild = take();
    assertThat(MATCHER.matchProteins(wild, mutant(wild, 8)).orElseThrow().residues()).isEqualTo(10);
  }

  @Test
  void theAlphaCarbonsAreFittedAlone() {
    chain("A", 1, 0, 25, Vector3.ZERO, false);
    Structure a = take();
    Structure b = Poses.rotated(Poses.noisy(a, 0.3, 1), 1);
    int[] alphas = IntStream.range(0, 25).map(k -> 4 * k).toArray();
    ProteinMatch fit = MATCHER.matchProteins(a, b).orElseThrow();
    assertThat(fit.alphaRmsd())
        .isCloseTo(Oracle.inOrder(a.select(alphas), b.select(alphas), false), within(1e-9));
    assertThat(fit.match().rmsd()).isCloseTo(Oracle.inOrder(a, b, false), within(1e-9));
  }

  @Test
  void unlikeSequencesAreAnErrorAndOtherMoleculesAreNoProteins() {
    chain("A", 1, 0, 30, Vector3.ZERO, false);
    Structure a = take();
    chain("A", 2, 0, 30, Vector3.ZERO, false);
    Structure b = take();
    assertThatThrownBy(() -> MATCHER.matchProteins(a, b))
        .hasMessageContaining("no sequence in common");
    assertThat(MATCHER.matchProteins(Samples.chain("CCO"), a)).isEmpty();
  }

  /** Renames the residues with some numbers. */
  private static Structure mutant(Structure wild, int... residues) {
    List<String> names = new ArrayList<>(wild.texts().get(Structure.RESIDUE_ATOM));
    for (int residue : residues) {
      names.replaceAll(name -> name.replaceFirst("^(A/" + residue + "/)\\w+", "$1TRP"));
    }
    return wild.withTexts(Structure.RESIDUE_ATOM, names);
  }

  @Test
  void everyResidueOfAMutantIsPairedWhereverItDiffers() {
    chain("A", 1, 0, 44, Vector3.ZERO, false);
    Structure wild = take();
    for (int first = 0; first < 44; first++) {
      for (int apart : new int[] {0, 2, 4}) {
        ProteinMatch fit =
            MATCHER.matchProteins(wild, mutant(wild, first, first + apart)).orElseThrow();
        assertThat(fit.residues()).as("%d and %d on", first, apart).isEqualTo(44);
        assertThat(fit.alphaRmsd()).isLessThan(1e-6);
      }
    }
    assertThatThrownBy(() -> MATCHER.matchProteins(wild, mutant(wild, 2, 20, 40)))
        .hasMessageContaining("no sequence in common");
  }
}
