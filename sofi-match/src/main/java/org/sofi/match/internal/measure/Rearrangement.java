package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sofi.api.Assigner;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;

/**
 * Improves an action where its atoms move far, at one orientation and without regard to bonds.
 *
 * <p>The assigner first gives the symmetric places to the atoms afresh. That cannot change which
 * sites there are, so each poor orbit is then dissolved with a few around it, and their atoms are
 * parted in the best way.
 */
final class Rearrangement {
  /** Only this many atoms of a kind, those that move most, are assigned or start a new parting. */
  private static final int MAX_LOOSE = 200;

  /** Orbits are dissolved until they hold this many atoms, or twice the order of the group. */
  private static final int DISSOLVED = 10;

  private static final int STEPS_PER_PARTING = 3000;
  private static final double GAIN = 1e-12;

  private final Atoms atoms;
  private final TargetGroup group;
  private final Vector3[] points;
  private final Orbit[] orbitOf;
  private final Vector3[] places;

  private Rearrangement(Atoms atoms, TargetGroup group, Matrix3 orientation) {
    this.atoms = atoms;
    this.group = group;
    points = atoms.seenFrom(orientation);
    orbitOf = new Orbit[points.length];
    places = new Vector3[points.length];
  }

  static Action improve(
      Action action, Atoms atoms, TargetGroup group, Matrix3 orientation, Assigner assigner) {
    Rearrangement state = new Rearrangement(atoms, group, orientation);
    action.orbits().forEach(state::adopt);
    AllActions partings = new AllActions(atoms, group, state.points);
    for (int kind = 0; kind + 1 < atoms.kindStarts.length; kind++) {
      state.assign(state.loose(kind), assigner);
      Set<Orbit> tried = new LinkedHashSet<>();
      for (int atom : state.loose(kind)) {
        if (tried.add(state.orbitOf[atom])) {
          state.repart(atom, partings);
        }
      }
    }
    return new Action(Arrays.stream(state.orbitOf).distinct().toList());
  }

  private void adopt(Orbit orbit) {
    orbit.place(points, places);
    for (int atom : orbit.atoms) {
      orbitOf[atom] = orbit;
    }
  }

  /** Returns the atoms of a kind that move a quarter of the spacing or more, the farthest first. */
  private int[] loose(int kind) {
    return like(kind)
        .filter(atom -> points[atom].distanceTo(places[atom]) > atoms.spacing / 4)
        .boxed()
        // The atoms of a pair move alike. Rounding keeps them in their order, whatever the pose.
        .sorted(Comparator.comparingDouble(atom -> -(float) points[atom].distanceTo(places[atom])))
        .limit(MAX_LOOSE)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private IntStream like(int kind) {
    return IntStream.range(atoms.kindStarts[kind], atoms.kindStarts[kind + 1]);
  }

  private void assign(int[] loose, Assigner assigner) {
    if (loose.length < 2) {
      return;
    }
    int kind = atoms.kind(loose[0]);
    int[] chosen = like(kind).count() <= MAX_LOOSE ? like(kind).toArray() : loose;
    double[][] costs = new double[chosen.length][chosen.length];
    for (int place = 0; place < chosen.length; place++) {
      for (int atom = 0; atom < chosen.length; atom++) {
        Vector3 gap = places[chosen[place]].minus(points[chosen[atom]]);
        costs[place][atom] = gap.dot(gap);
      }
    }
    atoms.work += (long) chosen.length * chosen.length;
    int[] takers = assigner.assign(costs);
    int[] successor = IntStream.range(0, points.length).toArray();
    for (int place = 0; place < chosen.length; place++) {
      successor[chosen[place]] = chosen[takers[place]];
    }
    for (Orbit orbit : like(kind).mapToObj(atom -> orbitOf[atom]).distinct().toList()) {
      adopt(new Orbit(orbit.site, Arrays.stream(orbit.atoms).map(k -> successor[k]).toArray()));
    }
  }

  private void repart(int atom, AllActions partings) {
    Workers.checkInterrupt();
    List<Orbit> dissolved = around(atom);
    int[] chosen = dissolved.stream().flatMapToInt(orbit -> Arrays.stream(orbit.atoms)).toArray();
    List<Action> better = new ArrayList<>();
    partings.search(
        chosen,
        new Action(dissolved).cost(points) - GAIN,
        STEPS_PER_PARTING,
        (action, margin) -> {
          better.add(action);
          return margin + GAIN;
        });
    if (!better.isEmpty()) {
      better.get(better.size() - 1).orbits().forEach(this::adopt);
    }
  }

  /** Returns an atom's orbit, and those of the like atoms that are nearest to it or its images. */
  private List<Orbit> around(int atom) {
    List<Vector3> images = group.table.matrices().stream().map(g -> g.apply(points[atom])).toList();
    int start = atoms.kindStarts[atoms.kind(atom)];
    double[] distances =
        like(atoms.kind(atom))
            .mapToDouble(other -> squaredDistance(points[other], images))
            .toArray();
    atoms.work += (long) distances.length * images.size();
    Set<Orbit> dissolved = new LinkedHashSet<>();
    int wanted = Math.min(distances.length, Math.max(DISSOLVED, 2 * images.size()));
    for (int count = 0, next = atom; count < wanted; next = start + leastOf(distances)) {
      dissolved.add(orbitOf[next]);
      for (int member : orbitOf[next].atoms) {
        distances[member - start] = Double.POSITIVE_INFINITY;
        count++;
      }
    }
    return List.copyOf(dissolved);
  }

  private static double squaredDistance(Vector3 point, List<Vector3> others) {
    double least = Double.POSITIVE_INFINITY;
    for (Vector3 other : others) {
      Vector3 gap = point.minus(other);
      least = Math.min(least, gap.dot(gap));
    }
    return least;
  }

  private static int leastOf(double[] values) {
    int least = 0;
    for (int k = 1; k < values.length; k++) {
      least = values[k] < values[least] ? k : least;
    }
    return least;
  }
}
