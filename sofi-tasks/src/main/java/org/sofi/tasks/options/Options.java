package org.sofi.tasks.options;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofi.tasks.message.OptionException;

/**
 * The options that were given to a task. Immutable.
 *
 * <pre>{@code
 * Options.NONE.with(SearchOptions.TOLERANCE, 0.1).with(InputOptions.IGNORE, "H");
 * }</pre>
 */
public final class Options {
  public static final Options NONE = new Options(Map.of());

  private final Map<Option<?>, List<Object>> values;

  private Options(Map<Option<?>, List<Object>> values) {
    this.values = values;
  }

  /** Sets a value, or adds one to a repeatable option. A flag that is false counts as not given. */
  public <T> Options with(Option<T> option, T value) {
    if (value instanceof Boolean truth && !truth) {
      return without(option);
    }
    List<Object> all = new ArrayList<>(option.repeats() ? all(option) : List.of());
    all.add(option.type().cast(value));
    Map<Option<?>, List<Object>> next = new LinkedHashMap<>(values);
    next.put(option, all);
    return new Options(next);
  }

  /** As {@link #with}, with the value as the command spells it. */
  public <T> Options withText(Option<T> option, String text) {
    return with(option, option.parse(text));
  }

  /**
   * As {@link #withText}, for the option among some that has this name.
   *
   * @throws OptionException if there is none, listing the choices
   */
  public Options withNamed(List<Option<?>> known, String name, String text) {
    for (Option<?> option : known) {
      if (option.names().contains(name)) {
        return withText(option, text);
      }
    }
    String choices = known.stream().map(Option::toString).collect(Collectors.joining(", "));
    throw new OptionException("unknown option \"%s\"; choose from " + choices, name);
  }

  public Options without(Option<?> option) {
    return only(values.keySet().stream().filter(each -> !each.equals(option)).toList());
  }

  /** Returns those of the given options that are among some. */
  public Options only(Collection<? extends Option<?>> kept) {
    Map<Option<?>, List<Object>> next = new LinkedHashMap<>(values);
    next.keySet().retainAll(kept);
    return new Options(next);
  }

  public Set<Option<?>> given() {
    return Collections.unmodifiableSet(values.keySet());
  }

  public boolean has(Option<?> option) {
    return values.containsKey(option);
  }

  public <T> Optional<T> get(Option<T> option) {
    List<Object> all = values.get(option);
    return all == null ? Optional.empty() : Optional.of(option.type().cast(all.get(0)));
  }

  /** Returns the values of a repeatable option, in the order given. */
  @SuppressWarnings("unchecked") // Each value was cast to the option's type when it was added.
  public <T> List<T> all(Option<T> option) {
    return (List<T>) Collections.unmodifiableList(values.getOrDefault(option, List.of()));
  }

  /** Returns the words of an option whose values are lists with commas. */
  public List<String> words(Option<String> option) {
    return all(option).stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  /** Returns the values of all options that have a type, such as the files that they name. */
  public <T> List<T> valuesOf(Class<T> type) {
    return values.values().stream()
        .flatMap(List::stream)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Changes every value that has a type. */
  public <T> Options replacing(Class<T> type, UnaryOperator<T> change) {
    Map<Option<?>, List<Object>> next = new LinkedHashMap<>(values);
    next.replaceAll(
        (option, all) ->
            option.type() == type
                ? all.stream().<Object>map(value -> change.apply(type.cast(value))).toList()
                : all);
    return new Options(next);
  }

  /**
   * Changes a library's settings by an option's value, if it is given. A value that the library
   * refuses is an {@link OptionException}.
   */
  public <S, T> S apply(S settings, Option<T> option, BiFunction<S, T, S> change) {
    Optional<T> value = get(option);
    return value.isEmpty() ? settings : option.check(() -> change.apply(settings, value.get()));
  }

  /** Refuses two options that exclude each other. */
  public void refuseBoth(Option<?> first, Option<?> second) {
    if (has(first) && has(second)) {
      throw new OptionException(first + " and " + second + " exclude each other");
    }
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
