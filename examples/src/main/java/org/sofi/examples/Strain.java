package org.sofi.examples;

import java.util.List;
import org.sofi.api.*;

/** A strain along an axis, which an operation may keep or reverse. */
public class Strain implements Constraint {
  private static final Vector3 AXIS = new Vector3(1, 1, 1);

  @Override
  public boolean allows(Candidate c) {
    return c.keeps(AXIS) || c.sameDirection(c.matrix().apply(AXIS), AXIS.times(-1));
  }

  @Override
  public List<Vector3> directions(Structure structure) {
    return List.of(AXIS);
  }
}
