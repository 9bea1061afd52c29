package org.sofi.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sofi.api.SofiException;
import org.sofi.io.internal.text.Decoding;
import org.sofi.io.internal.text.LineSource;

/** Opens a job's file for the reader of its modes or orbitals, and reports every fault one way. */
final class JobFile {
  private JobFile() {}

  /** A file that is empty, or of no format that is read, holds no job. */
  private static Optional<Format> detect(LineSource in) {
    try {
      return Optional.of(FormatDetector.detect(in, ReadOptions.defaults()));
    } catch (ReadException e) {

      return Optional.empty();
    }
  }

  /** Detects the format, hands the lines to a reader, and closes the stream. */
  static <T> T read(InputStream stream, String name, BiFunction<Format, LineSource, T> reader) {
    return withLines(
        stream, name, in -> reader.apply(FormatDetector.detect(in, ReadOptions.defaults()), in));
  }

  /** As {@link #read}, for what a file may lack. */
  static <T> Optional<T> find(
      InputStream stream, String name, BiFunction<Format, LineSource, Optional<T>> reader) {
    return withLines(stream, name, in -> detect(in).flatMap(format -> reader.apply(format, in)));
  }

  private static <T> T withLines(InputStream stream, String name, Function<LineSource, T> reader) {
    try (stream) {
      LineSource in = new LineSource(Decoding.text(stream, name), name);
      T result;
      try {
        result = reader.apply(in);
      } catch (ReadException e) {
        // An unreadable line is the cause of whatever else went wrong.
        throw in.takeFault().orElse(e);
      }
      Optional<ReadException> unreadable = in.takeFault();
      if (unreadable.isPresent()) {
        throw unreadable.get();
      }
      return result;
    } catch (ReadException e) {
      throw e;
    } catch (SofiException e) {
      throw new ReadException(name, 0, String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new ReadException(name, 0, Decoding.reason(e), e);
    }
  }
}
