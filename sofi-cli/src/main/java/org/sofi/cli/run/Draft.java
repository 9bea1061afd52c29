package org.sofi.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sofi.tasks.batch.Listener;
import org.sofi.tasks.batch.OutputFile;

/**
 * Output that a worker formats ahead of its turn. What is too large to hold is formatted in turn.
 */
final class Draft extends OutputStream {
  private static final int MAX_BYTES = 1 << 20;

  private static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final List<byte[]> pieces = new ArrayList<>(2);
  private int count;

  private Draft() {}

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

  private void writeTo(OutputStream target) throws IOException {
    for (byte[] piece : pieces) {
      target.write(piece);
    }
  }

  @Override
  public void write(int one) {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (length > MAX_BYTES - count) {
      throw new TooLarge();
    }
    count += length;
    pieces.add(Arrays.copyOfRange(bytes, offset, offset + length));
  }
}
