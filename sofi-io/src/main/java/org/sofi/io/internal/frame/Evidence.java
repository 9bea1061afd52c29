package org.sofi.io.internal.frame;

/**
 * How well the start of a file fits a format. The greater strength wins, then the earlier line.
 *
 * @param line the index in the {@link FileHead} of the line that shows the format
 */
public record Evidence(Strength strength, int line) {
  public static final Evidence NONE = new Evidence(Strength.NONE, 0);

  /** From weakest to strongest. A file's name usually ranks between LAYOUT and MARKER. */
  public enum Strength {
    NONE,
    /** The lines could be of this format, if no other fits. */
    FALLBACK,
    /** The lines are laid out as in this format. */
    LAYOUT,
    /** A line has a keyword of this format alone, though a title could quote it. */
    MARKER,
    /** The format's header is at its fixed place. */
    HEADER,
    /** No other format needs to be asked. */
    CERTAIN
  }

  /** Returns evidence from the head as a whole. */
  public static Evidence of(Strength strength) {
    return new Evidence(strength, 0);
  }

  /** As {@link #of(Strength)} if the head has passed a test, and else none. */
  public static Evidence of(Strength strength, boolean fits) {
    return fits ? of(strength) : NONE;
  }

  public boolean exists() {
    return strength != Strength.NONE;
  }

  public boolean isStrongerThan(Evidence other) {
    return strength == other.strength ? line < other.line : strength.compareTo(other.strength) > 0;
  }

  /** Returns the stronger of the two. */
  public Evidence or(Evidence other) {
    return other.isStrongerThan(this) ? other : this;
  }
}
