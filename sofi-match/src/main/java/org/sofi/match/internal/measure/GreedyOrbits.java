package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.support.Workers;

/**
 * Parts the atoms into orbits at one orientation, without going back on a choice.
 *
 * <p>An orbit is an atom with the free atoms nearest to its images. First every orbit is taken that
 * is beyond doubt, which settles a nearly symmetric structure in O(N). Of the rest, the orbit with
 * the least cost for each of its atoms is taken next.
 *
 * <p>Far from the symmetry, small orbits taken early can leave too few atoms for a large one. So a
 * second way divides each price by the size of the orbit once more.
 */
final class GreedyOrbits {
  private record Offer(Orbit orbit, double price) {}

  /** After this many distances, an orbit is taken as soon as it is found, and not compared. */
  private static final long MAX_WORK = 20_000_000;

  private final Atoms atoms;
  private final Cluster cluster;
  private final TargetGroup group;
  private final Matrix3 orientation;
  private final boolean favoursLarge;
  private final long lastWork;
  private final Vector3[] points;
  private final boolean[] taken;
  private final int[] free;
  private final List<Orbit> orbits = new ArrayList<>();

  private GreedyOrbits(Atoms atoms, TargetGroup group, Matrix3 orientation, boolean favoursLarge) {
    this.atoms = atoms;
    this.group = group;
    this.orientation = orientation;
    this.favoursLarge = favoursLarge;
    lastWork = atoms.work + MAX_WORK;
    cluster = atoms.cluster;
    points = atoms.seenFrom(orientation);
    taken = new boolean[atoms.size()];
    free = atoms.counts();
  }

  static Action at(Atoms atoms, TargetGroup group, Matrix3 orientation, boolean favoursLarge) {
    GreedyOrbits greedy = new GreedyOrbits(atoms, group, orientation, favoursLarge);
    if (!favoursLarge) {
      greedy.takeClearOrbits();
    }
    greedy.takeCheapestOrbits();
    return new Action(greedy.orbits);
  }

  private void takeClearOrbits() {
    // No two like atoms are within twice this of each other, so a partner this near is the only
    // one.
    double reach = cluster.spacing(atoms.spacing) / 2;
    for (int atom : atoms.outsideIn) {
      for (int k = 0; k < group.sites.size() && !taken[atom]; k++) {
        OrbitType site = group.sites.get(k);
        if (fits(site, atom) && site.squaredDistance(points[atom]) < reach * reach / 4) {
          orbit(atom, site, reach, false).ifPresent(this::take);
        }
      }
    }
  }

  private void takeCheapestOrbits() {
    PriorityQueue<Offer> offers =
        // Rounding lets no accident of the pose decide among the offers of one orbit.
        new PriorityQueue<>(Comparator.comparingDouble(offer -> (float) offer.price));
    for (int atom : atoms.outsideIn) {
      if (!taken[atom]) {
        offer(atom, offers);
      }
    }
    while (!offers.isEmpty()) {
      Orbit orbit = offers.remove().orbit;
      if (Arrays.stream(orbit.atoms).noneMatch(atom -> taken[atom])) {
        take(orbit);
      } else if (!taken[orbit.atoms[0]]) {
        offer(orbit.atoms[0], offers);
      }
    }
  }

  private void offer(int atom, PriorityQueue<Offer> offers) {
    Offer offer = bestOffer(atom);
    if (atoms.work < lastWork) {
      offers.add(offer);
    } else {
      take(offer.orbit);
    }
  }

  private Offer bestOffer(int atom) {
    Workers.checkInterrupt();
    OrbitType fixed = group.sites.get(0);
    Offer best = new Offer(new Orbit(fixed, atom), fixed.squaredDistance(points[atom]));
    for (int k = group.sites.size() - 1; k > 0; k--) {
      OrbitType site = group.sites.get(k);
      int discount = favoursLarge ? site.size() : 1;
      if (fits(site, atom) && site.squaredDistance(points[atom]) / discount < best.price) {
        Orbit orbit = orbit(atom, site, atoms.spacing, true).orElseThrow();
        double cost = orbit.cost(points) / site.size() / discount;
        best = cost < best.price ? new Offer(orbit, cost) : best;
      }
    }
    return best;
  }

  private boolean fits(OrbitType site, int atom) {
    return site.size() <= free[atoms.kind(atom)];
  }

  /** Fills an orbit from the free atoms within a reach of the images, or at any distance. */
  private Optional<Orbit> orbit(int atom, OrbitType site, double reach, boolean orFarther) {
    int[] members = new int[site.size()];
    members[0] = atom;
    taken[atom] = true;
    int count = 1;
    for (; count < members.length; count++) {
      atoms.work += Atoms.WORK_PER_LOOKUP;
      Matrix3 unfold = site.folds[count].transpose();
      int partner = cluster.nearest(Orientations.place(unfold, orientation), atom, reach);
      if (partner < 0 || taken[partner]) {
        if (!orFarther) {
          break;
        }
        partner = nearestFree(atom, unfold.apply(points[atom]));
      }
      members[count] = partner;
      taken[partner] = true;
    }
    for (int k = 0; k < count; k++) {
      taken[members[k]] = false;
    }
    return count == members.length ? Optional.of(new Orbit(site, members)) : Optional.empty();
  }

  /** Scans the like atoms outward and inward from one, until the radii alone rule them out. */
  private int nearestFree(int atom, Vector3 point) {
    int start = atoms.kindStarts[atoms.kind(atom)];
    int end = atoms.kindStarts[atoms.kind(atom) + 1];
    double radius = point.norm();
    double least = Double.POSITIVE_INFINITY;
    int nearest = atom;
    for (int step = -1; step <= 1; step += 2) {
      for (int other = atom + step; other >= start && other < end; other += step) {
        if (!taken[other]) {
          atoms.work++;
          double beyond = step * (cluster.radius(other) - radius);
          if (beyond > 0 && beyond * beyond > least) {
            break;
          }
          Vector3 gap = points[other].minus(point);
          if (gap.dot(gap) < least) {
            least = gap.dot(gap);
            nearest = other;
          }
        }
      }
    }
    return nearest;
  }

  private void take(Orbit orbit) {
    orbits.add(orbit);
    free[atoms.kind(orbit.atoms[0])] -= orbit.atoms.length;
    for (int atom : orbit.atoms) {
      taken[atom] = true;
    }
  }
}
