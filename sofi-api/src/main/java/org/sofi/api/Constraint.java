package org.sofi.api;

import java.util.List;

/**
 * Rejects operations. The answer is then the largest group with no rejected member, so the allowed
 * operations need not form a group themselves. The identity is never rejected.
 *
 * <pre>{@code
 * Sofi.builder().constraint(candidate -> candidate.keeps(Vector3.Z)).build();
 * }</pre>
 */
@FunctionalInterface
public interface Constraint extends Plugin {
  boolean allows(Candidate candidate);

  /**
   * Returns the directions that matter to this constraint. A linear structure or an atom has
   * infinitely many axes and mirrors, and the search tries those that these directions define. If
   * there are none, it takes the directions that {@link #allows} gives to {@link Candidate#keeps}
   * and {@link Candidate#sameDirection}. Failing those, it asks about turns that need not fit the
   * atoms, to find an axis that the constraint keeps. It also goes round the structure's axis, in
   * steps down to 1e-4 radians.
   */
  default List<Vector3> directions(Structure structure) {
    return List.of();
  }

  /** Tells whether time reversal changes this constraint. If so, a result has a magnetic group. */
  default boolean isMagnetic() {
    return false;
  }

  /** Tells whether the operation is allowed when it is combined with time reversal. */
  default boolean allowsTimeReversed(Candidate candidate) {
    return allows(candidate);
  }

  @Override
  default Constraint withArguments(String arguments) {
    return (Constraint) Plugin.super.withArguments(arguments);
  }
}
