package org.sofi.io.internal.frame;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.io.internal.text.SpeciesNames;

/** Tells the atoms of one species apart by the masses that a source states. */
public final class Masses {
  /** Tables of weights differ by less than this, in daltons, and isotopes by more. */
  private static final double SAME = 0.05;

  /** The mass of every isotope is within this of its mass number. */
  private static final double MASS_DEFECT = 0.12;

  /** A force field's sums hold within this for each atom. OH is 0.008 heavier than oxygen-17. */
  private static final double SUM = 0.006;

  private static final double HYDROGEN = 1.008;
  private static final Set<String> UNITED_ATOMS = Set.of("C", "N", "O", "S");

  private Masses() {}

  /**
   * Returns the species of each atom that has a mass. A species whose atoms all weigh the same
   * keeps its name, and so does every species if a force field has only moved mass between atoms.
   */
  public static String[] species(String[] stated, double[] masses) {
    Map<String, NavigableMap<Double, String>> names = new HashMap<>();
    double[] sorts = new double[masses.length];
    for (int atom = 0; atom < masses.length; atom++) {
      NavigableMap<Double, String> known =
          names.computeIfAbsent(stated[atom], key -> new TreeMap<>());
      Double near = known.ceilingKey(masses[atom] - SAME);
      sorts[atom] = near != null && near <= masses[atom] + SAME ? near : masses[atom];
      known.putIfAbsent(sorts[atom], stated[atom]);
    }
    if (names.values().stream().allMatch(known -> known.size() == 1)
        || isRepartitioned(stated, masses)) {
      return stated;
    }
    names.forEach(
        (species, known) ->
            known.replaceAll((mass, name) -> known.size() > 1 ? name(species, mass) : name));
    String[] species = stated.clone();
    for (int atom = 0; atom < masses.length; atom++) {
      species[atom] = requireNonNull(requireNonNull(names.get(stated[atom])).get(sorts[atom]));
    }
    return species;
  }

  /**
   * Returns each atom's species for a format that has no masses. Where all atoms of an element are
   * one isotope, as in heavy water, only their masses have said so.
   */
  public static List<String> uniformIsotopes(Structure atoms) {
    String[] species = new String[atoms.size()];
    Arrays.setAll(species, atoms::originalSpecies);
    double[] masses = stated(atoms);
    if (masses.length == 0 || isRepartitioned(species, masses)) {
      return List.of(species);
    }
    Map<String, String> names = new HashMap<>();
    for (int atom = 0; atom < species.length; atom++) {
      String own = species[atom];
      String name = SpeciesNames.isExactSymbol(own) ? name(own, masses[atom]) : own;
      names.merge(
          own, name.contains("_") ? own : name, (one, other) -> one.equals(other) ? one : own);
    }
    return Arrays.stream(species).map(own -> names.getOrDefault(own, own)).toList();
  }

  /**
   * For a longer time step, a force field moves mass from an atom to its hydrogens or its Drude
   * particle. Unlike a change of isotope, that keeps the total.
   */
  private static boolean isRepartitioned(String[] species, double[] masses) {
    Map<String, Double> weights = new HashMap<>();
    double excess = 0;
    int changed = 0;
    for (int atom = 0; atom < masses.length; atom++) {
      double weight = weights.computeIfAbsent(species[atom], name -> Elements.mass(name).orElse(0));
      double gain = masses[atom] - weight;
      if (Math.abs(gain) > SAME && !isMostAbundant(species[atom], masses[atom])) {
        // Two isotopes of a heavier element can average to its weight, and neither gains this way.
        if (gain > 0 && weight > 2 * HYDROGEN) {
          return false;
        }
        excess += gain;
        changed++;
      }
    }
    return Math.abs(excess) <= SUM * changed;
  }

  /** Gives H for 1.008, D for 2.014, 13C for 13.003, and C_14.5 for a mass of no isotope. */
  private static String name(String species, double mass) {
    if (isOrdinary(species, mass)) {
      return species;
    }
    long number = Math.round(mass);
    if (SpeciesNames.isExactSymbol(species)
        && Math.abs(mass - (double) number) < MASS_DEFECT
        && number >= Elements.atomicNumber(species).orElseThrow()
        && number < 1000
        && !SpeciesNames.isotope(species, (int) number).equals(species)) {
      return SpeciesNames.isotope(species, (int) number);
    }
    BigDecimal rounded = BigDecimal.valueOf(mass).setScale(2, RoundingMode.HALF_EVEN);
    return species + "_" + rounded.stripTrailingZeros().toPlainString();
  }

  /** The standard weight, the most abundant isotope, or a united atom such as CH2. */
  private static boolean isOrdinary(String species, double mass) {
    double gain = mass - Elements.mass(species).orElse(Double.NaN);
    double hydrogens = Math.rint(gain / HYDROGEN);
    boolean isUnited =
        UNITED_ATOMS.contains(species)
            && hydrogens >= 1
            && hydrogens <= 4
            && Math.abs(gain - hydrogens * HYDROGEN) < SUM;
    return Math.abs(gain) <= SAME || isUnited || isMostAbundant(species, mass);
  }

  private static boolean isMostAbundant(String species, double mass) {
    int major = SpeciesNames.majorIsotope(species);
    return major > 0 && Math.abs(mass - major) < (major == 1 ? SAME : MASS_DEFECT);
  }

  /** Returns the column of masses, which is empty if there is none. */
  public static double[] stated(Structure atoms) {
    List<Double> column = atoms.numbers().getOrDefault("masses", atoms.numbers().get("mass"));
    return column == null ? new double[0] : column.stream().mapToDouble(mass -> mass).toArray();
  }
}
