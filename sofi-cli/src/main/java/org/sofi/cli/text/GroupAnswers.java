package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofi.analysis.CharacterTable;
import org.sofi.api.PointGroup;
import org.sofi.tasks.group.GroupResult;
import org.sofi.tasks.group.Product;
import org.sofi.tasks.group.Reduction;
import org.sofi.tasks.message.Text;

/** The text of {@code group --reduce}, {@code --product} and {@code --correlate}. */
final class GroupAnswers {
  private GroupAnswers() {}

  static List<String> of(GroupResult group) {
    return Stream.of(
            group.reduced().map(reduction -> reduction(group.table(), reduction)),
            group.multiplied().map(GroupAnswers::product),
            group.correlated().map(ways -> correlations(group.group(), ways)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The characters are shown under their classes, since books order those differently. */
  private static String reduction(CharacterTable table, Reduction reduced) {
    if (!table.group().isFinite()) {
      return table.group() + ": " + CharacterTable.sum(reduced.reduction()) + "\n";
    }
    Grid grid = new Grid(column -> column > 0);
    grid.row(GroupText.row(table.sample().name(), table.headings().stream()));
    grid.row(GroupText.row("Given", reduced.characters().stream().map(Text::exact)));
    reduced
        .reduction()
        .forEach(
            (label, count) ->
                grid.row(
                    GroupText.row(
                        CharacterTable.sum(Map.of(label, count)),
                        table.irrep(label).characters().stream()
                            .map(each -> GroupText.number(count * each)))));
    return table.group()
        + ": "
        + CharacterTable.sum(reduced.reduction())
        + "\n"
        + Lines.of(reduced.remark().stream().toList())
        + "\n"
        + grid;
  }

  private static String product(Product product) {
    return String.join(" x ", product.factors())
        + " = "
        + CharacterTable.sum(product.product())
        + "\n"
        + product
            .antisymmetric()
            .map(part -> "Antisymmetric part: " + CharacterTable.sum(part) + "\n")
            .orElse("");
  }

  private static String correlations(PointGroup group, GroupResult.Correlations all) {
    List<GroupResult.Way> ways = all.correlations();
    List<String> headings = new ArrayList<>(List.of(group.name()));
    StringBuilder legend = new StringBuilder();
    for (GroupResult.Way way : ways) {
      String heading = all.subgroup() + (ways.size() > 1 ? " (" + headings.size() + ")" : "");
      headings.add(heading);
      legend
          .append(heading)
          .append(" keeps ")
          .append(all.subgroup().isFinite() ? kept(way) : "the z axis")
          .append('\n');
    }
    Grid grid = new Grid(column -> false).row(headings);
    for (String label : ways.get(0).rows().keySet()) {
      grid.row(
          GroupText.row(
              label,
              ways.stream()
                  .map(way -> CharacterTable.sum(way.rows().getOrDefault(label, Map.of())))));
    }
    return grid + "\n" + legend;
  }

  /** Names the group's classes that stay, and what the subgroup calls them if that differs. */
  private static String kept(GroupResult.Way way) {
    return way.classes().entrySet().stream()
        .map(e -> e.getValue() + (e.getKey().equals(e.getValue()) ? "" : " as " + e.getKey()))
        .collect(Collectors.joining(", "));
  }
}
