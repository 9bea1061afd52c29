package org.sofi.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sofi.analysis.internal.local.LocalRun;
import org.sofi.api.PointGroup;
import org.sofi.api.StructureType;

/**
 * The point group and structure type of every atom, as {@link LocalSearch} finds them. Immutable.
 */
public final class LocalSymmetry {
  private final LocalRun run;
  private final List<PointGroup> groups;
  private final List<StructureType> types;

  LocalSymmetry(LocalRun run) {
    this.run = run;
    this.groups = List.of(run.groups);
    this.types = List.of(run.types);
  }

  /**
   * Returns the radius of the neighbourhoods: the one given or picked, or for a number of
   * neighbours the distance of the farthest.
   */
  public double cutoff() {
    return run.radius();
  }

  /** Returns the tolerance that was given or picked. */
  public double tolerance() {
    return run.sofi.tolerance();
  }

  /** Returns the number of nearest atoms that was given or picked, if not a cutoff. */
  public OptionalInt nearest() {
    int count = run.neighbourhood.count();
    return count > 0 ? OptionalInt.of(count) : OptionalInt.empty();
  }

  /** Returns the number of atoms. */
  public int size() {
    return groups.size();
  }

  /** Returns the group about an atom. It is Kh for one without neighbours. */
  public PointGroup group(int atom) {
    return groups.get(atom);
  }

  public List<PointGroup> groups() {
    return groups;
  }

  /** Returns each atom's structure type, which no setting of the search changes. */
  public List<StructureType> types() {
    return types;
  }

  /** Returns the largest deviation among the operations about an atom. The first call finds all. */
  public double deviation(int atom) {
    return run.deviation(atom);
  }

  /** Returns how many atoms and periodic copies were taken about an atom. */
  public int neighbours(int atom) {
    return run.neighbours[atom];
  }

  /** Computes how many atoms have each group, the commonest first. */
  public Map<PointGroup, Integer> counts() {
    return tally(groups);
  }

  /** Computes how many atoms have each structure type, the commonest first. */
  public Map<StructureType, Integer> typeCounts() {
    return tally(types);
  }

  private static <T> Map<T, Integer> tally(List<T> values) {
    Map<T, int[]> counts = new HashMap<>();
    values.forEach(value -> counts.computeIfAbsent(value, any -> new int[1])[0]++);
    Map<T, Integer> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(
            Comparator.<Map.Entry<T, int[]>>comparingInt(entry -> -entry.getValue()[0])
                .thenComparing(entry -> entry.getKey().toString()))
        .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()[0]));
    return Collections.unmodifiableMap(sorted);
  }

  /** Returns the warnings of the first atom that has any, with the number of such atoms. */
  public List<String> warnings() {
    return run.warnings();
  }

  @Override
  public String toString() {
    return counts() + " within " + cutoff();
  }
}
