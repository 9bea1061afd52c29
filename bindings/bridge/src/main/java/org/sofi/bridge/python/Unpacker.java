package org.sofi.bridge.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads what Python packed, from the front. */
final class Unpacker {
  private final byte[] bytes;
  private final ByteBuffer in;

  Unpacker(byte[] bytes, int offset, int length) {
    this.bytes = bytes;
    in = ByteBuffer.wrap(bytes, offset, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasMore() {
    return in.hasRemaining();
  }

  int integer() {
    return in.getInt();
  }

  int[] integers(int count) {
    int[] values = new int[count];
    for (int k = 0; k < count; k++) {
      values[k] = in.getInt();
    }
    return values;
  }

  double[] doubles(int count) {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = in.getDouble();
    }
    return values;
  }

  String text() {
    int length = integer();
    return new String(bytes, skip(length), length, UTF_8);
  }

  /** Passes over some bytes, and returns where they start. */
  int skip(int length) {
    int start = in.position();
    in.position(start + length);
    return start;
  }
}
