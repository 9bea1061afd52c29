package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.Symmetry;
import org.sofi.cli.run.View;
import org.sofi.tasks.match.AssemblyResult;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** The text of {@code assembly}. */
public final class AssemblyText implements View<AssemblyResult> {
  private static final int MAX_NAMES_SHOWN = 24;

  /** The formats give coordinates to this many ångström. */
  private static final double ROUNDING = 0.001;

  @Override
  public String sheet(Outcome<AssemblyResult> outcome) {
    AssemblyResult result = outcome.result();
    Symmetry symmetry = result.assembly().symmetry();
    Grid facts = new Grid(column -> false).row("Source", Text.printable(outcome.place().source()));
    outcome
        .head()
        .title()
        .filter(title -> !title.isBlank())
        .ifPresent(title -> facts.row("Title", Text.printable(title)));
    facts.row(
        "Chains",
        result.chains().size()
            + (result.leftOut() == 0
                ? ""
                : ", without " + result.leftOut() + " of nucleic acids or short peptides"));
    facts.row("Origin", Text.columns(result.origin(), 3).strip() + " " + Text.UNIT);
    Map<String, List<String>> byLetter =
        new TreeMap<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    result
        .chains()
        .forEach(
            chain ->
                byLetter
                    .computeIfAbsent(chain.letter(), letter -> new ArrayList<>())
                    .add(chain.name()));
    byLetter.forEach((letter, names) -> facts.row("Chains " + letter, listed(names)));
    return headline(result)
        + hint(result.unbuilt())
        + "\n\n"
        + facts
        + "\n"
        + ClassTable.of(
            OperationClasses.of(symmetry), symmetry.operations(), symmetry.tolerance(), ROUNDING);
  }

  @Override
  public String row(Outcome<AssemblyResult> outcome) {
    List<String> unbuilt = outcome.result().unbuilt();
    return Lines.placed(
        outcome.place().source(),
        headline(outcome.result())
            + (unbuilt.isEmpty() ? "" : " (as deposited; see --build " + unbuilt.get(0) + ")"));
  }

  private static String headline(AssemblyResult result) {
    return result.group()
        + ", "
        + result.stoichiometry()
        + (result.operations().size() > 1
            ? ", RMSD " + Text.fixed(result.rmsd(), 2) + " " + Text.UNIT
            : "");
  }

  private static String hint(List<String> unbuilt) {
    if (unbuilt.isEmpty()) {
      return "";
    }
    return "\nThese are the chains as deposited; --build "
        + Text.printable(unbuilt.get(0))
        + (unbuilt.size() == 1
            ? " takes the biological assembly."
            : " takes the first of " + unbuilt.size() + " biological assemblies.");
  }

  private static String listed(List<String> names) {
    String shown = String.join(" ", names.subList(0, Math.min(names.size(), MAX_NAMES_SHOWN)));
    return Text.printable(shown)
        + (names.size() > MAX_NAMES_SHOWN ? " ... (" + names.size() + " in all)" : "");
  }
}
