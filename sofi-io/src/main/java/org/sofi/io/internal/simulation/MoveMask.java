package org.sofi.io.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Fields;

/**
 * A POSCAR's selective dynamics as ASE's column {@code move_mask}: one flag for each atom, or three
 * if any atom is fixed in part. T lets it move.
 */
final class MoveMask {
  private static final String NAME = "move_mask";

  private MoveMask() {}

  /** Returns the three flags that follow a position, as in TTF. */
  static String flags(Fields row) {
    StringBuilder flags = new StringBuilder();
    for (int field = 3; field < 6; field++) {
      flags.append(row.word(field).matches("\\.?[Ff].*") ? 'F' : 'T');
    }
    return flags.toString();
  }

  /** Gives a frame the {@link #flags} of each of its atoms. */
  static void addTo(FrameBuilder frame, List<String> flags) {
    boolean isOneFlag = flags.stream().allMatch(own -> own.equals("TTT") || own.equals("FFF"));
    for (int axis = 0; axis < (isOneFlag ? 1 : 3); axis++) {
      int at = axis;
      frame.texts(
          isOneFlag ? NAME : component(axis),
          flags.stream().map(own -> own.charAt(at) == 'F' ? "F" : "T").toArray(String[]::new));
    }
  }

  /** Returns the {@link #flags} of each atom, or none if the texts hold no mask. */
  static List<String> in(Map<String, List<String>> texts) {
    List<List<String>> axes =
        IntStream.range(0, 3)
            .mapToObj(
                axis -> texts.getOrDefault(component(axis), texts.getOrDefault(NAME, List.of())))
            .toList();
    return IntStream.range(0, axes.stream().mapToInt(List::size).min().orElseThrow())
        .mapToObj(
            atom ->
                axes.stream()
                    .map(axis -> axis.get(atom).equals("F") ? "F" : "T")
                    .reduce("", String::concat))
        .toList();
  }

  private static String component(int axis) {
    return NAME + "[" + (axis + 1) + "]";
  }
}
