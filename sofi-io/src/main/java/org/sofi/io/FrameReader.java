package org.sofi.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.sofi.api.Structure;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Decoding;
import org.sofi.io.internal.text.LineSource;

/**
 * Streams the frames of one file, holding one at a time. Not for use by several threads at once.
 *
 * <pre>{@code
 * try (FrameReader reader = FrameReader.open(path, ReadOptions.defaults())) {
 *   while (reader.hasNext()) {
 *     try {
 *       use(reader.next().parse());
 *     } catch (ReadException e) {
 *       report(e.getMessage()); // and go on with the next frame
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>Once a reader is open, every fault comes from {@link PendingFrame#parse}, and there is at
 * least one frame. A file that breaks off or cannot be read further ends with a frame that fails.
 */
public final class FrameReader implements Iterator<PendingFrame>, AutoCloseable {
  private final LineSource in;
  private final ReadOptions options;
  private final Format format;
  private final FormatParser parser;
  private final FrameSplitter splitter;
  private Bookmark bookmark;
  private boolean ended;

  private FrameReader(LineSource in, ReadOptions options, Format format) {
    this.in = in;
    this.options = options;
    this.format = format;
    this.parser = Formats.parser(format, in);
    this.splitter = new FrameSplitter(in);
    this.splitter.wantsSteps = options.readsSteps();
    this.bookmark = new Bookmark(format, 0, 0, 0, "");
  }

  private FrameReader moveTo(Bookmark from) {
    if (resumesBySkipping()) {
      in.skip(from.bytes(), from.lines());
      splitter.context = from.context();
      bookmark = from;
    }
    while (bookmark.index() < from.index() && hasNext()) {
      next();
    }
    return this;
  }

  /**
   * Returns the only structure of a file, whose format is detected.
   *
   * @throws ReadException if the file is faulty or has more than one frame
   */
  public static Structure readStructure(Path file) {
    try (FrameReader reader = open(file, ReadOptions.defaults())) {
      Structure structure = reader.next().parse().structure();
      if (reader.hasNext()) {
        Frame second = reader.next().parse();
        throw new ReadException(
            second.source(), second.line(), "expected one structure, and a second starts here");
      }
      return structure;
    }
  }

  /**
   * Opens a file, which may be compressed with gzip, bzip2, xz or zstd. {@link StructureFiles}
   * opens folders and archives too.
   *
   * @throws ReadException if it is missing, unreadable, empty, binary or of no known format
   */
  public static FrameReader open(Path file, ReadOptions options) {
    return open(Decoding.open(file), file.toString(), options);
  }

  /**
   * As {@link #open(Path, ReadOptions)}, from a stream that the reader then owns and closes.
   *
   * @param name stands for the stream in frames and messages, and helps to detect the format
   */
  public static FrameReader open(InputStream stream, String name, ReadOptions options) {
    return withLines(
        stream, name, in -> new FrameReader(in, options, FormatDetector.detect(in, options)));
  }

  /**
   * Opens a file again at a frame that an earlier reader has passed, so that several machines can
   * share one trajectory. Frames keep their indices and line numbers. The time to get there is that
   * of {@link InputStream#skip}, except in compressed files, UTF-16, CML, mmCIF, JSON and programs'
   * output, which are read through.
   *
   * @param stream the same content as before, from its first byte
   */
  public static FrameReader resume(
      InputStream stream, String name, ReadOptions options, Bookmark from) {

    return withLines(stream, name, in -> new FrameReader(in, options, from.format()).moveTo(from));
  }

  /** Closes the stream if it cannot be opened as a structure file. */
  private static FrameReader withLines(
      InputStream stream, String name, Function<LineSource, FrameReader> opener) {
    try {
      return opener.apply(new LineSource(Decoding.text(stream, name), name));
    } catch (RuntimeException e) {
      IOUtils.closeQuietly(stream, e::addSuppressed);
      throw e;
    }
  }

  /** Returns the format that was given or detected. */
  public Format format() {
    return format;
  }

  /** Tells whether {@link #resume} can skip the text before a frame of this format unread. */
  public boolean resumesBySkipping() {
    return parser instanceof LineParser;
  }

  /** Tells whether there is another frame, and waits for it if the stream is slow. */
  @Override
  public boolean hasNext() {
    if (splitter.isEmpty() && !ended) {
      split();
    }
    return !splitter.isEmpty();
  }

  /** Returns the next frame unparsed, so that to skip it or hand it to a worker is cheap. */
  @Override
  public PendingFrame next() {
    if (!hasNext()) {
      throw new NoSuchElementException(in.source + " has no more frames");
    }

    PendingFrame frame = new PendingFrame(in.source, bookmark, splitter.take(parser), options);
    bookmark =
        new Bookmark(
            format, bookmark.index() + 1, in.bytesPassed(), in.linesPassed(), splitter.context);
    return frame;
  }

  private void split() {
    try {
      // Skips lines that hold no frame, until the parser consumes no more.
      for (long passed = -1; splitter.isEmpty() && in.linesPassed() > passed; ) {
        passed = in.linesPassed();
        parser.split(in, splitter);
      }
      ended = splitter.isEmpty();
      if (ended && bookmark.index() == 0) {
        splitter.fail(0, "found no atoms when reading the file as " + format);
      }
    } catch (ReadException e) {
      ended = true;
      splitter.fail(e);
    }
    // An unreadable line may have held atoms, and is the cause of whatever else went wrong.
    Optional<ReadException> unreadable = in.takeFault();
    if (unreadable.isPresent()) {
      splitter.fail(unreadable.get());
    }
  }

  @Override
  public void close() {
    ended = true;
    in.close();
  }
}
