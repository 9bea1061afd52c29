package org.sofi.io.internal.archive;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.text.BlockStream;
import org.sofi.io.internal.text.DamagedData;
import org.sofi.io.internal.text.Line;

/**
 * The files in a zip or tar archive, in the order in which they are stored. It is read as a stream,
 * so it may come through a pipe, and nothing is written to disk.
 */
public final class Archive {
  private final String kind;
  private final Ending ending;
  private final ArchiveInputStream<? extends ArchiveEntry> members;
  private @Nullable Content current;
  private @Nullable IOException damage;

  public Archive(InputStream in, String kind) {
    this.kind = kind;
    this.ending = new Ending(in);
    InputStream buffered = new BufferedInputStream(ending, 1 << 16);
    this.members =
        kind.equals("zip")
            ? new ZipArchiveInputStream(buffered, "UTF-8", true, true)
            : new TarArchiveInputStream(buffered, "UTF-8");
  }

  /** Moves to the next member that is a file and not hidden, and returns its path. */
  public Optional<String> next() throws IOException {
    try {
      for (ArchiveEntry entry = advance(); entry != null; entry = advance()) {
        String path = entry.getName().replaceFirst("^(\\./)++", "");
        boolean isLink =
            entry instanceof TarArchiveEntry tar && (tar.isLink() || tar.isSymbolicLink());
        if (!entry.isDirectory() && !isLink && !("/" + path).matches("(?s).*/\\.[^./].*")) {
          current = new Content(entry);
          return Optional.of(path.replaceAll("\\p{Cc}", "?"));
        }
      }
      // Commons Compress does not notice an archive that is cut off between two members.
      ending.transferTo(OutputStream.nullOutputStream());
      if (!(kind.equals("zip") ? ending.hasZipEnd() : ending.hasTarEnd())) {
        throw new EOFException();
      }
      return Optional.empty();
    } catch (IOException | RuntimeException e) {
      throw DamagedData.of(kind, e);
    }
  }

  private @Nullable ArchiveEntry advance() throws IOException {
    if (damage != null) {
      throw damage;
    }
    ArchiveEntry entry = members.getNextEntry();
    Content last = current;
    current = null;
    if (last != null) {
      // A zip that was written to a pipe has each checksum after its member.
      last.verify();
    }
    return entry;
  }

  /** Returns the bytes of the current member. To close them leaves the archive open. */
  public InputStream content() {
    return current == null ? InputStream.nullInputStream() : current;
  }

  private final class Content extends BlockStream {
    private final ArchiveEntry entry;
    private final CRC32 checksum = new CRC32();
    private boolean isWhole;

    Content(ArchiveEntry entry) {
      this.entry = entry;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!equals(current)) {
        throw new IllegalStateException("a member must be read before the next is asked for");
      }
      if (!members.canReadEntryData(entry)) {
        throw new DamagedData("the member is encrypted or packed by a rare method; unpack it");
      }
      int count;
      try {
        count = members.read(target, offset, length);
      } catch (IOException | RuntimeException e) {
        damage = DamagedData.of(kind, e);
        throw damage;
      }
      checksum.update(target, offset, Math.max(0, count));
      isWhole = count < 0;
      verify();
      return count;
    }

    void verify() throws DamagedData {
      if (isWhole && entry instanceof ZipArchiveEntry zip && zip.getCrc() >= 0) {
        isWhole = false;
        if (zip.getCrc() != checksum.getValue()) {
          throw new DamagedData(
              "the zip data is damaged: " + Line.quote(zip.getName()) + " fails its checksum");
        }
      }
    }
  }

  /** Watches the archive's bytes go by, for the mark that ends a whole one. */
  private static final class Ending extends BlockStream {
    private static final int ZIP_END = 0x504b0506;

    /** The last record of a zip has 18 bytes after its mark, and a comment of up to 65,535. */
    private static final int MOST_AFTER_ZIP_END = 18 + 65_535;

    private static final int TAR_BLOCK = 512;

    private final InputStream in;
    private int lastFour;
    private long sinceZipEnd = Long.MAX_VALUE / 2;
    private long zeros;

    Ending(InputStream in) {
      this.in = in;
    }

    boolean hasZipEnd() {
      return sinceZipEnd <= MOST_AFTER_ZIP_END;
    }

    boolean hasTarEnd() {
      return zeros >= TAR_BLOCK;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      for (int at = offset; at < offset + count; at++) {
        lastFour = (lastFour << 8) | (target[at] & 0xff);
        sinceZipEnd = lastFour == ZIP_END ? 0 : sinceZipEnd + 1;
        zeros = target[at] == 0 ? zeros + 1 : 0;
      }
      return count;
    }
  }
}
