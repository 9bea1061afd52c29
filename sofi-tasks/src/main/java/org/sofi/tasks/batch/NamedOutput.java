package org.sofi.tasks.batch;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.sofi.tasks.message.Faults;

/** A stream whose errors name it, since the system says no more than "No space left on device". */
public class NamedOutput extends FilterOutputStream {
  private final String name;

  public NamedOutput(OutputStream out, String name) {
    super(out);
    this.name = name;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw unwritten(name, e);
    }
  }

  static IOException unwritten(Object file, IOException cause) {
    return new IOException(file + " cannot be written: " + Faults.reason(cause), cause);
  }
}
