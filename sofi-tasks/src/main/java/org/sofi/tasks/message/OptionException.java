package org.sofi.tasks.message;

import java.util.function.Supplier;

/** The options are wrong, whatever the input holds. */
public final class OptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Message error;

  /** Takes the template and the arguments of a {@link Message}. */
  public OptionException(String template, Object... arguments) {
    this.error = Message.of(Message.Kind.WRONG_OPTION, template, arguments);
  }

  /** Runs library code on options, which it refuses as illegal arguments in words of its own. */
  public static <T> T unlessLegal(Supplier<T> work) {
    try {
      return work.get();
    } catch (OptionException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new OptionException("%s", "" + e.getMessage());
    }
  }

  public Message error() {
    return error;
  }

  @Override
  public String getMessage() {
    return String.valueOf(error);
  }
}
