package org.sofi.tasks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Data;

/** Where the structure comes from, with its frame counted from 1, and how it was searched. */
record Heading(
    String title,
    String source,
    long frame,
    List<String> warnings,
    boolean strict,
    Optional<String> metric,
    List<String> constraints,
    List<AppliedField> fields)
    implements Data {
  record AppliedField(String name, String symbol, Vector3 vector) implements Data {}

  static Heading of(Input input, List<Message> warnings, Options options, Sofi sofi) {
    List<String> constraints = new ArrayList<>(sofi.constraintNames());
    // These are shown as fields.
    for (Option<String> field :
        List.of(SearchOptions.MAGNETIC_FIELD, SearchOptions.ELECTRIC_FIELD)) {
      options.get(field).ifPresent(text -> constraints.remove(field.name() + ":" + text));
    }

    Place place = input.place();
    String name = fileName(place);
    return new Heading(
        input.title(),
        name,
        place.frame() + 1,
        warnings.stream()
            .map(warning -> warning.text(Wording.COMMAND).replace(place.source() + ":", name + ":"))
            .toList(),
        sofi.isStrict(),
        sofi.metricName(),
        constraints,
        Stream.concat(
                field(options, SearchOptions.MAGNETIC_FIELD, "Magnetic field", "B"),
                field(options, SearchOptions.ELECTRIC_FIELD, "Electric field", "E"))
            .toList());
  }

  /** A page gets shared, so it names a file without its folders. */
  static String fileName(Place place) {
    String name = place.source().replaceFirst("(?s).*[/\\\\]", "");
    return name.equals(Source.STANDARD_INPUT) ? "standard input" : name;
  }

  private static Stream<AppliedField> field(
      Options options, Option<String> option, String name, String symbol) {
    return options
        .get(option)
        .map(text -> new AppliedField(name, symbol, Vector3.parse(text)))
        .stream();
  }
}
