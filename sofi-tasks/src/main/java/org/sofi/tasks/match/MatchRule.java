package org.sofi.tasks.match;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.match.Match;
import org.sofi.match.Matcher;
import org.sofi.match.PreparedStructure;
import org.sofi.match.ProteinMatch;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.result.Lazy;

/**
 * Matches inputs as the options say. By default, proteins are paired by sequence, frames of a solid
 * in their cell, and like molecules so that their bonds are kept.
 */
public final class MatchRule {
  private final Matcher matcher;
  private final CellRule cells;
  private final BondChoice bonds;
  private final boolean hasOrigin;
  private final boolean pairsResidues;

  public MatchRule(Options options) {
    options.refuseBoth(MatchOptions.MIRROR, MatchOptions.IN_PLACE);
    options.refuseBoth(MatchOptions.ANY_SHIFT, MatchOptions.IN_PLACE);
    Matcher.Builder builder =
        Matcher.builder()
            .plugins(PluginOptions.load(options).checked())
            .mirror(options.has(MatchOptions.MIRROR))
            .inPlace(options.has(MatchOptions.IN_PLACE))
            .keepOrder(options.has(MatchOptions.KEEP_ORDER));
    options
        .get(MatchOptions.WEIGHTS)
        .ifPresent(name -> builder.weights(atoms -> weights(atoms, name)));
    options.get(MatchOptions.ASSIGNER).ifPresent(builder::assigner);
    matcher = MatchOptions.ASSIGNER.check(builder::build);
    bonds = new BondChoice(options);
    cells = new CellRule(matcher, bonds, options);
    hasOrigin = options.has(InputOptions.ORIGIN);
    pairsResidues =
        Stream.of(
                InputOptions.ORIGIN,
                InputOptions.CUTOFF,
                MatchOptions.NO_KEEP_BONDS,
                MatchOptions.KEEP_ORDER)
            .noneMatch(options::has);
  }

  static List<Double> weights(Structure atoms, String name) {
    if (name.equals("mass")) {
      return Arrays.stream(atoms.masses()).boxed().toList();
    }
    List<Double> column = atoms.numbers().get(name);
    if (column == null) {
      throw new TaskException(
          "--weights: the reference has no column of numbers named \"%s\"; choose from %s",
          name,
          Stream.concat(Stream.of("mass"), atoms.numbers().keySet().stream())
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    return column;
  }

  /** Returns the matcher for prepared structures, which bring their own bonds and origins. */
  public Matcher matcher() {
    return matcher;
  }

  /** Prepares an input, with its bonds if they are to be kept, and about its origin if any. */
  public PreparedStructure prepare(Input input) {
    return bonds.isRefused() ? take(input).free() : take(input).bonded();
  }

  MatchInput take(Input input) {
    return new MatchInput(input, matcher, bonds, hasOrigin);
  }

  /** Fits B to A. */
  public MatchResult match(Input a, Input b) {
    return match(take(a), take(b));
  }

  MatchResult match(MatchInput a, MatchInput b) {
    return match(a, b, note -> {});
  }

  MatchResult match(MatchInput a, MatchInput b, Consumer<Message> notes) {
    Optional<ProteinMatch> proteins =
        pairsResidues ? matcher.matchProteins(a.atoms, b.atoms) : Optional.empty();
    if (proteins.isPresent()) {
      return MatchResult.ofProteins(proteins.get(), a.input, b.input);
    }
    // A finite fragment is sought in a solid as in a cluster.
    if (a.input.isSolid() || (b.input.isSolid() && a.atoms.size() == b.atoms.size())) {
      return cells.match(a.inCell(), b.inCell(), notes);
    }
    if (a.atoms.size() > b.atoms.size()
        && b.heavyAtoms().count() == b.atoms.size()
        && a.hasSkeletonLike(b)) {
      notes.accept(Message.note("this has no hydrogens, so those of the reference are left out"));
      return match(a.skeleton(), b, notes);
    }
    Optional<Match> kept = keepingBonds(a, b);
    Match match = kept.orElseGet(() -> matcher.match(a.free(), b.free()));
    Function<MatchInput, PreparedStructure> prepared =
        kept.isPresent() ? MatchInput::bonded : MatchInput::free;
    Supplier<Optional<Double>> mirrorRmsd =
        Lazy.value(
            () ->
                matcher.mirror() || !MatchResult.isInexact(match, a.atoms)
                    ? Optional.empty()
                    : matcher
                        .mirrorWithin(
                            prepared.apply(a),
                            prepared.apply(b),
                            MatchResult.MUCH_BETTER * match.rmsd())
                        .map(Match::rmsd));
    Optional<BondChanges> changes =
        kept.isEmpty() && areMolecules(a, b)
            ? Optional.of(BondChanges.of(match, a.bonds().orElseThrow(), b.bonds().orElseThrow()))
            : Optional.empty();
    return new MatchResult(
        match, kept.isPresent(), mirrorRmsd, Optional.empty(), changes, Optional.empty(), a.input);
  }

  private static boolean areMolecules(MatchInput a, MatchInput b) {
    return a.atoms.size() == b.atoms.size() && a.bonds().isPresent() && b.bonds().isPresent();
  }

  private Optional<Match> keepingBonds(MatchInput a, MatchInput b) {
    if (bonds.isForced()) {
      return Optional.of(matcher.match(a.bonded(), b.bonded()));
    }
    try {
      // A molecule that only lacks hydrogens is no fragment to be sought among any atoms.
      return bonds.isRefused() || !(areMolecules(a, b) || a.hasSkeletonLike(b))
          ? Optional.empty()
          : matcher.matchWithin(a.bonded(), b.bonded(), Double.POSITIVE_INFINITY);
    } catch (SofiException tooManyPairings) {
      return Optional.empty();
    }
  }
}
