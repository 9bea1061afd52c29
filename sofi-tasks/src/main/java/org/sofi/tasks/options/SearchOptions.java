package org.sofi.tasks.options;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sofi.core.Sofi;
import org.sofi.tasks.message.OptionException;

/** The options of every task that searches for a group. */
public final class SearchOptions {
  /** Changes the search in code, as by adding a constraint that is a function. */
  public interface Components extends UnaryOperator<Sofi.Builder> {}

  public static final Option<Double> TOLERANCE =
      Option.number(
              "tolerance",
              "T",
              "How far an atom's image may be from its partner, in the unit of the coordinates, usually Å (default: "
                  + Sofi.DEFAULT_TOLERANCE
                  + ").")
          .alias("t");
  public static final Option<Boolean> STRICT =
      Option.flag(
          "strict", "Keep every member of the group within the tolerance, instead of twice that.");
  public static final Option<String> MAGNETIC_FIELD =
      Option.text(
          "magnetic-field",
          "X,Y,Z",
          "Keep the operations that a magnetic field allows, and add the magnetic group (default: no field).");
  public static final Option<String> ELECTRIC_FIELD =
      Option.text(
          "electric-field",
          "X,Y,Z",
          "Keep the operations that an electric field allows (default: no field).");
  public static final Option<String> CONSTRAINT =
      Option.text("constraint", "NAME[:ARGS]", "Let a constraint veto operations.").repeatable();
  public static final Option<String> METRIC =
      Option.text(
          "metric",
          "NAME[:ARGS]",
          "How atoms are matched and their distance measured (default: cshda). 'sofi plugins' lists the names of each kind.");
  public static final Option<String> BASES =
      Option.text("bases", "NAME[:ARGS]", "How trial matrices are made (default: anchors).");
  public static final Option<String> REFINER =
      Option.text(
          "refiner", "NAME[:ARGS]", "How a matrix is fitted to matched atoms (default: minimax).");
  public static final Option<String> CLASSIFIER =
      Option.text(
          "classifier",
          "NAME[:ARGS]",
          "How the group and its operations are named (default: schoenflies).");
  public static final Option<Boolean> VERBOSE =
      Option.flag(
          "verbose",
          "Tell on standard error what each search tried, and why it rejected a trial or a group.");

  /** For programs only: it has no text form, and no task lists it. */
  public static final Option<Components> COMPONENTS =
      Option.of(
              "components",
              "CODE",
              "",
              Components.class,
              text -> {
                throw new IllegalArgumentException("it has no text form");
              })
          .repeatable();

  /** Those that the library takes by their names. */
  private static final List<Option<?>> NAMED =
      List.of(
          TOLERANCE,
          STRICT,
          MAGNETIC_FIELD,
          ELECTRIC_FIELD,
          CONSTRAINT,
          METRIC,
          BASES,
          REFINER,
          CLASSIFIER);

  public static final List<Option<?>> ALL =
      Stream.concat(NAMED.stream(), Stream.of(PluginOptions.PLUGINS, VERBOSE)).toList();

  private SearchOptions() {}

  /** Returns the search that the options describe, about the centroid and with no cutoff. */
  public static Sofi sofi(Options options) {
    Sofi.Builder builder = Sofi.builder().plugins(PluginOptions.load(options).checked());
    for (Option<?> option : NAMED) {
      for (Object value : options.all(option)) {
        option.check(() -> builder.option(option.name(), value.toString()));
      }
    }
    Sofi.Builder changed = builder;
    for (Components change : options.all(COMPONENTS)) {
      changed = change.apply(changed);
    }
    return OptionException.unlessLegal(changed::build);
  }
}
