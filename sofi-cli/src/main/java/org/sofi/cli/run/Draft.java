package org.sofi.cli.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.sofi.tasks.batch.Listener;
import org.sofi.tasks.batch.OutputFile;

/**
 * Output that a worker formats ahead of its turn. What is too large to hold is formatted in turn.
 */
final class Draft extends ByteArrayOutputStream {
  private static final int MAX_BYTES = 1 << 20;

  private static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Draft() {
    super(0);
  }

  /** Returns what writes the content to a stream, if there is one. */
  static Listener.Delivery of(Optional<OutputStream> target, OutputFile.Content content)
      throws IOException {
    if (target.isEmpty()) {
      return () -> {};
    }
    try {
      Draft draft = new Draft();
      content.writeTo(draft);
      return () -> draft.writeTo(target.get());
    } catch (TooLarge e) {
      return () -> content.writeTo(target.get());
    }
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    if (length > MAX_BYTES - count) {
      throw new TooLarge();
    }
    super.write(bytes, offset, length);
  }
}
