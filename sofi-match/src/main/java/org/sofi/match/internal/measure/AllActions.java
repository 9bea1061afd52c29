package org.sofi.match.internal.measure;

import java.util.Arrays;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * Lists every action that costs less than a limit at one orientation, by branch and bound over one
 * atom at a time.
 *
 * <p>The cost is also Σ|g·q − q′|² / 2|G| over all atoms q and operations g, where q′ is the atom
 * that g takes q to. With the nearest like atom for q′, this gives each atom a floor. The search
 * counts only the excess of each orbit over its atoms' floors, against the slack that they leave.
 */
final class AllActions {
  /** Receives the actions. */
  interface Visitor {
    /** Returns by how much the limit is to fall, or infinity to end the search. */
    double visit(Action action, double margin);
  }

  /** A step takes as long as this many distances. */
  static final int WORK_PER_STEP = 8;

  private final Atoms atoms;
  private final TargetGroup group;
  private final Vector3[] points;
  private final PartialAction settled;
  private final double[] floors;
  private double highestFloor;

  /** The atoms that are in play and in no orbit yet, and how many of them each kind has. */
  private final boolean[] isFree;

  private final int[] free;

  private int[] order = new int[0];
  private Visitor visitor = (action, margin) -> 0;
  private double slack;
  private long lastWork;

  /** Takes the atoms in the frame of the group. */
  AllActions(Atoms atoms, TargetGroup group, Vector3[] points) {
    this.atoms = atoms;
    this.group = group;
    this.points = points;
    settled = new PartialAction(atoms, group);
    floors = new double[points.length];
    isFree = new boolean[points.length];
    free = new int[atoms.kindStarts.length];
  }

  /** Finds the floors, which are zero until then, and returns their sum. */
  double findFloors(Matrix3 orientation) {
    for (int g = 1; g < group.table.order(); g++) {
      Matrix3 operation = Orientations.place(group.table.matrix(g), orientation);
      for (int atom = 0; atom < floors.length; atom++) {
        floors[atom] += atoms.squaredGap(operation, atom) / (2 * group.table.order());
      }
    }
    highestFloor = Arrays.stream(floors).max().orElseThrow();
    return Arrays.stream(floors).sum();
  }

  /**
   * Visits the actions on some atoms, with how far below the limit each is.
   *
   * @param chosen the atoms, in the order in which they are to start orbits
   * @return whether the search came to its end within so many steps
   */
  boolean search(int[] chosen, double limit, long steps, Visitor each) {
    order = chosen;
    visitor = each;
    lastWork = atoms.work + WORK_PER_STEP * steps;
    slack = limit;
    for (int atom : chosen) {
      isFree[atom] = true;
      free[atoms.kind(atom)]++;
      slack -= floors[atom];
    }
    startOrbit(0, 0);
    for (int atom : chosen) {
      isFree[atom] = false;
      free[atoms.kind(atom)] = 0;
    }
    return atoms.work <= lastWork && slack > Double.NEGATIVE_INFINITY;
  }

  private void startOrbit(int from, double excess) {
    int place = from;
    while (place < order.length && !isFree[order[place]]) {
      place++;
    }
    if (place == order.length) {
      slack -= visitor.visit(settled.toAction(), slack - excess);
      return;
    }
    int atom = order[place];
    int kind = atoms.kind(atom);
    for (OrbitType site : group.sites) {
      if (site.size() > free[kind]) {
        break;
      }
      if (settled.allows(site, atom)) {
        free[kind] -= site.size();
        new Filling(site, place, excess).add(0, atom, Vector3.ZERO, 0, 0);
        free[kind] += site.size();
      }
    }
  }

  /** One orbit while its atoms are chosen. */
  private final class Filling {
    private final OrbitType site;
    private final int[] members;
    private final int place;
    private final double earlierExcess;

    Filling(OrbitType site, int place, double earlierExcess) {
      this.site = site;
      this.place = place;
      this.earlierExcess = earlierExcess;
      members = new int[site.size()];
    }

    /** Tries an atom in a coset, given the sums over the atoms before it. */
    void add(int coset, int atom, Vector3 foldedSum, double squareSum, double floorSum) {
      Vector3 folded = foldedSum.plus(site.folds[coset].apply(points[atom]));
      double squares = squareSum + points[atom].dot(points[atom]);
      double floor = floorSum + floors[atom];
      int count = coset + 1;
      double cost = squares - folded.dot(folded) / count;
      // The atoms to come bring their floors, which may already count a part of this cost.
      double counted =
          (members.length - count) * Math.min(highestFloor, cost / (2 * members.length));
      double excess = earlierExcess + cost - counted - floor;
      atoms.work += WORK_PER_STEP;
      if (atoms.work > lastWork || excess >= slack) {
        return;
      }
      members[coset] = atom;
      if (!settled.allows(site, members, coset)) {
        return;
      }
      isFree[atom] = false;
      if (count == members.length) {
        finish(excess);
      } else {
        int kind = atoms.kind(atom);
        for (int next = atoms.kindStarts[kind]; next < atoms.kindStarts[kind + 1]; next++) {
          if (isFree[next] && settled.allows(site.cosets[count], members[0], next)) {
            add(count, next, folded, squares, floor);
          }
        }
      }
      isFree[atom] = true;
    }

    private void finish(double excess) {
      Orbit orbit = new Orbit(site, members.clone());
      if (settled.allows(orbit)) {
        settled.push(orbit);
        startOrbit(place + 1, excess);
        settled.pop();
      }
    }
  }
}
