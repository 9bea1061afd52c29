package org.sofi.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.sofi.api.Structure;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.search.Operand;
import org.sofi.match.internal.search.Superposition;
import org.sofi.match.internal.unique.ProfileTree;

/**
 * Sorts a stream of structures into classes. Each joins the first earlier representative within an
 * RMSD, or becomes one. Structures of another formula, or with other bonds where those are kept,
 * are always in another class. Only the representatives' coordinates are kept.
 *
 * <p>To use several threads, {@link #prepare} structures on any of them, and {@link #add(Prepared)}
 * them in order. The classes are the same as on one thread.
 */
public final class DistinctStructures {
  /** A block's structures are compared with its own new classes on one thread, so it is short. */
  private static final int BLOCK = 256;

  private record Representative(int index, Operand operand) {}

  private final Matcher matcher;
  private final double within;
  private final Map<Operand.Composition, ProfileTree<Representative>> trees = new HashMap<>();
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private volatile int classes;

  /** A structure that has been compared with the classes known at the time. */
  public static final class Prepared {
    private final DistinctStructures owner;
    private final Operand operand;
    private final double[] key;
    private final int compared;
    private final Optional<Membership> found;

    private Prepared(DistinctStructures owner, Operand operand) {
      this.owner = owner;
      this.operand = operand;
      key = ProfileTree.keyOf(operand.profile());
      compared = owner.classes;
      found = owner.firstWithin(operand, key, 0, compared);
    }
  }

  DistinctStructures(Matcher matcher, double within) {
    if (!(within >= 0 && Double.isFinite(within))) {
      throw new IllegalArgumentException(
          "the distance must be a finite number, zero or more, found " + within);
    }
    this.matcher = matcher;
    this.within = within;
  }

  /** Returns the number of classes so far. */
  public int classes() {
    return classes;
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

  /** Does most of the work for a structure, and changes nothing. Any thread may call it. */
  public Prepared prepare(Structure structure) {
    return prepare(matcher.prepare(structure));
  }

  /** As {@link #prepare(Structure)}, with the origin and the bonds that it was prepared with. */
  public Prepared prepare(PreparedStructure structure) {
    return new Prepared(this, structure.operand);
  }

  /** Sorts a prepared structure, which is now compared with the classes that came since. */
  public synchronized Membership add(Prepared prepared) {
    if (prepared.owner != this) {
      throw new IllegalArgumentException("the structure was prepared for other classes");
    }
    return prepared
        .found
        .or(() -> firstWithin(prepared.operand, prepared.key, prepared.compared, classes))
        .orElseGet(() -> newClass(prepared));
  }

  private Membership newClass(Prepared prepared) {
    int index = classes;
    lock.writeLock().lock();
    try {
      trees
          .computeIfAbsent(prepared.operand.composition(), composition -> new ProfileTree<>())
          .add(prepared.key, new Representative(index, prepared.operand));
    } finally {
      lock.writeLock().unlock();
    }
    classes = index + 1;
    return new Membership(index, 0, true);
  }

  private Optional<Membership> firstWithin(Operand operand, double[] key, int from, int to) {
    if (from == to) {
      return Optional.empty();
    }
    List<Representative> near = near(operand, key);
    near.removeIf(other -> other.index < from || other.index >= to);
    near.sort(Comparator.comparingInt(Representative::index));
    for (Representative other : near) {
      Optional<Superposition> match = matcher.match(other.operand, operand, within);
      if (match.isPresent()) {
        return Optional.of(new Membership(other.index, match.get().rmsd(), false));
      }
    }
    return Optional.empty();
  }

  private List<Representative> near(Operand operand, double[] key) {
    lock.readLock().lock();
    try {
      ProfileTree<Representative> tree = trees.get(operand.composition());
      return tree == null
          ? new ArrayList<>()
          : tree.near(key, within + 2 * operand.profile().rounding());
    } finally {
      lock.readLock().unlock();
    }
  }
}
