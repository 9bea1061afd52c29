package org.sofi.match.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.sofi.api.Chain;
import org.sofi.api.Chain.Polymer;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;
import org.sofi.testkit.Poses;

class AssemblySearchTest {
  static final List<String> GROUPS =
      List.of("C1", "C2", "C3", "C11", "D2", "D3", "D7", "T", "O", "I");
  private static final AssemblySearch SEARCH = AssemblySearch.within(7);

  private static Vector3 gaussian(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  /** A random walk in steps of 3.8, with a random sequence, about 60 from the origin. */
  private static Chain walk(int residues, Polymer polymer, long seed) {
    Random random = new Random(seed);
    StringBuilder sequence = new StringBuilder();
    double[] xyz = new double[3 * residues];
    Vector3 point = new Vector3(48, 19, 31).plus(gaussian(random).times(4));
    for (int k = 0; k < residues; k++) {
      sequence.append("ACDEFGHIKLMNPQRSTVWY".charAt(random.nextInt(20)));
      point = point.plus(gaussian(random).unit().times(3.8));
      System.arraycopy(point.toArray(), 0, xyz, 3 * k, 3);
    }
    return Chain.of("W", polymer, sequence.toString(), xyz);
  }

  private static List<Chain> copies(Chain chain, String group) {
    return new ArrayList<>(
        PointGroup.named(group).matrices().stream()
            .map(m -> chain.moved("W", m, Vector3.ZERO))
            .toList());
  }

  private static List<Chain> copies(int residues, String group, long seed) {
    return copies(walk(residues, Polymer.PROTEIN, seed), group);
  }

  private static Chain changed(Chain chain, IntPredicate kept, UnaryOperator<Vector3> move) {
    StringBuilder sequence = new StringBuilder();
    double[] xyz =
        IntStream.range(0, chain.size())
            .filter(kept)
            .peek(k -> sequence.append(chain.sequence().charAt(k)))
            .mapToObj(k -> move.apply(chain.position(k)).toArray())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return Chain.of(chain.name(), chain.polymer(), sequence.toString(), xyz);
  }

  private static Chain withSequence(Chain chain, String sequence) {
    double[] xyz =
        IntStream.range(0, chain.size())
            .mapToObj(k -> chain.position(k).toArray())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return Chain.of(chain.name(), chain.polymer(), sequence, xyz);
  }

  @ParameterizedTest
  @FieldSource("GROUPS")
  void anExactAssemblyHasItsGroupAndNoDeviation(String group) {
    List<Chain> chains = copies(40, group, 1);
    Assembly assembly = SEARCH.find(chains);
    assertThat(assembly.group().name()).isEqualTo(group);
    assertThat(assembly.rmsd()).isLessThan(1e-4);
    Vector3 origin = assembly.symmetry().origin();
    for (Operation operation : assembly.symmetry().operations()) {
      Vector3 image =
          operation.matrix().apply(chains.get(0).position(7).minus(origin)).plus(origin);
      assertThat(image.distanceTo(chains.get(operation.permutation().image(0)).position(7)))
          .isLessThan(1e-6);
    }
  }

  @Property(seed = "1", tries = 60)
  void theResultIsIndependentOfPoseOrderAndScale(
      @ForAll @IntRange(max = 9) int group, @ForAll long seed) {
    Random random = new Random(seed);
    List<Chain> chains = copies(50, GROUPS.get(group), seed);
    chains.addAll(copies(30, GROUPS.get(group), seed + 1));
    chains.replaceAll(chain -> changed(chain, k -> true, p -> p.plus(gaussian(random).times(0.8))));
    Assembly first = SEARCH.find(chains);
    assertThat(first.group().name()).isEqualTo(GROUPS.get(group));

    chains.replaceAll(
        chain -> chain.moved("M", Poses.rotation(seed).times(0.1), new Vector3(30, -200, 5)));
    Collections.shuffle(chains, random);
    Assembly second = AssemblySearch.within(0.7).find(chains);
    assertThat(second).hasToString(first.toString());
    assertThat(second.rmsd()).isCloseTo(first.rmsd() / 10, within(1e-7));
  }

  @Test
  void missingResiduesAndAMutationLeaveChainsAlikeAndInRegister() {
    List<Chain> chains = copies(120, "D2", 2);
    chains.set(0, changed(chains.get(0), k -> k >= 9, p -> p));
    chains.set(1, changed(chains.get(1), k -> k < 40 || k >= 55, p -> p));
    chains.set(2, changed(chains.get(2), k -> k < 70 || (k >= 80 && k < 112), p -> p));
    String sequence = chains.get(3).sequence();
    Chain mutant =
        withSequence(chains.get(3), sequence.substring(0, 30) + "X" + sequence.substring(31));
    chains.set(3, changed(mutant, k -> k < 95 || k >= 100, p -> p));
    Assembly assembly = SEARCH.find(chains);
    assertThat(assembly).hasToString("D2 A4");
    assertThat(assembly.rmsd()).isLessThan(1e-4);
  }

  @Test
  void chainsOfOneFoldAndAnotherSequenceAreUnlike() {
    List<Chain> chains = copies(100, "D2", 3);
    String half =
        chains.get(0).sequence().substring(0, 60) + walk(40, Polymer.PROTEIN, 9).sequence();
    chains.set(2, withSequence(chains.get(2), half));
    chains.set(3, withSequence(chains.get(3), half));
    assertThat(SEARCH.find(chains)).hasToString("C2 A2B2");
  }

  @Test
  void twoRingsOfUnlikeShapeKeepTheirCommonAxisAloneAtALowerLimit() {
    List<Chain> chains = copies(40, "D3", 4);
    chains.replaceAll(c -> c.position(0).z() > 0 ? c : changed(c, k -> true, p -> p.times(1.05)));
    assertThat(SEARCH.find(chains).group().name()).isEqualTo("D3");
    Assembly ring = AssemblySearch.within(1).find(chains);
    assertThat(ring.group().name()).isEqualTo("C3");
    assertThat(ring.rmsd()).isLessThan(1e-4);
  }

  @Test
  void aStretchedRingKeepsTheHalfTurnWhenItsSmallStepsAreNoGroup() {
    // A sixth and a third of a turn leave about 4 on this ellipse, and a twelfth leaves about 2.
    List<Chain> chains = copies(30, "C12", 5);
    chains.replaceAll(c -> changed(c, k -> true, p -> new Vector3(1.09 * p.x(), p.y(), p.z())));
    assertThat(AssemblySearch.within(3).find(chains).group().name()).isEqualTo("C2");
    assertThat(SEARCH.find(chains).group().name()).isEqualTo("C12");
  }

  /** Copies of a chain along a helix, each turned about z from the last and raised. */
  private static List<Chain> helix(Chain chain, int count, double turn, double rise) {
    return IntStream.range(0, count)
        .mapToObj(
            k -> chain.moved("H", Matrix3.rotation(Vector3.Z, k * turn), Vector3.Z.times(k * rise)))
        .toList();
  }

  @Test
  void aLongFilamentHasOnlyTheHalfTurnOfItsTwoStrands() {
    List<Chain> strand = helix(walk(20, Polymer.PROTEIN, 1), 4000, 0.4, 2);
    assertThat(SEARCH.find(strand)).hasToString("C1 A4000");
    List<Chain> both = new ArrayList<>(strand);
    Matrix3 flip = Matrix3.rotation(Vector3.X, Math.PI);
    strand.forEach(chain -> both.add(chain.moved("F", flip, Vector3.Z.times(8000))));
    assertThat(SEARCH.find(both)).hasToString("C2 A8000");
  }

  @Test
  void aWideRingKeepsItsGroupThoughOneNoisyChainFixesNoAxis() {
    Random random = new Random(1);
    Chain far = walk(20, Polymer.PROTEIN, 2).moved("R", Matrix3.IDENTITY, Vector3.X.times(2000));
    List<Chain> ring = new ArrayList<>(helix(far, 300, 2 * Math.PI / 300, 0));
    ring.replaceAll(chain -> changed(chain, k -> true, p -> p.plus(gaussian(random).times(0.5))));
    assertThat(SEARCH.find(ring)).hasToString("C300 A300");
  }

  @Test
  void aLoneChainBreaksARing() {
    List<Chain> chains = copies(100, "C5", 6);
    chains.add(walk(25, Polymer.PROTEIN, 7).moved("X", Matrix3.IDENTITY, new Vector3(-48, -19, 0)));
    assertThat(SEARCH.find(chains)).hasToString("C1 A5B");
  }

  @Test
  void nucleicAcidsAndPeptidesCountOnlyWithoutAProtein() {
    List<Chain> chains = copies(walk(30, Polymer.NUCLEIC_ACID, 8), "C3");
    chains.add(walk(8, Polymer.PROTEIN, 9));
    assertThat(SEARCH.find(chains)).hasToString("C3 A3");
    chains.addAll(copies(20, "C2", 10));
    assertThat(SEARCH.find(chains)).hasToString("C2 A2");
  }

  @Test
  void theLettersGoOnPastZ() {
    List<Chain> chains =
        IntStream.range(0, 28).mapToObj(k -> walk(30, Polymer.PROTEIN, k)).toList();
    assertThat(SEARCH.find(chains).stoichiometry()).endsWith("XYZAaAb");
  }

  @Test
  void whatCannotBeSearchedIsNamed() {
    Chain chain = walk(30, Polymer.PROTEIN, 1);
    assertThatThrownBy(() -> SEARCH.find(List.of(chain, chain)))
        .hasMessageContaining("in the same place");
    assertThatThrownBy(() -> SEARCH.find(List.of())).hasMessageContaining("four residues");
    assertThatThrownBy(() -> SEARCH.find(Collections.nCopies(100_001, chain)))
        .hasMessageContaining("limit of 100,000");
  }
}
