package org.sofi.io.internal.frame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.extras.Ghost;
import org.sofi.io.internal.text.SpeciesNames;

/**
 * Remembers the ghost and dummy atoms that a frame leaves out, at no cost until they are written.
 */
final class GhostAtoms {
  Supplier<List<Ghost>> maker = List::of;

  /** By row, the labels such as {@code O:} that were read as X. */
  private Map<Integer, String> labels = Map.of();

  void label(int row, String label) {
    labels = labels.isEmpty() ? new HashMap<>() : labels;
    labels.put(row, label);
  }

  void forgetLabels() {
    labels = Map.of();
  }

  /** Takes all rows of a frame. The arrays and lists must not change afterwards. */
  void take(
      int size,
      String[] species,
      double[] coordinates,
      Map<String, List<Vector3>> allVectors,
      Map<String, double[]> allNumbers,
      Map<String, String[]> allTexts) {
    Map<Integer, String> named = labels;
    Map<String, List<Vector3>> vectors = Map.copyOf(allVectors);
    Map<String, double[]> numbers = Map.copyOf(allNumbers);
    Map<String, String[]> texts = Map.copyOf(allTexts);
    IntFunction<Ghost> ghost =
        row -> {
          String[] label = {named.getOrDefault(row, species[row])};
          Structure point =
              Structure.ofFlat(label, Arrays.copyOfRange(coordinates, 3 * row, 3 * row + 3));
          for (Map.Entry<String, List<Vector3>> column : vectors.entrySet()) {
            Vector3 value = column.getValue().get(row);
            point = value.isFinite() ? point.withVectors(column.getKey(), List.of(value)) : point;
          }
          for (Map.Entry<String, double[]> column : numbers.entrySet()) {
            point = point.withNumbers(column.getKey(), List.of(column.getValue()[row]));
          }
          for (Map.Entry<String, String[]> column : texts.entrySet()) {
            point = point.withTexts(column.getKey(), List.of(column.getValue()[row]));
          }
          return new Ghost(row, point);
        };
    maker =
        () ->
            IntStream.range(0, size)
                .filter(row -> SpeciesNames.isDummy(species[row]))
                .mapToObj(ghost)
                .toList();
  }
}
