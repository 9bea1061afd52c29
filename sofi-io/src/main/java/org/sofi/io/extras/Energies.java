package org.sofi.io.extras;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads total energies from text, and gives them in kcal/mol. A unit that the text names holds.
 * Otherwise the unit is that of the program which writes such text.
 */
public final class Energies {
  /** The hartree in kcal/mol (CODATA 2018). */
  public static final double HARTREE = 627.5094740631;

  /** The electronvolt in kcal/mol (CODATA 2018). */
  public static final double EV = 23.060547830619;

  private static final double KJ = 1 / 4.184;

  private static final Map<String, Double> UNITS =
      Map.of(
          "hartree",
          HARTREE,
          "eh",
          HARTREE,
          "ha",
          HARTREE,
          "au",
          HARTREE,
          "a.u",
          HARTREE,
          "ry",
          HARTREE / 2,
          "ev",
          EV,
          "kcal",
          1.0,
          "kj",
          KJ);

  private static final String UNIT = "(?<![a-z])(hartree|kcal|kj|(?:eh|ha|a\\.?u|ry|ev)(?![a-z]))";
  private static final String NUMBER = "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[ed][-+]?\\d++)?)";
  private static final String VALUE = NUMBER + "(?![\\d.])(?:[\\s\\[(]*+" + UNIT + ")?";

  private static final Pattern ANY_UNIT = Pattern.compile(UNIT);
  private static final Pattern UNIT_KEY = Pattern.compile("energy_?units?\\s*=\\W*+" + UNIT);
  private static final Pattern LEADING = Pattern.compile("^\\s*+" + VALUE);
  private static final Pattern PRECISE =
      Pattern.compile("(?<![\\w.])(?=[-+]?\\d*+\\.\\d{3})" + VALUE);

  /** The key, what parts it from the value, the value and its unit. */
  private static final Pattern KEYED =
      Pattern.compile(
          "(?<![^\\s,;\"])((?:total_|free_)?energy|e_?pot|e_?tot|e|scf done)"
              + "(\\s*+[=:]\\s*+\"?|\\s++(?=-\\d))"
              + VALUE);

  /** CREST's comment line. A number with few decimals is a name or a time. */
  private static final Pattern BARE =
      Pattern.compile("^(?:.*\\bcomment=\"?)?\\s*+(?=[-+]?\\d*+\\.\\d{3})" + VALUE + "(?![\\w-])");

  private static final Pattern TOTAL_NAME =
      Pattern.compile(
          "(?!.*(homo|lumo|gap|solv|strain|zero|correct|kinetic|orbital|excit|unit)).*energy.*|e");

  private Energies() {}

  /**
   * Reads a comment line. It is in eV as ASE writes it, in kcal/mol as Open Babel does, and in
   * hartree as CREST, xtb, ORCA, CP2K and Turbomole do.
   */
  public static OptionalDouble inTitle(String title) {
    String text = title.toLowerCase(Locale.ROOT);
    Matcher keyed = KEYED.matcher(text);
    OptionalDouble found = OptionalDouble.empty();
    while (keyed.find()) {
      String key = keyed.group(1);
      boolean isAse = key.endsWith("energy") && keyed.group(2).matches("=\"?");
      double usual =
          isAse ? EV : title.contains("Energy: ") && !text.contains("gnorm") ? 1 : HARTREE;
      if (found.isEmpty() || key.equals("energy")) {
        found = value(keyed, 3, unit(UNIT_KEY, text, usual));
      }
    }
    Matcher bare = BARE.matcher(text);
    return found.isEmpty() && bare.find() ? value(bare, 1, HARTREE) : found;
  }

  /** Tells whether a data item of an SD file, or a property of RDKit's, is named as an energy. */
  public static boolean isName(String name) {
    return TOTAL_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  /**
   * Reads such an item, unless one is known and this is not named as the total. Force fields give
   * kcal/mol, but MacroModel, whose names start with {@code r_mmod}, gives kJ/mol.
   */
  public static OptionalDouble withItem(OptionalDouble known, String name, String value) {
    String key = name.toLowerCase(Locale.ROOT);
    Matcher number = LEADING.matcher(value.toLowerCase(Locale.ROOT));
    return isName(name) && (known.isEmpty() || key.contains("total")) && number.find()
        ? value(number, 1, unit(ANY_UNIT, key, key.startsWith("r_mmod") ? KJ : 1))
        : known;
  }

  /** Reads the last number with three decimals or more in a line of a program's output. */
  public static OptionalDouble lastIn(String line, double usualUnit) {
    OptionalDouble last = OptionalDouble.empty();
    for (Matcher number = PRECISE.matcher(line.toLowerCase(Locale.ROOT)); number.find(); ) {
      last = value(number, 1, usualUnit);
    }
    return last;
  }

  private static double unit(Pattern pattern, String text, double usual) {
    Matcher named = pattern.matcher(text);
    return named.find() ? UNITS.getOrDefault(named.group(1), usual) : usual;
  }

  private static OptionalDouble value(Matcher found, int group, double usual) {
    String named = found.group(group + 1);
    double energy =
        Double.parseDouble(found.group(group).replace('d', 'e'))
            * (named == null ? usual : UNITS.getOrDefault(named, usual));
    return Double.isFinite(energy) ? OptionalDouble.of(energy) : OptionalDouble.empty();
  }
}
