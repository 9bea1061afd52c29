package org.sofi.tasks.result;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.message.Wording;

/**
 * A table of comma-separated values that a spreadsheet can open safely. Its columns are source,
 * frame and atoms, then a task's own, then the error, the molecule and its formula, any later ones
 * of the task, and the warnings.
 *
 * @param columns the task's own: {@code title}, or fields of the {@linkplain Result#rows rows}. A
 *     task puts {@link #COMMON} before those that it has gained, so that no column moves.
 */
public record Csv(List<String> columns) {
  /** Stands for the error, the molecule and its formula, which are otherwise at the end. */
  public static final String COMMON = "error,molecule,formula";

  public Csv {
    columns =
        columns.contains(COMMON)
            ? columns
            : Stream.concat(columns.stream(), Stream.of(COMMON)).toList();
  }

  public String heading() {
    return "source,frame,atoms," + String.join(",", columns) + ",warnings\n";
  }

  /** Returns the rows of a result, or the one row of an error. */
  public String rows(Outcome<?> outcome) {
    StringBuilder text = new StringBuilder(160);
    Outcome.Tail tail = outcome.tail(Wording.COMMAND);
    if (outcome.error().isPresent()) {
      row(text, outcome, tail, column -> null);
    } else {
      for (Data row : outcome.result().rows()) {
        row(
            text,
            outcome,
            tail,
            column -> column.equals("title") ? outcome.head().title() : value(row, column));
      }
    }
    return text.toString();
  }

  private void row(
      StringBuilder text,
      Outcome<?> outcome,
      Outcome.Tail tail,
      Function<String, @Nullable Object> values) {
    // A lone minus is no formula.
    String source = outcome.place().source();
    text.append(source.equals(Source.STANDARD_INPUT) ? source : cell(source)).append(',');
    text.append(outcome.place().frame()).append(',').append(cell(outcome.atoms())).append(',');
    for (String column : columns) {
      if (column.equals(COMMON)) {
        text.append(cell(tail.error())).append(',').append(cell(outcome.place().molecule()));
        text.append(',').append(cell(outcome.input().map(input -> input.structure().formula())));
      } else {
        text.append(cell(values.apply(column)));
      }
      text.append(',');
    }
    text.append(cell(tail.warnings().map(all -> String.join(" | ", all)))).append('\n');
  }

  private static @Nullable Object value(Data row, String column) {
    for (Field field : Field.of(row.getClass())) {
      if (field.name().equals(column)) {
        return field.in(row);
      }
    }
    throw new IllegalStateException(row.getClass() + " has no field " + column);
  }

  /** Returns a value as one cell. */
  public static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return quoted(Text.printable(text));
    } else if (value instanceof Double number) {
      return NumberOutput.toString(number, true);
    } else if (value instanceof Optional<?> optional) {
      return cell(optional.orElse(null));
    } else if (value instanceof OptionalInt count) {
      return count.isPresent() ? Integer.toString(count.getAsInt()) : "";
    }
    return value == null ? "" : value.toString();
  }

  private static boolean isPlain(String text) {
    return (text.isEmpty() || text.charAt(0) == '/' || Character.isLetterOrDigit(text.charAt(0)))
        && (text.indexOf(',') & text.indexOf('"') & text.indexOf(';')) < 0;
  }

  /** Quotes text as needed, and puts an apostrophe before what would run as a formula. */
  private static String quoted(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder cell = new StringBuilder(text.length() + 2);
    boolean needsQuotes = false;
    boolean atStart = true;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (atStart && "=+-@＝＋－＠".indexOf(c) >= 0) {
        cell.append('\'');
      }
      // Where the list separator is a semicolon, a spreadsheet starts a cell after each one.
      atStart = c == ';' || (atStart && (c == '"' || Character.isSpaceChar(c)));
      needsQuotes |= c == ',' || c == '"' || c == ';';
      cell.append(c).append(c == '"' ? "\"" : "");
    }
    return needsQuotes ? "\"" + cell + "\"" : cell.toString();
  }
}
