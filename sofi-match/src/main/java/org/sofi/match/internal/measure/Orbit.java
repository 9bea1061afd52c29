package org.sofi.match.internal.measure;

import org.sofi.api.Vector3;

/**
 * Like atoms that the group exchanges, one for each coset of a site.
 *
 * <p>The nearest symmetric places come from folding all atoms onto the first, averaging, and
 * unfolding: Zabrodsky, Peleg and Avnir, J. Am. Chem. Soc. 114, 7843 (1992). The points passed in
 * are in the frame of the group.
 */
final class Orbit {
  final OrbitType site;
  final int[] atoms;

  Orbit(OrbitType site, int... atoms) {
    this.site = site;
    this.atoms = atoms;
  }

  /** Returns the symmetric place of the first atom. */
  private Vector3 mean(Vector3[] points) {
    Vector3 sum = Vector3.ZERO;
    for (int k = 0; k < atoms.length; k++) {
      sum = sum.plus(site.folds[k].apply(points[atoms[k]]));
    }
    return sum.times(1.0 / atoms.length);
  }

  /** Returns the sum of the squared moves to the symmetric places. */
  double cost(Vector3[] points) {
    Vector3 mean = mean(points);
    double cost = -atoms.length * mean.dot(mean);
    for (int atom : atoms) {
      cost += points[atom].dot(points[atom]);
    }
    return cost;
  }

  /** Writes the symmetric place of each atom. */
  void place(Vector3[] points, Vector3[] places) {
    Vector3 mean = mean(points);
    for (int k = 0; k < atoms.length; k++) {
      places[atoms[k]] = site.folds[k].transpose().apply(mean);
    }
  }
}
