package org.sofi.cli.run;

import java.util.List;
import java.util.function.Supplier;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;

/**
 * The text of a task's results, which is the only rendering written by hand. Text from a user's
 * file must go through {@link Text#printable}.
 */
public interface View<R extends Result> {
  /** Returns the text of a result that is the only one. Any thread may call this. */
  String sheet(Outcome<R> outcome);

  /** Returns the text before the first of several results. */
  default String heading() {
    return "";
  }

  /** Returns the text of one of several results. Any thread may call this. */
  default String row(Outcome<R> outcome) {
    return sheet(outcome);
  }

  /**
   * Returns what takes a result in the input's order, and gives any text that goes before its own.
   * Any thread may call this.
   */
  default Supplier<String> inTurn(Outcome<R> outcome) {
    return () -> "";
  }

  /** Returns the text after the last result. */
  default String end() {
    return "";
  }

  /** Returns the notes for standard error after the last result. */
  default List<String> notes() {
    return List.of();
  }
}
