package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sofi.analysis.Neighbour;
import org.sofi.api.Structure;
import org.sofi.cli.run.View;
import org.sofi.match.shape.Coordination;
import org.sofi.match.shape.ShapeMeasure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.measure.ShapeResult;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** The text of {@code shape}: a table for each centre, or a row where there are many. */
public final class ShapeText implements View<ShapeResult> {
  private static final int MAX_TABLES = 12;

  /** Images of one site have measures that differ by rounding alone. */
  private static final int DECIMALS = 3;

  @Override
  public String heading() {
    return row("Centre", "Neighbours", "Shape", "Measure", "Next", "Measure")
        + Lines.FRAME_AND_SOURCE;
  }

  @Override
  public String sheet(Outcome<ShapeResult> outcome) {
    Input input = outcome.input().orElseThrow();
    List<List<Coordination>> sites = sites(input, outcome.result());
    return sites.size() > MAX_TABLES
        ? heading() + row(outcome)
        : sites.stream().map(site -> table(input, site)).collect(Collectors.joining("\n"));
  }

  @Override
  public String row(Outcome<ShapeResult> outcome) {
    Input input = outcome.input().orElseThrow();
    StringBuilder rows = new StringBuilder();
    for (List<Coordination> site : sites(input, outcome.result())) {
      Coordination centre = site.get(0);
      List<ShapeMeasure> measures = centre.measures();
      rows.append(
              row(
                  name(input, centre.atom()),
                  Integer.toString(centre.neighbours().size()),
                  measures.isEmpty() ? "" : label(measures.get(0)),
                  measures.isEmpty() ? "" : value(measures.get(0)),
                  measures.size() < 2 ? "" : label(measures.get(1)),
                  measures.size() < 2 ? "" : value(measures.get(1))))
          .append(Lines.frameAndSource(outcome));
    }
    return rows.toString();
  }

  private static String row(String... cells) {
    return Lines.columns("  ", List.of(-8, 10, -10, 7, -10, 7), cells);
  }

  /** An atom of a crystal goes by the label of its site. */
  private static String name(Input input, int atom) {
    List<String> sites = input.structure().texts().get(Structure.CRYSTAL_SITE);
    return sites == null ? Lines.atom(input, atom) : Text.printable(sites.get(atom));
  }

  /** Gathers the centres that are images of one site of a crystal. */
  private static List<List<Coordination>> sites(Input input, ShapeResult result) {
    Map<String, List<Coordination>> sites = new LinkedHashMap<>();
    for (ShapeResult.Centre row : result.centres()) {
      Coordination centre = row.coordination();
      String key =
          name(input, centre.atom())
              + centre.measures().stream().map(m -> label(m) + value(m)).sorted().toList();
      sites.computeIfAbsent(key, unused -> new ArrayList<>()).add(centre);
    }
    return List.copyOf(sites.values());
  }

  private static String table(Input input, List<Coordination> site) {
    Coordination centre = site.get(0);
    List<Neighbour> neighbours = centre.neighbours();
    List<String> words = new ArrayList<>();
    words.add(name(input, centre.atom()));
    if (site.size() > 1) {
      words.add("(" + site.size() + " in the cell)");
    }
    words.add(
        "has "
            + Text.count(neighbours.size(), "neighbour")
            + (neighbours.isEmpty() ? "" : " (" + Text.UNIT + "):"));
    for (int k = 0; k < neighbours.size(); k++) {
      Neighbour neighbour = neighbours.get(k);
      words.add(
          name(input, neighbour.atom())
              + " "
              + Text.fixed(neighbour.distance(), 2)
              + (k + 1 < neighbours.size() ? "," : ""));
    }
    Grid grid = new Grid(column -> column == 1).row("Shape", "Measure", "Group", "Name");
    for (ShapeMeasure measure : centre.measures()) {
      grid.row(
          label(measure), value(measure), measure.shape().group().name(), measure.shape().name());
    }
    return Text.wrapped(words) + (centre.measures().isEmpty() ? "" : grid);
  }

  private static String label(ShapeMeasure measure) {
    return Text.printable(measure.shape().label());
  }

  private static String value(ShapeMeasure measure) {
    return (measure.isProved() ? "" : "<=") + Text.fixed(measure.value(), DECIMALS);
  }
}
