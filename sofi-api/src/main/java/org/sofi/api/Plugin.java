package org.sofi.api;

/**
 * The supertype of the six kinds of plug-in. One instance serves every search and thread, so it
 * must keep no changing state.
 *
 * <p>To be found by name, a plug-in needs a public constructor without arguments and a line in
 * {@code META-INF/services/} under the name of its interface.
 */
public interface Plugin {
  /** Returns the name that chooses this plug-in: unique within its kind, and with no colon. */
  default String name() {
    return getClass().getName();
  }

  /** Returns one line for the list of plug-ins. */
  default String description() {
    return "";
  }

  /**
   * Returns the plug-in, of the same kind, that {@code NAME:ARGUMENTS} stands for. It is called
   * whenever a plug-in is chosen by name, with empty text for a bare {@code NAME}.
   *
   * @throws IllegalArgumentException if the arguments are wrong, saying what is expected
   */
  default Plugin withArguments(String arguments) {
    if (!arguments.isEmpty()) {
      throw new IllegalArgumentException("expected no arguments, found \"" + arguments + "\"");
    }
    return this;
  }
}
