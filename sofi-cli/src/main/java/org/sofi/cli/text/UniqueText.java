package org.sofi.cli.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.sofi.cli.run.View;
import org.sofi.match.Matcher;
import org.sofi.tasks.match.UniqueResult;
import org.sofi.tasks.match.UniqueTask;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Outcome;

/** The text of {@code unique}, which counts classes from 1 as it does frames. */
public final class UniqueText implements View<UniqueResult> {
  private final double within;
  private final boolean byEnergy;
  private final String window;
  private long structures;
  private long classes;
  private long unlisted;

  public UniqueText(Options options) {
    within = options.get(UniqueTask.WITHIN).orElse(Matcher.DEFAULT_WITHIN);
    byEnergy = options.has(UniqueTask.BY_ENERGY) || options.has(UniqueTask.WINDOW);
    window = options.get(UniqueTask.WINDOW).map(Text::exact).orElse("");
  }

  @Override
  public String sheet(Outcome<UniqueResult> outcome) {
    return "There is one structure, and so one class.\n";
  }

  @Override
  public String heading() {
    return row("Class", "RMSD (" + Text.UNIT + ")", "kcal/mol", "Atoms") + Lines.FRAME_AND_SOURCE;
  }

  @Override
  public String row(Outcome<UniqueResult> outcome) {
    UniqueResult member = outcome.result();
    return row(
            Integer.toString(member.classIndex() + 1),
            member.representative() ? "new" : Text.brief(member.rmsd()),
            String.format(Locale.ROOT, "%.2f", member.relativeEnergy().orElse(0.0)),
            Integer.toString(outcome.atoms().orElseThrow()))
        + Lines.frameAndSource(outcome);
  }

  private String row(String number, String rmsd, String energy, String atoms) {
    return Text.left(number, 10)
        + ' '
        + Text.left(rmsd, 10)
        + ' '
        + (byEnergy ? Text.right(energy, 8) + ' ' : "")
        + Text.right(atoms, 6)
        + ' ';
  }

  @Override
  public Supplier<String> inTurn(Outcome<UniqueResult> outcome) {
    return () -> take(outcome);
  }

  private String take(Outcome<UniqueResult> outcome) {
    structures++;
    unlisted += outcome.result().isListed() ? 0 : 1;
    classes += outcome.result().representative() ? 1 : 0;
    return "";
  }

  @Override
  public List<String> notes() {
    return structures < 2
        ? List.of()
        : List.of(
            "%s of %s structures %s distinct within %s %s%s"
                .formatted(
                    classes,
                    structures,
                    classes == 1 ? "is" : "are",
                    Text.exact(within),
                    Text.UNIT,
                    unlisted == 0
                        ? ""
                        : ", leaving out %s past %s kcal/mol"
                            .formatted(Text.count(unlisted, "structure"), window)));
  }
}
