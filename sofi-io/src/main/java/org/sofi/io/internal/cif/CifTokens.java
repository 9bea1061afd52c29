package org.sofi.io.internal.cif;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.sofi.io.internal.text.LineSource;

/**
 * Splits text into the tokens of CIF 1.1, or of CIF 2.0 if the file says that it is that: Bernstein
 * et al., J. Appl. Cryst. 49, 277 (2016).
 */
final class CifTokens {
  enum Kind {
    HEADING,
    SAVE_FRAME,
    LOOP,
    NAME,
    VALUE,
    COMMENT,
    /** A value that the file ends in before it is closed. */
    UNCLOSED,
    END
  }

  /** The current token is this range of bytes, without its quotes. */
  byte[] bytes = new byte[0];

  int from;
  int to;
  long line;

  private final LineSource in;
  private int at;
  private int end;
  private boolean isVersion2;

  /** How many lists and tables of CIF 2.0 are open. */
  private int depth;

  CifTokens(LineSource in) {
    this.in = in;
  }

  String text() {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Tells whether the current token runs up to the end of a file that has no last line end. */
  boolean touchesEnd() {
    return !in.terminated && to == end;
  }

  /** Moves to the next token. A list or a table is one value, with no text. */
  Kind next() {
    Kind kind = token();
    while (depth > 0 && kind != Kind.END && kind != Kind.UNCLOSED) {
      kind = token();
    }
    if (depth > 0) {
      depth = 0;
      return Kind.UNCLOSED;
    }
    return kind;
  }

  private Kind token() {
    while (at == end || in.bytes[at] == ' ' || in.bytes[at] == '\t') {
      if (at < end) {
        at++;
      } else if (!nextLine()) {
        return Kind.END;
      }
    }
    bytes = in.bytes;
    line = in.number;
    from = at;
    byte first = bytes[at];
    if (first == '#') {
      at = end;
      to = end;
      isVersion2 |= startsWith("#\\#cif_2");
      return Kind.COMMENT;
    }
    if (first == ';' && at == in.start) {
      return lines(first, 1);
    }
    if (first == '\'' || first == '"') {
      return isVersion2 && repeats(first, 3) ? lines(first, 3) : quoted(first);
    }
    if (isVersion2 && (first == '[' || first == '{' || closesList(first))) {
      depth += closesList(first) ? -1 : 1;
      to = from;
      at++;
      return Kind.VALUE;
    }
    return word(first);
  }

  private boolean nextLine() {
    boolean found = in.next();
    at = found ? in.start : end;
    end = found ? in.end : end;
    return found;
  }

  private boolean closesList(byte b) {
    return depth > 0 && (b == ']' || b == '}');
  }

  private boolean isBlank(int index) {
    return index == end || bytes[index] == ' ' || bytes[index] == '\t';
  }

  private Kind word(byte first) {
    while (!isBlank(at) && !closesList(bytes[at])) {
      at++;
    }
    to = at;
    if (first == '_') {
      return Kind.NAME;
    }
    if (to - from >= 5 && bytes[from + 4] == '_') {
      if (startsWith("data_")) {
        return Kind.HEADING;
      }
      if (startsWith("save_")) {
        return Kind.SAVE_FRAME;
      }
      if (startsWith("loop_") && to - from == 5) {
        return Kind.LOOP;
      }
    }
    from = to - from == 1 && (first == '?' || first == '.') ? to : from;
    return Kind.VALUE;
  }

  private boolean startsWith(String prefix) {
    return text().regionMatches(true, 0, prefix, 0, prefix.length());
  }

  /**
   * Only a quote before a blank closes a value, as in 'O5' atom'. The key of a table in CIF 2.0 is
   * followed by a colon. A quote that is left open closes with its line.
   */
  private Kind quoted(byte quote) {
    from = ++at;
    while (at < end && !(bytes[at] == quote && (depth > 0 || isBlank(at + 1)))) {
      at++;
    }
    to = at;
    if (at == end) {
      return in.terminated ? Kind.VALUE : Kind.UNCLOSED;
    }
    at += depth > 0 && at + 1 < end && bytes[at + 1] == ':' ? 2 : 1;
    return Kind.VALUE;
  }

  /** Reads a value that may span lines: between semicolons that start lines, or triple quotes. */
  private Kind lines(byte mark, int marks) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    at += marks;
    while (!(repeats(mark, marks) && (mark != ';' || at == in.start))) {
      if (at < end) {
        int length = mark == ';' ? end - at : 1;
        text.write(in.bytes, at, length);
        at += length;
      } else if (nextLine()) {
        text.write('\n');
      } else {
        return Kind.UNCLOSED;
      }
    }
    at += marks;
    bytes = text.toByteArray();
    from = 0;
    to = bytes.length;
    return Kind.VALUE;
  }

  private boolean repeats(byte mark, int times) {
    int count = 0;
    while (count < times && at + count < end && in.bytes[at + count] == mark) {
      count++;
    }
    return count == times;
  }
}
