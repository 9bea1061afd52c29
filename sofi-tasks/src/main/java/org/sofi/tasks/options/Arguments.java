package org.sofi.tasks.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.sofi.tasks.message.OptionException;

/**
 * A command line, of the {@code sofi} command or of the Spark job.
 *
 * @param texts the values as they were typed, by the name of the option; {@code true} for a flag
 * @param operands the words that are no options
 */
public record Arguments(Options options, Map<String, List<String>> texts, List<String> operands) {
  /** An option that starts with this many of the same letters is suggested for an unknown one. */
  private static final int SHARED_LETTERS = 3;

  /** Reads the words, or throws an {@link OptionException}. */
  public static Arguments parse(List<Option<?>> known, List<String> words) {
    Map<String, Option<?>> byName = new LinkedHashMap<>();
    known.forEach(option -> option.names().forEach(name -> byName.put(name, option)));
    CommandLine line = split(byName, words);
    Options options = Options.NONE;
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (org.apache.commons.cli.Option given : line.getOptions()) {
      Option<?> option = Objects.requireNonNull(byName.get(given.getKey()));
      if (options.has(option) && !option.repeats()) {
        throw new OptionException(option + " is given twice");
      }
      for (String text : option.isFlag() ? List.of("true") : given.getValuesList()) {
        options = options.withText(option, text);
        texts.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(text);
      }
    }
    return new Arguments(options, texts, line.getArgList());
  }

  private static CommandLine split(Map<String, Option<?>> byName, List<String> words) {
    org.apache.commons.cli.Options syntax = new org.apache.commons.cli.Options();
    byName.forEach((name, option) -> syntax.addOption(syntaxOf(name, option)));
    try {
      return DefaultParser.builder()
          .setAllowPartialMatching(false)
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(syntax, words.toArray(new String[0]));
    } catch (MissingArgumentException e) {
      Option<?> option = Objects.requireNonNull(byName.get(e.getOption().getKey()));
      throw new OptionException(option + " needs a value, as in " + option + " " + option.label());
    } catch (UnrecognizedOptionException e) {
      throw new OptionException(
          "unknown option %s" + suggestion(byName.keySet(), e.getOption()), e.getOption());
    } catch (ParseException e) {
      throw new OptionException("%s", "" + e.getMessage());
    }
  }

  /** An option whose label ends in dots takes all the words up to the next option. */
  private static org.apache.commons.cli.Option syntaxOf(String name, Option<?> option) {
    org.apache.commons.cli.Option.Builder syntax =
        name.length() == 1
            ? org.apache.commons.cli.Option.builder(name)
            : org.apache.commons.cli.Option.builder().longOpt(name);
    return (option.label().endsWith("...") ? syntax.hasArgs() : syntax.hasArg(!option.isFlag()))
        .get();
  }

  private static String suggestion(Set<String> names, String typed) {
    String bare = typed.replaceFirst("^-+", "");
    List<String> near =
        names.stream().filter(name -> name.regionMatches(0, bare, 0, SHARED_LETTERS)).toList();
    return near.isEmpty() ? "" : "; perhaps --" + String.join(" or --", near);
  }
}
