package org.sofi.io.internal.xyz;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sofi.api.Structure;

/**
 * A structure's numbers or texts as a column of extended XYZ: the inverse of {@link InputColumn}. A
 * structure does not record a column's type, so the type follows from the values.
 *
 * @param type R, I, S or L
 * @param components for each component, the value of every atom
 */
public record OutputColumn(String name, char type, List<? extends List<?>> components) {
  /** ASE assigns real numbers to these arrays, and an array of integers would truncate them. */
  private static final Set<String> ALWAYS_REAL =
      Set.of(
          "mass",
          "masses",
          "charge",
          "charges",
          "initial_charges",
          "magmoms",
          "initial_magmoms",
          "energies",
          "stresses");

  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

  /** A number as other programs read it: with no decimal comma and no Fortran exponent. */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private record Group<T>(String name, List<List<T>> components) {
    boolean allMatch(Predicate<T> test) {
      return components.stream().allMatch(values -> values.stream().allMatch(test));
    }
  }

  /** Returns the columns of the numbers, then those of the texts. */
  public static List<OutputColumn> allOf(Structure structure) {
    List<OutputColumn> columns = new ArrayList<>();
    for (Group<Double> group : groups(structure.numbers())) {
      columns.add(new OutputColumn(group.name(), typeOfNumbers(group), group.components()));
    }
    for (Group<String> group : groups(structure.withoutTexts(Structure.RESIDUE_ATOM).texts())) {
      columns.add(new OutputColumn(group.name(), typeOfTexts(group), group.components()));
    }
    return columns;
  }

  /** Returns one value, which the caller still has to make a single word. */
  public String text(int component, int atom) {
    Object value = components.get(component).get(atom);
    return type == 'I' ? Integer.toString(((Double) value).intValue()) : value.toString();
  }

  /** Joins name[1], name[2] and so on into one column. */
  private static <T> List<Group<T>> groups(Map<String, List<T>> named) {
    List<Group<T>> groups = new ArrayList<>();
    Set<String> joined = new HashSet<>();
    for (Map.Entry<String, List<T>> entry : named.entrySet()) {
      String name = entry.getKey();
      String stem = name.endsWith("[1]") ? name.substring(0, name.length() - 3) : "";
      if (!stem.isEmpty() && named.containsKey(InputColumn.componentName(stem, 2))) {
        List<List<T>> components = new ArrayList<>();
        for (int k = 1; named.containsKey(InputColumn.componentName(stem, k)); k++) {
          joined.add(InputColumn.componentName(stem, k));
          components.add(named.get(InputColumn.componentName(stem, k)));
        }
        groups.add(new Group<>(stem, components));
      } else {
        groups.add(new Group<>(name, List.of(entry.getValue())));
      }
    }
    groups.removeIf(group -> group.components().size() == 1 && joined.contains(group.name()));
    return groups;
  }

  /** ASE reads the type I as 32 bits. */
  private static char typeOfNumbers(Group<Double> group) {
    boolean real = ALWAYS_REAL.contains(group.name().toLowerCase(Locale.ROOT));
    return !real && group.allMatch(value -> value == value.intValue()) ? 'I' : 'R';
  }

  /** Numbers with a NaN among them were read as texts, and are written as numbers again. */
  private static char typeOfTexts(Group<String> group) {
    if (group.allMatch(text -> text.equals("T") || text.equals("F"))) {
      return 'L';
    }
    boolean real =
        group.allMatch(
            text -> DECIMAL.matcher(text).matches() || NOT_FINITE.matcher(text).matches());
    boolean finite = group.allMatch(text -> DECIMAL.matcher(text).matches());
    // R:3 is read as a vector, which has to be finite.
    return real && !finite && group.components().size() != 3 ? 'R' : 'S';
  }
}
