package org.sofi.tasks.options;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sofi.tasks.message.OptionException;

/**
 * One option of a task. It turns text into a value, and the task checks that value.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {

  private final List<String> names;
  private final String label;
  private final String help;
  private final Class<T> type;
  private final Function<String, T> parser;
  private final boolean repeats;

  private Option(
      List<String> names,
      String label,
      String help,
      Class<T> type,
      Function<String, T> parser,
      boolean repeats) {
    this.names = names;
    this.label = label;
    this.help = help;
    this.type = type;
    this.parser = parser;
    this.repeats = repeats;
  }

  /** Takes a parser that throws an {@link IllegalArgumentException} for a wrong text. */
  public static <T> Option<T> of(
      String name, String label, String help, Class<T> type, Function<String, T> parser) {
    return new Option<>(List.of(name), label, help, type, parser, false);
  }

  /** Returns an option that takes no value on a command line. */
  public static Option<Boolean> flag(String name, String help) {
    return of(name, "", help, Boolean.class, Option::truthOf);
  }

  public static Option<Double> number(String name, String label, String help) {
    return of(name, label, help, Double.class, Option::numberOf);
  }

  public static Option<Integer> count(String name, String label, String help) {
    return of(name, label, help, Integer.class, Option::countOf);
  }

  public static Option<String> text(String name, String label, String help) {
    return of(name, label, help, String.class, Function.identity());
  }

  /** Returns this option with a second spelling, or with a one-letter form. */
  public Option<T> alias(String other) {
    return new Option<>(List.of(name(), other), label, help, type, parser, repeats);
  }

  /** Returns this option as one whose values add up. */
  public Option<T> repeatable() {
    return new Option<>(names, label, help, type, parser, true);
  }

  /** Returns the name without dashes, as in {@code keep-bonds}. */
  public String name() {
    return names.get(0);
  }

  /** Returns the name, and then any alias. */
  public List<String> names() {
    return names;
  }

  /** Returns what stands for the value in the help, which is nothing for a flag. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public Class<T> type() {
    return type;
  }

  public boolean isFlag() {
    return label.isEmpty();
  }

  public boolean repeats() {
    return repeats;
  }

  /** Reads a value, or throws an {@link OptionException}. */
  public T parse(String text) {
    return check(() -> parser.apply(text));
  }

  /** Runs library code on this option's value, and names the option if the value is illegal. */
  public <V> V check(Supplier<V> work) {
    try {
      return work.get();
    } catch (OptionException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new OptionException(this + ": %s", "" + e.getMessage());
    }
  }

  private static Boolean truthOf(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException("expected true or false, found \"" + text + '"');
    }
    return Boolean.valueOf(text);
  }

  private static Double numberOf(String text) {
    try {
      return Double.valueOf(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a number", e);
    }
  }

  private static Integer countOf(String text) {
    try {
      return Integer.valueOf(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number", e);
    }
  }

  /** Options that differ only in their help are the same. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Option<?> that
        && name().equals(that.name())
        && type == that.type
        && label.equals(that.label);
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  /** Returns the option as the command spells it. */
  @Override
  public String toString() {
    return "--" + name();
  }
}
