package org.sofi.core.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.refine.Fit;

/**
 * The eight operations of D2h on a linear structure, about one direction across it.
 *
 * <p>An operation is three bits that tell whether it reverses the axis, that direction, and the
 * third one, so a product is an exclusive or. A set of operations is a mask of eight bits.
 *
 * <p>With an n-fold axis, each of the eight stands for n operations: itself after every n-fold
 * turn. The two mirrors along the axis are then 90°/n apart. Together these make D(2n)h, whose
 * subgroups include Cnv, Cnh, S2n, Dn, Dnd and Dnh.
 */
final class D2hOperations {
  static final int ALL = 0xFF;

  /** The operations that leave the ends where they are: C2v. */
  static final int KEEPING_ENDS = 0x55;

  /** The identity and the half turn about the axis. */
  static final int TURNS = 0x41;

  private final Fit[][] fits = new Fit[8][];

  D2hOperations(SearchContext context, LinearFit shape, Vector3 across, int wanted, int fold) {
    Vector3 axis = shape.line().axis();
    Matrix3[] mirrors = {
      Matrix3.reflection(axis), Matrix3.reflection(across), Matrix3.reflection(axis.cross(across))
    };
    Fit identity = Fit.identity(shape.flip().size());
    for (int bits = 0; bits < 8; bits++) {
      if (has(wanted, bits)) {
        Permutation permutation = bits % 2 == 1 ? shape.flip() : identity.permutation;
        fits[bits] = new Fit[fold];
        for (int k = 0; k < fold; k++) {
          // The turn that takes the second mirror from 90° to 90°/n is twice their difference.
          int halfSteps = 2 * k + (bits >= 4 ? 1 - fold : 0);
          Matrix3 matrix = matrix(mirrors, bits);
          if (halfSteps != 0) {
            matrix = Matrix3.rotation(axis, Math.PI * halfSteps / fold).times(matrix);
          }
          fits[bits][k] = bits + k == 0 ? identity : context.fitter().measure(permutation, matrix);
        }
      }
    }
  }

  /** The reflections commute, and two of them are minus the third. */
  private static Matrix3 matrix(Matrix3[] mirrors, int bits) {
    return switch (Integer.bitCount(bits)) {
      case 0 -> Matrix3.IDENTITY;
      case 1 -> mirrors[Integer.numberOfTrailingZeros(bits)];
      case 2 -> mirrors[Integer.numberOfTrailingZeros(7 - bits)].times(-1);
      default -> Matrix3.INVERSION;
    };
  }

  static boolean has(int mask, int bits) {
    return (mask >> bits & 1) == 1;
  }

  /** Returns the group that a set of operations generates. */
  static int span(int mask) {
    int group = 1;
    for (int bits = 1; bits < 8; bits++) {
      for (int member = 0; has(mask, bits) && member < 8; member++) {
        group |= has(group, member) ? 1 << (member ^ bits) : 0;
      }
    }
    return group;
  }

  /** Returns the identity and those of a set of operations that pass a test. */
  int where(int mask, Predicate<Fit> test) {
    int passing = 1;
    for (int bits = 1; bits < 8; bits++) {
      boolean passes = has(mask, bits);
      for (int k = 0; passes && k < fits[bits].length; k++) {
        passes = test.test(fits[bits][k]);
      }
      passing |= passes ? 1 << bits : 0;
    }
    return passing;
  }

  /** Lists a group's members, those of a subgroup first. */
  List<Fit> members(int subgroup, int group) {
    List<Fit> members = new ArrayList<>();
    for (int mask : new int[] {subgroup, group & ~subgroup}) {
      for (int bits = 0; bits < 8; bits++) {
        if (has(mask, bits)) {
          Collections.addAll(members, fits[bits]);
        }
      }
    }
    return members;
  }
}
