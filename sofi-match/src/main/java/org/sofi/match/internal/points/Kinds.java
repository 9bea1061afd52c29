package org.sofi.match.internal.points;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sofi.api.Structure;

/** Numbers the sets of like atoms, in a way that does not depend on the order of the atoms. */
public final class Kinds {
  private final List<String> species;
  private final int[] ofAtom;
  private final int count;
  private final List<Integer> counts;

  private Kinds(List<String> species, int[] ofAtom, int count) {
    this.species = species;
    this.ofAtom = ofAtom;
    this.count = count;
    Integer[] boxed = new Integer[count];
    int[] sizes = sizes();
    Arrays.setAll(boxed, kind -> sizes[kind]);
    counts = List.of(boxed);
  }

  /** Numbers a structure's species in alphabetical order. */
  public static Kinds of(Structure structure) {
    Map<String, Integer> seen = new HashMap<>();
    int[] kinds = new int[structure.size()];
    String previous = "";
    int kind = 0;
    for (int atom = 0; atom < kinds.length; atom++) {
      String name = structure.species(atom);
      if (!name.equals(previous)) {
        Integer known = seen.putIfAbsent(name, seen.size());
        kind = known == null ? seen.size() - 1 : known;
        previous = name;
      }
      kinds[atom] = kind;
    }
    String[] sorted = seen.keySet().toArray(new String[0]);
    Arrays.sort(sorted);
    int[] rank = new int[sorted.length];
    seen.forEach((name, first) -> rank[first] = Arrays.binarySearch(sorted, name));
    return new Kinds(List.of(sorted), renumbered(kinds, rank), sorted.length);
  }

  /** Renumbers by another structure's species, which must include all of these. */
  public Kinds numberedAs(Kinds other) {
    int[] rank = species.stream().mapToInt(other.species::indexOf).toArray();
    return new Kinds(other.species, renumbered(ofAtom.clone(), rank), other.count);
  }

  /** Splits the species into finer kinds, numbered from 0 without gaps. */
  public Kinds refined(int[] finer) {
    return new Kinds(species, finer, Arrays.stream(finer).max().orElse(0) + 1);
  }

  private static int[] renumbered(int[] kinds, int[] rank) {
    for (int atom = 0; atom < kinds.length; atom++) {
      kinds[atom] = rank[kinds[atom]];
    }
    return kinds;
  }

  /** Returns the species in alphabetical order. */
  public List<String> species() {
    return species;
  }

  public int count() {
    return count;
  }

  public int ofAtom(int atom) {
    return ofAtom[atom];
  }

  /** Returns the {@link #sizes} as a value that can be compared. */
  public List<Integer> counts() {
    return counts;
  }

  /** Returns the number of atoms of each kind. */
  public int[] sizes() {
    int[] sizes = new int[count];
    for (int kind : ofAtom) {
      sizes[kind]++;
    }
    return sizes;
  }
}
