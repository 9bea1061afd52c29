package org.sofi.io.internal.crystal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sofi.io.internal.element.NameReading;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/** Tells the elements of a CIF's sites, and checks them against the formula that it states. */
final class SiteElements {
  private final Set<String> formula;
  private final Set<String> found = new HashSet<>();
  private final Set<String> guesses = new LinkedHashSet<>();
  private boolean hasAttachedHydrogens;

  SiteElements(Set<String> formula) {
    this.formula = formula;
  }

  /** Returns the element of a type such as Fe3+, or else of a label such as C(11) or CL2. */
  String of(String type, String label) {
    String element = SpeciesNames.ofLabel(type, false);
    if (!SpeciesNames.isExactSymbol(element)) {
      element = ofName(type.isEmpty() ? label : type);
    }
    found.add(element);
    return element;
  }

  private String ofName(String name) {
    if (name.regionMatches(true, 0, "Wat", 0, 3)) {
      return "O";
    }
    NameReading reading = NameReading.of(name);
    if (reading.isCertain()) {
      // Os1 is an oxygen where the formula has no osmium.
      String initial = reading.usual().substring(0, 1);
      return !formula.contains(reading.usual()) && formula.contains(initial)
          ? initial
          : reading.usual();
    }
    if (formula.contains(reading.light()) != formula.contains(reading.heavy())) {
      return formula.contains(reading.light()) ? reading.light() : reading.heavy();
    }
    if (reading.usual().equals(reading.heavy()) && formula.contains(reading.heavy())) {
      return reading.heavy();
    }
    // A crystallographer's label starts with the symbol, unlike a force field's name.
    String element = SpeciesNames.lettersEnd(name, 0) == 2 ? reading.heavy() : reading.usual();
    element = element.equals("Ho") || element.equals("He") ? "H" : element;
    guesses.add(Line.quote(name) + " as " + element);
    return element;
  }

  void addAttachedHydrogens(double count) {
    hasAttachedHydrogens |= count > 0;
  }

  /** Warns of guesses, of elements with no site, and of those that are given as lacking. */
  void report(List<String> lacking, FrameBuilder frame) {
    frame.warnOf(guesses, "some elements are guessed from labels: %s");
    Set<String> missing = new LinkedHashSet<>(formula);
    if (hasAttachedHydrogens) {
      missing.add("H");
    }
    missing.removeAll(found);
    if (found.contains("D") || found.contains("H")) {
      missing.removeAll(hasAttachedHydrogens ? Set.of("D") : Set.of("H", "D"));
    }
    missing.addAll(lacking);
    frame.warnOf(
        missing,
        "the crystal has atoms of %s that no site lists; the result is for the listed atoms alone");
  }
}
