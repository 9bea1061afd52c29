package org.sofi.tasks.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;

/**
 * Writes vectors, matrices and permutations as one JSON value each. They are nine tenths of what a
 * batch writes, and a call to the generator for each number makes that batch half as long again.
 */
final class NumberArrays {
  /** No number takes more characters, with its comma. */
  private static final int LONGEST = 32;

  private static final long TEN_TO_17 = 100_000_000_000_000_000L;

  private final JsonGenerator json;
  private final char[] text = new char[10 * LONGEST];
  private int size;

  NumberArrays(JsonGenerator json) {
    this.json = json;
  }

  void write(Vector3 vector) throws IOException {
    size = 0;
    row(vector.x(), vector.y(), vector.z());
    json.writeRawValue(text, 0, size - 1);
  }

  void write(Matrix3 m) throws IOException {
    text[0] = '[';
    size = 1;
    row(m.xx(), m.xy(), m.xz());
    row(m.yx(), m.yy(), m.yz());
    row(m.zx(), m.zy(), m.zz());
    text[size - 1] = ']';
    json.writeRawValue(text, 0, size);
  }

  void write(Permutation permutation) throws IOException {
    json.writeRawValue("[");
    size = 0;
    for (int image : permutation.toArray()) {
      if (size > text.length - LONGEST) {
        json.writeRaw(text, 0, size);
        size = 0;
      }
      size = NumberOutput.outputInt(image, text, size);
      text[size++] = ',';
    }
    text[size - 1] = ']';
    json.writeRaw(text, 0, size);
  }

  private void row(double x, double y, double z) {
    text[size++] = '[';
    number(x, ',');
    number(y, ',');
    number(z, ']');
    text[size++] = ',';
  }

  /** Sines and cosines are spared the search for the fewest digits that read back the same. */
  private void number(double value, char after) {
    double magnitude = Math.abs(value);
    if (magnitude >= 0.1 && magnitude < 1) {
      text[size] = '-';
      size += value < 0 ? 1 : 0;
      text[size++] = '0';
      text[size++] = '.';
      size = NumberOutput.outputLong(decimals(magnitude), text, size);
      while (text[size - 1] == '0') {
        size--;
      }
    } else {
      String digits = NumberOutput.toString(value, true);
      digits.getChars(0, digits.length(), text, size);
      size += digits.length();
    }
    text[size++] = after;
  }

  /** Rounds a number from 0.1 to 1 exactly, in 128 bits, to the 17 decimals that fix a double. */
  private static long decimals(double magnitude) {
    // A number that 15 decimals give back, such as 0.6, is written with no more.
    double rounded = Math.rint(magnitude * 1e15);
    if (rounded / 1e15 == magnitude) {
      return (long) rounded;
    }
    int shift = 52 - Math.getExponent(magnitude);
    long significand = (long) Math.scalb(magnitude, shift);
    long low = significand * TEN_TO_17;
    long whole = (Math.multiplyHigh(significand, TEN_TO_17) << (64 - shift)) | (low >>> shift);
    return whole + ((low >>> (shift - 1)) & 1);
  }
}
