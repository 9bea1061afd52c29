package org.sofi.bridge.python;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.sofi.api.SofiException;

/**
 * Writes Python's values in its pickle format, which Python reads at the speed of C. Texts and
 * arrays follow their lengths, so no content can be taken for an instruction.
 */
final class Pickler {
  /**
   * What the values since {@link #open} become. Those of a dictionary are key and value in turn.
   */
  enum Container {
    LIST('l'),
    TUPLE('t'),
    DICT('d');

    private final char code;

    Container(char code) {
      this.code = code;
    }
  }

  // The opcodes, as Python's module pickletools names them.
  private static final int MARK = '(';
  private static final int STOP = '.';
  private static final int NONE = 'N';
  private static final int NEWTRUE = 0x88;
  private static final int NEWFALSE = 0x89;
  private static final int BININT = 'J';
  private static final int LONG1 = 0x8a;
  private static final int BINFLOAT = 'G';
  private static final int BINUNICODE = 'X';
  private static final int BINBYTES = 'B';
  private static final int BYTEARRAY8 = 0x96;
  private static final int BINGET = 'h';
  private static final int REDUCE = 'R';

  /** GLOBAL, and then BINPUT, after which the class is number 0. */
  private static final byte[] NDARRAY = "cnumpy\nndarray\nq\0".getBytes(US_ASCII);

  private static final int MAX_BYTES = Integer.MAX_VALUE - 64;

  private ByteBuffer out;
  private boolean knowsArrays;

  Pickler(int expectedBytes) {
    out = ByteBuffer.allocate(expectedBytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  Pickler open() {
    op(MARK, 0);
    return this;
  }

  Pickler close(Container container) {
    op(container.code, 0);
    return this;
  }

  Pickler none() {
    op(NONE, 0);
    return this;
  }

  Pickler truth(boolean value) {
    op(value ? NEWTRUE : NEWFALSE, 0);
    return this;
  }

  Pickler integer(long value) {
    if (value == (int) value) {
      op(BININT, Integer.BYTES).putInt((int) value);
    } else {
      op(LONG1, 1 + Long.BYTES).put((byte) Long.BYTES).putLong(value);
    }
    return this;
  }

  Pickler number(double value) {
    op(BINFLOAT, Double.BYTES).putLong(Long.reverseBytes(Double.doubleToRawLongBits(value)));
    return this;
  }

  Pickler text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    op(BINUNICODE, Integer.BYTES + (long) encoded.length).putInt(encoded.length).put(encoded);
    return this;
  }

  /** Writes a NumPy array of doubles, whose numbers the caller puts into the buffer returned. */
  ByteBuffer doubles(int... shape) {
    return array("<f8", Double.BYTES, shape);
  }

  /** As {@link #doubles}, for 32-bit integers. */
  ByteBuffer integers(int... shape) {
    return array("<i4", Integer.BYTES, shape);
  }

  private ByteBuffer array(String type, int width, int[] shape) {
    if (knowsArrays) {
      op(BINGET, 1).put((byte) 0);
    } else {
      room(NDARRAY.length).put(NDARRAY);
      knowsArrays = true;
    }
    long bytes = width;
    open().open();
    for (int extent : shape) {
      integer(extent);
      bytes *= extent;
    }
    close(Container.TUPLE).text(type);
    // With the two last opcodes, so that writing them does not move the buffer.
    int start = op(BYTEARRAY8, Long.BYTES + bytes + 2).putLong(bytes).position();
    out.position(start + (int) bytes);
    close(Container.TUPLE).op(REDUCE, 0);
    return out.slice(start, (int) bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes bytes that are a pickle of their own, which Python reads only if it needs to. */
  Pickler deferred(Runnable oneValue) {
    int start = op(BINBYTES, Integer.BYTES).putInt(0).position();
    knowsArrays = false;
    oneValue.run();
    op(STOP, 0).putInt(start - Integer.BYTES, out.position() - start);
    knowsArrays = false;
    return this;
  }

  /** Returns a block for Python: its length, and then one pickled list of all their values. */
  static ByteBuffer block(Iterable<Pickler> parts) {
    long bytes = 0;
    for (Pickler part : parts) {
      bytes += part.out.position();
    }
    Pickler all = new Pickler(checked(Integer.BYTES + bytes + 3));
    all.out.putInt((int) bytes + 3);
    all.open();
    for (Pickler part : parts) {
      all.out.put(part.out.array(), 0, part.out.position());
    }
    return all.close(Container.LIST).op(STOP, 0).flip();
  }

  private ByteBuffer op(int code, long argumentBytes) {
    return room(1 + argumentBytes).put((byte) code);
  }

  private ByteBuffer room(long more) {
    if (more > out.remaining()) {
      int size = (int) Math.min(MAX_BYTES, 2L * checked(out.position() + more));
      out =
          ByteBuffer.wrap(Arrays.copyOf(out.array(), size))
              .order(ByteOrder.LITTLE_ENDIAN)
              .position(out.position());
    }
    return out;
  }

  private static int checked(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new SofiException("the result is past the limit of 2 GB for Python");
    }
    return (int) bytes;
  }
}
