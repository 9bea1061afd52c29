package org.sofi.io.internal.frame;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.PlainRow;

/** The lines of one frame, numbered as in their file. */
public final class FrameLines extends Line {
  /** In UTF-8, each ended by a line feed unless the file ended first. */
  public final byte[] lines;

  public final long firstLine;

  /** What the file has said so far that applies to this frame too, such as a cell or a unit. */
  public final String context;

  private int position;

  /** What starts a comment, or 0 while comments are read as text. */
  private char commentMark;

  private FrameLines(String source, byte[] lines, long firstLine, String context) {
    super(source);
    this.lines = lines;
    this.firstLine = firstLine;
    this.context = context;
    this.number = firstLine - 1;
  }

  /** Returns the work of parsing some lines, which are refused if their last number is cut off. */
  public static FrameBody body(
      LineParser parser, String source, byte[] lines, long firstLine, String context) {
    return frame -> {
      parser.parse(new FrameLines(source, lines, firstLine, context), frame);
      if (lines.length > 0 && lines[lines.length - 1] != '\n') {
        TruncationCheck check = new TruncationCheck();
        for (Line in = new FrameLines(source, lines, firstLine, context); in.nextNonBlank(); ) {
          check.add(in);
        }
      }
    };
  }

  /** From the next line on, passes over lines of comment and takes comments off the others. */
  public void skipComments(char mark) {
    commentMark = mark;
  }

  @Override
  public boolean next() {
    while (advance()) {
      if (commentMark == 0) {
        return true;
      } else if (first() != commentMark) {
        dropComment(commentMark);
        return true;
      }
    }
    return false;
  }

  private boolean advance() {
    byte[] text = lines;
    int at = position;
    if (at >= text.length) {
      return false;
    }
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    set(text, position, at);
    terminated = at < text.length;
    position = at + 1;
    number++;
    return true;
  }

  /** Adds the atoms of the {@link PlainRow}s that come next, and returns whether there were any. */
  public boolean readPlainRows(FrameBuilder atoms) {
    PlainRow row = new PlainRow(lines);
    long before = number;
    for (int next; (next = row.read(position)) >= 0; position = next) {
      atoms.add(row.symbol, row.x, row.y, row.z);
      number++;
    }
    return number > before;
  }

  /** Moves to a line that is not blank, and has to be there. */
  public void expectNonBlank(String what) {
    expect(what, line -> true);
  }

  /** Moves to the next line that passes a test, and has to be there. */
  public void expect(String what, Predicate<Line> test) {
    if (!moveTo(test)) {
      throw error("the frame is cut off: expected " + what + " after this line");
    }
  }

  /** Tells whether a pattern occurs in any line of the frame, taken in small letters. */
  public boolean mentions(Pattern pattern) {
    return fromStart().moveTo(line -> pattern.matcher(line.text().toLowerCase(Locale.ROOT)).find());
  }

  /** Returns the fields of the next line that is not blank, or none, and stays on this line. */
  public Fields peek() {
    FrameLines ahead = ahead();
    return ahead.nextNonBlank() ? ahead.fields() : Fields.of("");
  }

  /** Returns a second cursor, whose next line is the same as this one's. */
  public FrameLines ahead() {
    FrameLines ahead = fromStart();
    ahead.position = position;
    ahead.number = number;
    return ahead;
  }

  /** Returns a second cursor, at the start of the frame. */
  public FrameLines fromStart() {
    FrameLines start = new FrameLines(source, lines, firstLine, context);
    start.commentMark = commentMark;
    return start;
  }
}
