package org.sofi.cli.text;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Matrix3;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.labels.Label;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** Pieces that the texts of several commands share. */
final class Lines {
  static final String FRAME_AND_SOURCE = "  Frame  Source  Title\n";

  private Lines() {}

  /** Returns the end of a row under {@link #FRAME_AND_SOURCE}. */
  static String frameAndSource(Outcome<?> outcome) {
    Input input = outcome.input().orElseThrow();
    OptionalInt molecule = input.place().molecule();
    String title =
        molecule.isEmpty()
            ? input.title()
            : "molecule " + (molecule.getAsInt() + 1) + ": " + input.structure().formula();
    return Text.right(Long.toString(input.place().frame() + 1), 7)
        + "  "
        + Text.printable(input.place().source() + "  " + title).stripTrailing()
        + '\n';
  }

  /**
   * Joins cells of fixed widths, for rows that are written before the later ones are known.
   *
   * @param widths as in printf: a cell is flush left if its width is negative
   */
  static String columns(String gap, List<Integer> widths, String... cells) {
    StringJoiner row = new StringJoiner(gap);
    for (int k = 0; k < cells.length; k++) {
      int width = widths.get(k);
      row.add(width < 0 ? Text.left(cells[k], -width) : Text.right(cells[k], width));
    }
    return row.toString();
  }

  /** Returns a line that starts with where its result comes from. */
  static String placed(Object place, Object text) {
    return Text.printable(place + ": " + text) + "\n";
  }

  static String of(List<Message> messages) {
    return messages.stream()
        .map(message -> Text.printable(message.toString()) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns {@code Fe3} for the third atom, or {@code Fe1#3} if its species ends in a digit. */
  static String atom(Input input, int atom) {
    String species = Text.printable(input.structure().originalSpecies(atom));
    boolean isNumbered = Character.isDigit(species.charAt(species.length() - 1));
    return species + (isNumbered ? "#" : "") + (input.indexInFrame(atom) + 1);
  }

  /** Returns Mulliken's axes as they lie in the user's frame, one on each line. */
  static String axes(Matrix3 rows) {
    return IntStream.range(0, 3)
        .mapToObj(k -> "  " + "xyz".charAt(k) + " " + Text.columns(rows.row(k), 6) + "\n")
        .collect(Collectors.joining());
  }

  static String axesOfLabels(Matrix3 rows) {
    return "The labels refer to these axes:\n" + axes(rows);
  }

  /** Puts a name in parentheses if its label is mixed. */
  static String marked(String name, Label label) {
    return label.mixed() ? "(" + name + ")" : name;
  }

  /** Returns what a mixed label is made of, and nothing for a pure one. */
  static String mixture(Label label) {
    return label.mixed() ? "mixed: " + label.symmetry() : "";
  }

  /** Returns the lines that explain any mixed labels. */
  static String mixedNote(Stream<Label> labels, String noun) {
    long mixed = labels.filter(Label::mixed).count();
    return mixed == 0
        ? ""
        : """
        Mixed: %s. Labels in parentheses hold only for neighbouring levels taken together.
        If the molecule is truly distorted, lower --tolerance. With --group, the partners of a
        degenerate level come out mixed, as the program chose them freely.
        """
            .formatted(Text.count(mixed, noun));
  }
}
