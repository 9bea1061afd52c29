package org.sofi.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;

/**
 * A file of any Hadoop file system, which skips by seeking.
 *
 * <p>A failure of the storage is unchecked. So it passes through the reader, which would blame the
 * frame, and fails the task, which Spark runs again.
 */
final class HadoopStream extends InputStream {
  private final FSDataInputStream in;

  HadoopStream(FSDataInputStream in) {
    this.in = in;
  }

  static HadoopStream open(String name, Configuration hadoop) throws IOException {
    Path path = new Path(name);
    try {
      return new HadoopStream(path.getFileSystem(hadoop).open(path));
    } catch (FileNotFoundException e) {
      // Hadoop tells of a local file that may not be read in the same way as of a missing one.
      throw path.getFileSystem(hadoop).exists(path)
          ? new AccessDeniedException(name)
          : new NoSuchFileException(name);
    } catch (AccessControlException | AccessDeniedException e) {
      throw new AccessDeniedException(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    try {
      return in.read(target, offset, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public long skip(long bytes) {
    try {
      in.seek(in.getPos() + bytes);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
