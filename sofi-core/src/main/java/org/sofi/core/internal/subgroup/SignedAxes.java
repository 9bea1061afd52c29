package org.sofi.core.internal.subgroup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.core.internal.closure.OperationTable;
import org.sofi.core.internal.refine.Fit;

/**
 * Lists the ways in which a group of involutions can be a subgroup of D2h about a long axis.
 *
 * <p>Each member keeps or reverses each of three axes. Its permutation tells what it does to the
 * long axis, and its handedness ties the other two together. That leaves a choice: exchanging the
 * ends of a chain improperly is a mirror or the inversion, so four permutations are C2v or C2h.
 */
final class SignedAxes {
  private SignedAxes() {}

  /** Returns a matrix for each member, for each way. There is none unless all are involutions. */
  static List<List<Matrix3>> of(OperationTable table, Subgroup group, Vector3 axis) {
    int[] members = group.members();
    if (members.length > 8 || IntStream.of(members).anyMatch(g -> table.product(g, g) != 0)) {
      return List.of();
    }
    // Subgroup lists the members coset by coset, so the bits of an index are its generators.
    int reversingEnds = 0;
    int improper = 0;
    for (int bit = 1; bit < members.length; bit *= 2) {
      Fit generator = table.get(members[bit]);
      reversingEnds |= generator.unpolished.apply(axis).dot(axis) < 0 ? bit : 0;
      improper |= generator.proper ? 0 : bit;
    }
    Vector3 east = axis.perpendicular();
    List<List<Matrix3>> ways = new ArrayList<>();
    for (int reversingEast = 0; reversingEast < members.length; reversingEast++) {
      int reversingNorth = improper ^ reversingEnds ^ reversingEast;
      List<Matrix3> matrices = new ArrayList<>();
      for (int member = 0; member < members.length; member++) {
        matrices.add(
            mirror(axis, member & reversingEnds)
                .times(mirror(east, member & reversingEast))
                .times(mirror(axis.cross(east), member & reversingNorth)));
      }
      // Exchanging east and north is only a turn about the axis.
      if (reversingEast <= reversingNorth && new HashSet<>(matrices).size() == members.length) {
        ways.add(matrices);
      }
    }
    return ways;
  }

  private static Matrix3 mirror(Vector3 normal, int reversals) {
    return Integer.bitCount(reversals) % 2 == 1 ? Matrix3.reflection(normal) : Matrix3.IDENTITY;
  }
}
