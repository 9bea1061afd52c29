package org.sofi.tasks.result;

import java.util.List;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;

/** The answer of a task for one input. */
public interface Result extends Data {
  /** Returns the rows of a table, whose fields the task's columns name. */
  default List<? extends Data> rows() {
    return List.of(this);
  }

  /** Returns the structures that the task has made of an input, ready to be written. */
  default List<XyzWriter> structures(Input input) {
    return List.of();
  }

  /** Tells whether a report has a line for this result. */
  default boolean isListed() {
    return true;
  }

  /** Returns the number of atoms that took part. */
  default int atoms(Input input) {
    return input.structure().size();
  }
}
