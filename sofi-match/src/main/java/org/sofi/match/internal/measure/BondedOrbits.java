package org.sofi.match.internal.measure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;

/**
 * Finds a good action that keeps the bonds, at one orientation.
 *
 * <p>The {@link GreedyOrbits} may keep them already. Otherwise the search walks along the bonds, so
 * that an atom's images can only be the neighbours of settled atoms. Each atom takes its cheapest
 * orbit first, and the search goes back on choices for a limited number of steps. The first orbit
 * decides most, so each of its best few gets steps of its own.
 */
final class BondedOrbits {
  private static final int FIRST_ORBITS = 4;

  /** An RMS move, as a share of the spacing. */
  private static final double CLEAR = 0.1;

  /** So many orbits of one site are offered to an atom: enough for the turns of a methyl group. */
  private static final int OFFERS_PER_SITE = 3;

  private static final int STEPS_PER_ATOM = 4;
  private static final int SPARE_STEPS = 32;

  /** After this many distances the search ends, with what it has. */
  private static final long MAX_WORK = 100_000_000;

  /** To sort a possible partner into its place takes as long as this many. */
  private static final int WORK_PER_PARTNER = 40;

  private record Offer(Orbit orbit, double cost) {}

  /** The orbits still to try for the atom at a place in the order, after orbits of some cost. */
  private record Choice(int place, Iterator<Offer> offers, double cost) {}

  private final Atoms atoms;
  private final TargetGroup group;
  private final Vector3[] points;
  private final int[] order;
  private final PartialAction settled;
  private final boolean[] inOffer;
  private final long lastWork;
  private Optional<Action> best = Optional.empty();
  private double least = Double.POSITIVE_INFINITY;
  private int fillsLeft;

  private BondedOrbits(Atoms atoms, TargetGroup group, Matrix3 orientation) {
    this.atoms = atoms;
    this.group = group;
    points = atoms.seenFrom(orientation);
    order = atoms.searchOrder();
    settled = new PartialAction(atoms, group);
    inOffer = new boolean[points.length];
    lastWork = atoms.work + MAX_WORK;
  }

  static Optional<Action> at(Atoms atoms, TargetGroup group, Matrix3 orientation) {
    BondedOrbits search = new BondedOrbits(atoms, group, orientation);
    Action greedy = GreedyOrbits.at(atoms, group, orientation, false);
    if (search.settled.allows(greedy)) {
      search.best = Optional.of(greedy);
      search.least = greedy.cost(search.points);
      // With moves this small, other partners would hardly be better.
      if (search.least < atoms.size() * Math.pow(CLEAR * atoms.spacing, 2)) {
        return search.best;
      }
    }
    search.offers(search.order[0]).stream().limit(FIRST_ORBITS).forEach(search::complete);
    return search.best;
  }

  /** Searches depth first, on a stack of its own because a molecule can be thousands deep. */
  private void complete(Offer first) {
    Workers.checkInterrupt();
    int steps = STEPS_PER_ATOM * order.length + SPARE_STEPS;
    Deque<Choice> choices = new ArrayDeque<>();
    choices.push(new Choice(0, List.of(first).iterator(), 0));
    while (!choices.isEmpty()) {
      Choice choice = choices.element();
      if (settled.holds(order[choice.place])) {
        settled.pop();
      }
      if (!choice.offers.hasNext() || steps < 0 || atoms.work > lastWork) {
        choices.pop();
        continue;
      }
      Offer offer = choice.offers.next();
      double cost = choice.cost + offer.cost;
      if (cost < least) {
        steps--;
        settled.push(offer.orbit);
        int place = choice.place;
        while (place < order.length && settled.holds(order[place])) {
          place++;
        }
        if (place < order.length) {
          choices.push(new Choice(place, offers(order[place]).iterator(), cost));
        } else {
          least = cost;
          best = Optional.of(settled.toAction());
        }
      }
    }
  }

  /** Returns a few orbits of each site that start at an atom, the cheapest for each atom first. */
  private List<Offer> offers(int atom) {
    int kind = atoms.kind(atom);
    int like = atoms.kindStarts[kind + 1] - atoms.kindStarts[kind];
    List<Offer> offers = new ArrayList<>();
    for (OrbitType site : group.sites) {
      if (site.size() <= like && atoms.work < lastWork && settled.allows(site, atom)) {
        int[] members = new int[site.size()];
        members[0] = atom;
        fillsLeft = site.size() * site.size() + SPARE_STEPS;
        fill(site, members, 1, offers, offers.size() + OFFERS_PER_SITE);
      }
    }
    offers.sort(Comparator.comparingDouble(offer -> offer.cost / offer.orbit.atoms.length));
    return offers;
  }

  private void fill(OrbitType site, int[] members, int count, List<Offer> offers, int most) {
    if (count == members.length) {
      Orbit orbit = new Orbit(site, members.clone());
      if (settled.allows(orbit)) {
        offers.add(new Offer(orbit, orbit.cost(points)));
      }
      return;
    }
    inOffer[members[count - 1]] = true;
    for (int partner : partners(site, members[0], count)) {
      if (offers.size() < most && --fillsLeft >= 0 && atoms.work < lastWork) {
        members[count] = partner;

        if (settled.allows(site, members, count)) {
          fill(site, members, count + 1, offers, most);
        }
      }
    }
    inOffer[members[count - 1]] = false;
  }

  /** Returns the atoms that may take a coset of an atom's orbit, the nearest to its image first. */
  private List<Integer> partners(OrbitType site, int atom, int coset) {
    int kind = atoms.kind(atom);
    List<Integer> partners = new ArrayList<>();
    int[] possible =
        settled
            .possibleImages(site.cosets[coset], atom)
            .orElseGet(
                () ->
                    IntStream.range(atoms.kindStarts[kind], atoms.kindStarts[kind + 1]).toArray());
    atoms.work += (long) WORK_PER_PARTNER * possible.length;
    for (int other : possible) {
      if (atoms.kind(other) == kind
          && !inOffer[other]
          && !settled.holds(other)
          && settled.allows(site.cosets[coset], atom, other)) {
        partners.add(other);
      }
    }
    Vector3 image = site.folds[coset].transpose().apply(points[atom]);
    partners.sort(Comparator.comparingDouble(other -> points[other].distanceTo(image)));
    return partners;
  }
}
