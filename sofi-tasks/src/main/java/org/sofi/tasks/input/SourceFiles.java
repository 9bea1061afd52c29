package org.sofi.tasks.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadOptions;
import org.sofi.io.StructureFile;
import org.sofi.io.StructureFiles;
import org.sofi.tasks.message.OptionException;

/** The files of one source after another, with a count of the bytes read. For one thread. */
public final class SourceFiles implements AutoCloseable {
  private final ReadOptions reading;
  private final AtomicLong bytesRead = new AtomicLong();
  private @Nullable StructureFiles files;
  private long passedOver;

  public SourceFiles(ReadOptions reading) {
    this.reading = reading;
  }

  /** Goes on to a source that is no list of frames. */
  public void enter(Source source) {
    close();
    if (source.frames.isPresent() || source.part.isPresent()) {
      throw new OptionException("expected a file; the atoms alone do not tell");
    }
    StructureFiles.Opener opener =
        source.opener.orElse(name -> Files.newInputStream(Path.of(name)));
    files =
        StructureFiles.of(List.of(source.name()), reading, name -> new Counted(opener.open(name)));
  }

  /** Returns the next file of the current source. The one before can then no longer be read. */
  public Optional<StructureFile> next() {
    return files != null && files.hasNext() ? Optional.of(files.next()) : Optional.empty();
  }

  /** Any thread may ask. */
  public long bytesRead() {
    return bytesRead.get();
  }

  /** Returns how many files in folders and archives were not named like structure files. */
  public long passedOver() {
    return passedOver + (files == null ? 0 : files.passedOver());
  }

  @Override
  public void close() {
    StructureFiles open = files;
    passedOver = passedOver();
    files = null;
    if (open != null) {
      open.close();
    }
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      bytesRead.addAndGet(Math.max(count, 0));
      return count;
    }

    /** Java 17 asks a named pipe for its position here, and fails. */
    @Override
    public int available() {
      try {
        return in.available();
      } catch (IOException e) {
        return 0;
      }
    }
  }
}
