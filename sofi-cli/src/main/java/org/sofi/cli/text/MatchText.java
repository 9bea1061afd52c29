package org.sofi.cli.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.cli.run.View;
import org.sofi.match.Match;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.match.MatchResult;
import org.sofi.tasks.match.RmsdTable;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** The text of {@code match}. */
public final class MatchText implements View<MatchResult> {
  /** A larger structure shows only so many atoms: those that deviate most. */
  private static final int MAX_ROWS = 20;

  @Override
  public String heading() {
    return row("RMSD (" + Text.UNIT + ")", "Largest", "At least", "Mirror image", "Atoms")
        + Lines.FRAME_AND_SOURCE;
  }

  @Override
  public String row(Outcome<MatchResult> outcome) {
    MatchResult fit = outcome.result();
    String mirror =
        fit.mirrorRmsd()
            .get()
            .map(rmsd -> "fits " + Text.brief(rmsd))
            .orElse(fit.mirrored() ? "used" : "-");
    return row(
            Text.brief(fit.rmsd()),
            Text.brief(fit.maxDeviation()),
            Text.brief(fit.lowerBound()),
            mirror,
            Integer.toString(outcome.atoms().orElseThrow()))
        + Lines.frameAndSource(outcome);
  }

  private static String row(String... cells) {
    return Lines.columns(" ", List.of(-10, -10, -10, -13, 6), cells) + " ";
  }

  @Override
  public String sheet(Outcome<MatchResult> outcome) {
    MatchResult fit = outcome.result();
    Match match = fit.match();
    Structure a = fit.reference().structure();
    int sizeOfB = outcome.atoms().orElseThrow();
    String atoms =
        a.size() < sizeOfB ? a.size() + " of " + sizeOfB + " atoms" : Text.count(sizeOfB, "atom");
    StringBuilder text = new StringBuilder();
    text.append("RMSD ").append(Text.length(match.rmsd())).append(" over ").append(atoms);
    text.append(match.mirrored() ? " of the mirror image" : "");
    text.append(", largest deviation ").append(Text.length(match.maxDeviation())).append('\n');
    fit.proteins()
        .ifPresentOrElse(
            paired -> text.append(proteins(paired)),
            () ->
                text.append(
                    fit.shiftedRmsd().isPresent() ? "" : certainty(fit, a.size() < sizeOfB)));
    fit.bondChanges()
        .filter(changes -> changes.bondsMade() + changes.bondsBroken() > 0)
        .ifPresent(
            changes ->
                text.append(
                    "The pairing makes %s and breaks %s.\n"
                        .formatted(
                            Text.count(changes.bondsMade(), "bond"), changes.bondsBroken())));
    fit.shiftedRmsd()
        .ifPresent(
            rmsd ->
                text.append(
                    "B is left on its sites. Shifted to others it has RMSD %s; --any-shift allows that.\n"
                        .formatted(Text.length(rmsd))));
    fit.mirrorRmsd()
        .get()
        .ifPresent(
            rmsd ->
                text.append("The mirror image fits much better, with RMSD ")
                    .append(Text.length(rmsd))
                    .append("; --mirror allows it.\n"));
    text.append("\nMatrix, and then translation, that move B onto A:\n");
    for (int row = 0; row < 3; row++) {
      String shift = Text.fixed(match.translation().toArray()[row], 6);
      text.append("  ").append(Text.columns(match.matrix().row(row), 6));
      text.append("  ").append(Text.right(shift, 12)).append('\n');
    }
    return text.append('\n')
        .append(pairs(match, fit.reference(), outcome.input().orElseThrow()))
        .toString();
  }

  /** Returns the RMSDs of all pairs as CSV, with no heading. */
  public static String table(Outcome<RmsdTable> outcome) {
    return outcome.result().rmsds().stream()
        .map(
            row ->
                row.stream()
                    .map(rmsd -> Text.fixed(rmsd, 6))
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  private static String proteins(MatchResult.Proteins paired) {
    return "Cα RMSD %s over %s, paired by sequence.\n"
            .formatted(Text.length(paired.alphaRmsd()), Text.count(paired.residues(), "residue"))
        + (paired.unpairedInA() + paired.unpairedInB() == 0
            ? ""
            : "Left out, with no partner: %s of A and %s of B.\n"
                .formatted(Text.count(paired.unpairedInA(), "atom"), paired.unpairedInB()));
  }

  private static String certainty(MatchResult match, boolean fragment) {
    if (match.isProved()) {
      return match.keptBonds()
          ? "No match that keeps the bonds is better.\n"
          : "No match is better.\n";
    }
    String found =
        "This is the best match found" + (match.keptBonds() ? " that keeps the bonds" : "");
    return fragment || match.lowerBound() == 0
        ? found + ".\n"
        : found + "; none can be below " + Text.length(match.lowerBound()) + ".\n";
  }

  private static String pairs(Match match, Input a, Input b) {
    int[] partners = match.permutation();
    List<Integer> shown = IntStream.range(0, partners.length).boxed().toList();
    String heading = "";
    if (partners.length > MAX_ROWS) {
      double[] deviations = shown.stream().mapToDouble(match::deviation).toArray();
      Comparator<Integer> worstFirst = Comparator.comparingDouble(atom -> -deviations[atom]);
      shown = shown.stream().sorted(worstFirst).limit(MAX_ROWS / 2).toList();
      heading = "The " + shown.size() + " atoms that deviate most (--json lists all pairs):\n";
    }
    Grid grid = new Grid(column -> column == 1 || column == 2);
    grid.row("Atom", "In A", "In B", "Deviation (" + Text.UNIT + ")");
    for (int atom : shown) {
      grid.row(
          Text.printable(a.structure().originalSpecies(atom)),
          Integer.toString(a.indexInFrame(atom) + 1),
          Integer.toString(b.indexInFrame(partners[atom]) + 1),
          Text.brief(match.deviation(atom)));
    }
    return heading + grid;
  }
}
