package org.sofi.io.internal.cif;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The values of a loop, end to end in one array, so that millions of them cost no objects. */
final class CifValues {
  private byte[] bytes = new byte[64];
  private int[] ends = new int[8];
  private int size;

  int size() {
    return size;
  }

  int length() {
    return start(size);
  }

  void add(byte[] text, int from, int to) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    int start = length();
    int end = start + to - from;
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, end + end / 2);
    }
    System.arraycopy(text, from, bytes, start, to - from);
    ends[size++] = end;
  }

  String get(int index) {
    return new String(bytes, start(index), ends[index] - start(index), UTF_8).strip();
  }

  private int start(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }
}
