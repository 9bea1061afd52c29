package org.sofi.constraints;

import java.util.List;
import org.sofi.api.Candidate;
import org.sofi.api.Constraint;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/**
 * A uniform magnetic field B, by name {@code magnetic-field:X,Y,Z}. It keeps R when det(R)·R·B = B,
 * and R with time reversal when det(R)·R·B = −B, as {@link Candidate#sameDirection} judges.
 */
public final class MagneticField implements Constraint {
  private final UniformField field;

  /** Makes the zero field, which allows every operation. */
  public MagneticField() {
    this(Vector3.ZERO);
  }

  /** Takes a finite field of any strength, in the input's frame. */
  public MagneticField(Vector3 field) {
    this.field = UniformField.of(field);
  }

  @Override
  public String name() {
    return "magnetic-field";
  }

  @Override
  public String description() {
    return "a uniform magnetic field, as magnetic-field:X,Y,Z";
  }

  @Override
  public Constraint withArguments(String arguments) {
    return new MagneticField(Vector3.parse(arguments));
  }

  @Override
  public boolean allows(Candidate candidate) {
    return field.isKept(candidate, Parity.of(candidate));
  }

  /**
   * Tells whether a matrix keeps the field, without a structure.
   *
   * @param tolerance how far the image of the field's unit vector may be from that vector
   */
  public boolean isKeptBy(Matrix3 matrix, double tolerance) {
    double sign = matrix.isProper() ? 1 : -1;
    return field.directions().stream()
        .map(Vector3::unit)
        .allMatch(b -> matrix.apply(b).times(sign).distanceTo(b) <= tolerance);
  }

  @Override
  public boolean isMagnetic() {
    return true;
  }

  @Override
  public boolean allowsTimeReversed(Candidate candidate) {
    return field.isKept(candidate, -Parity.of(candidate));
  }

  @Override
  public List<Vector3> directions(Structure structure) {
    return field.directions();
  }
}
