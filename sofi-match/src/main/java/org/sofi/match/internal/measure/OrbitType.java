package org.sofi.match.internal.measure;

import java.util.Arrays;
import java.util.BitSet;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * A kind of orbit: the subgroup that fixes its first atom, with one atom for each coset. A general
 * position has the identity alone, and an atom on a mirror has that mirror too.
 */
final class OrbitType {
  /** The operations that fix the first atom. */
  final int[] stabilizer;

  /** For each atom of the orbit, an operation that takes the first atom to it. */
  final int[] cosets;

  /** For each operation, the atom of the orbit that it takes the first to. */
  final int[] cosetOf;

  /** For each atom, the matrix that takes it back to the first, and onto the symmetry element. */
  final Matrix3[] folds;

  OrbitType(ProductTable group, BitSet subgroup) {
    stabilizer = subgroup.stream().toArray();
    cosets = new int[group.order() / stabilizer.length];
    folds = new Matrix3[cosets.length];
    cosetOf = new int[group.order()];
    Arrays.fill(cosetOf, -1);
    Matrix3 projector = Matrix3.IDENTITY.times(0);
    for (int member : stabilizer) {
      projector = projector.plus(group.matrix(member).times(1.0 / stabilizer.length));
    }
    for (int g = 0, count = 0; g < cosetOf.length; g++) {
      if (cosetOf[g] < 0) {
        for (int member : stabilizer) {
          cosetOf[group.times(g, member)] = count;
        }
        folds[count] = projector.times(group.matrix(g).transpose());
        cosets[count++] = g;
      }
    }
  }

  /** Returns the number of atoms in an orbit. */
  int size() {
    return cosets.length;
  }

  /** Returns the squared distance of a point from the symmetry element of the first atom. */
  double squaredDistance(Vector3 point) {
    return point.dot(point) - point.dot(folds[0].apply(point));
  }
}
