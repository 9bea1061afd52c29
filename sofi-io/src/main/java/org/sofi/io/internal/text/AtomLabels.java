package org.sofi.io.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sofi.api.Elements;

/** The labels that quantum chemistry programs give atoms, made fit for {@link SpeciesNames}. */
public final class AtomLabels {
  /** The label of a point that is no atom: a dummy, a ghost or a point charge. */
  public static final String DUMMY = "Bq";

  private static final List<String> NAMES =
      List.of(
          """
          hydrogen helium lithium beryllium boron carbon nitrogen oxygen fluorine neon sodium
          magnesium aluminium silicon phosphorus sulfur chlorine argon potassium calcium
          scandium titanium vanadium chromium manganese iron cobalt nickel copper zinc gallium
          germanium arsenic selenium bromine krypton rubidium strontium yttrium zirconium
          niobium molybdenum technetium ruthenium rhodium palladium silver cadmium indium tin
          antimony tellurium iodine xenon cesium barium lanthanum cerium praseodymium
          neodymium promethium samarium europium gadolinium terbium dysprosium holmium erbium
          thulium ytterbium lutetium hafnium tantalum tungsten rhenium osmium iridium platinum
          gold mercury thallium lead bismuth polonium astatine radon francium radium actinium
          thorium protactinium uranium neptunium plutonium americium curium berkelium
          californium einsteinium fermium mendelevium nobelium lawrencium
          """
              .split("\\s"));

  /** The electrons of the cores that pseudopotentials replace. */
  private static final Set<Integer> CORES = Set.of(2, 10, 18, 28, 36, 46, 54, 60, 68, 78);

  private AtomLabels() {}

  /** Returns the symbol for an atomic number, or a dummy's label if no element has that number. */
  public static String ofNumber(double atomicNumber) {
    return atomicNumber == Math.rint(atomicNumber)
        ? Elements.symbol((int) atomicNumber).orElse(DUMMY)
        : DUMMY;
  }

  /**
   * Returns the label of a dummy, or else of the element that a label and a charge agree on. The
   * charge decides for an atom name such as CA with 6. Otherwise a symbol does, because a
   * pseudopotential lowers the charge.
   */
  public static String orByCharge(String label, double nuclearCharge) {
    String named = spelledOut(label);
    String symbol = ofNumber(nuclearCharge);
    int element = Elements.atomicNumber(SpeciesNames.ofLabel(named, false)).orElse(0);
    int core = element - (int) nuclearCharge;
    boolean isAtomName =
        core != 0
            && named.regionMatches(true, 0, symbol, 0, symbol.length())
            && (!CORES.contains(core) || SpeciesNames.ofAtomName(named, false).equals(symbol));
    return SpeciesNames.isDummy(named) || (isElement(named) && !isAtomName) ? named : symbol;
  }

  /** Tells whether a label is an element's or a dummy's. */
  public static boolean isAtom(String label) {
    return isElement(label) || SpeciesNames.isDummy(label);
  }

  /** Returns the symbol for the charge, or the label if that is the same symbol with a tag. */
  public static String byCharge(String label, double nuclearCharge) {
    String symbol = ofNumber(nuclearCharge);
    return SpeciesNames.ofLabel(label, false).equals(symbol) ? label : symbol;
  }

  /** Returns the symbol for an element's English name in any case, and any other label as it is. */
  public static String spelledOut(String label) {
    int letters = SpeciesNames.lettersEnd(label, 0);
    if (letters < 3) {
      return label;
    }
    String name = label.substring(0, letters).toLowerCase(Locale.ROOT);
    int index =
        NAMES.indexOf(
            name.replace("sulph", "sulf").replace("caes", "ces").replace("minum", "minium"));
    return index < 0 ? label : ofNumber(index + 1) + label.substring(letters);
  }

  /** Tells whether a label is an element's symbol or number, with any tag. */
  public static boolean isElement(String label) {
    return SpeciesNames.isExactSymbol(SpeciesNames.ofLabel(label, false));
  }

  /**
   * Returns the label of the isotope with about this mass, which keeps any tag. The most abundant
   * isotope is the element itself.
   */
  public static String withMass(String label, double mass) {
    String element = SpeciesNames.ofLabel(label, false);
    if (!SpeciesNames.isExactSymbol(element) || !(mass >= 1 && mass < 1000)) {
      return label;
    }
    String tag = SpeciesNames.ofLabel(label, true).substring(element.length());
    int number = (int) Math.round(mass);
    return SpeciesNames.isotope(element, number == SpeciesNames.majorIsotope(element) ? 0 : number)
        + tag;
  }
}
