package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.api.Vector3;

/**
 * Gives the operations of a space group from its Hall symbol, such as {@code -P 2ybc}, which spells
 * out the generators: S. R. Hall, Acta Cryst. A37, 517 (1981).
 */
final class HallSymbol {
  private static final int LARGEST_ORDER = 192;

  /**
   * The centre of inversion, the lattice, the generators, and a shift of the origin in twelfths.
   */
  private static final Pattern SYMBOL =
      Pattern.compile("(-?)([pabcirf])((?: [^ (]+){1,4})(?: ?\\((-?\\d) (-?\\d) (-?\\d)\\))?");

  /** Inversion, the order, a screw, the axis and translations. */
  private static final Pattern GENERATOR =
      Pattern.compile("(-?)([12346])([1-5]?)([xyz'\"*]?)([abcnuvwd]*)");

  private static final Map<String, List<String>> CENTRINGS =
      Map.of(
          "p", List.of(),
          "a", List.of("x,y+1/2,z+1/2"),
          "b", List.of("x+1/2,y,z+1/2"),
          "c", List.of("x+1/2,y+1/2,z"),
          "i", List.of("x+1/2,y+1/2,z+1/2"),
          "r", List.of("x+2/3,y+1/3,z+1/3"),
          "f", List.of("x,y+1/2,z+1/2", "x+1/2,y,z+1/2"));

  private static final Map<String, String> ROTATIONS =
      Map.ofEntries(
          Map.entry("2x", "x,-y,-z"),
          Map.entry("2y", "-x,y,-z"),
          Map.entry("2z", "-x,-y,z"),
          Map.entry("2'", "-y,-x,-z"),
          Map.entry("2\"", "y,x,-z"),
          Map.entry("3z", "-y,x-y,z"),
          Map.entry("3*", "z,x,y"),
          Map.entry("4x", "x,-z,y"),
          Map.entry("4y", "z,y,-x"),
          Map.entry("4z", "-y,x,z"),
          Map.entry("6z", "x-y,x,z"));

  private HallSymbol() {}

  /** Returns the operations with the identity first, unless the symbol is malformed. */
  static Optional<List<SpaceOperation>> operations(String text) {
    Matcher symbol =
        SYMBOL.matcher(text.toLowerCase(Locale.ROOT).strip().replaceAll("[\\s_]+", " "));
    if (!symbol.matches()) {
      return Optional.empty();
    }
    List<SpaceOperation> generators = new ArrayList<>();
    CENTRINGS.getOrDefault(symbol.group(2), List.of()).forEach(one -> generators.add(parse(one)));
    if (!symbol.group(1).isEmpty()) {
      generators.add(parse("-x,-y,-z"));
    }
    int previous = 0;
    String[] words = symbol.group(3).strip().split(" ", -1);
    for (int place = 0; place < words.length; place++) {
      Matcher word = GENERATOR.matcher(words[place]);
      Optional<SpaceOperation> generator =
          word.matches() ? generator(word, place, previous) : Optional.empty();
      if (generator.isEmpty()) {
        return Optional.empty();
      }
      generators.add(generator.get());
      previous = Integer.parseInt(word.group(2));
    }
    if (symbol.group(4) != null) {
      Vector3 shift =
          Vector3.parse(symbol.group(4) + "," + symbol.group(5) + "," + symbol.group(6))
              .times(1.0 / 12);
      generators.replaceAll(
          one -> SpaceOperation.of(shift).after(one).after(SpaceOperation.of(shift.times(-1))));
    }
    return SpaceOperation.closure(generators, LARGEST_ORDER);
  }

  private static Optional<SpaceOperation> generator(Matcher word, int place, int previous) {
    int order = Integer.parseInt(word.group(2));
    String axis = word.group(4).isEmpty() ? usualAxis(order, place, previous) : word.group(4);
    String rotation = order == 1 ? "x,y,z" : ROTATIONS.get(order + axis);
    if (rotation == null) {
      return Optional.empty();
    }
    Vector3 translation = Vector3.ZERO;
    if (!word.group(3).isEmpty()) {
      Vector3 along = axis.equals("x") ? Vector3.X : axis.equals("y") ? Vector3.Y : Vector3.Z;
      translation = along.times(Double.parseDouble(word.group(3)) / order);
    }
    for (int k = 0; k < word.group(5).length(); k++) {
      translation = translation.plus(step(word.group(5).charAt(k)));
    }
    SpaceOperation turn = parse(rotation);
    turn = word.group(1).isEmpty() ? turn : parse("-x,-y,-z").after(turn);
    return Optional.of(SpaceOperation.of(translation).after(turn));
  }

  private static String usualAxis(int order, int place, int previous) {
    if (place == 0) {
      return "z";
    }
    if (order == 3) {
      return "*";
    }
    return previous == 3 || previous == 6 ? "'" : "x";
  }

  private static Vector3 step(char letter) {
    Vector3 direction =
        switch (letter) {
          case 'a', 'u' -> Vector3.X;
          case 'b', 'v' -> Vector3.Y;
          case 'c', 'w' -> Vector3.Z;
          default -> new Vector3(1, 1, 1);
        };
    return direction.times("abcn".indexOf(letter) >= 0 ? 0.5 : 0.25);
  }

  private static SpaceOperation parse(String text) {
    return SpaceOperation.parse(text).orElseThrow();
  }
}
