package org.sofi.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The species of a structure, numbered in order of first appearance. */
final class Species {
  /** Up to this many species, a scan finds a name faster than a hash map does. */
  private static final int SCANNED = 8;

  /** The key of every name that is too long to {@link #pack}. */
  private static final long UNPACKED = -1;

  final String[] names;

  /** For each atom, the index of its species in {@link #names}. */
  final int[] kinds;

  /** Where each species would start if the atoms were sorted by it, and then their number. */
  final int[] starts;

  private Species(String[] names, int[] kinds, int[] starts) {
    this.names = names;
    this.kinds = kinds;
    this.starts = starts;
  }

  static Species of(String[] species) {
    int[] kinds = new int[species.length];
    // For each species: its packed name, and then its first atom and its number of atoms.
    long[] table = new long[2 * SCANNED];
    Map<String, Integer> others = null;
    int count = 0;
    for (int atom = 0; atom < kinds.length; ) {
      String name = species[atom];
      if (name == null || name.isEmpty()) {
        throw new SofiException("atom " + (atom + 1) + " has no species");
      }
      long key = pack(name);
      int kind = 0;
      while (kind < count && kind < SCANNED && table[2 * kind] != key) {
        kind++;
      }
      if (key == UNPACKED || kind == SCANNED) {
        others = others == null ? new HashMap<>() : others;
        Integer known = others.putIfAbsent(name, count);
        kind = known == null ? count : known;
      }
      if (kind == count) {
        table = 2 * count < table.length ? table : Arrays.copyOf(table, 4 * count);
        table[2 * count] = key;
        table[2 * count++ + 1] = (long) atom << 32;
      }
      int end = key == UNPACKED ? atom + 1 : markRun(species, atom + 1, key, kinds, kind);
      kinds[atom] = kind;
      table[2 * kind + 1] += end - atom;
      atom = end;
    }
    String[] names = new String[count];
    int[] starts = new int[count + 1];
    for (int kind = 0; kind < count; kind++) {
      names[kind] = species[(int) (table[2 * kind + 1] >>> 32)];
      starts[kind + 1] = starts[kind] + (int) table[2 * kind + 1];
    }
    return new Species(names, kinds, starts);
  }

  /**
   * Gives a kind to the atoms from a start whose symbol is the packed one, and returns the first
   * other. Unpacking the key once is faster than packing each name.
   */
  private static int markRun(String[] species, int start, long key, int[] kinds, int kind) {
    int length = (int) (key >>> 32);
    char first = (char) (key >>> 16);
    char last = (char) key;
    for (int atom = start; atom < species.length; atom++) {
      String name = species[atom];
      if (name == null
          || name.length() != length
          || name.charAt(0) != first
          || (length == 2 && name.charAt(1) != last)) {
        return atom;
      }
      kinds[atom] = kind;
    }
    return species.length;
  }

  /** Returns a symbol of one or two letters as a number, which compares faster than a string. */
  private static long pack(String name) {
    int length = name.length();
    return length > 2
        ? UNPACKED
        : (long) length << 32 | (long) name.charAt(0) << 16 | name.charAt(length - 1);
  }
}
