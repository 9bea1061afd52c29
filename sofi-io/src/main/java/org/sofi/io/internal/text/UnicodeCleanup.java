package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Undoes what editors and word processors do to a line. */
final class UnicodeCleanup {
  /** Byte-order mark, zero-width and direction marks, and the end-of-file mark of DOS. */
  private static final String INVISIBLE = "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u001a";

  /** The minus sign, and the hyphens and dashes that stand in for it. */
  private static final String DASHES = "\u2212\u2010\u2011\u2012\u2013\u2014\ufe63\uff0d";

  private UnicodeCleanup() {}

  /** Returns the line in UTF-8 with plain spaces and minus signs. Columns keep their places. */
  static byte[] plain(byte[] bytes, int start, int end) {
    String line = new String(bytes, start, end - start, UTF_8);
    StringBuilder plain = new StringBuilder(line.length());
    for (int k = 0; k < line.length(); k++) {
      char c = line.charAt(k);
      if (Character.isSpaceChar(c) || c == '\f' || c == 0x0b) {
        plain.append(' ');
      } else if (DASHES.indexOf(c) >= 0 && startsNumber(line, k + 1)) {
        plain.append('-');
      } else if (INVISIBLE.indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return plain.toString().getBytes(UTF_8);
  }

  private static boolean startsNumber(String line, int at) {
    return at < line.length() && "0123456789.,".indexOf(line.charAt(at)) >= 0;
  }
}
