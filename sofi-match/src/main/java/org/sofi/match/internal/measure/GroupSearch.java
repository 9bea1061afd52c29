package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sofi.api.Assigner;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;
import org.sofi.match.internal.kernel.Descent;
import org.sofi.match.internal.measure.AxisSearch.Scored;
import org.sofi.match.internal.measure.GroupAlignment.Method;

/**
 * The search for the nearest structure with one group: descents from seeds, a rearrangement of the
 * best few, and then, if asked for, a proof. All limits count work, never time.
 */
public final class GroupSearch {
  /** A proof leaves out costs within this share of the total, which is 0.0001 in the measure. */
  public static final double PRECISION = 1e-6;

  /** A seed or a descent that is this many times as costly as the best is not followed up. */
  private static final double TOO_COSTLY = 2;

  /** With an RMS move of this share of the spacing, the cheapest orbits may be the wrong ones. */
  private static final double FAR = 0.25;

  /** The grid of seeds may leave gaps of this share of the spacing. */
  private static final double GRID_GAP = 0.1;

  /** No further seed is begun after this many distances, and a proof ends after that many. */
  private static final long DESCENT_WORK = 20_000_000;

  private static final long PROOF_WORK = 20_000_000;

  /** With more pairs of like atoms than this, a proof would not end, and is not begun. */
  private static final long PROOF_PAIRS = 40 * 40;

  private final Atoms atoms;
  private final TargetGroup group;
  private final int effort;
  private final double step;
  private final List<Scored> seeds;
  private Placement best;
  private double lowerBound;

  GroupSearch(Atoms atoms, PointGroup name, int effort, AxisSearch axes) {
    this.atoms = atoms;
    this.effort = effort;
    group = TargetGroup.of(name, atoms.bonds.isPresent());
    lowerBound = boundFromSpread(atoms, name);
    step = axes.step;
    seeds = GroupSeeds.of(axes, group);
    best =
        Placement.fitted(
            new ActionCost(atoms, Action.trivial(atoms, group)), seeds.get(0).orientation());
  }

  /** Returns the cost of making the principal axes as equal as a group needs them. */
  static double boundFromSpread(Atoms atoms, PointGroup name) {
    Vector3 s = atoms.spread.widths();
    double upper = s.x() - s.y();
    double lower = s.y() - s.z();
    return switch (name.family()) {
      case T, TD, TH, O, OH, I, IH ->
          (upper * upper + lower * lower + (upper + lower) * (upper + lower)) / 3;
      case CINFV, DINFH -> s.y() * s.y() + s.z() * s.z();
      default ->
          name.n() > 2 || name.family() == PointGroup.Family.DND
              ? Math.pow(Math.min(upper, lower), 2) / 2
              : 0;
    };
  }

  /** Returns a rough measure from the best seed, which is more often too low than too high. */
  double estimate() {
    return estimate(seeds.get(0).score());
  }

  private double estimate(double squaredGap) {
    return 100 * squaredGap * (1 - 1.0 / group.table.order()) / 2;
  }

  /** Descends from the seeds, and rearranges the results, the best first. */
  void descend(Assigner assigner) {
    List<Placement> reached = fromSeeds(assigner, Method.CHEAP_ORBITS);
    if (atoms.bonds.isPresent()) {
      return;
    }
    if (group.table.order() > 2 && measure() > 100 * Math.pow(FAR * atoms.spacing, 2)) {
      reached.addAll(fromSeeds(assigner, Method.LARGE_ORBITS));
    }
    reached.sort(Comparator.comparingDouble(Placement::cost));
    long lastWork = atoms.work + DESCENT_WORK * Math.max(1, effort);
    for (Placement start : reached) {
      if (!isProved() && start.cost() < TOO_COSTLY * best.cost() && atoms.work < lastWork) {
        descend(start, assigner, Method.REARRANGE, lastWork);
      }
    }
  }

  private List<Placement> fromSeeds(Assigner assigner, Method method) {
    long lastWork = atoms.work + DESCENT_WORK * Math.max(1, effort);
    List<Placement> reached = new ArrayList<>();
    for (Scored seed : seeds) {
      double least = estimate(seed.score() - Math.pow(GRID_GAP * atoms.spacing, 2));
      boolean isHopeless = !reached.isEmpty() && least > TOO_COSTLY * measure();
      if (isProved() || isHopeless || atoms.work > lastWork) {
        break;
      }
      if (reached.stream().noneMatch(end -> isAt(end, seed.orientation()))) {
        Placement start = new Placement(best.action(), seed.orientation(), Double.MAX_VALUE);
        reached.add(descend(start, assigner, method, lastWork));
      }
    }
    return reached;
  }

  private boolean isAt(Placement placement, Matrix3 orientation) {
    return group.areAlike(placement.orientation(), orientation, step / 2);
  }

  private Placement descend(Placement start, Assigner assigner, Method method, long lastWork) {
    GroupAlignment alignment = new GroupAlignment(atoms, group, start, assigner, method);
    Descent descent = new Descent(alignment);
    Descent.Stop stop = descent.from(start.orientation(), 1);
    // Step by step, so that a large structure stops when its work is done.
    while (!stop.ended() && stop.cost() <= descent.best() && atoms.work < lastWork) {
      stop = descent.from(stop.orientation(), 1);
    }
    best = best.orBetter(alignment.best());
    return alignment.best();
  }

  /** Tries to prove the measure least, or at least that nothing is below a ceiling. */
  void prove(double ceiling) {
    double cost = ceiling / 100 * atoms.size();
    long pairs = Arrays.stream(atoms.counts()).mapToLong(count -> (long) count * count).sum();
    if (!isProved() && lowerBound < cost && pairs <= PROOF_PAIRS * effort) {
      Proof proof = new Proof(atoms, group, best, cost, PROOF_WORK * effort);
      boolean isComplete = proof.run();
      best = proof.best();
      lowerBound = isComplete ? Math.min(cost, best.cost()) : lowerBound;
    }
  }

  private boolean isProved() {
    return best.cost() <= lowerBound + PRECISION * atoms.size() / 1000;
  }

  public PointGroup group() {
    return group.name;
  }

  double measure() {
    return Math.max(0, 100 * best.cost() / atoms.size());
  }

  /** Returns what the measure cannot be below, to within the {@link #PRECISION}. */
  public double lowerBound() {
    return Math.max(0, 100 * lowerBound / atoms.size());
  }

  /** Returns the nearest symmetric structure, in the frame and order of the input. */
  public List<Vector3> positions() {
    Vector3[] places = best.action().places(atoms.seenFrom(best.orientation()));
    Arrays.setAll(places, atom -> best.orientation().apply(places[atom]));
    return atoms.toInput(places);
  }

  /** Returns the rotation from the group's standard orientation to that structure. */
  public Matrix3 orientation() {
    return atoms.toInput(best.orientation());
  }
}
