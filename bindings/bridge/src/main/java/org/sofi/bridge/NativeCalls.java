package org.sofi.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.StringJoiner;
import org.sofi.api.Origin;
import org.sofi.api.PluginException;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.core.Plugins;
import org.sofi.core.Sofi;
import org.sofi.match.Matcher;

/** What the C library calls. Text arrives as bytes, because JNI does not check its own strings. */
final class NativeCalls {
  // The values of sofi_status in sofi.h.
  private static final int ARGUMENT = 1;
  private static final int STRUCTURE = 2;
  private static final int PLUGIN = 3;
  private static final int MEMORY = 4;
  private static final int INTERNAL = 6;

  /** A host's threads know nothing of the loader that holds these jars, so it is named here. */
  private static final Plugins PLUGINS = Plugins.from(NativeCalls.class.getClassLoader());

  private NativeCalls() {}

  static Sofi defaults() {
    return Sofi.builder().plugins(PLUGINS).logger(new SilentLogger()).build();
  }

  /**
   * Returns the search with one setting changed, to the text or to the numbers. C has its own forms
   * of a truth value and of the origin; any other setting is an option of the builder.
   */
  static Sofi with(Sofi sofi, String setting, byte[] text, double[] numbers) {
    Sofi.Builder builder = sofi.toBuilder();
    return (switch (setting) {
          case "strict" -> builder.strict(numbers[0] != 0);
          case "origin-centroid" -> builder.origin(Origin.centroid());
          case "origin-mass" -> builder.origin(Origin.centreOfMass());
          case "origin-atom" -> builder.origin(Origin.atom((int) numbers[0]));
          case "origin-point" -> builder.origin(Origin.point(Bridge.vectors(numbers).get(0)));
          default -> builder.option(setting, numbers.length == 0 ? decoded(text) : joined(numbers));
        })
        .build();
  }

  /** Java writes a double with enough digits to read the same one back. */
  private static String joined(double[] numbers) {
    StringJoiner text = new StringJoiner(",");
    for (double number : numbers) {
      text.add(Double.toString(number));
    }
    return text.toString();
  }

  /** Takes the species as one text, with a NUL between each and the next. */
  static Structure ofSpecies(byte[] species, double[] coordinates) {
    String[] names = coordinates.length == 0 ? new String[0] : decoded(species).split("\0", -1);
    return Structure.ofFlat(names, coordinates);
  }

  /** Takes the memory of C's array of int. */
  static Structure ofTypes(byte[] types, double[] coordinates) {
    int[] numbers = new int[types.length / Integer.BYTES];
    ByteBuffer.wrap(types).order(ByteOrder.nativeOrder()).asIntBuffer().get(numbers);
    return Bridge.structure(numbers, coordinates);
  }

  static FlatSymmetry find(Sofi sofi, Structure structure) {
    return new FlatSymmetry(sofi.find(structure));
  }

  static FlatMatch match(Structure a, Structure b, boolean mirror, boolean keepBonds) {
    Matcher.Builder builder = Matcher.builder().plugins(PLUGINS);
    return new FlatMatch(builder.mirror(mirror).keepBonds(keepBonds).build().match(a, b));
  }

  static int status(Throwable fault) {
    if (fault instanceof SofiException) {
      return fault instanceof PluginException ? PLUGIN : STRUCTURE;
    }
    if (fault instanceof IllegalArgumentException) {
      return ARGUMENT;
    }
    return fault instanceof OutOfMemoryError ? MEMORY : INTERNAL;
  }

  private static String decoded(byte[] text) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString();
    } catch (CharacterCodingException fault) {
      throw new IllegalArgumentException("a name is not valid UTF-8", fault);
    }
  }
}
