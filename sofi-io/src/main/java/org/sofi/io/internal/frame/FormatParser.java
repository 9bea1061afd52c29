package org.sofi.io.internal.frame;

import org.sofi.io.internal.text.LineSource;

/**
 * One file format: how to detect it, split a file into frames, and parse a frame.
 *
 * <p>To add a format, implement this in a class whose constructor does no work, and give it a
 * constant in {@code org.sofi.io.Format}. Each open file has an instance of its own.
 */
public interface FormatParser {
  /** Returns how well the start of a file fits this format. It uses no state. */
  Evidence detect(FileHead head);

  /** Tells whether a file with this format's name is read as such, despite evidence for another. */
  default boolean nameOutweighs(Evidence.Strength other, FileHead head) {
    return other.compareTo(Evidence.Strength.LAYOUT) <= 0;
  }

  /**
   * Keeps the lines of the next frame, or none at the end of the file. It always consumes input,
   * and leaves the source at the start of a later frame however faulty this one is. By default, the
   * whole file is one frame.
   */
  default void split(LineSource in, FrameSplitter frame) {
    while (in.nextNonBlank()) {
      frame.keep();
    }
  }

  /** Reads the lines that {@link #split} kept. It runs on any thread, so it uses no state. */
  default void parse(FrameLines in, FrameBuilder frame) {
    throw new IllegalStateException("this parser supplies its frames, and keeps no lines");
  }

  /** Tells whether all that one split hands on to the next is in {@link FrameSplitter#context}. */
  default boolean canResume() {
    return true;
  }
}
