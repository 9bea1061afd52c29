package org.sofi.tasks.measure;

import java.util.List;
import org.sofi.api.Elements;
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
    if (Lazy.species(input.structure()).stream().noneMatch(Elements::isMetal)) {
      throw new TaskException(
          "there is no metal; name the central atom with --centre, by its number or species");
    }
    return search;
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
