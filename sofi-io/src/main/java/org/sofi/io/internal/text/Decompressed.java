package org.sofi.io.internal.text;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The content of a gzip, bzip2, xz or zstd file, through all its concatenated parts. */
final class Decompressed extends BlockStream {
  /** The methods that are read: Commons Compress's name, and the one that users know. */
  private static final Map<String, String> METHODS =
      Map.of("gz", "gzip", "bzip2", "bzip2", "xz", "xz", "zstd", "zstd");

  /** Four times what {@code xz -9} needs, so that a forged header cannot claim the whole heap. */
  private static final int XZ_MEMORY_KIB = 260 << 10;

  /** That of {@code zstd --long=31}, the most that the format has. It is outside the heap. */
  private static final int ZSTD_WINDOW_LOG = 31;

  private final String method;
  private final InputStream in;

  private Decompressed(String method, InputStream packed) throws IOException {
    this.method = method;
    try {
      this.in = open(method, new BufferedInputStream(packed, 1 << 16));
    } catch (IOException | RuntimeException e) {
      throw DamagedData.of(method, e);
    } catch (LinkageError e) {
      throw new IOException("the library for " + method + " does not load; unpack the file", e);
    }
  }

  /** Returns the content of a compressed stream, or else the stream. */
  static BufferedInputStream of(BufferedInputStream in) throws IOException {
    String method;
    try {
      method = METHODS.get(CompressorStreamFactory.detect(in));
    } catch (CompressorException notCompressed) {
      if (notCompressed.getCause() instanceof IOException unreadable) {
        throw unreadable;
      }
      return in;
    }
    return method == null ? in : new BufferedInputStream(new Decompressed(method, in));
  }

  /** Commons Compress refuses a long zstd window, and the zeros with which BSD tar pads gzip. */
  private static InputStream open(String method, InputStream packed) throws IOException {
    return switch (method) {
      // GZIPInputStream takes 0 available for the end, and would drop later parts of a slow pipe.
      case "gzip" -> new GZIPInputStream(new Decoding.FixedAvailable(packed, 1), 1 << 16);
      case "zstd" -> new ZstdInputStream(packed).setLongMax(ZSTD_WINDOW_LOG);
      default ->
          new CompressorStreamFactory(/* decompressUntilEof= */ true, XZ_MEMORY_KIB)
              .createCompressorInputStream(method, packed);
    };
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      return in.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      throw DamagedData.of(method, e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
