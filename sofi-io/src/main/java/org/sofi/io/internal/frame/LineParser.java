package org.sofi.io.internal.frame;

import org.sofi.io.internal.text.LineSource;

/**
 * A format whose frames are kept as lines, for any thread to parse. It has no state: all that one
 * frame hands on to the next is in {@link FrameSplitter#context}, so reading can resume at any
 * frame.
 */
public interface LineParser extends FormatParser {
  /** By default, the whole file is one frame. */
  @Override
  default void split(LineSource in, FrameSplitter frame) {
    while (in.nextNonBlank()) {
      frame.keep();
    }
  }

  /** Reads the lines that {@link #split} kept. */
  void parse(FrameLines in, FrameBuilder frame);
}
