package org.sofi.api;

import java.util.Locale;

/** The lattice that an atom's neighbours resemble, whatever their species and spacing. */
public enum StructureType {
  FCC,
  HCP,
  BCC,
  /** The centre of an icosahedron. */
  ICO,
  /** Simple cubic, as the ions of rock salt are together. */
  SC,
  DIAMOND,
  HEX_DIAMOND,
  /** A liquid, a surface, the side of a vacancy, or another lattice. */
  OTHER;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Returns the name in results, such as {@code hex-diamond}. */
  @Override
  public String toString() {
    return label;
  }
}
