package org.sofi.constraints;

import java.util.List;
import org.sofi.api.Candidate;
import org.sofi.api.Constraint;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/**
 * A uniform electric field E, by name {@code electric-field:X,Y,Z}. It keeps R when R·E = E, as
 * {@link Candidate#sameDirection} judges.
 */
public final class ElectricField implements Constraint {
  private final UniformField field;

  /** Makes the zero field, which allows every operation. */
  public ElectricField() {
    this(Vector3.ZERO);
  }

  /** Takes a finite field of any strength, in the input's frame. */
  public ElectricField(Vector3 field) {
    this.field = UniformField.of(field);
  }

  @Override
  public boolean allows(Candidate candidate) {
    return field.isKept(candidate, 1);
  }

  @Override
  public List<Vector3> directions(Structure structure) {
    return field.directions();
  }

  @Override
  public Constraint withArguments(String arguments) {
    return new ElectricField(Vector3.parse(arguments));
  }

  @Override
  public String name() {
    return "electric-field";
  }

  @Override
  public String description() {
    return "a uniform electric field, as electric-field:X,Y,Z";
  }
}
