package org.sofi.bridge.python;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/**
 * Python's keywords as the options of a task. {@code keep_bonds} is {@code --keep-bonds}, and
 * {@code masses=False} is {@code --no-masses}.
 */
record Keywords(List<Option<?>> known) {
  /** Python's {@code TypeError}, where a wrong value is a {@code ValueError}. */
  static final class Unknown extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Unknown(String message) {
      super(message);
    }
  }

  private static final String NO = "no-";
  private static final Set<String> FALSE = Set.of("false", "0");
  private static final Set<String> TRUE = Set.of("true", "1");

  /** Every function takes these, as they need not concern the task itself. */
  private static final Set<String> HARMLESS = Set.of("plugins", "keep_labels");

  static String keywordOf(String option) {
    return option.equals(InputOptions.ATOMS.name()) ? "selected_atoms" : option.replace('-', '_');
  }

  /** Returns how Python sets a flag. The keyword {@code cell} takes the edges. */
  static String setting(String flag) {
    return flag.startsWith(NO) && !flag.equals("no-cell")
        ? keywordOf(flag.substring(NO.length())) + "=False"
        : keywordOf(flag) + "=True";
  }

  Optional<Option<?>> option(String keyword) {
    for (Option<?> option : known) {
      for (String name : option.names()) {
        if (keywordOf(name).equals(keyword)) {
          return Optional.of(option);
        }
      }
    }
    return Optional.empty();
  }

  Options add(Options options, String keyword, String text) {
    Optional<Option<?>> named = option(keyword);
    Optional<Option<?>> opposite = option("no_" + keyword);
    if (named.isEmpty() && opposite.isEmpty() && !HARMLESS.contains(keyword)) {
      throw unknown(keyword);
    }
    boolean isFalse = FALSE.contains(text);
    boolean isFlag = named.or(() -> opposite).filter(Option::isFlag).isPresent();
    if (isFlag && !isFalse && !TRUE.contains(text)) {
      throw new Unknown(keyword + ": expected True or False, found '" + text + "'");
    }
    if (isFalse && opposite.isPresent()) {
      return options.withText(opposite.get(), "true");
    }
    return named
        .map(option -> options.withText(option, option.isFlag() ? "" + !isFalse : text))
        .orElse(options);
  }

  Unknown unknown(String keyword) {
    String choices = known.stream().map(o -> keywordOf(o.name())).collect(Collectors.joining(", "));
    return new Unknown("unexpected keyword '" + keyword + "'; choose from " + choices);
  }
}
