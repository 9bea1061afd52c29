package org.sofi.tasks.group;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.analysis.CharacterTable;
import org.sofi.analysis.InfiniteTable;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.result.Data;

/**
 * A representation as a sum of irreducible ones.
 *
 * @param characters those given to {@code reduce}, in the order of the table's classes
 * @param reduction how often each label occurs in those characters
 * @param remark what the characters give in Cotton's order of the classes, if that matters
 */
public record Reduction(
    List<Double> characters, Map<String, Integer> reduction, Optional<Message> remark)
    implements Data.Inline {
  /** Reads characters as in {@code 4,1,0}. */
  static Reduction of(CharacterTable table, String typed) {
    List<String> listed = List.of(typed.strip().split("\\s*,\\s*", -1));
    List<Double> characters =
        InfiniteTable.of(table)
            .filter(infinite -> infinite.headings().size() == listed.size())
            .map(infinite -> infinite.sampled(listed))
            .orElseGet(
                () ->
                    Arrays.stream(typed.strip().split("\\s*,\\s*|\\s+", -1))
                        .map(Reduction::number)
                        .toList());
    Optional<Reduction> byBook =
        CottonOrder.reordered(table, characters).flatMap(other -> inCottonOrder(table, other));
    try {
      return new Reduction(
          characters,
          table.reduce(characters),
          byBook.map(
              book ->
                  Message.note(
                      "In Cotton's order, %s, they give %s.",
                      CottonOrder.headings(table), CharacterTable.sum(book.reduction))));
    } catch (IllegalArgumentException noRepresentation) {
      return byBook.orElseThrow(() -> noRepresentation);
    }
  }

  private static Optional<Reduction> inCottonOrder(CharacterTable table, List<Double> characters) {
    Message remark =
        Message.note("The characters fit only Cotton's order, %s.", CottonOrder.headings(table));
    try {
      return Optional.of(new Reduction(characters, table.reduce(characters), Optional.of(remark)));
    } catch (IllegalArgumentException noRepresentation) {
      return Optional.empty();
    }
  }

  private static double number(String typed) {
    String plain = typed.replace('−', '-');
    if (!plain.matches("[+-]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)")) {
      throw new IllegalArgumentException(
          "expected a number for each class, as in 4,1,0, found \"" + typed + "\"");
    }
    return Double.parseDouble(plain);
  }
}
