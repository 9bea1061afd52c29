package org.sofi.match.internal.search;

/** Gives each source point a target point of its own, once the source has been placed. */
interface AssignmentStep {
  /**
   * Fills in the partners, or returns false if that would be past a limit.
   *
   * @param x with y and z, where each source point now lies
   */
  boolean assign(double[] x, double[] y, double[] z, int[] partners);

  /** Tells whether the step has given up for good. */
  default boolean isPastLimit() {
    return false;
  }
}
