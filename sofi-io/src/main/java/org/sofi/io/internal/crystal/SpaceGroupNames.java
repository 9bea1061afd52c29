package org.sofi.io.internal.crystal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Finds the settings of space groups that a Hermann-Mauguin symbol can mean. */
final class SpaceGroupNames {
  /** The names of each group's settings, by its number. It is filled with the table below. */
  private static final Map<String, List<String>> SETTINGS = new HashMap<>();

  /** The Hall symbol of each setting, by its name without blanks and in small letters. */
  private static final Map<String, String> HALL = load();

  private SpaceGroupNames() {}

  private static Map<String, String> load() {
    Map<String, String> hall = new LinkedHashMap<>();
    try (InputStream in = SpaceGroupNames.class.getResourceAsStream("space-groups.txt")) {
      String table = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      for (String line : table.lines().filter(text -> !text.startsWith("#")).toList()) {
        String[] parts = line.split("; | = ", -1);
        for (int k = 1; k < parts.length; k += 2) {
          hall.put(parts[k].replace(" ", "").toLowerCase(Locale.ROOT), parts[k + 1]);
          SETTINGS.computeIfAbsent(parts[0], number -> new ArrayList<>()).add(parts[k]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return hall;
  }

  /** Returns the symbols that a group's number can mean, or none if this is no such number. */
  static List<String> symbolsOfNumber(String number) {
    List<String> settings = SETTINGS.getOrDefault(number, List.of());
    // A centred triclinic cell is never given by number alone.
    return settings.stream()
        .limit(number.equals("2") ? 1 : settings.size())
        .map(setting -> setting.replaceFirst(":.*", ""))
        .distinct()
        .toList();
  }

  /**
   * Returns the Hall symbols of the settings that fit: one, none, or two that differ in origin.
   *
   * <p>The angles of the cell show the unique axis and whether the axes are rhombohedral
   */
  static List<String> hallSymbols(String symbol, double alpha, double beta, double gamma) {
    String name = symbol.toLowerCase(Locale.ROOT).strip();
    // A full symbol, such as P 4/n 21/m 2/m or R -3 2/m, names twofold axes that the short one
    // omits.
    name = name.replace("_", "");
    if (name.indexOf('/') != name.lastIndexOf('/') || name.matches(".*/.*3.*|[pr] *-3.*/.*")) {
      boolean isCubic = name.matches(".*/[a-z] *-?3.*");
      name = name.replaceAll(isCubic ? "[24][123]?/" : "(?<!^[pi] ?[46])21?/", "");
    }
    name = name.replaceFirst(" s$", ":1").replaceFirst(" z$", ":2").replaceAll("[\\s_()]", "");
    // The cubic groups were once written Fm3m.
    name = name.replaceFirst("^([pfi][mnad])3", "$1-3");
    if (name.startsWith("r") && !name.contains(":")) {
      name = name.replaceFirst("(?<=.)[hr]$", "") + (gamma == 120 ? ":h" : ":r");
    }
    List<String> found = matching(name);
    if (!found.isEmpty() || name.length() < 2) {
      return found;
    }
    String axis = name.substring(1);
    String full = alpha != 90 ? axis + "11" : gamma != 90 ? "11" + axis : "1" + axis + "1";
    int oblique = (alpha != 90 ? 1 : 0) + (beta != 90 ? 1 : 0) + (gamma != 90 ? 1 : 0);
    return oblique > 1 ? List.of() : matching(name.charAt(0) + full);
  }

  /** The glide e is two glides at once, and the table has the name with either. */
  private static List<String> matching(String name) {
    for (String glide : List.of("a", "b", "c")) {
      String spelled = name.replace("e", glide);
      List<String> found =
          HALL.keySet().stream()
              .filter(key -> key.equals(spelled) || key.startsWith(spelled + ":"))
              .map(key -> Objects.requireNonNull(HALL.get(key)))
              .toList();
      if (!found.isEmpty() && (name.equals(spelled) || isDoubleGlide(name, glide))) {
        return found;
      }
    }
    return List.of();
  }

  /** The plane e is the centred face, and its glides are along the two edges of that face. */
  private static boolean isDoubleGlide(String name, String glide) {
    return glide.charAt(0) != name.charAt(0);
  }
}
