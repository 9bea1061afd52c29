package org.sofi.io.extras;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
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

  /** The names of parts of an energy, of other energies, and of numbers about an energy. */
  private static final Pattern OTHER_NAME =
      Pattern.compile(
          "homo|lumo|gap|solv|strain|zero|correct|kinetic|orbital|excit|unit|dispers|waal|vdw"
              + "|electrostat|torsion|stretch|bend|ioni[sz]|rank|index|order|window|cutoff|thresh"
              + "|converg|grad|error|count|(?<![a-z])(id|idx|no|num|number|std|tol)(?![a-z])");

  private static final Pattern RELATIVE_NAME = Pattern.compile("(?<![a-z])rel|delta|diff");
  private static final Map<Double, String> UNIT_NAMES =
      Map.of(HARTREE, "hartree", HARTREE / 2, "rydberg", EV, "eV", 1.0, "kcal/mol", KJ, "kJ/mol");

  private Energies() {}

  /**
   * Reads a comment line. It is in eV as ASE writes it, in kcal/mol as Open Babel does, and in
   * hartree as CREST, xtb, ORCA, CP2K and Turbomole do.
   */
  public static Energy inTitle(String title) {
    String text = title.toLowerCase(Locale.ROOT);
    Matcher keyed = KEYED.matcher(text);
    Energy found = Energy.NONE;
    while (keyed.find()) {
      String key = keyed.group(1);
      boolean isAse = key.endsWith("energy") && keyed.group(2).matches("=\"?");
      double usual =
          isAse ? EV : title.contains("Energy: ") && !text.contains("gnorm") ? 1 : HARTREE;
      if (found.kcal().isEmpty() || key.equals("energy")) {
        found = value(keyed, 3, unit(UNIT_KEY, text, usual), "the comment line");
      }
    }
    Matcher bare = BARE.matcher(text);
    // A total energy in hartree is negative, while a time or a coordinate of a scan seldom is.
    return found.kcal().isEmpty()
            && bare.find()
            && (bare.group(1).startsWith("-") || bare.group(2) != null)
        ? value(bare, 1, HARTREE, "the comment line")
        : found;
  }

  /**
   * Chooses among the data items of an SD file, or the properties of RDKit. A name with "total" or
   * "potential" comes first, then any other energy, and last a relative one. Two of one rank must
   * agree. Force fields give kcal/mol, but MacroModel, whose names start with {@code r_mmod}, gives
   * kJ/mol.
   */
  public static Energy inItems(Map<String, String> items) {
    TreeMap<Integer, Map<String, Energy>> ranks = new TreeMap<>();
    items.forEach(
        (name, text) -> {
          String key = name.toLowerCase(Locale.ROOT);
          if (!(key.contains("energy") || key.equals("e")) || OTHER_NAME.matcher(key).find()) {
            return;
          }
          Matcher number = LEADING.matcher(text.toLowerCase(Locale.ROOT));
          if (number.find()) {
            String quoted = '"' + name + '"';
            double usual = unit(ANY_UNIT, key, key.startsWith("r_mmod") ? KJ : 1);
            ranks
                .computeIfAbsent(rank(key), any -> new TreeMap<>())
                .put(quoted, value(number, 1, usual, "the item " + quoted));
          }
        });
    if (ranks.isEmpty()) {
      return Energy.NONE;
    }
    Map<String, Energy> first = ranks.firstEntry().getValue();
    return first.values().stream().map(Energy::kcal).distinct().count() == 1
        ? first.values().iterator().next()
        : new Energy(OptionalDouble.empty(), String.join(" and ", first.keySet()));
  }

  private static int rank(String key) {
    if (RELATIVE_NAME.matcher(key).find()) {
      return 3;
    }
    return key.contains("total") ? 0 : key.contains("potential") ? 1 : 2;
  }

  /** Reads the last number with three decimals or more in a line of a program's output. */
  public static OptionalDouble lastIn(String line, double usualUnit) {
    OptionalDouble last = OptionalDouble.empty();
    for (Matcher number = PRECISE.matcher(line.toLowerCase(Locale.ROOT)); number.find(); ) {
      last = value(number, 1, usualUnit, "").kcal();
    }
    return last;
  }

  private static double unit(Pattern pattern, String text, double usual) {
    Matcher named = pattern.matcher(text);
    return named.find() ? UNITS.getOrDefault(named.group(1), usual) : usual;
  }

  private static Energy value(Matcher found, int group, double usual, String source) {
    String named = found.group(group + 1);
    double unit = named == null ? usual : UNITS.getOrDefault(named, usual);
    double energy = Double.parseDouble(found.group(group).replace('d', 'e')) * unit;
    return Double.isFinite(energy)
        ? new Energy(OptionalDouble.of(energy), source + ", in " + UNIT_NAMES.get(unit))
        : Energy.NONE;
  }
}
