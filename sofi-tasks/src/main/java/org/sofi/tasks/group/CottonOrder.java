package org.sofi.tasks.group;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.analysis.CharacterTable;

/**
 * The tables whose classes Cotton's <i>Chemical Applications of Group Theory</i>, and the many
 * books that follow it, put in another order than SOFI does.
 */
final class CottonOrder {
  private static final Map<String, String> HEADINGS =
      Map.of(
          "Oh", "E 8C3 6C2' 6C4 3C2 i 6S4 8S6 3sigma_h 6sigma_d",
          "Ih", "E 12C5 12C5^2 20C3 15C2 i 12S10 12S10^3 20S6 15sigma");

  private CottonOrder() {}

  static String headings(CharacterTable table) {
    return HEADINGS.getOrDefault(table.group().name(), "");
  }

  /** Returns characters that were typed in that order in SOFI's, if that makes a difference. */
  static Optional<List<Double>> reordered(CharacterTable table, List<Double> typed) {
    List<String> book = List.of(headings(table).split(" ", -1));
    if (headings(table).isEmpty() || book.size() != typed.size()) {
      return Optional.empty();
    }
    return Optional.of(table.headings().stream().map(book::indexOf).map(typed::get).toList())
        .filter(characters -> !characters.equals(typed));
  }
}
