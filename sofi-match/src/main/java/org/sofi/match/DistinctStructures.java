package org.sofi.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sofi.api.Structure;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.search.Operand;
import org.sofi.match.internal.unique.Limits;
import org.sofi.match.internal.unique.StructureIndex;

/**
 * Sorts a stream of structures into classes. Each joins the first earlier representative that it
 * matches within an RMSD and a largest deviation, or becomes one. Structures of another formula, or
 * with other bonds where those are kept, are always in another class. Only the representatives are
 * kept. Safe on any number of threads.
 *
 * <p>To share the work, {@link #prepare} structures on any thread, and {@link #add(Prepared)} them
 * in order. The classes are the same as on one thread.
 */
public final class DistinctStructures {
  /**
   * The usual limit on one atom's deviation, in RMSDs. Noise stays below it, while a group that has
   * turned in a large molecule does not.
   */
  public static final double DEVIATION_PER_RMSD = 4;

  /** A block's structures are compared with its own new classes on one thread, so it is short. */
  private static final int BLOCK = 256;

  private record Family(Operand.Composition composition, boolean hasOrigin) {}

  /**
   * A class that a structure belongs to.
   *
   * @param match lays the structure, as B, on the representative
   */
  public record Found(int classIndex, Match match) {}

  private final Matcher matcher;
  private final double within;
  private final double maxDeviation;
  private final Map<Family, StructureIndex> families = new ConcurrentHashMap<>();
  private final List<PreparedStructure> representatives =
      Collections.synchronizedList(new ArrayList<>());
  private volatile int classes;

  /** A structure that has been compared with the classes known at the time. */
  public static final class Prepared {
    private final DistinctStructures owner;
    private final PreparedStructure structure;
    private final StructureIndex.Query query;
    private int compared;
    private Optional<Found> found = Optional.empty();

    private Prepared(DistinctStructures owner, PreparedStructure structure) {
      this.owner = owner;
      this.structure = structure;
      query = owner.indexOf(structure).query(structure.operand.profile());
    }

    /** Returns the first class that it belongs to, among those it has been compared with. */
    public Optional<Found> found() {
      return found;
    }
  }

  DistinctStructures(Matcher matcher, double within, double maxDeviation) {
    if (!(within >= 0 && Double.isFinite(within))) {
      throw new IllegalArgumentException(
          "the distance must be a finite number, zero or more, found " + within);
    }
    if (!(maxDeviation >= 0)) {
      throw new IllegalArgumentException(
          "the largest deviation must be zero or more, found " + maxDeviation);
    }
    this.matcher = matcher;
    this.within = within;
    this.maxDeviation = maxDeviation;
  }

  /** Returns the number of classes so far. */
  public int classes() {
    return classes;
  }

  /** Returns the structure that stands for a class. */
  public PreparedStructure representative(int classIndex) {
    return representatives.get(classIndex);
  }

  /** Sorts one structure. */
  public Membership add(Structure structure) {
    return add(prepare(structure));
  }

  /** Sorts structures in order, on the threads of the common pool. */
  public List<Membership> addAll(List<Structure> structures) {
    List<Membership> memberships = new ArrayList<>(structures.size());
    for (int start = 0, end; start < structures.size(); start = end) {
      Workers.checkInterrupt();
      // Short blocks come first, while most structures still start a class.
      end = Math.min(structures.size(), start + Math.min(BLOCK, start + 1));
      for (Prepared next :
          structures.subList(start, end).parallelStream().map(this::prepare).toList()) {
        memberships.add(add(next));
      }
    }
    return memberships;
  }

  /** Does most of the work for a structure, and adds no class. */
  public Prepared prepare(Structure structure) {
    return prepare(matcher.prepare(structure));
  }

  /** As {@link #prepare(Structure)}, with the origin and the bonds that it was prepared with. */
  public Prepared prepare(PreparedStructure structure) {
    Prepared prepared = new Prepared(this, structure);
    catchUp(prepared);
    return prepared;
  }

  /** Sorts a prepared structure, which is now compared with the classes that came since. */
  public synchronized Membership add(Prepared prepared) {
    if (prepared.owner != this) {
      throw new IllegalArgumentException("the structure was prepared for other classes");
    }
    catchUp(prepared);
    if (prepared.found.isPresent()) {
      Found found = prepared.found.get();
      return new Membership(found.classIndex, found.match.rmsd(), false);
    }
    representatives.add(prepared.structure);
    int index = classes;
    try {
      prepared.query.add(index);
    } finally {
      classes = index + 1;
    }
    return new Membership(index, 0, true);
  }

  private StructureIndex indexOf(PreparedStructure structure) {
    return families.computeIfAbsent(
        new Family(structure.operand.composition(), structure.origin.isPresent()),
        family -> new StructureIndex(new Limits(within, maxDeviation, matcher.mirror())));
  }

  private void catchUp(Prepared prepared) {
    int known = classes;
    if (prepared.found.isPresent() || prepared.compared == known) {
      return;
    }
    double limit = maxDeviation + 2 * prepared.structure.operand.profile().rounding();
    for (int index : prepared.query.candidates(prepared.compared, known)) {
      prepared.found =
          matcher
              .matchWithin(representatives.get(index), prepared.structure, within)
              .filter(match -> match.maxDeviation() <= limit)
              .map(match -> new Found(index, match));
      if (prepared.found.isPresent()) {
        break;
      }
    }
    prepared.compared = known;
  }
}
