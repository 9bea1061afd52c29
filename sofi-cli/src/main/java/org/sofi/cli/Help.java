package org.sofi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofi.cli.run.Command;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Option;

/** The text of {@code --help}: a command's section of {@code help.txt}, around its options. */
final class Help {
  static final Option<Boolean> HELP = Option.flag("help", "Show this help.").alias("h");
  static final Option<Boolean> VERSION = Option.flag("version", "Show the version.").alias("V");

  private static final int WIDTH = 80;
  private static final int OPTION_INDENT = 28;
  private static final int COMMAND_INDENT = 14;

  private Help() {}

  static String overview() throws IOException {
    StringBuilder list = new StringBuilder();
    for (String name : Commands.names()) {
      list.append(entry(name, section(name).lines().findFirst().orElseThrow(), COMMAND_INDENT));
    }
    return page("COMMAND [OPTIONS] [FILE...]", section("sofi"), list);
  }

  static String of(String name) throws IOException {
    Command command = Commands.named(name);
    StringBuilder list = new StringBuilder();
    for (Option<?> option : Stream.concat(command.options().stream(), Stream.of(HELP)).toList()) {
      String names =
          option.names().stream()
              .sorted(Comparator.comparing(each -> each.length() > 1))
              .map(each -> (each.length() > 1 ? "--" : "-") + each)
              .collect(Collectors.joining(", "));
      list.append(entry(names + " " + option.label(), description(option), OPTION_INDENT));
    }
    return page((name + " [OPTIONS] " + command.operands()).strip(), section(name), list);
  }

  static String description(Option<?> option) {
    return option.help() + (option.repeats() ? " May be repeated." : "");
  }

  private static String page(String usage, String section, CharSequence list) {
    int examples = section.indexOf("\n\n");
    String description =
        section
            .substring(0, examples)
            .lines()
            .map(line -> wrapped("", line, 0))
            .collect(Collectors.joining());
    return "Usage: sofi "
        + usage
        + "\n"
        + description
        + "\n"
        + list
        + section.substring(examples + 1);
  }

  private static String entry(String term, String text, int indent) {
    String head = "  " + term.strip();
    return head.length() < indent
        ? wrapped(head, text, indent)
        : head + "\n" + wrapped("", text, indent);
  }

  private static String wrapped(String head, String text, int indent) {
    return Text.left(head, indent)
        + Text.wrapped(List.of(text.split(" ", -1)), WIDTH - indent, "")
            .replaceAll("\n(?=.)", "\n" + " ".repeat(indent));
  }

  /** Returns a description, an empty line, and examples. */
  private static String section(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("help.txt"))) {
      String all = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
      return all.split("== " + name + "\n", -1)[1].split("\n== ", -1)[0];
    }
  }
}
