package org.sofi.tasks.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sofi.analysis.Bonds;
import org.sofi.api.SofiException;
import org.sofi.api.Vector3;
import org.sofi.match.Match;
import org.sofi.match.Matcher;
import org.sofi.match.PreparedStructure;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Options;

/**
 * Matches two frames of one cell so that they can be the ends of a band. A shift to other sites
 * would undo the hop of a vacancy or an adatom, so frames whose atoms mostly coincide already stay
 * on their sites. Fixed atoms stay on each other, and molecules keep their bonds.
 */
final class CellRule {
  /** In spacings of like atoms: how far an atom may be from its site, less the drift of all. */
  private static final double ON_SITE = 1 / 3.0;

  /** In spacings: a longer translation takes atoms to other sites, and a shorter one is a drift. */
  private static final double TO_OTHER_SITE = 0.4;

  /** In ångström, half a bond: an atom that moves less stands still. */
  private static final double STILL = 0.7;

  /** In ångström: a shorter translation is the rounding of a file. */
  private static final double ROUNDING = 1e-6;

  private final Matcher periodic;
  private final Matcher inPlace;
  private final BondChoice choice;
  private final Options options;

  private record Fit(Match match, Optional<Double> shiftedRmsd, List<Message> notes) {}

  CellRule(Matcher matcher, BondChoice choice, Options options) {
    periodic = matcher.toBuilder().periodic(true).build();
    inPlace = periodic.toBuilder().inPlace(true).build();
    this.choice = choice;
    this.options = options;
  }

  MatchResult match(CellFrame a, CellFrame b, Consumer<Message> notes) {
    if (periodic.mirror()) {
      throw new TaskException(
          "--mirror does not apply to frames of a cell; --no-cell takes them as clusters");
    }
    boolean keptBonds = choice.isForced();
    Fit fit;
    try {
      fit = fit(a, b, keptBonds);
    } catch (SofiException e) {
      throw a.atoms.cell().equals(b.atoms.cell())
          ? e
          : new TaskException("%s; --no-cell takes both as clusters", Message.of(e));
    }
    Optional<BondChanges> changes = Optional.empty();
    if (a.atoms.size() == b.atoms.size() && a.covalent.isPresent() && b.covalent.isPresent()) {
      Optional<Fit> kept = keepingBonds(a, b, fit);
      keptBonds = kept.isPresent();
      fit = kept.orElse(fit);
      BondChanges counted = BondChanges.of(fit.match, a.covalent.get(), b.covalent.get());
      if (!counted.areNone() || (!keptBonds && a.covalent.get().count() > 0)) {
        changes = Optional.of(counted);
      }
    }
    fit.notes.forEach(notes);
    return new MatchResult(
        fit.match, keptBonds, Optional::empty, fit.shiftedRmsd, changes, Optional.empty(), a.input);
  }

  private Optional<Fit> keepingBonds(CellFrame a, CellFrame b, Fit free) {
    Bonds inA = a.kept.orElseThrow();
    Bonds inB = b.kept.orElseThrow();
    if (choice.isRefused() || inA.count() == 0 || inA.count() != inB.count()) {
      return Optional.empty();
    }
    if (BondChanges.of(free.match, inA, inB).areNone()) {
      return Optional.of(free);
    }
    try {
      return Optional.of(fit(a, b, true))
          .filter(kept -> !hidesTransfer(inA, free.match, kept.match));
    } catch (SofiException otherBonds) {
      return Optional.empty();
    }
  }

  /**
   * A proton that hops between like molecules, or a group between atoms of the lattice, leaves the
   * same bonds. To keep them would exchange atoms that stand still.
   */
  private static boolean hidesTransfer(Bonds inA, Match free, Match kept) {
    int[] freePartners = free.permutation();
    int[] keptPartners = kept.permutation();
    int[] heavy =
        IntStream.range(0, freePartners.length)
            .filter(atom -> MatchInput.isHeavy(inA.structure(), atom))
            .toArray();
    boolean areStill = IntStream.of(heavy).allMatch(atom -> free.deviation(atom) < STILL);
    return IntStream.of(heavy)
        .filter(atom -> freePartners[atom] != keptPartners[atom])
        .anyMatch(
            atom ->
                areStill
                    || (inA.atoms(atom).length == 0
                        && free.deviation(atom) < STILL
                        && kept.deviation(atom) > 2 * STILL));
  }

  private Fit fit(CellFrame a, CellFrame b, boolean keepsBonds) {
    PreparedStructure first = prepare(a, a.origin, keepsBonds);
    PreparedStructure second = prepare(b, b.origin, keepsBonds);
    Match best = periodic.match(first, second);
    if (a.origin.isPresent() || options.has(MatchOptions.IN_PLACE)) {
      return new Fit(best, Optional.empty(), List.of());
    }
    double spacing = prepare(a, a.origin, false).spacingInCell();
    int[] fixed = a.fixedAtoms();
    boolean leavesSites = best.translation().norm() > TO_OTHER_SITE * spacing;
    if (leavesSites && !options.has(MatchOptions.ANY_SHIFT)) {
      int[] anchors = fixed.length > 0 ? fixed : IntStream.range(0, a.atoms.size()).toArray();
      Optional<Vector3> drift =
          inPlace
              .matchWithin(first, second, spacing / 2)
              .flatMap(unmoved -> drift(gaps(a, unmoved, anchors), spacing));
      if (drift.isPresent()) {
        Match onSites = shifted(a, b, drift.get(), keepsBonds);
        return new Fit(onSites, Optional.of(best.rmsd()), List.of());
      }
    }
    List<Message> notes = new ArrayList<>();
    if (fixed.length > 0) {
      best = shifted(a, b, best.translation().plus(median(gaps(a, best, fixed))), keepsBonds);
      notes.add(Message.note("the fixed atoms of the reference set the translation"));
    }
    if (leavesSites && a.atoms.size() == b.atoms.size()) {
      notes.add(
          Message.note(
              "B is shifted by %s, which takes its atoms to other sites; --in-place leaves it",
              Text.length(best.translation().norm())));
    }
    return new Fit(best, Optional.empty(), notes);
  }

  private PreparedStructure prepare(CellFrame frame, Optional<Vector3> origin, boolean keepsBonds) {
    return periodic.prepare(frame.atoms, origin, frame.kept.filter(any -> keepsBonds));
  }

  /** Pairs the atoms at a given translation, which two origins express. */
  private Match shifted(CellFrame a, CellFrame b, Vector3 shift, boolean keepsBonds) {
    Vector3 origin = a.atoms.centroid();
    return periodic.match(
        prepare(a, Optional.of(origin), keepsBonds),
        prepare(
            b, Optional.of(shift.norm() < ROUNDING ? origin : origin.minus(shift)), keepsBonds));
  }

  /** Returns the steps from their partners to some atoms of A. */
  private static List<Vector3> gaps(CellFrame a, Match match, int[] atoms) {
    return IntStream.of(atoms)
        .mapToObj(atom -> a.atoms.position(atom).minus(match.partnerPosition(atom)))
        .toList();
  }

  /**
   * Returns the step that the gaps share, if it leaves three quarters of the atoms on their sites.
   * One that is below their scatter is none.
   */
  private static Optional<Vector3> drift(List<Vector3> gaps, double spacing) {
    Vector3 drift = median(gaps);
    long astray = gaps.stream().filter(gap -> gap.distanceTo(drift) > ON_SITE * spacing).count();
    if (4 * astray > gaps.size() || drift.norm() > TO_OTHER_SITE * spacing) {
      return Optional.empty();
    }
    return Optional.of(drift.norm() > median(gaps, drift::distanceTo) ? drift : Vector3.ZERO);
  }

  private static Vector3 median(List<Vector3> all) {
    return new Vector3(median(all, Vector3::x), median(all, Vector3::y), median(all, Vector3::z));
  }

  private static double median(List<Vector3> all, ToDoubleFunction<Vector3> value) {
    double[] sorted = all.stream().mapToDouble(value).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
