package org.sofi.tasks.message;

import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;

/** The input gives no result. */
public final class TaskException extends SofiException {
  private static final long serialVersionUID = 1;

  private final transient Message error;

  /** Takes the template and the arguments of a {@link Message}. */
  public TaskException(String template, Object... arguments) {
    this(Message.of(Message.Kind.BAD_INPUT, template, arguments), null);
  }

  public TaskException(Message error, @Nullable Throwable cause) {
    super(error.toString(), cause);
    this.error = error;
  }

  public Message error() {
    return error;
  }
}
