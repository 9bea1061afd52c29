package org.sofi.examples;

import org.sofi.api.Candidate;
import org.sofi.api.Constraint;

public class Pinned implements Constraint {
  @Override
  public boolean allows(Candidate candidate) {
    return candidate.permutation().image(0) == 0;
  }
}
