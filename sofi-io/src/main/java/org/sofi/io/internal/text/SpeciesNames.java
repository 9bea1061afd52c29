package org.sofi.io.internal.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Elements;

/** From what files call an atom to its species, as {@link Elements} spells it. */
public final class SpeciesNames {
  /** The symbols, D and T among them, by their two letters. */
  private static final @Nullable String[] SYMBOLS = symbols();

  /** In capitals, these are far more often a force field's or a residue's H, C, N, O, P or S. */
  private static final String ORGANIC_NAMES =
      " CA CD CE CF CM CN CO CR CS HE HF HG HO HS NA NB ND NE NH NO NP OG OS PA PB PO SG ";

  /** The mass number of the most abundant isotope from H to U, or 0 if the element has none. */
  private static final int[] MAJOR_ISOTOPES = {
    1, 4, 7, 9, 11, 12, 14, 16, 19, 20, 23, 24, 27, 28, 31, 32, 35, 40, 39, 40, 45, 48, 51, 52, 55,
    56, 59, 58, 63, 64, 69, 74, 75, 80, 79, 84, 85, 88, 89, 90, 93, 98, 0, 102, 103, 106, 107, 114,
    115, 120, 121, 130, 127, 132, 133, 138, 139, 140, 141, 142, 0, 152, 153, 158, 159, 164, 165,
    166, 169, 174, 175, 180, 181, 184, 187, 192, 193, 195, 197, 202, 205, 208, 209, 0, 0, 0, 0, 0,
    0, 232, 231, 238
  };

  private SpeciesNames() {}

  private static @Nullable String[] symbols() {
    @Nullable String[] symbols = new String[26 * 27];
    for (int number = -1; number <= 118; number++) {
      String symbol =
          number < 1 ? (number == 0 ? "D" : "T") : Elements.symbol(number).orElseThrow();
      symbols[slot(symbol.charAt(0), symbol.length() > 1 ? symbol.charAt(1) : 0)] = symbol;
    }
    return symbols;
  }

  private static int slot(int capital, int small) {
    return 27 * (capital - 'A') + (small == 0 ? 0 : small - 'a' + 1);
  }

  /** Returns the symbol of a capital and a small letter, or of a capital and 0. */
  static @Nullable String exactSymbol(int first, int second) {
    boolean shaped =
        first >= 'A' && first <= 'Z' && (second == 0 || (second >= 'a' && second <= 'z'));
    return shaped ? SYMBOLS[slot(first, second)] : null;
  }

  public static boolean isExactSymbol(String label) {
    int length = label.length();
    return (length == 1 || length == 2)
        && exactSymbol(label.charAt(0), length == 2 ? label.charAt(1) : 0) != null;
  }

  /** Returns the symbol that these letters spell in any case. */
  public static Optional<String> symbol(String letters) {
    if (letters.isEmpty() || letters.length() > 2 || lettersEnd(letters, 0) < letters.length()) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        exactSymbol(
            letters.charAt(0) & ~0x20, letters.length() > 1 ? letters.charAt(1) | 0x20 : 0));
  }

  /**
   * Reads an atomic number, or a symbol in any case with a mass number before it or a tag after it.
   * Any other label is a species of its own.
   */
  public static String ofLabel(String label, boolean keepTag) {
    if (isGhost(label)) {
      return "X";
    }
    int first = digitsEnd(label);
    int last = lettersEnd(label, first);
    if (first > 3) {
      return label;
    }
    int number = first == 0 ? 0 : Integer.parseInt(label.substring(0, first));
    if (first == last) {
      boolean whole = first == label.length() || label.substring(first).matches("\\.0*");
      return whole ? Elements.symbol(number).orElse(label) : label;
    }
    String symbol = symbol(label.substring(first, last)).orElse("");
    if (symbol.isEmpty() || (first > 0 && number < Elements.atomicNumber(symbol).orElse(0))) {
      return label;
    }
    return isotope(symbol, number) + (keepTag ? label.substring(last) : "");
  }

  /** Tells whether a label marks basis functions with no nucleus, in any program's spelling. */
  private static boolean isGhost(String label) {
    String upper = label.toUpperCase(Locale.ROOT);
    boolean marked =
        (upper.endsWith(":") && symbol(label.substring(0, lettersEnd(label, 0))).isPresent())
            || upper.endsWith("-BQ")
            || upper.startsWith("@")
            || upper.startsWith("GH(")
            || upper.startsWith("GHOST")
            || (upper.startsWith("BQ") && symbol(label.substring(2)).isPresent());
    return marked || upper.equals("GH");
  }

  /** Returns the mass number of an element's most abundant isotope, or 0 if it has none. */
  public static int majorIsotope(String symbol) {
    int element = Elements.atomicNumber(symbol).orElse(0);
    return element < 1 || element > MAJOR_ISOTOPES.length ? 0 : MAJOR_ISOTOPES[element - 1];
  }

  /** Returns the name of an isotope, or the symbol for ordinary hydrogen or a mass number of 0. */
  public static String isotope(String symbol, int massNumber) {
    if (massNumber <= 0 || symbol.equals("D") || symbol.equals("T")) {
      return symbol;
    }
    if (symbol.equals("H") && (massNumber == 2 || massNumber == 3)) {
      return massNumber == 2 ? "D" : "T";
    }
    return symbol.equals("H") && massNumber == 1 ? symbol : massNumber + symbol;
  }

  /**
   * Returns the element in the name that a force field or a residue gives an atom, such as {@code
   * HO3'}, {@code OW} or {@code SI6}, or else the name itself.
   *
   * @param alone whether the atom is known to be an ion or a metal, so that CA is calcium
   */
  public static String ofAtomName(String name, boolean alone) {
    String letters = letters(name);
    if (letters.isEmpty() || isDummy(letters)) {
      return name;
    }
    Optional<String> whole = symbol(letters);
    boolean organic = "HCNOPS".indexOf(letters.charAt(0) & ~0x20) >= 0;
    if (whole.isPresent() && (alone || !ORGANIC_NAMES.contains(" " + letters + " "))) {
      return whole.get();
    }
    if (letters.length() == 3 && (letters.startsWith("CL") || letters.startsWith("BR"))) {
      return letters.startsWith("CL") ? "Cl" : "Br";
    }
    return organic ? letters.substring(0, 1).toUpperCase(Locale.ROOT) : name;
  }

  /** Returns a note if two species that are no element look like names for atoms of one. */
  public static Optional<String> similarNamesNote(Collection<String> species) {
    Map<String, String> byElement = new HashMap<>();
    for (String name : species) {
      if (!isExactSymbol(name) && Elements.atomicNumber(name).isEmpty()) {
        String other = byElement.putIfAbsent(ofAtomName(name, false), name);
        if (other != null && !other.equals(name)) {
          return Optional.of(
              Line.quote(other)
                  + " and "
                  + Line.quote(name)
                  + " are no elements, so they count as unlike atoms");
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a species that is the element's, and yet differs for each atom name. */
  public static String labelled(String element, String name) {
    if (name.isEmpty() || name.equalsIgnoreCase(element)) {
      return element;
    }
    boolean tagged =
        lettersEnd(name, 0) == element.length()
            && name.regionMatches(true, 0, element, 0, element.length());
    return tagged ? element + name.substring(element.length()) : element + "_" + name;
  }

  /** Tells whether a label marks a point that is no atom: X, XX, Du, Bq or a lone pair. */
  public static boolean isDummy(String label) {
    return switch (label.substring(0, lettersEnd(label, 0)).toUpperCase(Locale.ROOT)) {
      case "X", "XX", "DU", "DUM", "DUMMY", "BQ", "LP" -> true;
      default -> false;
    };
  }

  /** Returns the letters that start an atom's name, after any digits. */
  public static String letters(String name) {
    int first = digitsEnd(name);
    return name.substring(first, lettersEnd(name, first));
  }

  private static int digitsEnd(String text) {
    int at = 0;
    while (at < text.length() && Fields.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static int lettersEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && (text.charAt(at) | 0x20) >= 'a'
        && (text.charAt(at) | 0x20) <= 'z') {
      at++;
    }
    return at;
  }
}
