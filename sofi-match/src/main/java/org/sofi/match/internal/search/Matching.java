package org.sofi.match.internal.search;

import java.util.Optional;
import org.sofi.api.Assigner;
import org.sofi.api.SofiException;
import org.sofi.match.internal.bonds.BondAssignment;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.RadialScan;

/** Matches one pair of structures: chooses the method, and runs it. */
public final class Matching {
  /** Up to 8! assignments, all are accounted for. */
  private static final double MAX_ENUMERATED = 40_320;

  /** Enumeration recurses once for each atom. */
  private static final int MAX_DEPTH = 1000;

  /** The steps of one pass along the bonds for a fragment: about a second. */
  private static final long MAX_BONDED_STEPS = 5_000_000;

  private final Operand source;
  private final Operand target;
  private final Problem problem;
  private final Assigner assigner;
  private final double ceiling;
  private boolean proved;

  private Matching(
      Operand source, Operand target, boolean mirror, Assigner assigner, double ceiling) {
    this.source = source;
    this.target = target;
    this.assigner = assigner;
    this.ceiling = ceiling;
    problem = new Problem(source.profile(), target.profile(), source.isPinned, mirror, ceiling);
  }

  /**
   * Fits B to A, which has the same composition or is a fragment of it.
   *
   * @return nothing if no match was found with an RMSD up to the ceiling, or none keeps the bonds
   * @throws SofiException if the structures are past a limit
   */
  public static Optional<Superposition> of(
      Operand a, Operand b, boolean mirror, Assigner assigner, double ceiling) {
    // The roles follow from the shapes, so that exchanging A and B changes nothing.
    boolean exchanged =
        a.points().size == b.points().size && b.points().squares < a.points().squares;
    return exchanged
        ? new Matching(b, a, mirror, assigner, ceiling).run().map(Superposition::inverse)
        : new Matching(a, b, mirror, assigner, ceiling).run();
  }

  private Optional<Superposition> run() {
    if (problem.lowerBound > ceiling) {
      return Optional.empty();
    }
    Optional<Solution> found =
        inGivenOrder(problem.goodEnough)
            .filter(given -> problem.cost(given) <= problem.goodEnough)
            .or(this::search);
    return found
        .filter(best -> best.rmsd() <= ceiling + problem.sourceProfile.rounding())
        .map(best -> Superposition.of(problem, best, lowerBound(best)));
  }

  private double lowerBound(Solution best) {
    return proved && best.squares() > problem.goodEnough ? best.rmsd() : problem.lowerBound;
  }

  private Optional<Solution> search() {
    int size = problem.source.size;
    if (problem.isFragment && source.keepsBonds()) {
      return orGivenOrder(alongBonds());
    }
    if (size == 1 || (size <= MAX_DEPTH && problem.assignments(MAX_ENUMERATED) <= MAX_ENUMERATED)) {
      Enumeration.Rule rule = source.keepsBonds() ? bondRule() : Enumeration.anyLikeAtom(problem);
      proved = true;
      return orGivenOrder(enumeration(rule, ceiling, Long.MAX_VALUE).search());
    }
    return bySeeds();
  }

  private Optional<Solution> bySeeds() {
    Optional<BondAssignment> bonded =
        source.keepsBonds()
            ? Optional.of(
                new BondAssignment(
                    problem.source, source.bonds, problem.target, target.bonds, assigner))
            : Optional.empty();
    PairSearch search = new PairSearch(problem, assigner, bonded.map(step -> step::assign));
    Optional<Solution> found = search.search(ceiling);
    if (found.isEmpty() && bonded.filter(BondAssignment::isPastLimit).isPresent()) {
      throw new SofiException(
          "the bonds allow too many ways to pair the atoms; match without keeping bonds");
    }
    if (found.isEmpty() && search.skippedUnlike()) {
      throw new SofiException(
          "the structures are not close, and unlike structures are matched only up to 2,000 atoms"
              + " of a species");
    }
    // If the order of the input beats all seeds, it is a new seed.
    double reached = found.map(Solution::squares).orElse(Double.POSITIVE_INFINITY);
    return orGivenOrder(found).map(best -> best.squares() < reached ? search.improve(best) : best);
  }

  /** Looks for close fits first, since only a low ceiling keeps the enumeration short. */
  private Optional<Solution> alongBonds() {
    if (problem.source.size > MAX_DEPTH) {
      throw new SofiException("a fragment whose bonds are kept may have at most 1,000 atoms");
    }
    double spacing = RadialScan.spacing(problem.target);
    Optional<Solution> found = Optional.empty();
    for (double level : new double[] {0.02 * spacing, 0.1 * spacing, 0.4 * spacing, ceiling}) {
      Enumeration pass = enumeration(bondRule(), Math.min(level, ceiling), MAX_BONDED_STEPS);
      found = pass.search();
      proved = pass.isComplete();
      if (found.isPresent() || level >= ceiling) {
        break;
      }
    }
    if (found.isEmpty() && !proved) {
      throw new SofiException(
          "the search for the fragment's bonds passed its limit; match without keeping bonds");
    }
    return found;
  }

  private Enumeration enumeration(Enumeration.Rule rule, double rmsd, long steps) {
    double eased = problem.squaresAt(rmsd + 2 * problem.mirrorMargin);
    return new Enumeration(problem, rule, Math.nextUp(eased), steps);
  }

  private BondRule bondRule() {
    return new BondRule(problem, source.bonds, target.bonds);
  }

  /**
   * The order of the input stays unless another is better, as atoms' numbers mean much to users.
   */
  private Optional<Solution> orGivenOrder(Optional<Solution> found) {
    Optional<Solution> given =
        inGivenOrder(found.map(problem::cost).orElse(problem.squaresAt(ceiling)));
    boolean better =
        given.isEmpty()
            || (found.isPresent()
                && problem.cost(found.get()) < problem.cost(given.get()) * (1 - 1e-10));
    return better ? found : given;
  }

  /**
   * Fits the atoms as they are numbered, if that pairs like atoms and keeps any bonds, and unless
   * their radii show that the squared deviations would be past a limit.
   */
  private Optional<Solution> inGivenOrder(double limit) {
    Points from = problem.source;
    Points to = problem.target;
    int[] pointOf = to.pointsOfAtoms();
    int[] partners = new int[from.size];
    double room = limit * (1 + 1e-9) + problem.squaresAt(problem.mirrorMargin);
    for (int point = 0; point < from.size; point++) {
      int partner = pointOf[from.atoms[point]];
      double gap = problem.translates ? 0 : from.radii[point] - to.radii[partner];
      room -= gap * gap;
      if (room < 0 || from.kinds[point] != to.kinds[partner]) {
        return Optional.empty();
      }
      partners[point] = partner;
    }
    return source.keepsBonds() && !bondRule().holdsFor(partners)
        ? Optional.empty()
        : Optional.of(problem.fit(partners));
  }
}
