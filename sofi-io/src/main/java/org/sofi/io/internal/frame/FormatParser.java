package org.sofi.io.internal.frame;

import org.sofi.io.internal.text.LineSource;

/**
 * Splits one open file into frames. To add a format, implement this or {@link LineParser}, and give
 * it a constant in {@code org.sofi.io.Format} and its cases in {@code Formats}.
 */
public interface FormatParser {
  /**
   * Keeps or supplies the next frame, or passes over lines that hold none. It leaves the source at
   * the start of a later frame however faulty this one is.
   */
  void split(LineSource in, FrameSplitter frame);
}
