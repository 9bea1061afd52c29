package org.sofi.bridge.python;

import org.sofi.api.Candidate;
import org.sofi.api.Constraint;
import org.sofi.api.Vector3;
import org.sofi.tasks.result.Lazy;

/** Asks the Python functions of a call about each operation. */
record PythonConstraint(Questions python) implements Constraint {
  @Override
  public String name() {
    return "python-function";
  }

  @Override
  public boolean allows(Candidate candidate) {
    double[] answer = python.ask("constraint", values -> write(candidate, values));
    // The directions that Python compared follow its verdict. The search learns of them here.
    for (int k = 1; k < answer.length; k += 3) {
      Vector3 direction = new Vector3(answer[k], answer[k + 1], answer[k + 2]);
      candidate.sameDirection(direction, direction);
    }
    return answer[0] != 0;
  }

  private static void write(Candidate candidate, Values values) {
    values.field("matrix", candidate.matrix()).field("origin", candidate.origin());
    values.field("tolerance", candidate.tolerance()).field("radius", candidate.radius());
    values.field("permutation", candidate.permutation());
    values.field("positions", Lazy.positions(candidate.structure()));
  }
}
