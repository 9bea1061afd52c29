package org.sofi.tasks.match;

import java.util.Optional;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.match.Match;
import org.sofi.match.Matcher;
import org.sofi.match.PreparedStructure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.result.Lazy;

/** Matches inputs as the options say, and by default keeps the bonds of like molecules. */
public final class MatchRule {
  private final Matcher free;
  private final Matcher bonded;
  private final BondChoice bonds;
  private final boolean hasOrigin;

  public MatchRule(Options options) {
    Matcher.Builder builder =
        Matcher.builder()
            .plugins(PluginOptions.load(options).checked())
            .mirror(options.has(MatchOptions.MIRROR));
    options.get(MatchOptions.ASSIGNER).ifPresent(builder::assigner);
    free = MatchOptions.ASSIGNER.check(builder::build);
    bonded = free.toBuilder().keepBonds(true).build();
    bonds = new BondChoice(options);
    hasOrigin = options.has(InputOptions.ORIGIN);
  }

  /** Returns the matcher for prepared structures, which bring their own bonds and origins. */
  public Matcher matcher() {
    return free;
  }

  /** Prepares an input, with its bonds if they are to be kept, and about its origin if any. */
  public PreparedStructure prepare(Input input) {
    return prepare(bonds.keeps(input) ? bonded : free, input);
  }

  private PreparedStructure prepare(Matcher matcher, Input input) {
    Structure atoms = input.structure();
    return hasOrigin
        ? matcher.prepare(atoms, input.origin().orElseGet(atoms::centroid))
        : matcher.prepare(atoms);
  }

  /** Fits B to A. */
  public MatchResult match(Input a, Input b) {
    Optional<Match> kept = keepingBonds(a, b);
    Matcher matcher = kept.isPresent() ? bonded : free;
    Match match = kept.orElseGet(() -> free.match(prepare(free, a), prepare(free, b)));
    return MatchResult.of(
        match,
        kept.isPresent(),
        a,
        rmsd ->
            free.mirror()
                ? Optional.empty()
                : matcher.matchWithin(prepare(matcher, a), inverted(matcher, b), rmsd));
  }

  private PreparedStructure inverted(Matcher matcher, Input b) {
    Structure atoms =
        b.structure()
            .withPositions(Lazy.positions(b.structure()).stream().map(at -> at.times(-1)).toList());
    return hasOrigin
        ? matcher.prepare(atoms, b.origin().orElseGet(b.structure()::centroid).times(-1))
        : matcher.prepare(atoms);
  }

  private Optional<Match> keepingBonds(Input a, Input b) {
    if (bonds.isForced()) {
      return Optional.of(bonded.match(prepare(a), prepare(b)));
    }
    if (a.structure().size() != b.structure().size() || !bonds.keeps(a) || !bonds.keeps(b)) {
      return Optional.empty();
    }
    try {
      return bonded.matchWithin(prepare(bonded, a), prepare(bonded, b), Double.POSITIVE_INFINITY);
    } catch (SofiException tooManyPairings) {
      return Optional.empty();
    }
  }
}
