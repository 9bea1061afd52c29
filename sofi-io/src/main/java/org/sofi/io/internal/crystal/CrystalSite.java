package org.sofi.io.internal.crystal;

import org.sofi.api.Vector3;

/**
 * One row of a CIF's table of sites.
 *
 * @param label different for each site
 * @param position in fractions of the edges
 * @param assembly names a set of alternatives, or is empty
 * @param group names the alternative that the site is part of, or is empty. As in SHELX, a negative
 *     group is one whose images by symmetry are its alternatives.
 */
record CrystalSite(
    String label,
    String element,
    Vector3 position,
    double occupancy,
    String assembly,
    String group) {

  /** An occupancy above this is 1, but for refinement. */
  private static final double FULL = 0.98;

  boolean isPartial() {
    return occupancy < FULL;
  }

  /** Some files have disorder groups and no occupancies. */
  boolean isDisordered() {
    return isPartial() || !group.isEmpty();
  }

  boolean isSplitIn(double parts) {
    return Math.abs(occupancy * parts - 1) < 0.025;
  }

  CrystalSite full() {
    return new CrystalSite(label, element, position, 1, assembly, group);
  }

  /** Returns the element, with H for deuterium. */
  String kind() {
    return element.equals("D") ? "H" : element;
  }
}
