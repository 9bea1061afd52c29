package org.sofi.io.internal.element;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sofi.api.Elements;
import org.sofi.io.internal.text.SpeciesNames;

/**
 * The elements that an atom's name or force-field type can stand for. Most names allow one, and
 * then all three are the same. CA allows two.
 *
 * @param light the element of the first letter, as carbon for CA
 * @param heavy the element of the whole name, as calcium
 * @param usual whichever of the two the name more often means
 */
public record NameReading(String light, String heavy, String usual) {
  private static final String DUMMY = "X";

  /** The elements whose symbol force fields follow with more letters. */
  private static final String INITIALS = "HCNOPSFI";

  /** The symbols of two letters that are followed by more, as in CLGA1 and FEB. */
  private static final Set<String> PREFIXES = Set.of("CL", "BR", "SI", "FE", "ZN", "MG", "CU");

  /** The charge sites of four- and five-site waters. */
  private static final Set<String> VIRTUAL_SITES = Set.of("M", "MW", "EP", "EPW", "LPA", "LPB");

  /** CHARMM's names for ions. */
  private static final Map<String, String> IONS =
      Map.of(
          "LIT", "Li", "SOD", "Na", "POT", "K", "RUB", "Rb", "CES", "Cs", "CAL", "Ca", "BAR", "Ba",
          "CAD", "Cd", "CLA", "Cl", "IOD", "I");

  /** Reads an element that the file states. */
  public static NameReading certain(String element) {
    return new NameReading(element, element, element);
  }

  /** Reads a name or a type by itself. One that fits no element stands for itself. */
  public static NameReading of(String name) {
    String letters = SpeciesNames.letters(name);
    String upper = letters.toUpperCase(Locale.ROOT);
    if (letters.isEmpty() || SpeciesNames.isExactSymbol(letters)) {
      return certain(letters.isEmpty() ? name : letters);
    }
    if (letters.matches("[A-Z][a-z][A-Z]+")
        && SpeciesNames.isExactSymbol(letters.substring(0, 2))) {
      // A symbol and the name of a site, as in MgM1.
      return certain(letters.substring(0, 2));
    }
    if (SpeciesNames.isDummy(upper) || VIRTUAL_SITES.contains(upper)) {
      return certain(DUMMY);
    }
    String initial = upper.substring(0, 1);
    String heavy = IONS.getOrDefault(upper, symbolAtStart(upper));
    if (!INITIALS.contains(initial)) {
      return certain(heavy.isEmpty() ? name : heavy);
    }
    if (heavy.isEmpty() || letters.equals("cl")) {
      return certain(heavy.isEmpty() ? initial : heavy);
    }
    return new NameReading(initial, heavy, isUsuallyLight(letters) ? initial : heavy);
  }

  /**
   * Reads the name of an atom in a residue.
   *
   * @param likeSymbol whether the name is placed as a PDB file places a symbol of two letters
   */
  public static NameReading of(String name, String residue, boolean likeSymbol) {
    NameReading alone = of(name);
    String letters = SpeciesNames.letters(name).toUpperCase(Locale.ROOT);
    if (Residues.isStandard(residue)) {
      return inStandardResidue(letters, alone);
    }
    if (name.endsWith("'")) {
      // A prime marks the sugar of a nucleotide, or a copy of an atom.
      return certain(alone.usual);
    }
    String own = SpeciesNames.letters(residue).toUpperCase(Locale.ROOT);
    if (letters.equals(own) || own.equals("ION") || alone.heavy.equals(IONS.get(own))) {
      return certain(alone.heavy);
    }
    return likeSymbol && letters.length() == 2
        ? new NameReading(alone.light, alone.heavy, alone.heavy)
        : alone;
  }

  /** GROMACS starts the names of virtual sites with M, and neutron structures have deuterium. */
  private static NameReading inStandardResidue(String letters, NameReading alone) {
    if (letters.startsWith("M") || letters.startsWith("D")) {
      return certain(letters.startsWith("M") || SpeciesNames.isDummy(letters) ? DUMMY : "D");
    }
    if (letters.equals("SC")) {
      // The side-chain bead of a coarse-grained model.
      return certain(letters);
    }
    return certain(alone.usual);
  }

  private static String symbolAtStart(String upper) {
    boolean prefixed = upper.length() > 2 && PREFIXES.contains(upper.substring(0, 2));
    return SpeciesNames.symbol(prefixed ? upper.substring(0, 2) : upper).orElse("");
  }

  /** GAFF's types are in small letters, and all but the halogens start with their element. */
  private static boolean isUsuallyLight(String letters) {
    if (Character.isLowerCase(letters.charAt(0))) {
      return !letters.equals("si") && !letters.equals("fe") && !letters.equals("se");
    }
    return letters.length() > 2
        ? symbolAtStart(letters.toUpperCase(Locale.ROOT)).isEmpty()
        : SpeciesNames.ofAtomName(letters, false).length() == 1;
  }

  /** Tells whether a name is one that CHARMM gives an ion. */
  static boolean isIonName(String name) {
    return IONS.containsKey(name);
  }

  public boolean isCertain() {
    return light.equals(heavy);
  }

  /** Tells whether the name fits an element or marks a dummy. */
  public boolean isKnown() {
    return usual.equals(DUMMY) || Elements.atomicNumber(usual).isPresent();
  }

  public boolean allows(String element) {
    return light.equals(element) || heavy.equals(element);
  }

  /** Narrows this reading by a second label of the same atom. If they disagree, this one stands. */
  public NameReading and(NameReading other) {
    if (!isKnown()) {
      return other.isKnown() ? other : this;
    }
    if (other.allows(light) != other.allows(heavy)) {
      return certain(other.allows(light) ? light : heavy);
    }
    return this;
  }
}
