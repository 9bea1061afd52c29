package org.sofi.bridge.python;

import static org.sofi.bridge.python.Pickler.DICT;
import static org.sofi.bridge.python.Pickler.TUPLE;

import java.util.function.Predicate;
import org.sofi.api.Candidate;
import org.sofi.api.Constraint;
import org.sofi.tasks.result.Lazy;

/** Asks the Python functions of a call about each operation. */
record PythonConstraint(Predicate<Pickler> python) implements Constraint {
  @Override
  public String name() {
    return "python-function";
  }

  @Override
  public boolean allows(Candidate candidate) {
    Pickler out = new Pickler(1024).open().text("QUESTION");
    return python.test(out.deferred(() -> write(candidate, new Values(out))).close(TUPLE));
  }

  private static void write(Candidate candidate, Values values) {
    values.out().open();
    values.field("matrix", candidate.matrix()).field("origin", candidate.origin());
    values.field("tolerance", candidate.tolerance()).field("_radius", candidate.radius());
    values.field("permutation", candidate.permutation());
    values.field("positions", Lazy.positions(candidate.structure()));
    values.out().close(DICT);
  }
}
