package org.sofi.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.sofi.analysis.Bonds;
import org.sofi.api.Chain;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.match.internal.bonds.Topology;
import org.sofi.match.internal.chains.ChainPairing;
import org.sofi.match.internal.chains.Polymer;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.search.Matching;
import org.sofi.match.internal.search.Mode;
import org.sofi.match.internal.search.Operand;
import org.sofi.match.internal.search.Superposition;

/**
 * Pairs like chains, their residues by sequence, and the atoms of those by name. The kernel then
 * exchanges only what the bonds of a residue cannot tell apart, such as the two sides of a ring.
 */
final class ProteinPairing {
  /** Shorter peptides are matched as any molecule is. */
  private static final int FEWEST_RESIDUES = 4;

  /** Two chains of this length are no small molecules, so unlike sequences are an error. */
  private static final int PROTEIN_RESIDUES = 20;

  /** What the names of equivalent atoms differ in, as OD1 and OD2, or O and OXT. */
  private static final Pattern BRANCH = Pattern.compile("[^A-Za-z]|XT");

  /** Two atoms of one name, with the number of their pair of residues. */
  private record Partners(int inA, int inB, int residue, String name) {}

  private final Matcher matcher;
  private final Structure a;
  private final Structure b;
  private final List<Partners> atoms = new ArrayList<>();
  private final Map<Chain.Polymer, List<Partners>> traces = new EnumMap<>(Chain.Polymer.class);
  private int residues;

  private ProteinPairing(Matcher matcher, Structure a, Structure b) {
    this.matcher = matcher;
    this.a = a;
    this.b = b;
  }

  static Optional<ProteinMatch> of(Matcher matcher, Structure a, Structure b) {
    if (!a.texts().containsKey(Structure.RESIDUE_ATOM)
        || !b.texts().containsKey(Structure.RESIDUE_ATOM)) {
      return Optional.empty();
    }
    List<Polymer> inA = chainsOf(a);
    List<Polymer> inB = chainsOf(b);
    Mode mode = matcher.mode(Optional.empty(), List.of());
    ProteinPairing pairing = new ProteinPairing(matcher, a, b);
    for (ChainPairing.Pair pair :
        ChainPairing.of(
            inA.stream().map(Polymer::chain).toList(),
            inB.stream().map(Polymer::chain).toList(),
            mode.inPlace(),
            mode.assigner())) {
      pairing.add(inA.get(pair.first()), inB.get(pair.second()), pair.residues());
    }
    if (pairing.atoms.isEmpty() && isProtein(inA) && isProtein(inB)) {
      throw new SofiException(
          "the proteins have no sequence in common: two chains must share half their residues, and differ in at most one of twenty");
    }
    return pairing.atoms.isEmpty() ? Optional.empty() : Optional.of(pairing.fit());
  }

  private static List<Polymer> chainsOf(Structure structure) {
    return Polymer.in(structure).stream()
        .filter(one -> one.chain().size() >= FEWEST_RESIDUES)
        .toList();
  }

  private static boolean isProtein(List<Polymer> chains) {
    return chains.stream().anyMatch(one -> one.chain().size() >= PROTEIN_RESIDUES);
  }

  private void add(Polymer first, Polymer second, List<int[]> pairs) {
    for (int[] pair : pairs) {
      int residue = residues++;
      Map<String, Integer> others = second.residues().get(pair[1]);
      first
          .residues()
          .get(pair[0])
          .forEach(
              (name, atom) -> {
                Integer other = others.get(name);
                if (other != null && a.species(atom).equals(b.species(other))) {
                  Partners partners = new Partners(atom, other, residue, name);
                  atoms.add(partners);
                  if (atom.equals(first.traced().get(pair[0]))) {
                    traces
                        .computeIfAbsent(first.chain().polymer(), kind -> new ArrayList<>())
                        .add(partners);
                  }
                }
              });
    }
  }

  private ProteinMatch fit() {
    atoms.sort(Comparator.comparingInt(Partners::inA));
    Structure first = select(a, atoms, Partners::inA);
    Optional<Topology> bonds = Optional.of(topology(first));
    Kinds kinds = bonds.get().kinds;
    Superposition fit =
        Matching.fromGivenOrder(
            new Operand(first, Optional.empty(), kinds, bonds),
            new Operand(select(b, atoms, Partners::inB), Optional.empty(), kinds, bonds),
            matcher.mode(Optional.empty(), matcher.weightsOf(first)));
    int[] partners = Arrays.stream(fit.partners()).map(k -> atoms.get(k).inB).toArray();
    List<Partners> trace = traces.values().stream().findFirst().orElse(atoms);
    Matcher inOrder =
        matcher.toBuilder()
            .keepBonds(false)
            .keepOrder(true)
            .periodic(false)
            .weights(any -> List.of())
            .build();
    return new ProteinMatch(
        new Match(
            first,
            b,
            new Superposition(
                fit.matrix(),
                fit.translation(),
                partners,
                fit.rmsd(),
                fit.maxDeviation(),
                fit.lowerBound()),
            Optional.empty()),
        atoms.stream().map(Partners::inA).toList(),
        inOrder.match(select(a, trace, Partners::inA), select(b, trace, Partners::inB)).rmsd(),
        trace.size());
  }

  private static Structure select(
      Structure structure, List<Partners> pairs, ToIntFunction<Partners> side) {
    return structure.select(pairs.stream().mapToInt(side).toArray());
  }

  /** The bonds within the residues of A serve both, so that a strained B pairs no differently. */
  private Topology topology(Structure first) {
    Bonds bonds = Bonds.of(first.withoutCell());
    int[][] neighbours = new int[atoms.size()][];
    Map<String, String> stems = new HashMap<>();
    Map<List<Object>, Integer> numbers = new HashMap<>();
    int[] kinds = new int[atoms.size()];
    for (int atom = 0; atom < kinds.length; atom++) {
      Partners own = atoms.get(atom);
      neighbours[atom] =
          Arrays.stream(bonds.atoms(atom))
              .filter(other -> atoms.get(other).residue == own.residue)
              .toArray();
      String stem = stems.computeIfAbsent(own.name, name -> BRANCH.matcher(name).replaceAll(""));
      kinds[atom] =
          numbers.computeIfAbsent(
              List.of(own.residue, first.species(atom), stem), key -> numbers.size());
    }
    return new Topology(neighbours, Kinds.of(first).refined(kinds));
  }
}
