package org.sofi.io;

import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;

/** A file or a frame that cannot be read. The message is {@code source:line: reason}. */
public final class ReadException extends SofiException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final long line;
  private final String reason;

  public ReadException(String source, long line, String reason) {
    this(source, line, reason, null);
  }

  public ReadException(String source, long line, String reason, @Nullable Throwable cause) {
    super(source + (line > 0 ? ":" + line : "") + ": " + reason, cause);
    this.source = source;
    this.line = line;
    this.reason = reason;
  }

  /** Returns the name of the file. */
  public String source() {
    return source;
  }

  /** Returns the line at fault, from 1, or 0 when the fault is with the file as a whole. */
  public long line() {
    return line;
  }

  /** Returns the message without the file and the line. */
  public String reason() {
    return reason;
  }
}
