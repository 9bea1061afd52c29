package org.sofi.io.internal.cif;

import java.util.List;
import java.util.Locale;
import org.sofi.io.ReadException;
import org.sofi.io.internal.cif.CifTokens.Kind;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** Reads the data blocks of a CIF in turn. Save frames hold definitions, and are passed over. */
public final class CifReader {
  private static final int MAX_LOOP_BYTES = 1 << 30;

  private final LineSource in;
  private final CifTokens tokens;
  private Kind kind = Kind.COMMENT;

  /** Whether the token before the current one was a comment, and whether it touched the end. */
  private boolean followsComment;

  private boolean followsOpenValue;

  public CifReader(LineSource in) {
    this.in = in;
    this.tokens = new CifTokens(in);
  }

  public boolean hasNext() {
    return kind != Kind.END;
  }

  /**
   * Reads up to the next heading. What comes before the first heading is a block too.
   *
   * @throws ReadException if the block is faulty; the next one can still be read
   */
  public CifBlock next() {
    CifBlock block = new CifBlock(in.source, Math.max(1, tokens.line));
    if (kind == Kind.HEADING) {
      block.name = tokens.text().substring("data_".length());
    }
    try {
      advance(block);
      readItems(block);
      return block;
    } finally {
      while (kind != Kind.HEADING && kind != Kind.END) {
        kind = tokens.next();
      }
    }
  }

  private void advance(CifBlock block) {
    followsOpenValue = kind == Kind.VALUE && tokens.touchesEnd();
    followsComment = false;
    for (kind = tokens.next(); kind == Kind.COMMENT; kind = tokens.next()) {
      followsComment = true;
      block.isRuled |= tokens.text().strip().equals("#");
    }
    if (kind == Kind.UNCLOSED) {
      throw error(tokens.line, "the file is cut off: the value that starts here is not closed");
    }
  }

  private void readItems(CifBlock block) {
    CifTable singles = new CifTable(in.source, block.line);
    while (kind != Kind.HEADING && kind != Kind.END) {
      if (kind == Kind.LOOP) {
        readLoop(block);
      } else if (kind == Kind.NAME) {
        String name = name(block);
        if (singles.names.isEmpty() || singles.has(name)) {
          singles = new CifTable(in.source, tokens.line);
          block.tables.add(singles);
        }
        readSingle(block, singles, name);
      } else if (kind == Kind.SAVE_FRAME) {
        do {
          advance(block);
        } while (kind != Kind.SAVE_FRAME && kind != Kind.END);
        advance(block);
      } else if (block.tables.isEmpty()) {
        advance(block);
      } else {
        throw error(
            tokens.line, "expected the name of an item, found " + Line.quote(tokens.text()));
      }
    }
  }

  private String name(CifBlock block) {
    String name = tokens.text().substring(1).toLowerCase(Locale.ROOT);
    block.hasDottedAtoms |= name.equals("atom_site.cartn_x");
    return name.replace('.', '_');
  }

  /** People leave out values, and the quotes around words such as P 21/c. */
  private void readSingle(CifBlock block, CifTable singles, String name) {
    long line = tokens.line;
    advance(block);
    if (kind == Kind.END) {
      throw error(line, "the file is cut off: " + Line.quote("_" + name) + " has no value");
    }
    StringBuilder value = new StringBuilder();
    for (long first = tokens.line; kind == Kind.VALUE && tokens.line == first; advance(block)) {
      value.append(tokens.text()).append(' ');
    }
    singles.addItem(name, value.toString(), line);
  }

  private void readLoop(CifBlock block) {
    CifTable loop = new CifTable(in.source, tokens.line);
    block.tables.add(loop);
    for (advance(block); kind == Kind.NAME; advance(block)) {
      loop.names.add(name(block));
    }
    for (; kind == Kind.VALUE && !loop.names.isEmpty(); advance(block)) {
      if (loop.values.length() > MAX_LOOP_BYTES - (tokens.to - tokens.from)) {
        throw error(tokens.line, "the loop is past the limit of 1 GiB of text");
      }
      loop.add(tokens.bytes, tokens.from, tokens.to, tokens.line);
    }
    if (kind == Kind.END && !followsComment) {
      if (loop.whole().rows() == 0) {
        throw error(tokens.line, "the file is cut off: its last loop has no values");
      }
      block.last = List.of(loop);
      block.endsInValue = followsOpenValue;
    }
  }

  private ReadException error(long line, String reason) {
    return new ReadException(in.source, line, reason);
  }
}
