package org.sofi.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sofi.api.internal.support.ComputedList;

/**
 * The named per-atom values of a {@link Structure}, each kind in the order it was added. A number
 * takes eight bytes, and equal texts of one name share a string. Immutable.
 */
record AtomProperties(
    Map<String, List<Vector3>> vectors,
    Map<String, List<Double>> numbers,
    Map<String, List<String>> texts) {
  static final AtomProperties NONE = new AtomProperties(Map.of(), Map.of(), Map.of());

  AtomProperties withVectors(String name, List<Vector3> values) {
    List<Vector3> copy = List.copyOf(values);
    for (int atom = 0; atom < copy.size(); atom++) {
      if (!copy.get(atom).isFinite()) {
        throw invalid(name, atom, "is not finite");
      }
    }
    return new AtomProperties(with(vectors, name, copy), numbers, texts);
  }

  AtomProperties withNumbers(String name, List<Double> values) {
    double[] copy = new double[values.size()];
    int atom = 0;
    for (Double value : values) {
      if (value == null || !Double.isFinite(value)) {
        throw invalid(name, atom, value == null ? "is missing" : "is not finite");
      }
      copy[atom++] = value;
    }
    return new AtomProperties(vectors, with(numbers, name, view(copy)), texts);
  }

  AtomProperties withTexts(String name, List<String> values) {
    Map<String, String> distinct = new HashMap<>();
    String[] copy = new String[values.size()];
    int atom = 0;
    for (String value : values) {
      if (value == null) {
        throw invalid(name, atom, "is missing");
      }
      copy[atom++] = distinct.computeIfAbsent(value, text -> text);
    }
    return new AtomProperties(vectors, numbers, with(texts, name, List.of(copy)));
  }

  /** Returns the values of the given atoms, in the given order. */
  AtomProperties select(int[] atoms) {
    return new AtomProperties(
        mapValues(vectors, all -> Arrays.stream(atoms).mapToObj(all::get).toList()),
        mapValues(numbers, all -> view(Arrays.stream(atoms).mapToDouble(all::get).toArray())),
        mapValues(texts, all -> Arrays.stream(atoms).mapToObj(all::get).toList()));
  }

  private static SofiException invalid(String name, int atom, String fault) {
    return new SofiException(name + " of atom " + (atom + 1) + " " + fault);
  }

  private static <T> Map<String, List<T>> with(
      Map<String, List<T>> named, String name, List<T> values) {
    Map<String, List<T>> more = new LinkedHashMap<>(named);
    more.put(name, values);
    return Collections.unmodifiableMap(more);
  }

  private static <T> Map<String, List<T>> mapValues(
      Map<String, List<T>> named, UnaryOperator<List<T>> change) {
    Map<String, List<T>> changed = new LinkedHashMap<>();
    named.forEach((name, values) -> changed.put(name, change.apply(values)));
    return Collections.unmodifiableMap(changed);
  }

  /** Returns an unmodifiable list that boxes a number only when it is read. */
  private static List<Double> view(double[] values) {
    return new ComputedList<>(values.length, atom -> values[atom]);
  }
}
