package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;

/** A cursor over lines of UTF-8, which reads the current one as text, fields or fixed columns. */
public abstract class Line {
  public static final String TOO_MANY_ATOMS = "past the limit of 10 million atoms in a structure";

  private static final int QUOTED = 60;
  private static final int LISTED = 6;

  public final String source;
  public byte[] bytes = new byte[0];
  public int start;
  public int end;
  public long number;

  /** False for a last line that the file ends in. */
  public boolean terminated;

  private final Fields fields = new Fields();
  private boolean isSplit;

  protected Line(String source) {
    this.source = source;
  }

  /** Moves to the next line, if there is one. */
  public abstract boolean next();

  /** Moves to the next line that is not blank, if there is one. */
  public final boolean nextNonBlank() {
    while (next()) {
      if (!isBlank()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that is neither blank nor a # comment, if there is one. */
  public final boolean nextRow() {
    while (next()) {
      int first = first();
      if (first >= 0 && first != '#') {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that is not blank and passes a test, if there is one. */
  public boolean moveTo(Predicate<Line> test) {
    while (nextNonBlank()) {
      if (test.test(this)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to a line that has to be there and whole, since more of the file follows it. */
  public final void nextWhole(String what) {
    if (!nextNonBlank() || !terminated) {
      throw error("the file is cut off: expected " + what);
    }
  }

  protected final void set(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    isSplit = false;
  }

  /** Reads the current line from now on as this text. */
  public final void replace(String text) {
    byte[] line = text.getBytes(UTF_8);
    set(line, 0, line.length);
  }

  public final String text() {
    return new String(bytes, start, end - start, UTF_8);
  }

  /** Returns the first byte that is not blank, or -1. A spreadsheet's empty row is blank too. */
  public final int first() {
    for (int at = start; at < end; at++) {
      byte b = bytes[at];
      if (b != ' ' && b != '\t' && b != ',' && b != ';' && b != '"') {
        return b & 0xff;
      }
    }
    return -1;
  }

  public final boolean isBlank() {
    return first() < 0;
  }

  /** Tells whether the line starts with ASCII words, however it spaces and indents them. */
  public final boolean startsWith(String words) {
    int at = blanksEnd(start);
    for (int k = 0; k < words.length(); k++) {
      char wanted = words.charAt(k);
      int next = wanted == ' ' ? blanksEnd(at) : at < end && bytes[at] == wanted ? at + 1 : at;
      if (next == at) {
        return false;
      }
      at = next;
    }
    return true;
  }

  private int blanksEnd(int from) {
    int at = from;
    while (at < end && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    return at;
  }

  /** Takes off the line all that follows the first of these marks, with the mark. */
  public final void dropComment(char mark) {
    for (int at = start; at < end; at++) {
      if (bytes[at] == mark) {
        set(bytes, start, at);
      }
    }
  }

  /** Parts numbers that have filled their columns and touch, as in {@code 10.0000-10.0000}. */
  public final void partTouchingNumbers() {
    for (int at = start + 1; at < end; at++) {
      if (bytes[at] == '-' && Fields.isDigit(bytes[at - 1])) {
        replace(text().replaceAll("(?<=\\d)-", " -"));
        return;
      }
    }
  }

  public final Fields fields() {
    if (!isSplit) {
      fields.split(bytes, start, end);
      isSplit = true;
    }
    return fields;
  }

  /** Returns a field that has to be a finite number. */
  public final double real(int field, String what) {
    double value = fields().real(field);
    if (!Double.isFinite(value)) {
      throw expected(what, field < fields.count ? fields.word(field) : text());
    }
    return value;
  }

  /** Returns the first fields, which have to be finite numbers. */
  public final double[] reals(int howMany, String what) {
    return IntStream.range(0, howMany).mapToDouble(field -> real(field, what)).toArray();
  }

  /** Returns a field that has to be a number of atoms. */
  public final int count(int field) {
    long count = fields().natural(field);
    if (count < 0) {
      throw expected("a number of atoms");
    }
    if (count > Structure.MAX_ATOMS) {
      throw error("the count " + quote(fields.word(field)) + " is " + TOO_MANY_ATOMS);
    }
    return (int) count;
  }

  /** Returns three coordinates that start at a field. */
  public final Vector3 vector(int field) {
    return new Vector3(coordinate(field, 0), coordinate(field, 1), coordinate(field, 2));
  }

  /** Returns one of the three coordinates that start at a field. */
  public final double coordinate(int firstField, int axis) {
    double value = fields().real(firstField + axis);
    if (!Double.isFinite(value)) {
      throw badCoordinates(firstField, axis);
    }
    return value;
  }

  private ReadException badCoordinates(int firstField, int axis) {
    if (firstField + axis >= fields.count) {
      return expected(
          "3 coordinates", firstField < fields.count ? fields.from(firstField) : text());
    }
    String word = fields.word(firstField + axis);
    String hint = word.contains("**") ? " (the program that wrote it ran out of columns)" : "";
    hint = word.contains(",") ? " (the line mixes decimal points and commas)" : hint;
    return error(
        "expected a finite number for " + "xyz".charAt(axis) + ", found " + quote(word) + hint);
  }

  /** Returns the text of fixed columns, counted from 1 and inclusive, without padding. */
  public final String columns(int first, int last) {
    int from = Math.min(end, start + first - 1);
    return new String(bytes, from, Math.min(end, start + last) - from, UTF_8).trim();
  }

  /** Returns the number in fixed columns, or NaN. */
  public final double realInColumns(int first, int last) {
    int from = start + first - 1;
    int to = Math.min(end, start + last);
    while (from < to && bytes[from] == ' ') {
      from++;
    }
    while (from < to && bytes[to - 1] == ' ') {
      to--;
    }
    return Fields.real(bytes, from, to, true);
  }

  public final ReadException error(String reason) {
    return new ReadException(source, number, reason);
  }

  public final ReadException expected(String what) {
    return expected(what, text());
  }

  public final ReadException expected(String what, String found) {
    return error("expected " + what + ", found " + quote(found));
  }

  /** Quotes a user's text, shortened and without what a terminal would act on. */
  public static String quote(String text) {
    String shown = text.strip();
    StringBuilder quoted = new StringBuilder("\"");
    for (int k = 0; k < Math.min(shown.length(), QUOTED); k++) {
      char c = shown.charAt(k);
      boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      quoted.append(c == '\t' ? ' ' : hidden ? '?' : c);
    }
    return quoted.append(shown.length() > QUOTED ? "...\"" : "\"").toString();
  }

  /** Joins the first few items, for a message. */
  public static String listed(Set<String> items) {
    return String.join(", ", items.stream().limit(LISTED).toList())
        + (items.size() > LISTED ? ", ..." : "");
  }
}
