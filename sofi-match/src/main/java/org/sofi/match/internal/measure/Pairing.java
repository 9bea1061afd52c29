package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sofi.api.Assigner;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;

/**
 * Finds the action of a group of order two at one orientation: each atom has a partner or stays.
 *
 * <p>The assignment of atoms to their images costs no more than any pairing. Its even cycles fall
 * into pairs at no loss, and an odd one leaves an atom over. Branching on a pair of an odd cycle,
 * either in or out, leads to the best pairing, if the assignments allowed are enough.
 */
final class Pairing {
  /** With more like atoms, an assignment takes too long. */
  private static final int MAX_LIKE = 250;

  private static final double TIE = 1e-12;

  private final Assigner assigner;
  private final double[][] gaps;

  /** A cost that no pairing reaches. */
  private final double forbidden;

  private int assignmentsLeft;
  private int[] best = new int[0];
  private double least = Double.POSITIVE_INFINITY;

  private Pairing(double[][] gaps, Assigner assigner, int assignments) {
    this.gaps = gaps;
    this.assigner = assigner;
    assignmentsLeft = assignments;
    forbidden =
        1 + Arrays.stream(gaps).mapToDouble(row -> Arrays.stream(row).max().orElseThrow()).sum();
  }

  static boolean suits(Atoms atoms, TargetGroup group) {
    return group.table.order() == 2
        && group.sites.size() == 2
        && Arrays.stream(atoms.counts()).allMatch(count -> count <= MAX_LIKE);
  }

  /** Takes the atoms in the frame of the group, and the most assignments for each kind. */
  static Action of(
      Atoms atoms, TargetGroup group, Vector3[] points, Assigner assigner, int assignments) {
    List<Orbit> orbits = new ArrayList<>();
    for (int kind = 0; kind + 1 < atoms.kindStarts.length; kind++) {
      int start = atoms.kindStarts[kind];
      int count = atoms.kindStarts[kind + 1] - start;
      double[][] gaps = new double[count][count];
      for (int k = 0; k < count; k++) {
        Vector3 image = group.table.matrix(1).apply(points[start + k]);
        for (int other = 0; other <= k; other++) {
          Vector3 gap = image.minus(points[start + other]);
          gaps[k][other] = gap.dot(gap);
          gaps[other][k] = gap.dot(gap);
        }
      }
      Pairing pairing = new Pairing(gaps, assigner, assignments);
      pairing.branch(gaps);
      atoms.work += 4L * count * count * (assignments - pairing.assignmentsLeft);
      for (int k = 0; k < count; k++) {
        if (pairing.best[k] == k) {
          orbits.add(new Orbit(group.sites.get(0), start + k));
        } else if (pairing.best[k] > k) {
          orbits.add(new Orbit(group.sites.get(1), start + k, start + pairing.best[k]));
        }
      }
    }
    return new Action(orbits);
  }

  private void branch(double[][] costs) {
    Workers.checkInterrupt();
    assignmentsLeft--;
    int[] images = assigner.assign(costs);
    double bound = cost(costs, images);
    int[] partners = new int[images.length];
    Arrays.fill(partners, -1);
    int lowestInOddCycle = -1;
    for (int atom = 0; atom < images.length; atom++) {
      if (partners[atom] < 0 && !pairsCycle(atom, images, partners) && lowestInOddCycle < 0) {
        lowestInOddCycle = atom;
      }
    }
    if (cost(gaps, partners) < least - TIE) {
      least = cost(gaps, partners);
      best = partners;
    }
    if (lowestInOddCycle >= 0) {
      int atom = lowestInOddCycle;
      int before = images[atom];
      while (images[before] != atom) {
        before = images[before];
      }
      // A cycle costs the same in both directions, so its direction must decide nothing.
      int other = Math.min(images[atom], before);
      for (boolean isPair : new boolean[] {true, false}) {
        if (assignmentsLeft > 0 && bound < least - TIE) {
          branch(decided(costs, atom, other, isPair));
        }
      }
    }
  }

  /**
   * Parts the cycle of an atom into pairs in the cheapest way, and tells whether nothing is lost.
   */
  private boolean pairsCycle(int atom, int[] images, int[] partners) {
    List<Integer> cycle = new ArrayList<>(List.of(atom));
    for (int next = images[atom]; next != atom; next = images[next]) {
      cycle.add(next);
    }
    int length = cycle.size();
    double cheapest = Double.POSITIVE_INFINITY;
    int[] trial = new int[images.length];
    for (int first = 0; first < length; first++) {
      double cost = 0;
      for (int k = 0; k < length; k++) {
        int member = cycle.get((first + k) % length);
        trial[member] = cycle.get((first + Math.min(k ^ 1, length - 1)) % length);
        cost += gaps[member][trial[member]];
      }
      if (cost < cheapest) {
        cheapest = cost;
        cycle.forEach(member -> partners[member] = trial[member]);
      }
    }
    return length == 1 || length % 2 == 0;
  }

  private double[][] decided(double[][] costs, int atom, int other, boolean isPair) {
    double[][] copy = Arrays.stream(costs).map(double[]::clone).toArray(double[][]::new);
    if (isPair) {
      Arrays.fill(copy[atom], forbidden);
      Arrays.fill(copy[other], forbidden);
    }
    copy[atom][other] = isPair ? gaps[atom][other] : forbidden;
    copy[other][atom] = copy[atom][other];
    return copy;
  }

  private static double cost(double[][] costs, int[] images) {
    double sum = 0;
    for (int atom = 0; atom < images.length; atom++) {
      sum += costs[atom][images[atom]];
    }
    return sum;
  }
}
