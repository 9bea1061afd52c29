package org.sofi.match.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.api.Chain;
import org.sofi.api.Structure;

/**
 * A chain of a structure whose atoms have names and residues.
 *
 * @param residues for each residue of the chain, its atoms by name
 * @param traced the atom that stands for each residue
 */
public record Polymer(Chain chain, List<Map<String, Integer>> residues, List<Integer> traced) {
  /** Returns the chains of a structure, which has none if its source names no residues. */
  public static List<Polymer> in(Structure structure) {
    List<String> places = structure.texts().getOrDefault(Structure.RESIDUE_ATOM, List.of());
    // Hydrogens are often listed apart from their residues. A name that recurs starts another.
    Map<String, Map<String, Integer>> open = new HashMap<>();
    List<Residue> residues = new ArrayList<>();
    for (int atom = 0; atom < places.size(); atom++) {
      String[] parts = places.get(atom).split("/", 4);
      if (parts.length < 4) {
        continue;
      }
      String name = parts[3].replace('*', '\'');
      Map<String, Integer> atoms =
          open.compute(
              String.join("/", parts[0], parts[1], parts[2]),
              (key, known) -> known == null || known.containsKey(name) ? new HashMap<>() : known);
      atoms.put(name, atom);
      Optional<Chain.Polymer> kind = Chain.Polymer.tracedBy(name, parts[2]);
      if (kind.isPresent()) {
        residues.add(new Residue(parts[0], kind.get(), parts[2], atom, atoms));
      }
    }
    List<Polymer> chains = new ArrayList<>();
    for (int start = 0, end = 1; end <= residues.size(); end++) {
      if (end == residues.size() || !residues.get(end).follows(residues.get(end - 1))) {
        chains.add(of(structure, residues.subList(start, end)));
        start = end;
      }
    }
    return chains;
  }

  private record Residue(
      String chain, Chain.Polymer kind, String type, int traced, Map<String, Integer> atoms) {
    boolean follows(Residue last) {
      return chain.equals(last.chain) && kind == last.kind && !last.atoms.containsKey("OXT");
    }
  }

  private static Polymer of(Structure structure, List<Residue> residues) {
    StringBuilder sequence = new StringBuilder();
    residues.forEach(residue -> sequence.append(Chain.letterOf(residue.type)));
    List<Integer> traced = residues.stream().map(Residue::traced).toList();
    double[] xyz =
        traced.stream()
            .flatMapToDouble(atom -> Arrays.stream(structure.position(atom).toArray()))
            .toArray();
    Residue first = residues.get(0);
    return new Polymer(
        Chain.of(first.chain, first.kind, sequence.toString(), xyz),
        residues.stream().map(Residue::atoms).toList(),
        traced);
  }
}
