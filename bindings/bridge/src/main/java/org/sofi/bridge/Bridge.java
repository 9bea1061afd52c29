package org.sofi.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/** Turns flat arrays into the library's values. */
public final class Bridge {
  private Bridge() {}

  /** Takes the species as whole numbers, of which those from 1 to 118 name elements. */
  public static Structure structure(int[] types, double[] coordinates) {
    String[] names = new String[types.length];
    Arrays.setAll(names, k -> Elements.symbol(types[k]).orElseGet(() -> "type " + types[k]));
    return Structure.ofFlat(names, coordinates);
  }

  public static List<Vector3> vectors(double[] flat) {
    return IntStream.range(0, flat.length / 3)
        .mapToObj(k -> new Vector3(flat[3 * k], flat[3 * k + 1], flat[3 * k + 2]))
        .toList();
  }
}
