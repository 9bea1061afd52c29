package org.sofi.cli.run;

import java.io.IOException;
import java.util.List;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;

/** One command. */
public interface Command {
  /** Returns the words after the options as the help shows them, as in {@code A B...}. */
  default String operands() {
    return "";
  }

  List<Option<?>> options();

  /**
   * Does the work. The exit status is 1 after an error was told to the console or thrown, and 2
   * after an {@link OptionException}.
   */
  void run(Arguments arguments, Console console) throws IOException;

  /** Refuses too few or too many operands. */
  default void checkOperands(Arguments arguments) {
    List<String> names = operands().isEmpty() ? List.of() : List.of(operands().split(" ", -1));
    List<String> given = arguments.operands();
    if (given.size() < names.size() && !operands().startsWith("[")) {
      throw new OptionException(
          names.size() == 2 ? "two files are needed: %s" : "%s is needed", operands());
    }
    if (given.size() > names.size() && !operands().endsWith("...")) {
      throw new OptionException("unexpected argument \"%s\"", given.get(names.size()));
    }
  }
}
