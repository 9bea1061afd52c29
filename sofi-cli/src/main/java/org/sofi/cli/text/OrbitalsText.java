package org.sofi.cli.text;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sofi.cli.run.View;
import org.sofi.tasks.labels.Label;
import org.sofi.tasks.labels.OrbitalsResult;
import org.sofi.tasks.labels.OrbitalsResult.Orbital;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** The text of {@code orbitals}. */
public final class OrbitalsText implements View<OrbitalsResult> {
  @Override
  public String sheet(Outcome<OrbitalsResult> outcome) {
    OrbitalsResult result = outcome.result();
    StringBuilder text = new StringBuilder();
    text.append(result.group())
        .append(": ")
        .append(Text.count(result.orbitals().size(), "orbital"))
        .append("\n\n");
    result.orbitals().stream()
        .collect(Collectors.groupingBy(OrbitalsText::spin, TreeMap::new, Collectors.toList()))
        .forEach(
            (spin, own) ->
                text.append(spin.isEmpty() ? "" : "Spin " + spin + "\n")
                    .append(grid(own))
                    .append('\n'));
    if (!result.configuration().isEmpty()) {
      text.append(
          Text.wrapped(List.of(("Configuration: " + result.configuration()).split(" ", -1))));
    }
    return text
        + frontier("HOMO", result, Orbital::homo)
        + frontier("LUMO", result, Orbital::lumo)
        + Lines.mixedNote(result.orbitals().stream().map(Orbital::label), "orbital")
        + Lines.axesOfLabels(result.axes())
        + states(result);
  }

  private static String states(OrbitalsResult result) {
    Grid grid = new Grid(column -> column == 1).row("Excitation", "Gap (Eh)", "States", "Dipole");
    for (OrbitalsResult.Excitation one : result.excitations()) {
      grid.row(
          one.occupied()
              + " -> "
              + one.empty()
              + (one.spin() == null ? "" : " (" + one.spin() + ")"),
          Text.fixed(one.gap(), 5),
          String.join(", ", one.labels()),
          one.allowed() ? "allowed: " + String.join(", ", one.polarizations()) : "forbidden");
    }
    return (result.state().isEmpty()
            ? ""
            : "\nState: " + String.join(" or ", result.state()) + "\n")
        + (result.excitations().isEmpty() ? "" : "\n" + grid);
  }

  @Override
  public String row(Outcome<OrbitalsResult> outcome) {
    return Lines.placed(outcome.place().source(), outcome.result().labels());
  }

  private static String spin(Orbital orbital) {
    return Objects.requireNonNullElse(orbital.spin(), "");
  }

  private static Grid grid(List<Orbital> orbitals) {
    Grid grid =
        new Grid(column -> column < 3 || column == 5)
            .row("Orbital", "Energy (Eh)", "Occupation", "Label", "Level", "Purity", "");
    int number = 0;
    for (Orbital orbital : orbitals) {
      Label label = orbital.label();
      String frontier = orbital.homo() ? "HOMO " : orbital.lumo() ? "LUMO " : "";
      grid.row(
          Integer.toString(++number),
          Text.fixed(orbital.energy(), 5),
          Text.fixed(orbital.occupation(), 3),
          Lines.marked(label.label(), label),
          Lines.marked(orbital.level(), label),
          Text.fixed(label.purity(), 3),
          frontier + Lines.mixture(label));
    }
    return grid;
  }

  private static String frontier(String title, OrbitalsResult result, Predicate<Orbital> test) {
    String levels =
        result.orbitals().stream()
            .filter(test)
            .map(
                one ->
                    one.level()
                        + (spin(one).isEmpty() ? "" : " (" + spin(one) + ")")
                        + (one.label().mixed() ? " mixed" : ""))
            .distinct()
            .collect(Collectors.joining(", "));
    return levels.isEmpty() ? "" : title + ": " + levels + "\n";
  }
}
