package org.sofi.bridge.python;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.sofi.api.SofiException;

/**
 * Writes Python's values in its pickle format, which Python reads at the speed of C. Texts and
 * arrays follow their lengths, so no content can be taken for an instruction.
 */
final class Pickler {
  // What the values since open() become. Those of a dictionary are key and value in turn.
  static final int LIST = 'l';
  static final int TUPLE = 't';
  static final int DICT = 'd';

  // The other opcodes, as Python's module pickletools names them.
  private static final int MARK = '(';
  private static final int STOP = '.';
  private static final int NONE = 'N';
  private static final int NEWTRUE = 0x88;
  private static final int NEWFALSE = 0x89;
  private static final int BININT = 'J';
  private static final int LONG1 = 0x8a;
  private static final int LONG4 = 0x8b;
  private static final int BINFLOAT = 'G';
  private static final int BINUNICODE = 'X';
  private static final int BINBYTES = 'B';
  private static final int BYTEARRAY8 = 0x96;
  private static final int REDUCE = 'R';

  // An array is the call ndarray((shape), type, bytes). The first names that class and stores it.
  private static final byte[] FIRST_ARRAY = "cnumpy\nndarray\nq\0((".getBytes(US_ASCII);
  private static final byte[] NEXT_ARRAY = "h\0((".getBytes(US_ASCII);
  private static final byte[] DOUBLES = "tV<f8\n".getBytes(US_ASCII);
  private static final byte[] INTEGERS = "tV<i4\n".getBytes(US_ASCII);

  private static final int MAX_BYTES = Integer.MAX_VALUE - 64;

  private byte[] bytes;
  private int size;

  private boolean knowsArrays;

  Pickler(int expectedBytes) {
    bytes = new byte[expectedBytes];
  }

  Pickler open() {
    return op(MARK, 0);
  }

  Pickler close(int container) {
    return op(container, 0);
  }

  Pickler none() {
    return op(NONE, 0);
  }

  Pickler truth(boolean value) {
    return op(value ? NEWTRUE : NEWFALSE, 0);
  }

  Pickler integer(long value) {
    if (value == (int) value) {
      op(BININT, Integer.BYTES).put((int) value);
    } else {
      op(LONG1, 1 + Long.BYTES).op(Long.BYTES, 0).putLong(value);
    }
    return this;
  }

  Pickler integer(BigInteger value) {
    byte[] highFirst = value.toByteArray();
    op(LONG4, Integer.BYTES + (long) highFirst.length).put(highFirst.length);
    for (int k = highFirst.length - 1; k >= 0; k--) {
      bytes[size++] = highFirst[k];
    }
    return this;
  }

  Pickler number(double value) {
    op(BINFLOAT, Double.BYTES).putLong(Long.reverseBytes(Double.doubleToRawLongBits(value)));
    return this;
  }

  Pickler text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    op(BINUNICODE, Integer.BYTES + (long) encoded.length).put(encoded.length);
    put(encoded, encoded.length);
    return this;
  }

  /** Writes a NumPy array. */
  Pickler array(double[] values, int... shape) {
    startArray(DOUBLES, (long) Double.BYTES * values.length, shape);
    for (double value : values) {
      putLong(Double.doubleToRawLongBits(value));
    }
    return close(TUPLE).op(REDUCE, 0);
  }

  Pickler array(int[] values, int... shape) {
    startArray(INTEGERS, (long) Integer.BYTES * values.length, shape);
    for (int value : values) {
      put(value);
    }
    return close(TUPLE).op(REDUCE, 0);
  }

  private void startArray(byte[] type, long length, int[] shape) {
    byte[] start = knowsArrays ? NEXT_ARRAY : FIRST_ARRAY;
    knowsArrays = true;
    put(start, start.length);
    for (int extent : shape) {
      integer(extent);
    }
    put(type, type.length);
    op(BYTEARRAY8, Long.BYTES + length).putLong(length);
  }

  private void put(int value) {
    putAt(size, value);
    size += Integer.BYTES;
  }

  private void putLong(long value) {
    put((int) value);
    put((int) (value >>> Integer.SIZE));
  }

  private void putAt(int at, int value) {
    bytes[at + 3] = (byte) (value >>> 24);
    bytes[at + 2] = (byte) (value >>> 16);
    bytes[at + 1] = (byte) (value >>> 8);
    bytes[at] = (byte) value;
  }

  private void put(byte[] more, int length) {
    room(length);
    System.arraycopy(more, 0, bytes, size, length);
    size += length;
  }

  /** Writes bytes that are a pickle of their own, which Python reads only if it needs to. */
  Pickler deferred(Runnable oneValue) {
    op(BINBYTES, Integer.BYTES).put(0);
    int start = size;
    knowsArrays = false;
    oneValue.run();
    op(STOP, 0).putAt(start - Integer.BYTES, size - start);
    knowsArrays = false;
    return this;
  }

  /** Returns a block for Python: its length, and then one pickled list of all their values. */
  static ByteBuffer block(List<Pickler> parts) {
    long length = "(l.".length();
    for (Pickler part : parts) {
      length += part.size;
    }
    Pickler all = new Pickler(checked(Integer.BYTES + length));
    all.put((int) length);
    all.open();
    for (Pickler part : parts) {
      all.put(part.bytes, part.size);
    }
    return ByteBuffer.wrap(all.close(LIST).op(STOP, 0).bytes);
  }

  private Pickler op(int code, long argumentBytes) {
    room(1 + argumentBytes);
    bytes[size++] = (byte) code;
    return this;
  }

  private void room(long more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, 2L * checked(size + more)));
    }
  }

  private static int checked(long length) {
    if (length > MAX_BYTES) {
      throw new SofiException("the result is past the limit of 2 GB for Python");
    }
    return (int) length;
  }
}
