package org.sofi.io.extras;

import java.util.OptionalDouble;

/**
 * The total energy of a frame, and where it was read.
 *
 * @param kcal in kcal/mol, unless there is none or it is not clear which is meant
 * @param source what was read and in which unit, or with no value the items that compete, if any
 */
public record Energy(OptionalDouble kcal, String source) {
  public static final Energy NONE = new Energy(OptionalDouble.empty(), "");

  /** Returns this, or if it states nothing, what a comment line gives. */
  public Energy orInTitle(String title) {
    return equals(NONE) ? Energies.inTitle(title) : this;
  }
}
