package org.sofi.tasks.result;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.message.Wording;

/**
 * A table of comma-separated values that a spreadsheet can open safely. Its columns are source,
 * frame and atoms, then a task's own, and then the error.
 *
 * @param columns the task's own: {@code title}, or fields of the {@linkplain Result#rows rows}
 * @param hasMolecules whether to add the columns that tell a frame's molecules apart. They come
 *     last, so that no other one moves.
 */
public record Csv(List<String> columns, boolean hasMolecules) {
  public String heading() {
    return "source,frame,atoms,"
        + String.join(",", columns)
        + ",error"
        + (hasMolecules ? ",molecule,formula\n" : "\n");
  }

  /** Returns the rows of a result, or the one row of an error. */
  public String rows(Outcome<?> outcome) {
    StringBuilder text = new StringBuilder(160);
    if (outcome.error().isPresent()) {
      start(text, outcome).append(",".repeat(columns.size()));
      end(text.append(cell(outcome.tail(Wording.COMMAND).error())), outcome);
    } else {
      for (Data row : outcome.result().rows()) {
        start(text, outcome);
        for (String column : columns) {
          text.append(cell(column.equals("title") ? outcome.head().title() : value(row, column)))
              .append(',');
        }
        end(text, outcome);
      }
    }
    return text.toString();
  }

  private static StringBuilder start(StringBuilder text, Outcome<?> outcome) {
    // A lone minus is no formula.
    String source = outcome.place().source();
    text.append(source.equals(Source.STANDARD_INPUT) ? source : cell(source)).append(',');
    return text.append(outcome.place().frame())
        .append(',')
        .append(cell(outcome.atoms()))
        .append(',');
  }

  private void end(StringBuilder text, Outcome<?> outcome) {
    if (hasMolecules) {
      text.append(',').append(cell(outcome.place().molecule()));
      text.append(',').append(cell(outcome.input().map(input -> input.structure().formula())));
    }
    text.append('\n');
  }

  private static @Nullable Object value(Data row, String column) {
    for (Field field : Field.of(row.getClass())) {
      if (field.name().equals(column)) {
        return field.in(row);
      }
    }
    throw new IllegalStateException(row.getClass() + " has no field " + column);
  }

  private static String cell(@Nullable Object value) {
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

  /** Quotes text as needed, and puts an apostrophe before what would run as a formula. */
  private static String quoted(String text) {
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
