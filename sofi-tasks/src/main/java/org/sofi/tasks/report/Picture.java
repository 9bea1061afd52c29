package org.sofi.tasks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.symmetry.FindResult;

/** The group with its atoms and operations, which every page draws. */
record Picture(FindResult found, List<Species> species, Atoms atoms, List<OperationClass> classes)
    implements Data {
  record Species(String name, int number, double radius) implements Data {}

  /**
   * Lists with an entry for each atom.
   *
   * @param kinds the index of its species
   * @param numbers its number in the file, from 1
   * @param sets the index of its set of equivalent atoms
   */
  record Atoms(
      List<Integer> kinds, List<Integer> numbers, List<Integer> sets, List<Double> positions)
      implements Data {}

  /** Takes what each atom is called in the cycles of a permutation. */
  static Picture of(Symmetry symmetry, List<Integer> numbers, IntFunction<String> names) {
    FindResult found = FindResult.of(symmetry, false, List.of());
    Structure structure = symmetry.structure();
    Map<String, Integer> indexes = new LinkedHashMap<>();
    List<Integer> kinds = new ArrayList<>();
    for (int atom = 0; atom < structure.size(); atom++) {
      kinds.add(indexes.computeIfAbsent(structure.originalSpecies(atom), any -> indexes.size()));
    }
    Integer[] sets = new Integer[structure.size()];
    for (int set = 0; set < found.equivalentAtoms().size(); set++) {
      for (int atom : found.equivalentAtoms().get(set)) {
        sets[atom] = set;
      }
    }
    return new Picture(
        found,
        indexes.keySet().stream()
            .map(
                name ->
                    new Species(name, Elements.atomicNumber(name).orElse(0), Sticks.radius(name)))
            .toList(),
        new Atoms(kinds, numbers, List.of(sets), positions(structure, symmetry.origin())),
        OperationClass.of(symmetry, names));
  }

  /** Returns x, y and z in turn from the origin, with seven digits: plenty for a picture. */
  static List<Double> positions(Structure structure, Vector3 origin) {
    return IntStream.range(0, structure.size())
        .mapToObj(atom -> structure.position(atom).minus(origin).toArray())
        .flatMapToDouble(Arrays::stream)
        .mapToObj(x -> BigDecimal.valueOf(x).round(MathContext.DECIMAL32).doubleValue())
        .toList();
  }
}
