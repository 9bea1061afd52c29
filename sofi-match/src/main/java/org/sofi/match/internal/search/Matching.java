package org.sofi.match.internal.search;

import java.util.Optional;
import org.sofi.api.SofiException;
import org.sofi.match.internal.bonds.Isomorphisms;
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
  private final Mode mode;
  private final double ceiling;
  private boolean proved;

  private Matching(Operand source, Operand target, Mode mode, double ceiling) {
    this.source = source;
    this.target = target;
    this.mode = mode;
    this.ceiling = ceiling;
    problem = new Problem(source.profile(), target.profile(), source.isPinned, mode, ceiling);
  }

  /**
   * Fits B to A, which has the same composition or is a fragment of it.
   *
   * @return nothing if no match was found with an RMSD up to the ceiling, or none keeps the bonds
   * @throws SofiException if the structures are past a limit
   */
  public static Optional<Superposition> of(Operand a, Operand b, Mode mode, double ceiling) {
    // The roles follow from the shapes, so that exchanging A and B changes nothing.
    boolean exchanged =
        a.points().size == b.points().size
            && b.points().squares < a.points().squares
            && mode.weights().isEmpty();
    return exchanged
        ? new Matching(b, a, mode, ceiling).run().map(Superposition::inverse)
        : new Matching(a, b, mode, ceiling).run();
  }

  /** Descends from the atoms as they are numbered, which must pair like atoms and keep bonds. */
  public static Superposition fromGivenOrder(Operand a, Operand b, Mode mode) {
    Matching matching = new Matching(a, b, mode, Double.POSITIVE_INFINITY);
    Solution given = matching.inGivenOrder(Double.POSITIVE_INFINITY).orElseThrow();
    return Superposition.of(
        matching.problem, matching.pairSearch().improve(given), matching.problem.lowerBound);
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
    if (mode.keepsOrder()) {
      proved = problem.lattice == null;
      return inGivenOrder(Double.POSITIVE_INFINITY);
    }
    if (problem.isFragment && source.keepsBonds()) {
      return orGivenOrder(alongBonds());
    }
    if (!problem.turns) {
      PairSearch search = pairSearch();
      search.searchUnturned();
      proved =
          !problem.translates && search.isTractable() && mode.assigner().name().equals("optimal");
      if (search.best().isEmpty() && !search.isTractable() && Double.isInfinite(ceiling)) {
        throw PairSearch.tooUnlike();
      }
      return orGivenOrder(search.best());
    }
    Optional<Isomorphisms> maps =
        source.keepsBonds() && mode.weights().isEmpty()
            ? source.topology().onto(target.topology())
            : Optional.empty();
    if (maps.isPresent()) {
      MapSearch search = new MapSearch(problem, maps.get(), eased(ceiling));
      Optional<Solution> found = search.search();
      proved = search.isComplete();
      return proved ? orGivenOrder(found) : better(bySeeds(), found);
    }
    if (size == 1 || (size <= MAX_DEPTH && problem.assignments(MAX_ENUMERATED) <= MAX_ENUMERATED)) {
      Enumeration.Rule rule =
          source.keepsBonds() ? new BondRule(source, target) : Enumeration.anyLikeAtom(problem);
      proved = true;
      return orGivenOrder(new Enumeration(problem, rule, eased(ceiling), Long.MAX_VALUE).search());
    }
    return bySeeds();
  }

  private PairSearch pairSearch() {
    return pairSearch(new TargetIndexes(problem));
  }

  private PairSearch pairSearch(TargetIndexes indexes) {
    return new PairSearch(
        problem,
        indexes,
        mode.assigner(),
        bySpecies ->
            source.keepsBonds()
                ? new BondStep(problem, source, target, mode.assigner(), bySpecies)
                : bySpecies);
  }

  private Optional<Solution> bySeeds() {
    TargetIndexes indexes = new TargetIndexes(problem);
    PairSearch search = pairSearch(indexes);
    if (problem.hands.size() > 1 && search.isTractable()) {
      return mode.weights().isEmpty() && search.searchCopy(ceiling)
          ? end(search)
          : better(byHands(indexes), search.best());
    }
    if (!mode.weights().isEmpty()) {
      // Anchors judge by plain distances, so they only give a start.
      new Matching(source, target, mode.unweighted(), Double.POSITIVE_INFINITY)
          .bySeeds()
          .ifPresent(plain -> search.improve(problem.fit(plain.partners())));
      search.searchUnlike();
    } else if (!search.searchClose(ceiling)) {
      search.searchUnlike();
    }
    return end(search);
  }

  /** Gives each hand the very search that it would get alone, so that a mirror never does harm. */
  private Optional<Solution> byHands(TargetIndexes indexes) {
    Matching same = new Matching(source, target, mode.with(Mode.Hand.SAME), ceiling);
    Matching opposite = new Matching(source, target, mode.with(Mode.Hand.OPPOSITE), ceiling);
    if (!mode.weights().isEmpty()) {
      return better(same.bySeeds(), opposite.bySeeds());
    }
    PairSearch first = same.pairSearch(indexes);
    PairSearch second = opposite.pairSearch(indexes);
    boolean isClose = first.searchClose(ceiling);
    double toBeat = isClose ? first.best().map(Solution::rmsd).orElse(ceiling) : ceiling;
    if (!(second.searchClose(Math.min(toBeat, ceiling)) || isClose)) {
      first.searchUnlike();
      second.searchUnlike();
    }
    return better(same.end(first), opposite.end(second));
  }

  /** If the order of the input beats all seeds, it is a new seed. */
  private Optional<Solution> end(PairSearch search) {
    double reached = search.best().map(Solution::squares).orElse(Double.POSITIVE_INFINITY);
    return orGivenOrder(search.best())
        .map(best -> best.squares() < reached ? search.improve(best) : best);
  }

  private Optional<Solution> better(Optional<Solution> first, Optional<Solution> second) {
    return first.map(one -> problem.better(one, second.orElse(one))).or(() -> second);
  }

  /** Looks for close fits first, since only a low ceiling keeps the enumeration short. */
  private Optional<Solution> alongBonds() {
    if (problem.source.size > MAX_DEPTH) {
      throw new SofiException("a fragment whose bonds are kept may have at most 1,000 atoms");
    }
    if (problem.lattice != null) {
      throw new SofiException("the bonds of a fragment are not kept across the faces of a cell");
    }
    double spacing = RadialScan.spacing(problem.target);
    Optional<Solution> found = Optional.empty();
    for (double level : new double[] {0.02 * spacing, 0.1 * spacing, 0.4 * spacing, ceiling}) {
      Enumeration pass =
          new Enumeration(
              problem,
              new BondRule(source, target),
              eased(Math.min(level, ceiling)),
              MAX_BONDED_STEPS);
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

  /** Returns the squared deviations at an RMSD, with room for rounding. */
  private double eased(double rmsd) {
    return Math.nextUp(problem.squaresAt(rmsd + 2 * problem.mirrorMargin));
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
      double gap = problem.comparesRadii ? from.radii[point] - to.radii[partner] : 0;
      room -= gap * gap;
      if (room < 0 || from.kinds[point] != to.kinds[partner]) {
        return Optional.empty();
      }
      partners[point] = partner;
    }
    return source.keepsBonds() && !source.topology().isKeptBy(atom -> atom, target.topology())
        ? Optional.empty()
        : Optional.of(problem.fit(partners));
  }
}
