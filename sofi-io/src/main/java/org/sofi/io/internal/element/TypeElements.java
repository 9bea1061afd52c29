package org.sofi.io.internal.element;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sofi.api.Elements;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/** Works out the elements of numbered atom types, as in LAMMPS, from their masses and labels. */
public final class TypeElements {
  /** A mass typed in full is within this of its element's, in daltons. */
  private static final double CLOSE = 0.03;

  /** One rounded to a whole or half number is within this. */
  private static final double ROUNDED = 0.5;

  private static final int HEAVIEST = 96;

  /** A united atom has one to four hydrogens. */
  private static final int MOST_HYDROGENS = 4;

  private final Set<String> guesses = new LinkedHashSet<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> united = new LinkedHashSet<>();

  /**
   * Returns the element of a type, or the type itself if none fits.
   *
   * @param mass NaN if the file gives none
   * @param label empty if the file gives none
   */
  public String element(String type, double mass, String label) {
    NameReading named = NameReading.of(label);
    String byMass = nearest(mass);
    double miss = Math.abs(mass - weight(byMass));
    // Only a label such as NH2 tells a united atom of another element from oxygen or an isotope.
    String centre = label.matches("[NOS]H.*") ? label.substring(0, 1) : "C";
    for (int hydrogens = 1; hydrogens <= MOST_HYDROGENS; hydrogens++) {
      double unitedMiss = Math.abs(mass - weight(centre) - hydrogens * weight("H"));
      // CH2 is only 0.02 heavier than nitrogen, so a label has the last word.
      boolean isNearer = named.isKnown() ? named.allows(centre) : unitedMiss < miss;
      if (unitedMiss < CLOSE && isNearer) {
        united.add(type);
        return centre;
      }
    }
    if (named.usual().equals("H") && mass < 5) {
      // For a longer time step, hydrogen may be made as heavy as helium.
      return "H";
    }
    if (miss < CLOSE && (named.allows(byMass) || !isSymbolOfOther(label, byMass))) {
      return byMass;
    }
    if (miss < ROUNDED && named.allows(byMass)) {
      return byMass;
    }
    Optional<String> element = isotopeOfHydrogen(mass);
    if (named.isKnown()) {
      element = Optional.of(named.usual());
    } else if (element.isEmpty() && miss < Math.min(ROUNDED, 0.01 * mass)) {
      element = Optional.of(byMass);
    }
    if (element.isEmpty()) {
      unknown.add(type);
    } else if (!Double.isNaN(mass) || !SpeciesNames.isExactSymbol(label)) {
      guesses.add("type " + type + " as " + element.get());
    }
    return element.orElse(type);
  }

  /** Moving mass to hydrogen, for a longer time step, can make nitrogen weigh as carbon does. */
  private static boolean isSymbolOfOther(String label, String element) {
    return SpeciesNames.isExactSymbol(label) && !label.startsWith(element);
  }

  private static Optional<String> isotopeOfHydrogen(double mass) {
    boolean fits = Math.abs(mass - weight("D")) < 0.01 || Math.abs(mass - weight("T")) < 0.01;
    return fits ? Optional.of("H") : Optional.empty();
  }

  private static String nearest(double mass) {
    String best = "H";
    for (int number = 2; number <= HEAVIEST; number++) {
      String symbol = Elements.symbol(number).orElseThrow();
      best = Math.abs(mass - weight(symbol)) < Math.abs(mass - weight(best)) ? symbol : best;
    }
    return best;
  }

  private static double weight(String symbol) {
    return Elements.mass(symbol).orElseThrow();
  }

  /** Warns of what was guessed, and of what could not be. */
  public void report(FrameBuilder frame) {
    frame.warnOf(guesses, "some elements are guessed from masses and labels: %s");
    frame.warnOf(unknown, "no element fits some types, so each is a species of its own: %s");
    frame.warnOf(
        united, "some types weigh as much as an atom with hydrogens, which are not added: %s");
  }

  /** Warns if several types have one species. Takes the first atom of each type. */
  public static void warnOfShared(Map<String, Integer> firstAtoms, FrameBuilder frame) {
    Map<String, Set<String>> types = new TreeMap<>();
    firstAtoms.forEach(
        (type, atom) ->
            types.computeIfAbsent(frame.speciesOf(atom), key -> new LinkedHashSet<>()).add(type));
    Set<String> shared =
        types.entrySet().stream()
            .filter(entry -> entry.getValue().size() > 1)
            .map(entry -> entry.getKey() + " (" + Line.listed(entry.getValue()) + ")")
            .collect(Collectors.toCollection(LinkedHashSet::new));
    boolean isDefault = types.keySet().equals(Set.of("C"));
    String hint = isDefault ? "; a LAMMPS dump says C unless it is told the elements" : "";
    frame.warnOf(
        shared,
        "types that share an element count as alike: %s"
            + hint
            + "; --keep-labels tells them apart");
  }
}
