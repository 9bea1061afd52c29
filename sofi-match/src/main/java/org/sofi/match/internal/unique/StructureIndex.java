package org.sofi.match.internal.unique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Images;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.Profile;

/**
 * Numbered structures of one composition, among which those that may match another are found by
 * lower bounds: by a {@link ProfileTree}, and where that leaves many, by {@link Template}s too. One
 * thread at a time may add, while any number search.
 */
public final class StructureIndex {
  /**
   * So many failed matches cost about what a template does. Each further one waits twice as long.
   */
  private static final int MISSES_FOR_TEMPLATE = 200;

  /** Comparing with a whole block costs as much as comparing with one in so many of its members. */
  private static final int BLOCK_SPEED = 6;

  /** Takes, with a placement, the count of those before it on its shelf. */
  private record Entry(int number, Profile profile, @Nullable Placement placement, int rank)
      implements ProfileTree.Numbered {}

  /** All entries: those on a template by their patterns, and then the others. */
  private static final class Shelf {
    final Template template;
    final Map<Long, ProfileTree<Entry>> byPattern = new HashMap<>();
    final ProfileTree<Entry> others = new ProfileTree<>();
    final List<DisplacementBlock> blocks = new CopyOnWriteArrayList<>();
    private final List<Placement> afterBlocks = new ArrayList<>();
    int placed;

    Shelf(Template template) {
      this.template = template;
    }

    void add(int number, Query query) {
      Placement placement = query.on(template).orElse(null);
      ProfileTree<Entry> tree =
          placement == null
              ? others
              : byPattern.computeIfAbsent(placement.pattern, any -> new ProfileTree<>());
      tree.add(query.key, new Entry(number, query.profile, placement, placed));
      if (placement != null) {
        afterBlocks.add(placement);
        if (++placed % DisplacementBlock.SIZE == 0) {
          blocks.add(new DisplacementBlock(template, afterBlocks));
          afterBlocks.clear();
        }
      }
    }
  }

  private final Limits limits;
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final ProfileTree<Entry> all = new ProfileTree<>();
  private final List<Entry> entries = new ArrayList<>();

  /** The fullest come first. */
  private volatile List<Shelf> shelves = List.of();

  private long misses;
  private long missesForTemplate = MISSES_FOR_TEMPLATE;

  public StructureIndex(Limits limits) {
    this.limits = limits;
  }

  /** One structure that is sought, and perhaps then added. One thread at a time may use it. */
  public final class Query {
    private final Profile profile;
    private final double[] key;
    private final Map<Template, Optional<Placement>> placements = new HashMap<>(2);
    private Placement.@Nullable Images images;
    private int offered;

    private Query(Profile profile) {
      this.profile = profile;
      key = ProfileTree.keyOf(profile);
    }

    /** Returns, in rising order, the numbers in a range that no bound rules out. */
    public int[] candidates(int from, int to) {
      Shelf shelf = null;
      Placement own = null;
      for (Iterator<Shelf> next = shelves.iterator(); own == null && next.hasNext(); ) {
        shelf = next.next();
        own = on(shelf.template).orElse(null);
      }
      List<Entry> near = new ArrayList<>();
      double distance = limits.within() + 2 * profile.rounding();
      lock.readLock().lock();
      try {
        if (shelf == null || own == null) {
          all.collect(key, distance, from, near);
        } else {
          shelf.others.collect(key, distance, from, near);
          ProfileTree<Entry> alike = shelf.byPattern.get(own.pattern);
          if (alike != null) {
            alike.collect(key, distance, from, near);
          }
        }
      } finally {
        lock.readLock().unlock();
      }
      if (shelf != null && own != null) {
        dropFar(near, own, shelf.blocks);
      }
      int[] numbers = new int[near.size()];
      int count = 0;
      for (Entry entry : near) {
        if (entry.number >= from && entry.number < to && mayMatch(own, entry)) {
          numbers[count++] = entry.number;
        }
      }
      Arrays.sort(numbers, 0, count);
      offered += count;
      return Arrays.copyOf(numbers, count);
    }

    /**
     * Where the trees have left a large share, as among warm snapshots, whole blocks are compared.
     */
    private void dropFar(List<Entry> near, Placement own, List<DisplacementBlock> blocks) {
      int size = DisplacementBlock.SIZE;
      if (blocks.isEmpty() || BLOCK_SPEED * near.size() < size * blocks.size()) {
        return;
      }
      boolean[][] far = blocks.stream().map(imagesOf(own)::farIn).toArray(boolean[][]::new);
      near.removeIf(
          entry ->
              entry.placement != null
                  && entry.rank / size < far.length
                  && far[entry.rank / size][entry.rank % size]);
    }

    private Placement.Images imagesOf(Placement own) {
      images = images != null && images.areOf(own) ? images : own.new Images();
      return images;
    }

    private boolean mayMatch(@Nullable Placement own, Entry entry) {
      if (own != null && entry.placement != null && imagesOf(own).areFarFrom(entry.placement)) {
        return false;
      }
      return hasRadiiOf(entry.profile.points())
          && profile.lowerBound(entry.profile) <= limits.within();
    }

    /** Sorted radii are the pairing with the least largest difference, too. */
    private boolean hasRadiiOf(Points other) {
      double[] radii = profile.points().radii;
      double limit = limits.maxDeviation() + 2 * profile.rounding();
      for (int point = 0; point < radii.length; point++) {
        if (Math.abs(radii[point] - other.radii[point]) > limit) {
          return false;
        }
      }
      return true;
    }

    private Optional<Placement> on(Template template) {
      return placements.computeIfAbsent(template, this::place);
    }

    private Optional<Placement> place(Template template) {
      Points points = profile.points();
      Points alike = alike();
      int[] kinds = new int[points.size];
      for (int point = 0; point < kinds.length && alike != points; point++) {
        kinds[point] = points.kinds[alike.atoms[point]];
      }
      return template.place(alike, kinds);
    }

    private Points alike() {
      Points points = profile.points();
      return points.kindCount() == 1
          ? points
          : Template.alike(IntStream.range(0, points.size).mapToObj(points::at).toList(), points);
    }

    /** Adds the structure, which has matched none of its candidates, under a number above all. */
    public void add(int number) {
      // These placements are made before the lock is taken.
      long placed = shelves.stream().filter(shelf -> on(shelf.template).isPresent()).count();
      Entry entry = new Entry(number, profile, null, 0);
      entries.add(entry);
      lock.writeLock().lock();
      try {
        all.add(key, entry);
        shelves.forEach(shelf -> shelf.add(number, this));
      } finally {
        lock.writeLock().unlock();
      }
      misses += offered;
      if (placed == 0
          && misses >= missesForTemplate
          && profile.points().size <= Template.MAX_ATOMS) {
        misses = 0;
        missesForTemplate *= 2;
        Template.of(alike(), limits).ifPresent(StructureIndex.this::adopt);
      }
    }
  }

  public Query query(Profile profile) {
    return new Query(profile);
  }

  private void adopt(Template template) {
    Shelf shelf = new Shelf(template);
    entries.forEach(entry -> shelf.add(entry.number, new Query(entry.profile)));
    if (shelf.placed > 1) {
      shelves =
          Stream.concat(shelves.stream(), Stream.of(shelf))
              .sorted(Comparator.comparingInt(one -> -one.placed))
              .toList();
    }
  }
}
