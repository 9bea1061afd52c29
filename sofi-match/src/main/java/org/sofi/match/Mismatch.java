package org.sofi.match;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sofi.analysis.Bonds;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;

/** Says why two structures cannot be matched. */
final class Mismatch {
  private Mismatch() {}

  /** Returns the error for a B that lacks some of A's atoms, if it does. */
  static Optional<SofiException> ofSpecies(Structure a, Structure b) {
    Map<String, Integer> inB = counts(b);
    for (Map.Entry<String, Integer> wanted : counts(a).entrySet()) {
      int found = inB.getOrDefault(wanted.getKey(), 0);
      if (found < wanted.getValue()) {
        String advice = a.size() > b.size() ? "; a fragment must be given first" : "";
        return Optional.of(
            new SofiException(
                "%s cannot be matched to %s: the reference has %s of %s, and this has %s%s"
                    .formatted(
                        b.formula(),
                        a.formula(),
                        atoms(wanted.getValue()),
                        wanted.getKey(),
                        found,
                        advice)));
      }
    }
    return Optional.empty();
  }

  /** Returns the error for atoms that are unlike as they are numbered, if they are. */
  static Optional<SofiException> ofOrder(Structure a, Structure b) {
    if (a.size() != b.size()) {
      return Optional.of(
          new SofiException(
              "the order cannot be kept: the reference has %s, and this has %s"
                  .formatted(atoms(a.size()), b.size())));
    }
    return IntStream.range(0, a.size())
        .filter(atom -> !a.species(atom).equals(b.species(atom)))
        .mapToObj(
            atom ->
                new SofiException(
                    "the order cannot be kept: atom %s is %s in the reference, and %s here"
                        .formatted(atom + 1, a.species(atom), b.species(atom))))
        .findFirst();
  }

  /** Returns the repeats of two frames, or throws the error for cells that differ. */
  static Lattice commonLattice(Structure a, Structure b) {
    List<Vector3> inA = a.cell().stream().flatMap(Match::periodicEdges).toList();
    List<Vector3> inB = b.cell().stream().flatMap(Match::periodicEdges).toList();
    if (inA.size() != inB.size()) {
      throw new SofiException(
          "the cells differ: the reference repeats along %s edges, and this along %s"
              .formatted(inA.size(), inB.size()));
    }
    for (int k = 0; k < inA.size(); k++) {
      if (inA.get(k).distanceTo(inB.get(k)) > Match.SAME_PLACE) {
        throw new SofiException(
            "the cells differ: an edge is %s in the reference, and %s here"
                .formatted(inA.get(k), inB.get(k)));
      }
    }
    if (inA.isEmpty()) {
      throw new SofiException("a periodic match needs a periodic cell");
    }
    return Lattice.of(inA);
  }

  private static String atoms(int count) {
    return count + (count == 1 ? " atom" : " atoms");
  }

  private static Map<String, Integer> counts(Structure structure) {
    Map<String, Integer> counts = new TreeMap<>();
    IntStream.range(0, structure.size())
        .forEach(atom -> counts.merge(structure.species(atom), 1, Integer::sum));
    return counts;
  }

  /** Returns the error for structures whose bonds no assignment keeps. */
  static SofiException ofBonds(Structure a, Structure b) {
    if (a.size() < b.size()) {
      return new SofiException("no atoms of " + b.formula() + " are bonded as the fragment's are");
    }
    Map<String, Integer> inA = bondCounts(a);
    Map<String, Integer> inB = bondCounts(b);
    TreeSet<String> types = new TreeSet<>(inA.keySet());
    types.addAll(inB.keySet());
    for (String type : types) {
      int wanted = inA.getOrDefault(type, 0);
      int found = inB.getOrDefault(type, 0);
      if (wanted != found) {
        return new SofiException(
            "the bonds differ: the number of %s bonds is %s in the reference, and %s here"
                .formatted(type, wanted, found));
      }
    }
    return new SofiException("the bonds differ: the atoms are connected in another way");
  }

  private static Map<String, Integer> bondCounts(Structure structure) {
    Bonds bonds = Bonds.of(structure.withoutCell());
    Map<String, Integer> counts = new TreeMap<>();
    for (int atom = 0; atom < structure.size(); atom++) {
      for (int other : bonds.atoms(atom)) {
        int order = structure.species(atom).compareTo(structure.species(other));
        if (order < 0 || (order == 0 && atom < other)) {
          counts.merge(structure.species(atom) + "-" + structure.species(other), 1, Integer::sum);
        }
      }
    }
    return counts;
  }
}
