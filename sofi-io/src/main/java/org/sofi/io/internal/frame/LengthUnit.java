package org.sofi.io.internal.frame;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The units in which files give lengths. */
public enum LengthUnit {
  ANGSTROM("ångström", 1, ".*ngstr.*|angs?"),
  BOHR("bohr", FrameBuilder.BOHR, "bohrs?|a\\.u\\.?|au|atomic.units?"),
  NANOMETRE("nm", 10, "nm|nanomet.*"),
  PICOMETRE("pm", 0.01, "pm|picomet.*");

  public final String word;
  public final double angstroms;
  private final String spellings;

  LengthUnit(String word, double angstroms, String spellings) {
    this.word = word;
    this.angstroms = angstroms;
    this.spellings = spellings;
  }

  /** Returns the unit that a word names, in any case. */
  public static Optional<LengthUnit> named(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(unit -> lower.matches(unit.spellings)).findFirst();
  }
}
