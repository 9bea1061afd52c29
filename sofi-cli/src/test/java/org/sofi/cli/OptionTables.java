package org.sofi.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sofi.cli.run.Command;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.SearchOptions;

/** The manual's tables of options, in which each option is described once. */
final class OptionTables {
  private static final Set<String> GENERAL = Set.of("json", "csv", "threads", "no-progress");

  private final Map<String, List<Option<?>>> shared = new LinkedHashMap<>();
  private final Map<String, String> firstCommandOfRow = new HashMap<>();
  private final StringBuilder page = new StringBuilder();

  private OptionTables() {
    List<Option<?>> ofFind = Commands.named("find").options();
    shared.put("General", ofFind.stream().filter(each -> GENERAL.contains(each.name())).toList());
    shared.put("Input", InputOptions.ALL);
    shared.put(
        "Search",
        Stream.concat(SearchOptions.ALL.stream(), InputOptions.SPHERE.stream())
            .distinct()
            .toList());
  }

  static String markdown() {
    OptionTables tables = new OptionTables();
    tables.shared.forEach(
        (title, options) ->
            tables.page.append("\n## " + title + " options\n").append(table(options)));
    Commands.names().forEach(tables::addCommand);
    return tables.page.toString();
  }

  private void addCommand(String name) {
    Command command = Commands.named(name);
    List<Option<?>> left = new ArrayList<>(command.options());
    List<String> references = new ArrayList<>();
    shared.forEach(
        (title, options) -> {
          List<String> rows = options.stream().map(OptionTables::row).toList();
          List<Option<?>> taken = left.stream().filter(each -> rows.contains(row(each))).toList();
          left.removeAll(taken);
          if (!taken.isEmpty()) {
            references.add(reference(title, options, taken));
          }
        });

    Map<String, List<Option<?>>> byCommand = new LinkedHashMap<>();
    for (Option<?> option : left) {
      String first = firstCommandOfRow.computeIfAbsent(row(option), any -> name);
      byCommand.computeIfAbsent(first, any -> new ArrayList<>()).add(option);
    }
    List<Option<?>> own = byCommand.getOrDefault(name, List.of());
    byCommand.remove(name);
    byCommand.forEach(
        (first, options) ->
            references.add(names(options) + " as for [%1$s](#%1$s)".formatted(first)));

    page.append(
        "\n## %s\n\n`%s`".formatted(name, ("sofi " + name + " " + command.operands()).strip()));
    page.append(references.isEmpty() ? "\n" : " takes " + String.join("; ", references) + ".\n");
    page.append(table(own));
  }

  /** Names the options that a command takes of a shared set, or those that it lacks if fewer. */
  private static String reference(String title, List<Option<?>> all, List<Option<?>> taken) {
    List<Option<?>> lacking = all.stream().filter(each -> !taken.contains(each)).toList();
    String link = "[%1$s options](#%1$s-options)".formatted(title.toLowerCase(Locale.ROOT));
    if (lacking.size() >= taken.size()) {
      return names(taken);
    }
    return lacking.isEmpty() ? link : link + " except " + names(lacking);
  }

  private static String names(List<Option<?>> options) {
    return options.stream().map(option -> "`" + option + "`").collect(joining(", "));
  }

  private static String table(List<Option<?>> options) {
    return options.isEmpty()
        ? ""
        : options.stream()
            .map(OptionTables::row)
            .collect(joining("", "\n| Option | Meaning |\n|---|---|\n", ""));
  }

  private static String row(Option<?> option) {
    String names =
        option.names().stream()
            .map(name -> (name.length() > 1 ? "--" : "-") + name)
            .collect(joining(", "));
    String help = Help.description(option).replaceAll("(?<![\\w-])--[a-z][a-z-]*", "`$0`");
    return "| `%s` | %s |\n".formatted((names + " " + option.label()).strip(), help);
  }
}
