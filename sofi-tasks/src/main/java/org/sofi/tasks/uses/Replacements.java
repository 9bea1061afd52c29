package org.sofi.tasks.uses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.api.Elements;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Text;

/** The value of {@code --with}: what takes the place of atoms, and of how many. */
record Replacements(List<String> species, List<Integer> counts) {
  static final String VACANCY = "vacancy";

  private static final Pattern ENTRY = Pattern.compile("\\s*(\\w+)\\s*(?::\\s*(\\d{1,9})\\s*)?");

  /** A symbol with any mass number. A label after it would let CH3 or O2 pass for an atom. */
  private static final Pattern ATOM = Pattern.compile("\\d*[A-Z][a-z]?");

  static Replacements parse(String text) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String entry : text.split(",", -1)) {
      Matcher parts = ENTRY.matcher(entry);
      int count =
          !parts.matches() ? 0 : parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
      if (count == 0) {
        throw new IllegalArgumentException(
            "expected species with counts from 1, as in Au:2,Ag:1, found \"" + entry + '"');
      }
      String name = parts.group(1).equalsIgnoreCase(VACANCY) ? VACANCY : parts.group(1);
      if (counts.put(name, count) != null) {
        throw new IllegalArgumentException(name + " is named twice");
      }
    }
    return new Replacements(List.copyOf(counts.keySet()), List.copyOf(counts.values()));
  }

  /** A nucleus has at least its protons, and none known has more than 3Z + 4 nucleons. */
  private static boolean canExist(String species) {
    int protons = Elements.atomicNumber(species).orElse(0);
    double mass = Elements.mass(species).orElse(0);
    return protons > 0 && mass >= protons && mass <= 3 * protons + 4;
  }

  /** Refuses what cannot replace the atoms of a species. Model particles may have any name. */
  void check(String old, int candidates, int atoms) {
    for (String name : species) {
      if (name.equals(old)) {
        throw new TaskException("--with names %s, which is the species to replace", name);
      }
      boolean isAtom = ATOM.matcher(name).matches() && canExist(name);
      if (!isAtom && !name.equals(VACANCY) && Elements.atomicNumber(old).isPresent()) {
        throw new TaskException(
            "--with: expected an element such as Au, an isotope such as D or 13C, or vacancy, found \"%s\"",
            name);
      }
    }
    long total = counts.stream().mapToLong(Integer::longValue).sum();
    if (total > candidates) {
      throw new TaskException(
          "--with replaces %s, but the structure has only %s of %s",
          Text.count(total, "atom"), candidates, old);
    }
    if (total == atoms && species.equals(List.of(VACANCY))) {
      throw new TaskException("--with would leave no atom");
    }
  }
}
