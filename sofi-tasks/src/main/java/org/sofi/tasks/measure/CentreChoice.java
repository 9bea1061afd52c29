package org.sofi.tasks.measure;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sofi.analysis.Bonds;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.io.ReadOptions;
import org.sofi.match.shape.ShapeSearch;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.result.Lazy;

/**
 * The central atoms that the user named: by their numbers in the frame, by species, or not at all.
 */
record CentreChoice(List<Integer> numbers, List<String> species) {
  static CentreChoice of(List<String> words) {
    if (words.stream().allMatch(word -> word.matches("0*[1-9]\\d{0,8}"))) {
      return new CentreChoice(words.stream().map(Integer::valueOf).distinct().toList(), List.of());
    } else if (words.stream().allMatch(word -> word.matches("\\d*\\p{L}.*"))) {
      return new CentreChoice(List.of(), words.stream().map(CentreChoice::inUsualCase).toList());
    }
    throw new OptionException(
        "--centre: expected atom numbers from 1 as in 1,5, or species as in Fe,Si, found \"%s\"",
        String.join(",", words));
  }

  /** Takes {@code fe} for iron, and leaves a label such as {@code Fe2} as it is. */
  private static String inUsualCase(String word) {
    String species = ReadOptions.defaults().speciesOf(word);
    return species.equalsIgnoreCase(word) ? species : word;
  }

  ShapeSearch applyTo(ShapeSearch search, Input input) {
    if (!numbers.isEmpty()) {
      return search.centres(
          numbers.stream().mapToInt(number -> index(input, number - 1)).toArray());
    }
    if (!species.isEmpty()) {
      return search.centres(species);
    }
    boolean hasMetal = Lazy.species(input.structure()).stream().anyMatch(Elements::isMetal);
    return hasMetal ? search : search.centres(centralAtoms(input.structure()));
  }

  /**
   * Returns the atoms that rank highest: one with two bonds or more that is not C, N or O, then by
   * bonds to other atoms than hydrogen, then by all bonds. A ring or chain of them has no centre.
   */
  private static int[] centralAtoms(Structure structure) {
    int[] elements =
        Lazy.species(structure).stream()
            .mapToInt(name -> Elements.atomicNumber(name).orElse(0))
            .toArray();
    if (IntStream.of(elements).allMatch(element -> element > 0)) {
      Bonds bonds = Bonds.of(structure);
      Comparator<Integer> rank =
          Comparator.<Integer, Boolean>comparing(atom -> bonds.atoms(atom).length > 1)
              .thenComparing(atom -> !List.of(1, 6, 7, 8).contains(elements[atom]))
              .thenComparing(
                  atom ->
                      IntStream.of(bonds.atoms(atom)).filter(other -> elements[other] > 1).count())
              .thenComparing(atom -> bonds.atoms(atom).length);
      int best = IntStream.range(0, elements.length).boxed().max(rank).orElseThrow();
      IntPredicate isBest = atom -> rank.compare(atom, best) == 0;
      boolean isInChain =
          IntStream.of(bonds.atoms(best)).anyMatch(isBest) && structure.cell().isEmpty();
      if (bonds.atoms(best).length > 1 && !isInChain) {
        return IntStream.range(0, elements.length).filter(isBest).toArray();
      }
    }
    throw new TaskException(
        "there is no metal and no central atom; name one with --centre, by its number or species");
  }

  private static int index(Input input, int inFrame) {
    int index = input.indexOf(input.checkAtom("--centre", inFrame));
    if (index < 0) {
      throw new TaskException(
          "--centre names %s, which is not among those chosen",
          new Message.Chosen("atom", inFrame));
    }
    return index;
  }
}
