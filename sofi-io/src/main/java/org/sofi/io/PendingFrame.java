package org.sofi.io;

import java.util.function.UnaryOperator;
import org.sofi.api.Structure;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameSplitter;

/**
 * A frame that has been split from its file and not yet parsed. It is immutable and independent of
 * its reader, so another thread may parse it, also after the reader is closed.
 */
public final class PendingFrame {
  private final String source;
  private final Bookmark bookmark;
  private final FrameSplitter.Unparsed text;
  private final ReadOptions options;

  PendingFrame(String source, Bookmark bookmark, FrameSplitter.Unparsed text, ReadOptions options) {
    this.source = source;
    this.bookmark = bookmark;
    this.text = text;
    this.options = options;
  }

  /** Returns the name of the file. */
  public String source() {
    return source;
  }

  /** Returns the frame's place in the file, from 0. */
  public long index() {
    return bookmark.index();
  }

  /** Returns the line on which the frame starts, from 1. */
  public long line() {
    return text.line();
  }

  /** Returns about how many bytes of text the frame has, by which a queue can bound its memory. */
  public int bytes() {
    return text.bytes();
  }

  /** Returns the place from which another reader would give this frame first. */
  public Bookmark bookmark() {
    return bookmark;
  }

  /**
   * Returns the whole frame, never a part of it.
   *
   * @throws ReadException if the frame is faulty, or the file could not be read at this point
   */
  public Frame parse() {
    FrameBuilder frame = new FrameBuilder(source, line(), options.keepsLabels());
    frame.usesMasses = options.usesMasses();
    text.body().parse(frame);
    Structure structure = frame.build();
    Original.Text lines =
        frame.text == null ? null : new Original.Text(bookmark.format(), frame.text, structure);
    return new Frame(
        source,
        bookmark.index(),
        line(),
        frame.title,
        structure,
        frame.warnings(),
        frame.notes(),
        frame.energy,
        new Original(
            frame.ghosts(),
            new Original.Stated(frame.bonds, structure),
            lines,
            UnaryOperator.identity()));
  }
}
