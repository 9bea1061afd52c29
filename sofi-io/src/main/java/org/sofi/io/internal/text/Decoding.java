package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.sofi.io.ReadException;

/** Opens a file, and turns its bytes into those of text in UTF-8. */
public final class Decoding {
  /** The mark of a tar archive ends this far into the file. */
  private static final int LONGEST_SIGNATURE = 265;

  private Decoding() {}

  public static InputStream open(Path file) {
    try {
      // FileInputStream starts sooner than a channel, and also reads named pipes.
      return file.getFileSystem().equals(FileSystems.getDefault())
          ? new FileInputStream(file.toFile())
          : Files.newInputStream(file);
    } catch (IOException e) {
      throw new ReadException(file.toString(), 0, whyNotOpened(file, e), e);
    }
  }

  private static String whyNotOpened(Path file, IOException cause) {
    if (Files.isDirectory(file)) {
      return "is a folder, not a file";
    }
    if (Files.notExists(file)) {
      return "no such file";
    }
    return Files.exists(file) && !Files.isReadable(file) ? "permission denied" : reason(cause);
  }

  /** Undoes any compression. The text is UTF-8, unless a byte-order mark says otherwise. */
  public static InputStream text(InputStream stream, String name) {
    try {
      BufferedInputStream content = decompressed(stream);
      if (startsAsText(content)) {
        return content;
      }
      BinaryFormats.refuse(content, name);
      return Marked.asUtf8(content);
    } catch (IOException e) {
      throw new ReadException(name, 0, reason(e), e);
    }
  }

  /** Undoes gzip, bzip2, xz or zstd, each of which is known by its first bytes. */
  public static BufferedInputStream decompressed(InputStream stream) throws IOException {
    // A buffer asks how much is available, which fails on a pipe that is opened as a channel.
    BufferedInputStream in = new BufferedInputStream(new FixedAvailable(stream, 0));
    return startsAsText(in) ? in : Decompressed.of(in);
  }

  /** Lines of ASCII need none of the libraries, whose loading adds 15% to a short run. */
  static boolean startsAsText(BufferedInputStream in) throws IOException {
    boolean hasLine = false;
    for (byte b : head(in)) {
      if (b < '\t') {
        return false;
      }
      hasLine |= b == '\n';
    }
    return hasLine;
  }

  /** Returns the first bytes, and leaves them unread. */
  static byte[] head(BufferedInputStream in) throws IOException {
    in.mark(LONGEST_SIGNATURE);
    byte[] head = in.readNBytes(LONGEST_SIGNATURE);
    in.reset();
    return head;
  }

  public static String reason(IOException cause) {
    return (cause instanceof DamagedData ? "" : "cannot be read: ") + cause.getMessage();
  }

  /** A class of its own, so that Commons IO is loaded only when it is needed. */
  private static final class Marked {
    static InputStream asUtf8(InputStream content) throws IOException {
      BOMInputStream in =
          BOMInputStream.builder()
              .setInputStream(content)
              .setByteOrderMarks(UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
              .get();
      return in.hasBOM()
          ? ReaderInputStream.builder()
              .setReader(new InputStreamReader(in, in.getBOMCharsetName()))
              .setCharset(UTF_8)
              .get()
          : in;
    }
  }

  /** Answers how much is available without asking the stream. */
  static final class FixedAvailable extends FilterInputStream {
    private final int available;

    FixedAvailable(InputStream in, int available) {
      super(in);
      this.available = available;
    }

    @Override
    public int available() {
      return available;
    }
  }
}
