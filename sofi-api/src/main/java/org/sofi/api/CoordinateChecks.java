package org.sofi.api;

import org.jspecify.annotations.Nullable;

/** Checks that coordinates are finite and that no two atoms are at one point, in linear time. */
final class CoordinateChecks {
  /** Keeps the fourth powers of lengths, which the fits form, within the range of a double. */
  private static final double MAX_COORDINATE = 1e60;

  /** Up to this many atoms, comparing one atom in a hundred with all others costs little. */
  private static final int FEW = 512;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private CoordinateChecks() {}

  /** Throws a {@link SofiException} that names the first atom at fault. */
  static void check(double[] xyz) {
    check(xyz, null);
  }

  /**
   * Likewise for atoms of another structure or their periodic images, named by their indices there.
   */
  static void check(double[] xyz, int @Nullable [] originals) {
    if (xyz.length > 3 * FEW || !arePlainlySound(xyz)) {
      findFault(xyz, originals);
    }
  }

  /**
   * Marks one bit for each atom, by its squared distance from an arbitrary point, and compares
   * coordinates only when that bit is taken.
   */
  private static boolean arePlainlySound(double[] xyz) {
    int bits = 32 - Integer.numberOfLeadingZeros(xyz.length / 4 + 1);
    long[] seen = new long[1 << bits];
    for (int at = 0; at < xyz.length; at += 3) {
      double x = xyz[at] - 0.7310585, y = xyz[at + 1] - 1.9477340, z = xyz[at + 2] + 2.5029078;
      double squared = x * x + y * y + z * z;
      int hash = (int) ((Double.doubleToRawLongBits(squared) * MIXER) >>> (58 - bits));
      long word = seen[hash >> 6];
      if (!(squared < MAX_COORDINATE) || ((word >> hash & 1) != 0 && repeats(xyz, at))) {
        return false;
      }
      seen[hash >> 6] = word | 1L << hash;
    }
    return true;
  }

  private static boolean repeats(double[] xyz, int at) {
    for (int other = 0; other < at; other += 3) {
      if (xyz[other] == xyz[at] && xyz[other + 1] == xyz[at + 1] && xyz[other + 2] == xyz[at + 2]) {
        return true;
      }
    }
    return false;
  }

  private static void findFault(double[] xyz, int @Nullable [] originals) {
    int atoms = xyz.length / 3;
    int bits = 33 - Integer.numberOfLeadingZeros(atoms);
    int[] table = new int[1 << bits];
    for (int atom = 0; atom < atoms; atom++) {
      double x = xyz[3 * atom];
      double y = xyz[3 * atom + 1];
      double z = xyz[3 * atom + 2];
      if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) <= MAX_COORDINATE)) {
        checkRange(atom, new Vector3(x, y, z));
      }
      int slot = (int) (hash(x, y, z) >>> (64 - bits));
      for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
        int other = table[slot] - 1;
        if (x == xyz[3 * other] && y == xyz[3 * other + 1] && z == xyz[3 * other + 2]) {
          throw new SofiException(
              "atoms "
                  + ((originals == null ? other : originals[other]) + 1)
                  + " and "
                  + ((originals == null ? atom : originals[atom]) + 1)
                  + (originals == null ? "" : ", or their periodic images,")
                  + " are at the same point "
                  + new Vector3(x, y, z));
        }
      }
      table[slot] = atom + 1;
    }
  }

  private static void checkRange(int atom, Vector3 position) {
    for (double coordinate : position.toArray()) {
      if (!(Math.abs(coordinate) <= MAX_COORDINATE)) {
        String fault = Double.isFinite(coordinate) ? "is past the limit of 1e60" : "is not finite";
        throw new SofiException(
            "atom " + (atom + 1) + " has a coordinate that " + fault + ": " + coordinate);
      }
    }
  }

  private static long hash(double x, double y, double z) {
    long sum = bits(x) + Long.rotateLeft(bits(y), 21) + Long.rotateLeft(bits(z), 42);
    return (sum ^ (sum >>> 32)) * MIXER;
  }

  /** Adding zero turns -0.0 into 0.0. */
  private static long bits(double value) {
    return Double.doubleToRawLongBits(value + 0.0);
  }
}
