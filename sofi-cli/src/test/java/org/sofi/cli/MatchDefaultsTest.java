package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.FrameReader;

class MatchDefaultsTest {
  private static final String CYANIDE = "3\n\nH -1.07 0 0\nC 0 0 0\nN 1.16 0 0\n";
  private static final String ISOCYANIDE = "3\n\nC 0 0 0\nN 1.17 0 0\nH 2.17 0 0\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Returns a square layer of 16 atoms, with an adatom over a hollow. */
  private static String slab(double x) {
    StringBuilder text = new StringBuilder("17\nLattice=\"10 0 0 0 10 0 0 0 20\" pbc=\"T T F\"\n");
    for (int k = 0; k < 16; k++) {
      text.append("Cu ").append(k % 4 * 2.5).append(' ').append((k >> 2) * 2.5).append(" 0\n");
    }
    return text.append("O ").append(x).append(" 1.25 1\n").toString();
  }

  @Test
  void moleculesKeepTheirBondsAndClustersAndIsomersDoNot() throws IOException {
    Path a = file("a.xyz", CYANIDE);
    assertThat(Run.of("match", "--json", a, a).json().get("keptBonds").asBoolean()).isTrue();
    assertThat(Run.of("match", "--json", "--no-keep-bonds", a, a).column("keptBonds"))
        .containsExactly("false");
    JsonNode reaction = Run.on(ISOCYANIDE, "match", "--json", a, "-").json();
    assertThat(reaction.get("keptBonds").asBoolean()).isFalse();
    assertThat(reaction.get("bondsMade").asInt()).isEqualTo(1);
    assertThat(reaction.get("bondsBroken").asInt()).isEqualTo(1);
    String copper = "3\n\nCu 0 0 0\nCu 2.4 0 0\nCu 1.2 2 0\n";
    for (String command : List.of("unique", "measure")) {
      assertThat(Run.on(CYANIDE + copper, command, "--json", "-").column("keptBonds"))
          .containsExactly("true", "false");
    }
  }

  @Test
  void anAdatomHopsAcrossTheFaceOfItsCellAndTheSlabStays() throws IOException {
    Path a = file("a.xyz", slab(1.25));
    Path end = folder.resolve("end.xyz");
    JsonNode hop = Run.on(slab(8.75), "match", "--json", a, "-", "-o", end).json();
    assertThat(hop.get("rmsd").asDouble()).isCloseTo(2.5 / Math.sqrt(17), within(1e-9));
    assertThat(hop.get("shiftedRmsd").asDouble()).isLessThan(1e-9);
    Structure written = FrameReader.readStructure(end);
    assertThat(written.position(16).distanceTo(new Vector3(-1.25, 1.25, 1))).isLessThan(1e-6);
    assertThat(written.cell()).isEqualTo(FrameReader.readStructure(a).cell());
    assertThat(
            Run.on(slab(8.75), "match", "--json", "--any-shift", a, "-")
                .json()
                .get("rmsd")
                .asDouble())
        .isLessThan(1e-9);
    Run other = Run.on(slab(1.25).replace("\"10 0", "\"10.2 0"), "match", a, "-");
    assertThat(other.status()).isEqualTo(1);
    assertThat(other.err()).contains("the cells differ", "--no-cell");
  }

  @Test
  void massesWeighAndAMissingColumnIsNamed() throws IOException {
    Path a = file("a.xyz", "2\n\nH 0 0 0\nF 0.9 0 0\n");
    String b = "2\n\nH 0 0 0\nF 0 1 0\n";
    assertThat(
            Run.on(b, "match", "--json", "--weights", "mass", a, "-").json().get("rmsd").asDouble())
        .isCloseTo(0.1 * Math.sqrt(1.008 * 18.998) / 20.006, within(1e-9));
    assertThat(Run.on(b, "match", "--weights", "charge", a, "-").err())
        .contains("no column", "charge");
  }

  @Test
  void allPairsGiveASquareTable() throws IOException {
    String frames =
        "2\n\nCu 0 0 0\nCu 2.2 0 0\n2\n\nCu 0 0 0\nCu 0 2.4 0\n2\n\nCu 0 0 0\nCu 0 0 3\n";
    assertThat(Run.on(frames, "match", "--all-pairs", "--csv", "-").out().lines())
        .containsExactly(
            "0.000000,0.100000,0.400000",
            "0.100000,0.000000,0.300000",
            "0.400000,0.300000,0.000000");
    assertThat(
            Run.on(frames, "match", "--all-pairs", "--json", "-")
                .json()
                .at("/rmsds/1/2")
                .asDouble())
        .isCloseTo(0.3, within(1e-9));
    assertThat(Run.on(frames + CYANIDE, "match", "--all-pairs", "-").err())
        .contains("frame 4", "cannot be matched");
    Path a = file("a.xyz", frames);
    assertThat(Run.of("match", a, a).err()).containsOnlyOnce("only the first of its frames");
  }

  @Test
  void theChainsOfPdbFilesArePairedBySequence() throws IOException {
    List<String> residues = List.of("MET ALA GLY SER LEU LYS VAL THR".split(" ", -1));
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < residues.size(); k++) {
      lines.add(
          String.format(
              Locale.ROOT,
              "ATOM  %5d  CA  %s A%4d    %8.3f%8.3f%8.3f  1.00  0.00           C\n",
              k + 1,
              residues.get(k),
              k + 1,
              2.3 * Math.cos(1.74 * k),
              2.3 * Math.sin(1.74 * k),
              1.5 * k));
    }
    Path a = file("a.pdb", String.join("", lines) + "END\n");
    Path b = file("b.pdb", String.join("", lines.subList(2, 8)) + "END\n");
    JsonNode fit = Run.of("match", "--json", a, b).json();
    assertThat(fit.get("alphaRmsd").asDouble()).isLessThan(1e-9);
    assertThat(fit.get("unpairedInA").asInt()).isEqualTo(2);
    assertThat(fit.get("referenceAtoms").toString()).isEqualTo("[2,3,4,5,6,7]");
  }

  private static double number(Run run, String field) {
    return run.json().get(field).asDouble();
  }

  @Test
  void aSkeletonKeepsItsBondsAgainstTheWholeMolecule() throws IOException {
    // The chain C-C-O is turned end over end, so that each carbon lies on the other.
    Path bare = file("bare.xyz", "3\n\nC 0 0 0\nC 1.5 0 0\nO 2.7 0 0\n");
    Path whole =
        file("whole.xyz", "5\n\nH 2.2 0.8 0\nC 1.5 0 0\nH 2.2 -0.8 0\nC 0 0 0\nO -1.2 0 0\n");
    for (List<Path> pair : List.of(List.of(bare, whole), List.of(whole, bare))) {
      Run inPlace = Run.of("match", "--json", "--in-place", pair.get(0), pair.get(1));
      assertThat(number(inPlace, "rmsd"))
          .isCloseTo(Math.sqrt((2 * 1.5 * 1.5 + 3.9 * 3.9) / 3), within(1e-9));
      Run fitted = Run.of("match", "--json", pair.get(0), pair.get(1));
      assertThat(number(fitted, "rmsd")).isLessThan(1e-6);
      assertThat(fitted.column("keptBonds")).containsExactly("true");
    }
  }

  /** Returns the layer with other atoms on it. */
  private static String covered(String... rows) {
    return slab(0)
        .replaceFirst("17", Integer.toString(16 + rows.length))
        .replace("O 0.0 1.25 1", String.join("\n", rows));
  }

  @Test
  void anAdsorbateKeepsItsBondsAndAReactionCountsThem() throws IOException {
    // It lies across a face of the cell, and turns end over end.
    Path a = file("a.xyz", covered("H 9 1 3", "C 0.1 1 3", "O 1.4 1 3", "H 2.4 1 3"));
    String turned = covered("H 2.5 1 3", "C 1.4 1 3", "O 0.1 1 3", "H 9.1 1 3");
    JsonNode fit = Run.on(turned, "match", "--json", "--in-place", a, "-").json();
    assertThat(fit.get("keptBonds").asBoolean()).isTrue();
    assertThat(fit.get("permutation").toString()).endsWith("16,17,18,19]");
    String split = covered("H 9 1 3", "C 0.1 1 3", "O 1.4 1 3", "H 4 1 2");
    assertThat(Run.on(split, "match", "--csv", a, "-").out().lines())
        .satisfiesExactly(
            head -> assertThat(head).endsWith("formula,bondsMade,bondsBroken,alphaRmsd,warnings"),
            row -> assertThat(row).endsWith(",0,1,,"));
  }

  @Test
  void aProtonHopsAndTheOxygensStay() throws IOException {
    Path a = file("a.xyz", covered("O 1 1 2", "O 3.6 1 2", "H 2 1 2"));
    Run hop = Run.on(covered("O 1 1 2", "O 3.6 1 2", "H 2.6 1 2"), "match", "--json", a, "-");
    assertThat(number(hop, "maxDeviation")).isLessThan(0.6);
    assertThat(number(hop, "bondsMade")).isEqualTo(1);
    assertThat(number(hop, "bondsBroken")).isEqualTo(1);
  }

  /** Returns a cubic lattice of 4 × 4 × 4 sites, whose first two have one atom between them. */
  private static String vacancy(int site, double drift, double noise) {
    Random random = new Random(site);
    StringBuilder text = new StringBuilder("63\nLattice=\"10 0 0 0 10 0 0 0 10\"\n");
    for (int k = 1; k < 64; k++) {
      int at = k == 1 ? site : k;
      text.append("Cu");
      for (int step : new int[] {at & 3, at >> 2 & 3, at >> 4}) {
        text.append(' ').append(2.5 * step + drift + noise * random.nextGaussian());
      }
      text.append('\n');
    }
    return text.toString();
  }

  @Test
  void aVacancyHopsInAWarmOrDriftingLattice() throws IOException {
    Path a = file("a.xyz", vacancy(1, 0, 0));
    Run warm = Run.on(vacancy(0, 0, 0.15), "match", "--json", a, "-");
    assertThat(number(warm, "maxDeviation")).isCloseTo(2.5, within(0.5));
    Run drifted = Run.on(vacancy(0, 0.3, 0), "match", "--json", a, "-");
    assertThat(number(drifted, "rmsd")).isCloseTo(2.5 / Math.sqrt(63), within(1e-9));
    assertThat(drifted.err()).isEmpty();
    Run moved = Run.on(vacancy(0, 1.25, 0), "match", "--json", a, "-");
    assertThat(number(moved, "rmsd")).isLessThan(1e-9);
    assertThat(moved.err()).contains("takes its atoms to other sites");
  }

  /** Returns a hot cubic lattice of 11 × 11 × 11 sites, of which one is vacant. */
  private static String hotLattice(int vacant) {
    Random random = new Random(vacant);
    StringBuilder text = new StringBuilder("1330\nLattice=\"27.5 0 0 0 27.5 0 0 0 27.5\"\n");
    for (int site = 0; site < 1331; site++) {
      if (site != vacant) {
        text.append("Cu");
        for (int step : new int[] {site % 11, site / 11 % 11, site / 121}) {
          text.append(' ').append(2.5 * step + 0.2 * random.nextGaussian());
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  @Test
  void aShiftNeverFitsWorseThanNone() throws IOException {
    Path a = file("a.xyz", hotLattice(1));
    double unshifted =
        number(Run.on(hotLattice(2), "match", "--json", "--in-place", a, "-"), "rmsd");
    assertThat(number(Run.on(hotLattice(2), "match", "--json", "--any-shift", a, "-"), "rmsd"))
        .isLessThanOrEqualTo(unshifted);
  }

  @Test
  void fixedAtomsSetTheFrameAndAPoscarGetsTheBlocksOfTheReference() throws IOException {
    String head = "%s\n1\n5 0 0\n0 2.5 0\n0 0 20\n%s\n%s\nSelective\nCartesian\n";
    Path a =
        file(
            "a.vasp",
            head.formatted("Pt O", "Pt O", "3 1")
                + "0 0 5 F F F\n2.5 0 5 F F F\n1 1 7 T T T\n1 1 9 T T T\n");
    Path b =
        file(
            "b.vasp",
            head.formatted("Pt O Pt", "Pt O Pt", "1 1 2")
                + "2.5 0 5.2 F F F\n1.5 1 9.2 T T T\n1 1 7.2 T T T\n0 0 5.2 F F F\n");
    Path end = folder.resolve("end.vasp");
    assertThat(number(Run.of("match", "--json", a, b, "-o", end), "rmsd"))
        .isCloseTo(0.25, within(1e-9));
    assertThat(Files.readString(end)).startsWith("Pt O\n").contains("  Pt  O\n  3  1\n");
    assertThat(FrameReader.readStructure(end).position(0).distanceTo(new Vector3(0, 0, 5)))
        .isLessThan(1e-9);
  }

  @Test
  void atomsFixedInEveryDirectionSetTheFrameInAnyFormat() throws IOException {
    String head = "4\nLattice=\"5 0 0 0 2.5 0 0 0 20\" Properties=species:S:1:pos:R:3%s\n";
    String b = head.formatted("") + "Pt 2.5 0 5.2\nO 1.5 1 9.2\nPt 1 1 7.2\nPt 0 0 5.2\n";
    String rows = "%1$s0 0 5 F F F\n%1$s2.5 0 5 F F F\n%1$s1 1 7 T T T\n%2$s1 1 9 T T F\n";
    String poscar = "slab\n1\n5 0 0\n0 2.5 0\n0 0 20\nPt O\n3 1\nSelective\nCartesian\n";
    for (Path a :
        List.of(
            file("a.xyz", head.formatted(":move_mask:L:3") + rows.formatted("Pt ", "O ")),
            file("a.vasp", poscar + rows.formatted("", "")))) {
      assertThat(number(Run.on(b, "match", "--json", a, "-"), "rmsd"))
          .isCloseTo(0.25, within(1e-9));
    }
  }

  @Test
  void whatHoldsForAllFramesIsSaidOnce() throws IOException {
    Path a = file("a.xyz", CYANIDE);
    assertThat(Run.on(CYANIDE + CYANIDE, "match", "--weights", "charge", a, "-").err().lines())
        .hasSize(1);
    assertThat(Run.on(CYANIDE + CYANIDE, "unique", "--by-energy", "-").err().lines())
        .singleElement(InstanceOfAssertFactories.STRING)
        .contains("no energy");
  }

  @Test
  void uniqueTellsItsEnergiesAndCountsEveryFrame() {
    String dimer = "2\n%s\nAr 0 0 0\nAr 0 0 %s\n";
    String frames =
        dimer.formatted("-1.009", 3) + dimer.formatted("-1.008", 3) + dimer.formatted("-1.000", 4);
    assertThat(Run.on(frames, "unique", "--window", "1", "-").err())
        .contains(
            "the comment line, in hartree", "1 of 3 structures is", "1 structure past 1 kcal");
    assertThat(Run.on(frames, "unique", "--by-energy", "--csv", "-").out())
        .contains("formula,relativeEnergy,warnings", ",0.6275");
    assertThat(Run.on(slab(1.25), "unique", "-").err())
        .contains("--all-pairs")
        .doesNotContain("point group");
  }
}
