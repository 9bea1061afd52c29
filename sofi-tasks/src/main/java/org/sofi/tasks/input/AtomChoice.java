package org.sofi.tasks.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.io.ReadOptions;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Options;

/** What {@code --atoms}, {@code --ignore} and {@code --alike} make of a frame. */
final class AtomChoice {
  private final Optional<Ranges> atoms;
  private final List<SpeciesList> ignored = new ArrayList<>();
  private final List<SpeciesList> alike = new ArrayList<>();
  private final boolean allAlike;

  AtomChoice(Options options, ReadOptions reading) {
    atoms = options.get(InputOptions.ATOMS);
    allAlike = options.all(InputOptions.ALIKE).contains("all");
    for (String list : options.all(InputOptions.IGNORE)) {
      ignored.add(new SpeciesList("--ignore", list, reading));
    }
    Set<String> named = new HashSet<>();
    for (String set : allAlike ? List.<String>of() : options.all(InputOptions.ALIKE)) {
      if (!set.contains(",") && !reading.keepsLabels()) {
        throw new OptionException(
            "--alike: expected two species or more as in N,Cl, or all, found \"%s\"", set);
      }
      SpeciesList list = new SpeciesList("--alike", set, reading);
      for (String name : list.spelledAs(List.of())) {
        if (!named.add(name)) {
          throw new OptionException("--alike: %s is in two sets; give them as one", name);
        }
      }
      alike.add(list);
    }
  }

  boolean ignoresHydrogen() {
    return ignored.stream().anyMatch(list -> list.covers("H"));
  }

  Input apply(Input frame) {
    if (atoms.isEmpty() && ignored.isEmpty() && alike.isEmpty() && !allAlike) {
      return frame;
    }
    Structure whole = frame.whole();
    Set<String> species =
        new TreeSet<>(
            IntStream.range(0, whole.size()).mapToObj(whole::species).collect(Collectors.toSet()));
    Input input = allAlike ? frame.withStructure(whole.withAllAlike()) : frame;
    for (SpeciesList list : ignored) {
      // Whoever asks for a skeleton may well have one already.
      input =
          list.covers("H") && list.spelledAs(species).size() == 1
              ? input
              : list.warning(species).map(input::warned).orElse(input);
    }
    for (SpeciesList list : alike) {
      input = list.warning(species).map(input::warned).orElse(input);
      input = input.withStructure(input.structure().withAlike(list.spelledAs(species)));
    }
    return atoms.isEmpty() && ignored.isEmpty() ? input : input.select(chosen(frame, species));
  }

  private int[] chosen(Input frame, Set<String> species) {
    Structure whole = frame.whole();
    Ranges wanted = atoms.orElse(Ranges.ALL);
    frame.checkAtom("--atoms", wanted.highest() - 1);
    Set<String> leftOut = new HashSet<>(species);
    leftOut.removeIf(name -> ignored.stream().noneMatch(list -> list.covers(name)));
    int[] chosen =
        IntStream.range(0, whole.size())
            .filter(atom -> wanted.contains(atom + 1L) && !leftOut.contains(whole.species(atom)))
            .toArray();
    if (chosen.length == 0) {
      throw new TaskException("--ignore leaves no atom");
    }
    return chosen;
  }
}
