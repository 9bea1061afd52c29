package org.sofi.constraints;

import java.util.List;
import org.sofi.api.Candidate;
import org.sofi.api.Vector3;

/** The direction of a uniform field, or zero. Its strength has no bearing on symmetry. */
record UniformField(Vector3 direction) {
  static final UniformField ZERO = new UniformField(Vector3.ZERO);

  static UniformField of(Vector3 field) {
    if (!field.isFinite()) {
      throw new IllegalArgumentException("a field must be finite, found " + field);
    }
    return field.x() == 0 && field.y() == 0 && field.z() == 0
        ? ZERO
        : new UniformField(field.unit());
  }

  /** Tells whether the matrix, times a sign, leaves the field as it is. */
  boolean isKept(Candidate candidate, int sign) {
    return candidate.sameDirection(candidate.matrix().apply(direction).times(sign), direction);
  }

  List<Vector3> directions() {
    return equals(ZERO) ? List.of() : List.of(direction);
  }
}
