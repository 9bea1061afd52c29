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
}
