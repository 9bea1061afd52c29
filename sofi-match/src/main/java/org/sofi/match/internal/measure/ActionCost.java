package org.sofi.match.internal.measure;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.OrientationFit;

/**
 * The cost of one action as a function of the group's orientation R: the sum of squared radii,
 * minus a quadratic form in the nine entries of R. It takes O(N) to set up, and O(1) to evaluate.
 *
 * <p>The symmetric structure changes with R, so a fit of two rigid structures would only creep to
 * the least cost, over hundreds of rounds for a long molecule. Newton's method takes a few.
 */
final class ActionCost {
  final Action action;
  private final double total;
  private final OrientationFit form;

  ActionCost(Atoms atoms, Action action) {
    this.action = action;
    total = atoms.size();
    form = new OrientationFit(total);
    for (Orbit orbit : action.orbits()) {
      for (int row = 0; row < 3; row++) {
        // One coordinate of the sum of the folded atoms is the overlap of this matrix with R.
        Matrix3 linear = Matrix3.IDENTITY.times(0);
        for (int k = 0; k < orbit.atoms.length; k++) {
          Vector3 point = atoms.points[orbit.atoms[k]];
          linear = linear.plus(Matrix3.outer(point, orbit.site.folds[k].row(row)));
        }
        form.addSquare(linear, 1.0 / orbit.atoms.length);
      }
    }
  }

  double at(Matrix3 orientation) {
    return total - form.at(orientation);
  }

  /** Returns the orientation of a least cost near a start. */
  Matrix3 minimize(Matrix3 start) {
    return form.maximumNear(start);
  }
}
