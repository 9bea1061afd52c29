package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.sofi.io.ReadException;

/** Turns the bytes of a file into those of text in an encoding that extends ASCII. */
public final class Decoding {
  /** The mark of a tar archive ends this far into the file. */
  public static final int LONGEST_SIGNATURE = 262;

  private static final int HEAD = 8;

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

  /** Undoes any compression, and recodes UTF-16 and UTF-32 as UTF-8. */
  public static InputStream text(InputStream stream, String name) {
    try {
      PushbackInputStream in = decompressed(stream);
      String head = head(in, HEAD);
      String signature = head(in, LONGEST_SIGNATURE);
      if (signature.indexOf(0) >= 0 || isZip(signature)) {
        BinaryFormats.refuse(signature, name);
      }
      Optional<Charset> wide = wideCharset(head);
      return wide.isEmpty() ? in : Utf8Stream.of(in, wide.get());
    } catch (IOException e) {
      throw new ReadException(name, 0, reason(e), e);
    }
  }

  /** Undoes gzip, bzip2, xz or zstd, each of which is known by its first bytes. */
  public static PushbackInputStream decompressed(InputStream stream) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, LONGEST_SIGNATURE);
    String head = head(in, HEAD);
    InputStream plain;
    if (head.startsWith("\u001f\u008b")) {
      plain = Gzip.open(in);
    } else if (head.startsWith("BZh")
        && (head.startsWith("1AY&", 4) || head.startsWith("\27rE8", 4))) {
      plain = Decompressed.bzip2(in);
    } else if (head.startsWith("\u00fd7zXZ")) {
      plain = Decompressed.xz(in);
    } else if (head.startsWith("(\u00b5/\u00fd") || head.startsWith("P*M\30")) {
      plain = Decompressed.zstd(in);
    } else {
      return in;
    }
    return new PushbackInputStream(plain, LONGEST_SIGNATURE);
  }

  public static String reason(IOException cause) {
    if (cause instanceof EOFException) {
      return "the compressed file is cut off";
    }
    if (cause instanceof DamagedData) {
      return String.valueOf(cause.getMessage());
    }
    String kind = cause instanceof ZipException ? "the gzip data is damaged: " : "cannot be read: ";
    return kind + cause.getMessage();
  }

  /** Returns the first bytes, a character for each, and leaves them unread. */
  public static String head(PushbackInputStream in, int length) throws IOException {
    byte[] head = in.readNBytes(length);
    in.unread(head);
    return new String(head, ISO_8859_1);
  }

  public static boolean isZip(String head) {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
  }

  /** A tar archive starts with the name of a member, padded with zero bytes. */
  public static boolean isTar(String head) {
    return head.startsWith("ustar", 257) && head.indexOf(0) >= 0;
  }

  /** Without a byte-order mark, the zero bytes of the first ASCII characters tell. */
  private static Optional<Charset> wideCharset(String head) {
    StringBuilder zeros = new StringBuilder();
    for (int k = 0; k < head.length(); k++) {
      zeros.append(head.charAt(k) == 0 ? '0' : 'x');
    }
    String shape = zeros.toString();
    if (head.startsWith("\u00ff\u00fe\0\0") || shape.equals("x000x000")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (head.startsWith("\0\0\u00fe\u00ff") || shape.equals("000x000x")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (head.startsWith("\u00ff\u00fe") || shape.equals("x0x0x0x0")) {
      return Optional.of(UTF_16LE);
    }
    return head.startsWith("\u00fe\u00ff") || shape.equals("0x0x0x0x")
        ? Optional.of(UTF_16BE)
        : Optional.empty();
  }

  /** In a class of its own, so that a plain file loads nothing of gzip. */
  private static final class Gzip extends FilterInputStream {
    private Gzip(InputStream in) {
      super(in);
    }

    static InputStream open(InputStream in) throws IOException {
      return new GZIPInputStream(new Gzip(in), 1 << 16);
    }

    /** GZIPInputStream takes 0 for the end, and would drop the later members of a slow pipe. */
    @Override
    public int available() {
      return 1;
    }
  }
}
