package org.sofi.io.internal.frame;

/** The lines of one frame in UTF-8, each ended by a line feed unless the file ended first. */
public final class FrameText implements FrameBody {
  public final String source;
  public final byte[] bytes;
  public final long firstLine;

  /** What the file has said so far that applies to this frame too, such as a cell or a unit. */
  public final String context;

  private final FormatParser parser;

  FrameText(String source, byte[] bytes, long firstLine, String context, FormatParser parser) {
    this.source = source;
    this.bytes = bytes;
    this.firstLine = firstLine;
    this.context = context;
    this.parser = parser;
  }

  @Override
  public void parse(FrameBuilder frame) {
    parser.parse(new FrameLines(this), frame);
    TruncationCheck.check(this);
  }
}
