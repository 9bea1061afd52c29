package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadException;

/** The lines of a stream, one at a time, whatever ends them. */
public final class LineSource extends Line {
  public static final int MAX_LINE = 1 << 20;

  private static final int LONG_HEAD = MAX_LINE / 4;

  private static final byte[] UNREADABLE = {'?'};

  private static final String BINARY =
      "found a zero byte: the file is binary or damaged, or UTF-16 without a byte-order mark";

  /** How far the end of a long line is looked for. A stream such as /dev/zero has none. */
  private static final int MAX_SKIPPED = 64 * MAX_LINE;

  /** About the first line that could not be read and is not yet reported. It reads as "?". */
  private @Nullable ReadException fault;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 15];
  private int position;
  private int limit;

  /** How many bytes of the stream came before the buffer. */
  private long passed;

  private long lineOffset;
  private boolean pushedBack;
  private boolean marked;
  private boolean exhausted;

  public LineSource(InputStream in, String source) {
    super(source);
    this.in = in;
  }

  @Override
  public boolean next() {
    if (pushedBack) {
      pushedBack = false;
      return true;
    }
    if (position == limit && !fill()) {
      return false;
    }
    number++;
    lineOffset = passed + position;
    readLine();
    return true;
  }

  /**
   * Moves over lines of printable ASCII that start with a letter, as far as they are in the buffer,
   * and returns how many. They then count as one current line, which cannot be pushed back.
   */
  public int nextWordLines(long most) {
    byte[] text = buffer;
    int stop = Math.min(limit, position + MAX_LINE);
    int from = position;
    int lines = 0;
    for (int at = from; lines < most && !pushedBack; lines++) {
      while (at < stop && text[at] == ' ') {
        at++;
      }
      if (at == stop || (char) ((text[at] | 0x20) - 'a') > 'z' - 'a') {
        break;
      }
      at = skipPrintable(at);
      if (at >= stop || text[at] != '\n') {
        break;
      }
      position = ++at;
    }
    if (lines > 0) {
      set(text, from, position - 1);
      terminated = true;
      number += lines;
    }
    return lines;
  }

  /** Makes {@link #next} give the current line again. */
  public void pushBack() {
    pushedBack = true;
  }

  /**
   * Returns the first lines, as many as are not blank or fewer if they are long, and rewinds.
   *
   * @throws ReadException if they show that the whole file is no text
   */
  public List<String> head(int count) {
    List<String> lines = new ArrayList<>();
    marked = true;
    int unreadable = 0;
    for (int found = 0; found < count && position < LONG_HEAD && next(); ) {
      unreadable += bytes == UNREADABLE ? 1 : 0;
      if (fault != null && (found == 0 || unreadable > 2)) {
        throw fault;
      }
      lines.add(text());
      found += isBlank() ? 0 : 1;
    }
    marked = false;
    fault = null;
    position = 0;
    number = 0;
    return lines;
  }

  /** Returns the first byte of a fresh source that is printable ASCII and no blank, or -1. */
  public int firstVisible() {
    for (int ahead = 0; ahead < LONG_HEAD && peek(ahead) > 0; ahead++) {
      if (peek(ahead) > ' ' && peek(ahead) < 0x7f) {
        return peek(ahead);
      }
    }
    return -1;
  }

  /** Returns the lines in the first 256 KiB of a fresh source, however long, and consumes none. */
  public List<String> longHead() {
    peek(LONG_HEAD - 1);
    byte[] text = UnicodeCleanup.plain(buffer, 0, Math.min(limit, LONG_HEAD));
    return new String(text, UTF_8).replace("\r\r\n", "\n").lines().toList();
  }

  /** Returns the bytes of a fresh source, for a library that has no use for lines. */
  public InputStream unsplit() {
    InputStream seen = new ByteArrayInputStream(buffer, 0, limit);
    position = limit;
    boolean wasExhausted = exhausted;
    exhausted = true;
    return wasExhausted ? seen : new SequenceInputStream(seen, in);
  }

  private void readLine() {
    boolean plain = true;
    int length = 0;
    while (true) {
      int at = skipPrintable(position + length);
      length = at - position;
      if (length > MAX_LINE) {
        passLongLine();
        return;
      }
      if (at == limit ? !fill() : buffer[at] == '\n' || buffer[at] == '\r') {
        break;
      }
      if (position + length < limit && buffer[position + length] < ' ' && !endsLine(length)) {
        plain &= buffer[position + length++] == '\t';
      }
    }
    finishLine(length, plain);
  }

  /** Stops at control characters and, as bytes are signed, at all that is not ASCII. */
  private int skipPrintable(int from) {
    byte[] bytes = buffer;
    int stop = limit;
    int at = from;
    while (at < stop && bytes[at] >= ' ') {
      at++;
    }
    return at;
  }

  private boolean endsLine(int ahead) {
    int b = peek(ahead);
    return b == '\n' || b == '\r';
  }

  private void finishLine(int length, boolean plain) {
    int ending = endingAt(length);
    terminated = ending > 0;
    set(buffer, position, position + length);
    position += length + ending;
    if (plain) {
      return;
    }
    for (int at = start; at < end; at++) {
      if (bytes[at] == 0) {
        refuse(BINARY);
        return;
      }
    }
    byte[] line = UnicodeCleanup.plain(bytes, start, end);
    set(line, 0, line.length);
  }

  /** Returns the length of LF, CR, CR LF, or the CR CR LF of a file converted twice. */
  private int endingAt(int ahead) {
    int first = peek(ahead);
    if (first != '\r') {
      return first == '\n' ? 1 : 0;
    }
    if (peek(ahead + 1) == '\n') {
      return 2;
    }
    return peek(ahead + 1) == '\r' && peek(ahead + 2) == '\n' ? 3 : 1;
  }

  private void passLongLine() {
    boolean binary = false;
    for (int at = position; at < position + MAX_LINE; at++) {
      binary |= buffer[at] == 0;
    }
    position += MAX_LINE;
    terminated = true;
    String rest = marked || skipToLineEnd() ? "" : "; the rest of the file is not read";
    refuse((binary ? BINARY : "the line is past the limit of 1 MiB") + rest);
  }

  private boolean skipToLineEnd() {
    for (int skipped = 0; skipped < MAX_SKIPPED; skipped++, position++) {
      if (peek(0) < 0 || endsLine(0)) {
        int ending = endingAt(0);
        position += ending;
        return true;
      }
    }
    position = limit;
    exhausted = true;
    return false;
  }

  private void refuse(String reason) {
    fault = fault == null ? error(reason) : fault;
    set(UNREADABLE, 0, 1);
  }

  /** Returns, once, why one of the lines passed so far could not be read. */
  public Optional<ReadException> takeFault() {
    ReadException taken = fault;
    if (taken == null || taken.line() > linesPassed()) {
      return Optional.empty();
    }
    fault = null;
    return Optional.of(taken);
  }

  public long linesPassed() {
    return pushedBack ? number - 1 : number;
  }

  public long bytesPassed() {
    return pushedBack ? lineOffset : passed + position;
  }

  /** Starts a fresh source at the place that an earlier one had reached. */
  public void skip(long bytesPassed, long linesPassed) {
    try {
      in.skipNBytes(bytesPassed);
    } catch (IOException e) {
      throw new ReadException(
          source, 0, "cannot go on from line " + (linesPassed + 1) + ": " + e, e);
    }
    passed = bytesPassed;
    number = linesPassed;
  }

  private int peek(int ahead) {
    while (position + ahead >= limit) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[position + ahead] & 0xff;
  }

  private boolean fill() {
    if (exhausted) {
      return false;
    }
    makeRoom();
    try {
      int count = in.read(buffer, limit, buffer.length - limit);
      exhausted = count < 0;
      limit += Math.max(0, count);
      return !exhausted;
    } catch (IOException e) {
      exhausted = true;
      throw new ReadException(source, number, Decoding.reason(e), e);
    }
  }

  private void makeRoom() {
    if (limit < buffer.length) {
      return;
    }
    if (marked || position == 0) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      return;
    }
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    passed += position;
    limit -= position;
    position = 0;
  }

  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new ReadException(source, 0, Decoding.reason(e), e);
    }
  }
}
