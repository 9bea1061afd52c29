package org.sofi.match.internal.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Vector3;
import org.sofi.match.internal.kernel.Descent;

/** How a group permutes the atoms: a partition into orbits. Points are in the group's frame. */
record Action(List<Orbit> orbits) {
  /** Returns the action that moves no atom, which every structure and every set of bonds allows. */
  static Action trivial(Atoms atoms, TargetGroup group) {
    OrbitType fixed = group.sites.get(0);
    return new Action(IntStream.range(0, atoms.size()).mapToObj(k -> new Orbit(fixed, k)).toList());
  }

  double cost(Vector3[] points) {
    double cost = 0;
    for (Orbit orbit : orbits) {
      cost += orbit.cost(points);
    }
    return cost;
  }

  /** Returns the nearest symmetric structure. */
  Vector3[] places(Vector3[] points) {
    Vector3[] places = new Vector3[points.length];
    orbits.forEach(orbit -> orbit.place(points, places));
    return places;
  }

  /** Returns a hash that does not depend on the order of the orbits. */
  long fingerprint() {
    long sum = 0;
    for (Orbit orbit : orbits) {
      long hash = Descent.hash(Descent.hash(0, orbit.site.stabilizer), orbit.atoms);
      sum += hash ^ hash >>> 29;
    }
    return sum;
  }
}
