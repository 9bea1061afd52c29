package org.sofi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Field;
import org.sofi.tasks.result.Outcome;

/** The manual's tables of result fields, from the records and their {@code @param} lines. */
final class FieldTables {
  private static final Path SOURCES = Path.of("../sofi-tasks/src/main/java");
  private static final Pattern PARAM = Pattern.compile("@param (\\w+) (.*?)(?= @param |$)");

  private static final List<String> WITHOUT_JSON = List.of("report", "read");

  /** The fields that are named like keywords of Java, by their components. */
  private static final Map<String, String> RENAMED =
      Map.of("classIndex", "class", "className", "class", "isDefault", "default");

  private record Param(Class<?> owner, String name, String text) {}

  private record Row(String names, String text) {
    Row and(String name) {
      return new Row(names + "`, `" + name, text);
    }
  }

  /** For each field that has been described, the words that refer to its row. */
  private final Map<Param, String> firstPlace = new HashMap<>();

  private final StringBuilder page = new StringBuilder();

  private FieldTables() {}

  static String markdown() throws IOException {
    FieldTables tables = new FieldTables();
    tables.addTable("Every result", List.of(Outcome.Head.class, Outcome.Tail.class));
    for (String name : Tasks.NAMES) {
      if (WITHOUT_JSON.contains(name)) {
        continue;
      }
      Task<?> task = Tasks.named(name);
      tables.addTable(name, List.of(task.resultType()));
      if (!task.columns().isEmpty()) {
        tables.page.append(task.columns().stream().collect(joining(",", "\nCSV: `", "`\n")));
      }
    }
    return tables.page.toString();
  }

  private void addTable(String title, List<Class<?>> records) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Class<?> record : records) {
      addRows(rows, title, "", record);
    }
    page.append("\n## " + title + "\n\n| Field | Holds |\n|---|---|\n");
    rows.forEach(row -> page.append("| `%s` | %s |\n".formatted(row.names(), row.text())));
  }

  private void addRows(List<Row> rows, String task, String prefix, Class<?> record)
      throws IOException {
    Map<String, Param> params = params(record);
    String here = "as " + (prefix.isEmpty() ? "" : "for `" + prefix.replaceAll(".$", "` "));
    here += "in [%1$s](#%1$s)".formatted(task);
    for (Field field : Field.of(record.asSubclass(Data.class))) {
      assertThat(params).as("the @param lines of %s", record).containsKey(field.name());
      Param param = params.get(field.name());
      String first = firstPlace.putIfAbsent(param, here);
      String text = first == null ? param.text() : first;

      // The page's opening explains an order, which follows its group.
      int last = rows.size() - 1;
      if (field.name().equals("order") || (first != null && rows.get(last).text().equals(first))) {
        rows.set(last, rows.get(last).and(field.name()));
      } else {
        rows.add(new Row(prefix + field.name(), text));
      }
      Class<?> held = innermost(field.type());
      if (Data.class.isAssignableFrom(held)) {
        addRows(rows, task, prefix + field.name() + ".", held);
      }
    }
  }

  /** Returns the line of each component, with those of the records that are inlined. */
  private static Map<String, Param> params(Class<?> record) throws IOException {
    Map<String, Param> params = new HashMap<>();
    for (RecordComponent component : record.getRecordComponents()) {
      Class<?> held = innermost(component.getGenericType());
      if (Data.Inline.class.isAssignableFrom(held)) {
        params.putAll(params(held));
      }
    }
    Matcher line = PARAM.matcher(javadoc(record));
    while (line.find()) {
      String name = RENAMED.getOrDefault(line.group(1), line.group(1));
      params.put(
          name, new Param(record, name, line.group(2).replaceAll("\\{@code (.*?)}", "`$1`")));
    }
    return params;
  }

  /** Returns the comment before a record's declaration, on one line. */
  private static String javadoc(Class<?> record) throws IOException {
    String file = record.getNestHost().getName().replace('.', '/') + ".java";
    String source = Files.readString(SOURCES.resolve(file));
    int end = source.lastIndexOf("*/", source.indexOf("record " + record.getSimpleName() + "("));
    String comment = source.substring(source.lastIndexOf("/**", end), end);
    return comment.replaceAll("\\s*\\R\\s*\\*?\\s*", " ").strip();
  }

  /** Returns what a list, a map or an optional value holds. */
  private static Class<?> innermost(Type type) {
    if (type instanceof ParameterizedType container) {
      Type[] parts = container.getActualTypeArguments();
      return innermost(parts[parts.length - 1]);
    }
    return (Class<?>) type;
  }
}
