package org.sofi.tasks.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofi.analysis.Molecule;
import org.sofi.analysis.MoleculeSet;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.message.Wording;

/**
 * Splits a frame into its bonded molecules.
 *
 * @param wanted the molecules that the user asked for; without it, one of each kind is taken
 */
record MoleculeChoice(Optional<Ranges> wanted, Sphere sphere) {
  List<Pending<Input>> of(Input frame, MoleculeSet set) {
    if (set.all().isEmpty()) {
      throw solid(frame, Message.note("%s", set.warnings().get(0)));
    }
    Input warned = frame;
    for (String warning : set.warnings()) {
      warned = warned.warned(Message.note("%s", warning));
    }
    List<Pending<Input>> parts = new ArrayList<>();
    for (Molecule molecule : chosen(frame, set)) {
      parts.add(part(warned, molecule).map(sphere::cut));
    }
    return parts;
  }

  /** Takes clusters of molecules. Each has the number that --molecule gives its first. */
  List<Pending<Input>> ofClusters(Input frame, MoleculeSet clusters) {
    Map<Integer, Integer> numbers = new HashMap<>();
    for (Molecule molecule : MoleculeSet.of(frame.structure()).all()) {
      numbers.put(molecule.atoms().get(0), molecule.index());
    }
    List<Pending<Input>> parts = new ArrayList<>();
    for (Molecule cluster : chosen(frame, clusters)) {
      int number = Objects.requireNonNull(numbers.get(cluster.atoms().get(0)));
      Molecule numbered = new Molecule(number, cluster.atoms(), cluster.structure());
      parts.add(part(frame, numbered).map(sphere::cut));
    }
    return parts;
  }

  private List<Molecule> chosen(Input frame, MoleculeSet set) {
    Predicate<Molecule> isWanted =
        molecule -> wanted.orElse(Ranges.ALL).contains(molecule.index() + 1L);
    OptionalInt atom = sphere.atom(frame);
    if (atom.isPresent()) {
      // An atom is an origin only for its own molecule.
      return List.of(
          set.containing(frame.indexOf(atom.getAsInt()))
              .filter(isWanted)
              .orElseThrow(
                  () ->
                      new TaskException(
                          "the origin is %s, which is in no molecule taken",
                          new Message.Chosen("atom", atom.getAsInt()))));
    }
    if (wanted.isEmpty()) {
      return set.distinct();
    }
    if (wanted.get().highest() > set.all().size()) {
      throw new TaskException(
          "--molecule names %s, but the frame has %s",
          new Message.Chosen("molecule", wanted.get().highest() - 1),
          Text.count(set.all().size(), "molecule"));
    }
    return set.all().stream().filter(isWanted).toList();
  }

  private static Pending<Input> part(Input frame, Molecule molecule) {
    Place place = frame.place().withMolecule(molecule.index());
    return new Pending<>(place, 0, () -> frame.part(place, molecule.structure(), molecule.atoms()));
  }

  /** The reader's warnings are quoted, since a wrong guess of an element can make a framework. */
  static TaskException solid(Input frame, Message reason) {
    Object free =
        linkingMetals(frame.structure())
            .<Object>map(
                metals -> Message.note("free the molecules with --ignore " + metals + ", "))
            .orElse("");
    String warnings =
        frame.warnings().stream()
            .map(warning -> warning.text(Wording.COMMAND))
            .collect(Collectors.joining("; "));
    return new TaskException(
        "%s; %stake a site with --origin atom:N --cutoff R, every site with 'sofi local', or the atoms as listed with --no-cell%s",
        reason, free, warnings.isEmpty() ? "" : "; note that " + warnings);
  }

  /** Returns the fewest metals, from the largest down, without which only molecules are left. */
  private static Optional<String> linkingMetals(Structure structure) {
    List<String> metals =
        IntStream.range(0, structure.size())
            .mapToObj(structure::species)
            .distinct()
            .filter(Elements::isMetal)
            .sorted(Comparator.comparingDouble(metal -> -Elements.covalentRadius(metal).orElse(0)))
            .toList();
    List<String> ignored = new ArrayList<>();
    for (String metal : metals) {
      ignored.add(metal);
      int[] rest =
          IntStream.range(0, structure.size())
              .filter(atom -> !ignored.contains(structure.species(atom)))
              .toArray();
      if (rest.length > 0
          && Arrays.stream(rest)
              .allMatch(
                  atom -> Elements.covalentRadius(structure.originalSpecies(atom)).isPresent())) {
        MoleculeSet set = MoleculeSet.of(structure.select(rest));
        if (set.frameworks().isEmpty() && set.all().size() < rest.length) {
          return Optional.of(String.join(",", ignored));
        }
      }
    }
    return Optional.empty();
  }
}
