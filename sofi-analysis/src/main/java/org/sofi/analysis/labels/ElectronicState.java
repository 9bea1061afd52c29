package org.sofi.analysis.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sofi.analysis.CharacterTable;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.MolecularOrbitals.Spin;

/**
 * The spatial symmetry of the determinant that a calculation's orbitals make, and of its single
 * excitations. The electrons of one spin in one level transform as an antisymmetric power of the
 * level's representation, and the state as the product of those powers. Immutable.
 */
public final class ElectronicState {
  /** Excitations are listed from this many occupied levels to as many empty ones. */
  private static final int LEVELS_AT_GAP = 3;

  /** An occupation farther than this from a whole number belongs to no single determinant. */
  private static final double WHOLE = 0.2;

  /**
   * The move of one electron between two levels.
   *
   * @param spin {@link Spin#BOTH} in a closed shell
   * @param gap the difference of the orbital energies, in hartree
   * @param terms the labels of the states that it gives
   * @param polarizations the components of the dipole that allow it, such as {@code z}, if any
   */
  public record Excitation(
      String from,
      String to,
      Spin spin,
      double gap,
      List<String> terms,
      List<String> polarizations) {}

  /** The orbitals of one level and one spin. */
  private record Level(String name, SymmetryLabel label, Spin spin, double energy) {}

  private final CharacterTable table;
  private final Map<Level, Integer> electrons = new LinkedHashMap<>();
  private final boolean hasEnergies;
  private final boolean isClosedShell;

  private ElectronicState(OrbitalLabels labels) {
    table = CharacterTable.of(labels.group());
    hasEnergies = labels.orbitals().stream().anyMatch(OrbitalLabels.Entry::homo);
    isClosedShell =
        labels.orbitals().stream()
            .map(OrbitalLabels.Entry::orbital)
            .allMatch(one -> one.spin() == Spin.BOTH && Math.round(one.occupation()) != 1);
    for (Spin spin : List.of(Spin.ALPHA, Spin.BETA)) {
      Map<String, Level> byName = new HashMap<>();
      for (OrbitalLabels.Entry entry : labels.orbitals()) {
        MolecularOrbitals.Orbital orbital = entry.orbital();
        if (orbital.spin() == spin || orbital.spin() == Spin.BOTH) {
          // The lone electron of a restricted orbital has the spin alpha.
          int needed = orbital.spin() == Spin.BOTH && spin == Spin.BETA ? 2 : 1;
          Level level =
              byName.computeIfAbsent(
                  entry.level(), name -> new Level(name, entry.label(), spin, orbital.energy()));
          electrons.merge(level, Math.round(orbital.occupation()) >= needed ? 1 : 0, Integer::sum);
        }
      }
    }
  }

  /**
   * Returns nothing for a free atom, if no orbital is occupied or some only in part, or if the
   * occupied orbitals have less symmetry than the group.
   */
  public static Optional<ElectronicState> of(OrbitalLabels labels) {

    boolean isDeterminant =
        labels.orbitals().stream()
            .mapToDouble(entry -> entry.orbital().occupation())
            .allMatch(count -> Math.abs(count - Math.rint(count)) < WHOLE);
    return isDeterminant
            && !InfiniteGroups.isSpherical(labels.group().family())
            && !labels.configuration().isEmpty()
            && labels.warnings().isEmpty()
        ? Optional.of(new ElectronicState(labels))
        : Optional.empty();
  }

  /** Computes the state's label, or the several that a partly filled degenerate level allows. */
  public List<String> terms() {
    return terms(electrons);
  }

  /** Computes the excitations near the gap, by rising difference of orbital energies. */
  public List<Excitation> excitations() {
    List<Excitation> all = new ArrayList<>();
    Comparator<Level> rising = Comparator.comparingDouble(Level::energy);
    for (Spin spin : isClosedShell ? List.of(Spin.ALPHA) : List.of(Spin.ALPHA, Spin.BETA)) {
      for (Level from : nearGap(spin, rising.reversed(), level -> count(level) > 0)) {
        for (Level to : nearGap(spin, rising, level -> count(level) < level.label.degeneracy())) {
          if (hasEnergies && !from.equals(to) && !from.label.isMixed() && !to.label.isMixed()) {
            all.add(excitation(from, to));
          }
        }
      }
    }
    all.sort(Comparator.comparingDouble(Excitation::gap));
    return all;
  }

  private int count(Level level) {
    return electrons.getOrDefault(level, 0);
  }

  private List<Level> nearGap(Spin spin, Comparator<Level> order, Predicate<Level> test) {
    return electrons.keySet().stream()
        .filter(level -> level.spin == spin && test.test(level))
        .sorted(order)
        .limit(LEVELS_AT_GAP)
        .toList();
  }

  private Excitation excitation(Level from, Level to) {
    Map<Level, Integer> excited = new LinkedHashMap<>(electrons);
    excited.merge(from, -1, Integer::sum);
    excited.merge(to, 1, Integer::sum);
    Set<String> transition = table.product(from.label.name(), to.label.name()).keySet();
    return new Excitation(
        from.name,
        to.name,
        isClosedShell ? Spin.BOTH : from.spin,
        to.energy - from.energy,
        terms(excited),
        table.irreps().stream()
            .filter(row -> transition.contains(row.label()))
            .flatMap(row -> row.linear().stream())
            .filter(function -> !function.contains("R"))
            .toList());
  }

  private List<String> terms(Map<Level, Integer> filling) {
    List<String> product = List.of(table.irreps().get(0).label());
    // A full level has characters of ±1, so two of one label cancel.
    Map<String, Integer> unpaired = new LinkedHashMap<>();
    for (Map.Entry<Level, Integer> entry : filling.entrySet()) {
      SymmetryLabel label = entry.getKey().label;
      if (entry.getValue() == label.degeneracy()) {
        unpaired.merge(label.name(), label.degeneracy(), (first, second) -> null);
      } else if (entry.getValue() > 0) {
        product = times(product, power(label.name(), label.degeneracy(), entry.getValue()));
      }
    }
    for (Map.Entry<String, Integer> full : unpaired.entrySet()) {
      product = times(product, power(full.getKey(), full.getValue(), full.getValue()));
    }
    return product;
  }

  /** Returns an antisymmetric power. No level of a molecule has more than five orbitals. */
  private List<String> power(String label, int dimension, int count) {
    if (count <= 2) {
      return count == 1 ? List.of(label) : List.copyOf(table.antisymmetricSquare(label).keySet());
    }
    if (count < dimension) {
      // Holes in a full level transform as electrons do.
      return times(power(label, dimension, dimension), power(label, dimension, dimension - count));
    }
    // A full level is the one term of dimension 1 in its pairs, times any electron left over.
    List<String> pair = power(label, dimension, 2);
    List<String> pairs = count < 4 ? pair : times(pair, pair);
    return (count % 2 == 0 ? pairs : times(pairs, List.of(label)))
        .stream().filter(term -> table.irrep(term).dimension() == 1).toList();
  }

  private List<String> times(List<String> first, List<String> second) {
    return first.stream()
        .flatMap(a -> second.stream().flatMap(b -> table.product(a, b).keySet().stream()))
        .distinct()
        .toList();
  }
}
