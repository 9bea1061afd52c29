package org.sofi.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Plugins;
import org.sofi.core.Sofi;
import org.sofi.match.Matcher;

/** Turns flat arrays into the library's values, and back. */
public final class Bridge {
  /** A host's threads know nothing of the loader that holds these jars, so it is named here. */
  private static final Plugins PLUGINS = Plugins.from(Bridge.class.getClassLoader());

  private Bridge() {}

  /** Returns a builder that finds the plug-ins beside this class, and logs no search. */
  static Sofi.Builder builder() {
    return Sofi.builder().plugins(PLUGINS).logger(new SilentLogger());
  }

  /** Returns a builder that finds the plug-ins beside this class. */
  static Matcher.Builder matcher() {
    return Matcher.builder().plugins(PLUGINS);
  }

  /** Takes the species as one text, with a NUL between each and the next. */
  public static Structure structure(String species, double[] coordinates) {
    String[] names = coordinates.length == 0 ? new String[0] : species.split("\0", -1);
    return Structure.ofFlat(names, coordinates);
  }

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

  static double[] flat(List<Vector3> vectors) {
    return vectors.stream().flatMapToDouble(vector -> Arrays.stream(vector.toArray())).toArray();
  }
}
