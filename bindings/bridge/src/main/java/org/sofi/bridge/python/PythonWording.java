package org.sofi.bridge.python;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.options.Option;

/**
 * Names options by their keywords, what the caller chose by its index from 0, and a structure in
 * memory by its place in the argument.
 */
final class PythonWording implements Wording {
  /** What Python calls the first argument of a function. */
  private static final String OPERAND = "structure";

  private static final Pattern COMMAND = Pattern.compile("'sofi ([a-z]+) ?(.*?)'");

  /** An option whose value is a name, which Python needs in quotes. */
  private static final Pattern NAMING =
      Pattern.compile("--(group|ignore|alike) ([A-Z]\\w*(?:,\\w+)*|all\\b)");

  /** An option, and then a colon or the space before a value, if there is one. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![^ (])--([a-z]+(?:-[a-z]+)*)(:| atom:| (?=[\\dA-Z]|all\\b|$))?");

  /**
   * Structures in memory that follow each other in an argument.
   *
   * @param first the index there of the first, or -1 if the argument is no list
   */
  private record Run(String argument, int first) {}

  private final Map<String, Run> runs = new HashMap<>();
  private List<Option<?>> options = List.of();

  void learn(List<Option<?>> ofTask) {
    options = ofTask;
  }

  /** Returns the name of the source that holds a run of structures in memory. */
  String sourceOf(String argument, int first) {
    String name = "(" + argument + (first > 0 ? " from " + (first + 1) : "") + ")";
    runs.put(name, new Run(argument, first));
    return name;
  }

  /** Returns the index in its argument of a structure in memory, and -1 for a frame of a file. */
  long indexOf(Place place) {
    Run run = runs.get(place.source());
    return run == null ? -1 : Math.max(run.first, 0) + place.frame();
  }

  /** As {@link Message#placed}, but the only structure of a call goes without saying. */
  String placed(Message message) {
    return place(message.place()).equals(OPERAND) ? message.text(this) : message.placed(this);
  }

  @Override
  public String place(Place place) {
    Run run = runs.get(place.source());
    if (run == null) {
      return place.toString();
    }
    return run.argument
        + (run.first < 0 ? "" : " " + (indexOf(place) + 1))
        + (place.molecule().isPresent() ? ", molecule " + (place.molecule().getAsInt() + 1) : "");
  }

  @Override
  public String chosen(String noun, long index) {
    return "the " + noun + " with index " + index;
  }

  @Override
  public String advice(String text) {
    String quoted = NAMING.matcher(text).replaceAll("$1=\"$2\"");
    String calls =
        COMMAND
            .matcher(quoted)
            .replaceAll(call -> call.group(2).isEmpty() ? "sofi.$1" : "sofi.$1($2)");
    return OPTION.matcher(calls).replaceAll(this::advice);
  }

  private String advice(MatchResult found) {
    String name = found.group(1);
    String after = found.group(2) == null ? "" : found.group(2);
    if (after.equals(":")) {
      return Keywords.keywordOf(name) + after;
    }
    boolean isFlag =
        Stream.concat(options.stream(), InputOptions.ALL.stream())
            .anyMatch(option -> option.isFlag() && option.name().equals(name));
    return isFlag ? Keywords.setting(name) + after : Keywords.keywordOf(name) + "=";
  }
}
