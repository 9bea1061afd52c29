package org.sofi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** The fields that are named like keywords of Java, by their components. */
  private static final Map<String, String> RENAMED =
      Map.of("classIndex", "class", "className", "class", "isDefault", "default");

  private final Map<Class<?>, String> firstTaskOfRecord = new HashMap<>();
  private final StringBuilder page = new StringBuilder();

  private FieldTables() {}

  static String markdown() throws IOException {
    FieldTables tables = new FieldTables();
    tables.addTable("Every result", List.of(Outcome.Head.class, Outcome.Tail.class));
    for (String name : Tasks.NAMES) {
      Task<?> task = Tasks.named(name);
      tables.addTable(name, List.of(task.resultType()));
      if (!task.columns().isEmpty()) {
        tables.page.append(task.columns().stream().collect(joining(",", "\nCSV: `", "`\n")));
      }
    }
    return tables.page.toString();
  }

  private void addTable(String title, List<Class<?>> records) throws IOException {
    page.append("\n## " + title + "\n\n| Field | Holds |\n|---|---|\n");
    for (Class<?> record : records) {
      addRows(title, "", record);
    }
  }

  private void addRows(String task, String prefix, Class<?> record) throws IOException {
    Map<String, String> texts = descriptions(record);
    for (Field field : Field.of(record.asSubclass(Data.class))) {
      assertThat(texts).as("the @param lines of %s", record).containsKey(field.name());
      String name = prefix + field.name();
      String text = texts.get(field.name());
      Class<?> held = innermost(field.type());
      boolean isRecord = Data.class.isAssignableFrom(held);
      String first = isRecord ? firstTaskOfRecord.putIfAbsent(held, task) : null;
      if (first != null) {
        text += ". Fields as in [%1$s](#%1$s)".formatted(first);
      }
      page.append("| `%s` | %s |\n".formatted(name, text));
      if (isRecord && first == null) {
        addRows(task, name + ".", held);
      }
    }
  }

  /** Returns the text of each component, with those of the records that are inlined. */
  private static Map<String, String> descriptions(Class<?> record) throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (RecordComponent component : record.getRecordComponents()) {
      Class<?> held = innermost(component.getGenericType());
      if (Data.Inline.class.isAssignableFrom(held)) {
        texts.putAll(descriptions(held));
      }
    }
    Matcher param = PARAM.matcher(javadoc(record));
    while (param.find()) {
      String text = param.group(2).replaceAll("\\{@code (.*?)}", "`$1`");
      texts.put(RENAMED.getOrDefault(param.group(1), param.group(1)), text);
    }
    return texts;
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
