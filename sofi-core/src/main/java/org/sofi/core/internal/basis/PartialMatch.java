package org.sofi.core.internal.basis;

import java.util.Arrays;
import org.sofi.api.Cluster;
import org.sofi.core.internal.support.Distances;

/** Some atoms with their partners, one to one. The latest matches can be taken back. */
final class PartialMatch {
  private final Cluster cluster;
  private final double reach;

  /** One more than each atom's partner, or 0. */
  private final int[] partners;

  private final boolean[] taken;

  /** The matched atoms, in the order of matching. */
  private final int[] atoms;

  private int size;
  private int[] candidates = new int[16];
  private double nearestSquaredGap;

  PartialMatch(Cluster cluster, double reach) {
    this.cluster = cluster;
    this.reach = reach;
    this.partners = new int[cluster.size()];
    this.taken = new boolean[cluster.size()];
    this.atoms = new int[cluster.size()];
  }

  int size() {
    return size;
  }

  boolean has(int atom) {
    return partners[atom] != 0;
  }

  int partner(int atom) {
    return partners[atom] - 1;
  }

  void add(int atom, int partner) {
    partners[atom] = partner + 1;
    taken[partner] = true;
    atoms[size++] = atom;
  }

  /** Takes back the latest matches, until this many are left. */
  void truncate(int kept) {
    while (size > kept) {
      int atom = atoms[--size];
      taken[partner(atom)] = false;
      partners[atom] = 0;
    }
  }

  /**
   * Lists the free atoms that could be an atom's partner under some matrix of a bound, the nearest
   * first, and returns their number. The first two matches are the anchors, from which a partner
   * must be as far as the atom is, within twice the reach.
   */
  int findCandidates(RotationBound bound, int atom) {
    double gate = reach + bound.error(atom);
    int found = cluster.within(bound.matrix(), atom, gate, candidates);
    if (found > candidates.length) {
      candidates = new int[2 * found];
      cluster.within(bound.matrix(), atom, gate, candidates);
    }
    int count = 0;
    nearestSquaredGap = Double.POSITIVE_INFINITY;
    for (int k = 0; k < found; k++) {
      int other = candidates[k];
      if (taken[other] || Math.abs(cluster.radius(other) - cluster.radius(atom)) > reach) {
        continue;
      }
      double squared = cluster.squaredGap(bound.matrix(), atom, other);
      if (squared > reach * reach
          && !(keepsDistance(atoms[0], atom, other) && keepsDistance(atoms[1], atom, other))) {
        continue;
      }
      candidates[count++] = other;
      if (squared < nearestSquaredGap) {
        nearestSquaredGap = squared;
        candidates[count - 1] = candidates[0];
        candidates[0] = other;
      }
    }
    return count;
  }

  /** As {@link #findCandidates}, and quicker for an atom whose image is close to a partner. */
  int findCandidates(RotationBound bound, int atom, double spacing) {
    double near = Math.min(spacing - reach - bound.error(atom), reach);
    int other = near > 0 ? cluster.nearest(bound.matrix(), atom, near * (1 - 1e-9)) : -1;
    if (other < 0) {
      return findCandidates(bound, atom);
    }
    candidates[0] = other;
    nearestSquaredGap = cluster.squaredGap(bound.matrix(), atom, other);
    return taken[other] ? 0 : 1;
  }

  private boolean keepsDistance(int anchor, int atom, int other) {
    double before = Math.sqrt(Distances.squaredSeparation(cluster, anchor, atom));
    double after = Math.sqrt(Distances.squaredSeparation(cluster, partner(anchor), other));
    return Math.abs(before - after) <= 2 * reach;
  }

  /** Returns the first of the candidates that were last found. */
  int nearestCandidate() {
    return candidates[0];
  }

  double nearestGap() {
    return Math.sqrt(nearestSquaredGap);
  }

  int[] candidates(int count) {
    return Arrays.copyOf(candidates, count);
  }
}
