package org.sofi.io.internal.xyz;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/** What the comment line of an XYZ frame says in the keys of extended XYZ. */
final class XyzComment {
  private XyzComment() {}

  /** Sets the frame's cell, and returns the columns if the comment lists them. */
  static Optional<XyzColumns> read(String comment, Line in, FrameBuilder frame) {
    String text = comment.indexOf('=') < 0 ? "" : comment.toLowerCase(Locale.ROOT);
    if (!text.contains("lattice") && !text.contains("properties")) {
      return Optional.empty();
    }
    String lattice = value(comment, "Lattice").orElse("");
    // In a plain comment, lattice=fcc and lattice=4.05 are only words.
    Fields numbers = Fields.of(unbracketed(lattice));
    if (numbers.count > 1 && numbers.isReal(0)) {
      frame.cell(in.number, edges(lattice, in), periodicity(value(comment, "pbc").orElse("T"), in));
    }
    String properties = value(comment, "Properties").orElse("");
    return properties.indexOf(':') < 0
        ? Optional.empty()
        : Optional.of(new XyzColumns(properties, in, frame));
  }

  /** Returns the value of a key in any case, without its quotes. Quoted text holds no keys. */
  private static Optional<String> value(String comment, String key) {
    int at = 0;
    while ((at = comment.indexOf('=', at)) >= 0) {
      int start = at + 1;
      while (start < comment.length() && comment.charAt(start) <= ' ') {
        start++;
      }
      int end = valueEnd(comment, start);
      if (endsWithKey(comment, at, key)) {
        return Optional.of(comment.substring(start, end));
      }
      // An empty value is followed by the next key, which must not be passed over.
      at = start > at + 1 && end > start && closer(comment.charAt(start)) == 0 ? start : end;
    }
    return Optional.empty();
  }

  private static boolean endsWithKey(String comment, int equalsSign, String key) {
    int end = equalsSign;
    while (end > 0 && (comment.charAt(end - 1) <= ' ' || comment.charAt(end - 1) == '"')) {
      end--;
    }
    int start = end - key.length();
    return comment.regionMatches(true, start, key, 0, key.length())
        && (start == 0 || " \t\",;".indexOf(comment.charAt(start - 1)) >= 0);
  }

  private static int valueEnd(String comment, int start) {
    char closer = start < comment.length() ? closer(comment.charAt(start)) : 0;
    int depth = 1;
    for (int at = closer == 0 ? start : start + 1; at < comment.length(); at++) {
      char c = comment.charAt(at);
      if (closer == 0 && c <= ' ') {
        return at;
      } else if (c == '\\') {
        at++;
      } else if (c == closer && --depth == 0) {
        return at + 1;
      } else if (c == '[' && closer == ']') {
        depth++;
      }
    }
    return comment.length();
  }

  private static char closer(char opener) {
    int kind = "\"'{[\u201c\u2018".indexOf(opener);
    return kind < 0 ? 0 : "\"'}]\u201d\u2019".charAt(kind);
  }

  static String unbracketed(String value) {
    char[] chars = value.toCharArray();
    for (int k = 0; k < chars.length; k++) {
      chars[k] = "\"'{}[]\u201c\u201d\u2018\u2019".indexOf(chars[k]) < 0 ? chars[k] : ' ';
    }
    return new String(chars).strip();
  }

  private static List<Vector3> edges(String lattice, Line in) {
    Fields numbers = Fields.of(unbracketed(lattice));
    if (numbers.count != 9 || !numbers.areReal(0, 9)) {
      throw in.expected("9 numbers for Lattice", unbracketed(lattice));
    }
    return CellShape.vectors(numbers.reals(0, 9));
  }

  private static boolean[] periodicity(String pbc, Line in) {
    Fields flags = Fields.of(unbracketed(pbc));
    boolean[] periodic = new boolean[3];
    for (int edge = 0; edge < 3; edge++) {
      String flag = flags.word(flags.count == 1 ? 0 : edge).toLowerCase(Locale.ROOT);
      periodic[edge] = flag.equals("t") || flag.equals("true") || flag.equals("1");
      boolean off = flag.equals("f") || flag.equals("false") || flag.equals("0");
      if (flags.count > 3 || !(periodic[edge] || off)) {
        throw in.expected("three of T and F for pbc", flags.from(0));
      }
    }
    return periodic;
  }
}
