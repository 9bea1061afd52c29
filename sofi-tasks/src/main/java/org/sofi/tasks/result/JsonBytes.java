package org.sofi.tasks.result;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * The bytes of JSON values on their way to a stream. Each value is followed by a comma, which a
 * closing bracket replaces. With a general JSON generator, a batch of {@code find} takes over half
 * as long again.
 */
final class JsonBytes {
  /** The bytes of each small index and its comma, lowest first, and above them their count. */
  private static final long[] SMALL = new long[1000];

  static {
    for (int index = 0; index < SMALL.length; index++) {
      long packed = ',';
      long count = 1;
      for (int rest = index; rest > 0 || count == 1; rest /= 10, count++) {
        packed = packed << 8 | ('0' + rest % 10);
      }
      SMALL[index] = count << 32 | packed;
    }
  }

  private final OutputStream out;
  private final byte[] bytes = new byte[4096];
  private final ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final Decimals decimals = new Decimals(bytes);
  private int size;

  JsonBytes(OutputStream out) {
    this.out = out;
  }

  /** Makes room for a number, its comma and a bracket. */
  private void reserve() throws IOException {
    if (size > bytes.length - 2 * Decimals.LONGEST) {
      out.write(bytes, 0, size);
      size = 0;
    }
  }

  void open(char bracket) throws IOException {
    reserve();
    bytes[size++] = (byte) bracket;
  }

  void close(char bracket) throws IOException {
    size -= bytes[size - 1] == ',' ? 1 : 0;
    reserve();
    bytes[size++] = (byte) bracket;
    bytes[size++] = ',';
  }

  /** Takes a short name, with its quotes and colon. */
  void name(byte[] encoded) throws IOException {
    reserve();
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
  }

  void name(String name) throws IOException {
    text(name);
    bytes[size - 1] = ':';
  }

  void number(int number) throws IOException {
    reserve();
    size = NumberOutput.outputInt(number, bytes, size);
    bytes[size++] = ',';
  }

  /** JSON has no infinity and no NaN, so these are texts. */
  void number(double number) throws IOException {
    if (Double.isFinite(number)) {
      reserve();
      size = decimals.write(number, size);
      bytes[size++] = ',';
    } else {
      text(Double.toString(number));
    }
  }

  /** The table spares a branch on each number's length, which a permutation makes random. */
  void indexes(int[] indexes) throws IOException {
    open('[');
    for (int index : indexes) {
      if (index < SMALL.length) {
        reserve();
        long packed = SMALL[index];
        words.putInt(size, (int) packed);
        size += (int) (packed >> 32);
      } else {
        number(index);
      }
    }
    close(']');
  }

  void row(double x, double y, double z) throws IOException {
    open('[');
    number(x);
    number(y);
    number(z);
    close(']');
  }

  void literal(String word) throws IOException {
    append(word);
    bytes[size++] = ',';
  }

  /** Pure ASCII reads the same in every locale, and holds nothing that a terminal would obey. */
  void text(String text) throws IOException {
    open('"');
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c > '~') {
        append("\\u" + HexFormat.of().withUpperCase().toHexDigits(c));
      } else if (c < ' ' || c == '"' || c == '\\') {
        append(new String(JsonStringEncoder.getInstance().quoteAsString(String.valueOf(c))));
      } else {
        open(c);
      }
    }
    bytes[size++] = '"';
    bytes[size++] = ',';
  }

  private void append(String ascii) throws IOException {
    for (int k = 0; k < ascii.length(); k++) {
      open(ascii.charAt(k));
    }
  }

  /** Ends the line of the outermost value, and passes on what is left. */
  void endLine() throws IOException {
    bytes[size - 1] = '\n';
    out.write(bytes, 0, size);
  }
}
