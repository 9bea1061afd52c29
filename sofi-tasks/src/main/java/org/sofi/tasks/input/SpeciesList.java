package org.sofi.tasks.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sofi.io.ReadOptions;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;

/** The species that one use of an option names, such as {@code H,D}. */
final class SpeciesList {
  private static final int MAX_SHOWN = 12;

  /** A label as it was typed, and as a file would be read. */
  private record Name(String typed, String read) {}

  private final String option;
  private final List<Name> names = new ArrayList<>();
  private final boolean labelsKept;

  SpeciesList(String option, String list, ReadOptions reading) {
    this.option = option;
    this.labelsKept = reading.keepsLabels();
    for (String label : list.split(",", -1)) {
      if (label.isBlank()) {
        throw new OptionException(option + ": expected species as in H,D, found \"%s\"", list);
      }
      names.add(new Name(label.strip(), reading.speciesOf(label.strip())));
    }
  }

  /** Returns the names as the species of a frame spell them. */
  List<String> spelledAs(Collection<String> species) {
    return names.stream()
        .map(name -> species.contains(name.typed) ? name.typed : name.read)
        .distinct()
        .toList();
  }

  boolean covers(String species) {
    return names.stream().anyMatch(name -> covers(name, species));
  }

  /** H stands for H1 and H2 too. The type 1 of a LAMMPS dump is no atomic number. */
  private boolean covers(Name name, String species) {
    return species.equals(name.typed)
        || species.equals(name.read)
        || (labelsKept
            && species.chars().anyMatch(Character::isLetter)
            && name.read.equals(ReadOptions.defaults().speciesOf(species)));
  }

  /** Returns a warning if any name stands for none of a frame's species. */
  Optional<Message> warning(Collection<String> species) {
    String unused =
        names.stream()
            .filter(name -> species.stream().noneMatch(one -> covers(name, one)))
            .map(Name::typed)
            .collect(Collectors.joining(","));
    if (unused.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Message.warning(
            option + " %s matches no atom; the species are %s",
            unused,
            species.stream().limit(MAX_SHOWN).collect(Collectors.joining(", "))
                + (species.size() > MAX_SHOWN ? ", ..." : "")));
  }
}
