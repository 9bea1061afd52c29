package org.sofi.io.internal.frame;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Structure;
import org.sofi.io.ReadException;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** Gathers the lines of one frame after another. Memory follows the text, never a stated count. */
public final class FrameSplitter {
  /** A frame with the line on which it starts, and about how many bytes of text it has. */
  public record Unparsed(FrameBody body, long line, int bytes) {}

  private static final int MAX_BYTES = Integer.MAX_VALUE - 16;
  private static final int KEPT_BUFFER = 1 << 22;

  /** Carried from frame to frame; see {@link FrameLines#context}. */
  public String context = "";

  /** Whether a job's output is to give each geometry, and not only the final one. */
  public boolean wantsSteps;

  private final LineSource in;
  private byte[] buffer = new byte[4096];
  private int size;
  private long firstLine;
  private long lastLine;
  private int atoms;
  private final Queue<Unparsed> supplied = new ArrayDeque<>(1);
  private @Nullable ReadException fault;

  public FrameSplitter(LineSource in) {
    this.in = in;
  }

  /** Adds the source's current line. Lines passed over become empty, so that numbering holds. */
  public void keep() {
    if (firstLine == 0) {
      firstLine = Math.max(1, in.number);
      lastLine = firstLine - 1;
    }
    keep(1);
  }

  /**
   * After a line that was kept, adds some that {@linkplain LineSource#nextWordLines start with a
   * letter}, and returns how many.
   */
  public int keepWordLines(long most) {
    int lines = in.nextWordLines(most);
    if (lines > 0) {
      keep(lines);
    }
    return lines;
  }

  private void keep(int lines) {
    long gap = Math.max(0, in.number - lastLine - lines);
    int length = in.end - in.start;
    if (fault != null || !reserve(gap + length + 1)) {
      return;
    }
    for (; gap > 0; gap--) {
      buffer[size++] = '\n';
    }
    System.arraycopy(in.bytes, in.start, buffer, size, length);
    size += length;
    if (in.terminated) {
      buffer[size++] = '\n';
    }
    lastLine = in.number;
  }

  /** As {@link #keep}, for a line that is one atom. */
  public void keepAtom() {
    if (++atoms > Structure.MAX_ATOMS) {
      fail(in.number, "the frame is " + Line.TOO_MANY_ATOMS);
    }
    keep();
  }

  /** Makes this frame an error. The first fault is the one reported. */
  public void fail(long line, String reason) {
    if (fault == null) {
      fail(new ReadException(in.source, line, reason));
    }
  }

  public void fail(ReadException cause) {
    firstLine = firstLine == 0 ? Math.max(1, cause.line()) : firstLine;
    fault = cause;
  }

  /** Forgets the lines kept, which have turned out to hold no frame. */
  public void discard() {
    size = 0;
    firstLine = 0;
  }

  public boolean isEmpty() {
    return firstLine == 0 && supplied.isEmpty();
  }

  public long firstLine() {
    return firstLine;
  }

  /** Queues a frame that has been read, in place of lines. */
  public void supply(long line, long bytes, FrameBody body) {
    supplied.add(new Unparsed(body, Math.max(1, line), (int) Math.min(bytes, MAX_BYTES)));
  }

  /** Hands over the frame, and starts the next. */
  public Unparsed take(FormatParser parser) {
    Unparsed taken = supplied.poll();
    ReadException failure = fault;
    if (failure != null) {
      FrameBody body =
          unused -> {
            throw failure;
          };
      taken =
          taken == null
              ? new Unparsed(body, firstLine, size)
              : new Unparsed(body, taken.line, taken.bytes);
    } else if (taken == null) {
      FrameBody body =
          FrameLines.body(
              (LineParser) parser, in.source, Arrays.copyOf(buffer, size), firstLine, context);
      taken = new Unparsed(body, firstLine, size);
    }
    buffer = buffer.length > KEPT_BUFFER ? new byte[4096] : buffer;
    size = 0;
    firstLine = 0;
    atoms = 0;
    fault = null;
    return taken;
  }

  private boolean reserve(long more) {
    long needed = size + more;
    if (needed > MAX_BYTES) {
      fail(in.number, "the frame is past the limit of 2 GiB of text");
      return false;
    }
    if (needed > buffer.length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(MAX_BYTES, 2 * needed));
    }
    return true;
  }
}
