package org.sofi.match.internal.unique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Images;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.search.Operand;

/**
 * Numbered structures of one composition, among which those that may match another are found by
 * lower bounds: first by a {@link ProfileTree}, and where that leaves many, by {@link Template}s.
 * One thread at a time may add, while any number search.
 */
public final class StructureIndex {
  /**
   * So many failed matches cost about what a template does. Each further one waits twice as long.
   */
  private static final int MISSES_FOR_TEMPLATE = 200;

  private static final class Entry {
    final int number;
    final Operand operand;
    volatile @Nullable Placement placement;

    Entry(int number, Operand operand) {
      this.number = number;
      this.operand = operand;
    }
  }

  private final double within;
  private final double maxDeviation;
  private final boolean mirror;
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final ProfileTree<Entry> tree = new ProfileTree<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Template> templates = new ArrayList<>();
  private long misses;
  private long missesForTemplate = MISSES_FOR_TEMPLATE;

  public StructureIndex(double within, double maxDeviation, boolean mirror) {
    this.within = within;
    this.maxDeviation = maxDeviation;
    this.mirror = mirror;
  }

  /** One structure that is sought, and perhaps then added. One thread at a time may use it. */
  public final class Query {
    private final Operand operand;
    private final double[] key;
    private final Map<Template, Optional<Placement.Images>> placed = new HashMap<>(2);
    private int offered;

    private Query(Operand operand) {
      this.operand = operand;
      key = ProfileTree.keyOf(operand.profile());
    }

    /** Returns, in rising order, the numbers in a range that no bound rules out. */
    public int[] candidates(int from, int to) {
      int[] numbers =
          near(from).stream()
              .filter(entry -> entry.number >= from && entry.number < to && mayMatch(entry))
              .mapToInt(entry -> entry.number)
              .toArray();
      Arrays.sort(numbers);
      offered += numbers.length;
      return numbers;
    }

    private List<Entry> near(int from) {
      lock.readLock().lock();
      try {
        // The few entries that came during an earlier search need no second walk of the tree.
        int start = Math.max(0, entries.size() - ProfileTree.LEAF_SIZE);
        return start == 0 || entries.get(start).number <= from
            ? List.copyOf(entries.subList(start, entries.size()))
            : tree.near(key, within + 2 * operand.profile().rounding());
      } finally {
        lock.readLock().unlock();
      }
    }

    private boolean mayMatch(Entry entry) {
      Placement other = entry.placement;
      Placement.Images images = other == null ? null : on(other.template).orElse(null);
      if (other != null && images != null) {
        double limit =
            other.template.imageLimit(other.fit, images.placement().fit, within, maxDeviation);
        if (Double.isFinite(limit) && images.areFartherThan(limit, other)) {
          return false;
        }
      }
      return hasRadiiOf(entry.operand.points())
          && operand.profile().lowerBound(entry.operand.profile()) <= within;
    }

    /** Sorted radii are the pairing with the least largest difference, too. */
    private boolean hasRadiiOf(Points other) {
      double[] radii = operand.points().radii;
      double limit = maxDeviation + 2 * operand.profile().rounding();
      for (int point = 0; point < radii.length; point++) {
        if (Math.abs(radii[point] - other.radii[point]) > limit) {
          return false;
        }
      }
      return true;
    }

    private Optional<Placement.Images> on(Template template) {
      Optional<Placement.Images> images = placed.get(template);
      if (images == null) {
        images = template.place(operand.points()).map(placement -> placement.new Images());
        placed.put(template, images);
      }
      return images;
    }

    /** Adds the structure, which has matched none of its candidates, under a number above all. */
    public void add(int number) {
      Entry entry = new Entry(number, operand);
      for (Template template : templates) {
        on(template).ifPresent(images -> keepNearer(entry, images.placement()));
      }
      lock.writeLock().lock();
      try {
        tree.add(key, entry);
        entries.add(entry);
      } finally {
        lock.writeLock().unlock();
      }
      misses += offered;
      if (misses >= missesForTemplate && operand.points().size <= Template.MAX_ATOMS) {
        misses = 0;
        missesForTemplate *= 2;
        Template.of(operand.points(), mirror).ifPresent(StructureIndex.this::adopt);
      }
    }
  }

  public Query query(Operand operand) {
    return new Query(operand);
  }

  private void adopt(Template template) {
    int taken = 0;
    for (Entry entry : entries) {
      Optional<Placement> placement = template.place(entry.operand.points());
      taken += placement.isPresent() && keepNearer(entry, placement.get()) ? 1 : 0;
    }
    if (taken > 1) {
      templates.add(template);
    }
  }

  /** Each template costs every search a placement, so an entry moves only to a much nearer one. */
  private static boolean keepNearer(Entry entry, Placement placement) {
    Placement old = entry.placement;
    boolean isNearer = old == null || placement.fit.rmsd() < 0.7 * old.fit.rmsd();
    entry.placement = isNearer ? placement : old;
    return isNearer;
  }
}
