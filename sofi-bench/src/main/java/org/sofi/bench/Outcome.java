package org.sofi.bench;

import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;

/**
 * What one configuration made of one structure.
 *
 * @param group the group's name, or {@code failed}
 * @param order its order, for sorting
 * @param fault why the search failed, or nothing
 * @param nanos the time of the fastest search
 */
record Outcome(String group, int order, String fault, long nanos) {
  static Outcome of(Sofi sofi, Structure structure) {
    return Timing.fastest(() -> once(sofi, structure), Outcome::nanos);
  }

  static Outcome once(Sofi sofi, Structure structure) {
    long start = System.nanoTime();
    try {
      PointGroup group = Brief.whole(sofi.find(structure)).group();
      long nanos = System.nanoTime() - start;
      return new Outcome(group.name(), group.order().orElse(Integer.MAX_VALUE), "", nanos);
    } catch (SofiException e) {
      return new Outcome("failed", 0, String.valueOf(e.getMessage()), System.nanoTime() - start);
    }
  }

  @Override
  public String toString() {
    return fault.isEmpty() ? group : group + " (" + fault + ")";
  }
}
