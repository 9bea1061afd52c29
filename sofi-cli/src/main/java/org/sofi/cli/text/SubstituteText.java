package org.sofi.cli.text;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.sofi.cli.run.View;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.uses.SubstituteResult;
import org.sofi.tasks.uses.SubstituteResult.Substitution;

/** The text of {@code substitute}: the count, and then a line for each structure. */
public final class SubstituteText implements View<SubstituteResult> {
  @Override
  public String sheet(Outcome<SubstituteResult> outcome) {
    return text(outcome.result(), "");
  }

  @Override
  public String row(Outcome<SubstituteResult> outcome) {
    return text(outcome.result(), Text.printable(outcome.place().toString()) + ": ");
  }

  private static String text(SubstituteResult result, String place) {
    if (result.substitution().isEmpty()) {
      return headline(result, place);
    }
    Substitution one = result.substitution().get();
    StringJoiner atoms = new StringJoiner("; ");
    one.replaced()
        .forEach(
            (species, sites) ->
                atoms.add(
                    sites.stream()
                        .map(site -> Integer.toString(site + 1))
                        .collect(Collectors.joining(" ", species + " at ", ""))));
    String number = Integer.toString(one.index() + 1);
    String row = line(number, one.group().name(), "" + one.multiplicity(), atoms.toString());
    return one.index() > 0
        ? row
        : headline(result, place)
            + "\n"
            + line("Structure", "Group", "Multiplicity", "Atoms")
            + row;
  }

  private static String headline(SubstituteResult result, String place) {
    String plural = result.count().equals(BigInteger.ONE) ? "" : "s";
    return place + result.count() + " distinct structure" + plural + "\n";
  }

  private static String line(String... cells) {
    return Lines.columns("  ", List.of(9, -5, 12, 0), cells) + "\n";
  }
}
