package org.sofi.io.internal.quantum;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/** The names that stand for numbers in a molecule's rows, in any case, and their values. */
final class Variables {
  /** ORCA puts a name in braces, Psi4 marks a frozen one with $, and CFOUR a free one with *. */
  private static final Pattern USE = Pattern.compile("\\{?([-+]?)\\$?([A-Za-z_][\\w']*+)\\*?}?");

  private static final Set<String> NO_NAMES = Set.of("nan", "inf", "infinity");

  private final Set<String> undefined = new HashSet<>();
  private final Map<String, Double> values = new HashMap<>();

  /** Takes note of a word of a row, and returns whether it is a name with any sign. */
  boolean use(String word) {
    Matcher use = USE.matcher(word.toLowerCase(Locale.ROOT));
    if (!use.matches() || NO_NAMES.contains(use.group(2))) {
      return false;
    }
    if (!values.containsKey(use.group(2))) {
      undefined.add(use.group(2));
    }
    return true;
  }

  /** Tells whether a line is the heading that may come between the rows and the values. */
  static boolean isHeading(Line in) {
    return Keywords.first(in).matches("(variables|constants):?");
  }

  boolean areAllDefined() {
    return undefined.isEmpty();
  }

  /**
   * Takes from a line such as {@code R=0.96} or {@code R 0.96} the values of the names that are in
   * use and have none yet. Of a scan, that is the first value. Sums and products are not taken.
   */
  void define(String line) {
    Fields row = Fields.of(line.toLowerCase(Locale.ROOT).replace('=', ' ').replace('[', ' '));
    for (int field = 0; field + 1 < row.count; field++) {
      String word = row.word(field);
      // Psi4's Python sets a variable as molecule.name.
      String name = word.substring(word.lastIndexOf('.') + 1).replace("$", "");
      double value = row.real(field + 1);
      if (Double.isFinite(value)
          && !row.word(field + 2).matches("[-+]|[*/].*")
          && undefined.remove(name)) {
        values.put(name, value);
      }
    }
  }

  /** Tells whether a row uses this name. */
  boolean has(String name) {
    return undefined.contains(name) || values.containsKey(name);
  }

  /** Gives a name in small letters a value, in place of any that it had. */
  void set(String name, double value) {
    undefined.remove(name);
    values.put(name, value);
  }

  /** Returns the value of a word that was used, or NaN if it has none. */
  double valueOf(String word) {
    Matcher use = USE.matcher(word.toLowerCase(Locale.ROOT));
    return use.matches()
        ? (use.group(1).equals("-") ? -1 : 1) * values.getOrDefault(use.group(2), Double.NaN)
        : Double.NaN;
  }
}
