package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sofi.analysis.CharacterTable;
import org.sofi.analysis.labels.Salcs;
import org.sofi.cli.run.View;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.labels.SalcsResult;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** The text of {@code orbitals --salcs}: the combinations of each shell on each set of atoms. */
public final class SalcsText implements View<SalcsResult> {
  private static final int WIDTH = 100;
  private static final int NAMED_ATOMS = 6;

  @Override
  public String sheet(Outcome<SalcsResult> outcome) {
    SalcsResult result = outcome.result();
    Input input = outcome.input().orElseThrow();
    Map<String, List<Salcs.Combination>> blocks =
        result.salcs().stream()
            .map(SalcsResult.Salc::combination)
            .collect(
                Collectors.groupingBy(
                    each -> title(each, input), LinkedHashMap::new, Collectors.toList()));
    int width = result.counts().keySet().stream().mapToInt(String::length).max().orElseThrow();
    StringBuilder text =
        new StringBuilder(result.group() + ": " + CharacterTable.sum(result.counts()) + "\n");
    blocks.forEach(
        (title, combinations) -> {
          Map<String, Integer> counts = new LinkedHashMap<>();
          StringBuilder rows = new StringBuilder();
          for (Salcs.Combination each : combinations) {
            counts.merge(each.label(), each.partner() == 0 ? 1 : 0, Integer::sum);
            rows.append(
                terms(Text.left(each.partner() == 0 ? each.label() : "", width), each, input));
          }
          text.append('\n')
              .append(title)
              .append(": ")
              .append(CharacterTable.sum(counts))
              .append('\n')
              .append(rows);
        });
    return text + "\nThe labels and orbitals refer to these axes:\n" + Lines.axes(result.axes());
  }

  @Override
  public String row(Outcome<SalcsResult> outcome) {
    return Lines.placed(
        outcome.place(),
        outcome.result().group() + ": " + CharacterTable.sum(outcome.result().counts()));
  }

  private static String title(Salcs.Combination combination, Input input) {
    List<Integer> atoms = combination.atoms();
    String named =
        atoms.stream()
            .limit(NAMED_ATOMS)
            .map(atom -> atom(input, atom))
            .collect(Collectors.joining(" "));
    return combination.shell()
        + " on "
        + named
        + (atoms.size() > NAMED_ATOMS ? " and " + (atoms.size() - NAMED_ATOMS) + " more" : "");
  }

  private static String terms(String label, Salcs.Combination combination, Input input) {
    String head = "  " + label + " ";
    List<String> words = new ArrayList<>(List.of(head));
    for (Salcs.Term term : combination.terms()) {
      String coefficient =
          (term.coefficient() < 0 ? "-" : "+") + Text.fixed(Math.abs(term.coefficient()), 4);
      words.add(coefficient + " " + term.orbital() + "(" + atom(input, term.atom()) + ")");
    }
    return Text.wrapped(words, WIDTH, " ".repeat(head.length() + 5));
  }

  private static String atom(Input input, int atom) {
    String species = Text.printable(input.structure().species(atom));
    return species + (species.matches(".*\\d") ? ":" : "") + (input.indexInFrame(atom) + 1);
  }
}
