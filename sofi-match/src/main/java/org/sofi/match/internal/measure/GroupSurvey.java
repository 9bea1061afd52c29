package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.SubgroupNames;

/**
 * Finds the groups that are worth telling of, when none is asked for.
 *
 * <p>A group is left out if it is far, or if a larger one says more. The cyclic groups are measured
 * first. No group is nearer than its subgroups, so their measures rule out most of the others,
 * which are then tried from the largest down.
 */
public final class GroupSurvey {
  /** Every axis up to this order is tried, and a higher one if the atoms come in such multiples. */
  private static final int USUAL_AXIS = 8;

  private static final double MAX_MEASURE = 10;

  /**
   * Among more atoms than this, any image is near some atom by chance. A group is then listed only
   * if its measure is within this share of what chance gives.
   */
  private static final int LARGE = 20;

  private static final double SHARE_OF_CHANCE = 0.4;

  /** Crystals melt at about this RMS move, by Lindemann's rule, so less could be mere warmth. */
  private static final double THERMAL_MOVE = 0.15;

  /** A subgroup is listed if it is this many times nearer than noise alone would make it. */
  private static final double SUBGROUP_GAIN = 3;

  /** Any group is left out if one that is no smaller is this many times nearer. */
  private static final double OUTDONE = 10;

  private final Measurer measurer;
  private final Atoms atoms;
  private final double ceiling;
  private final Map<PointGroup, GroupSearch> searches = new HashMap<>();
  private final Map<PointGroup, Double> measures = new HashMap<>();
  private final List<GroupSearch> listed = new ArrayList<>();

  public GroupSurvey(Measurer measurer) {
    this.measurer = measurer;
    atoms = measurer.atoms;
    ceiling =
        atoms.size() > LARGE
            ? Math.min(MAX_MEASURE, SHARE_OF_CHANCE * measurer.chance())
            : MAX_MEASURE;
    List<PointGroup> candidates = candidates();
    for (PointGroup group : candidates) {
      if (isCyclic(group) && bound(group) <= ceiling) {
        measure(group);
      }
    }
    for (int k = candidates.size() - 1; k >= 0; k--) {
      PointGroup group = candidates.get(k);
      if (isWorthListing(group, bound(group)) && isWorthListing(group, measure(group))) {
        Optional.ofNullable(searches.get(group)).ifPresent(listed::add);
      }
    }
    if (listed.isEmpty()) {
      Stream.of("Cs", "C2", "Ci")
          .map(PointGroup::named)
          .map(measurer::measure)
          .forEach(listed::add);
    } else {
      listed.forEach(search -> search.prove(Double.POSITIVE_INFINITY));
    }
  }

  /** Returns the groups, the nearest first. If none is near, they are those of order two. */
  public List<GroupSearch> listed() {
    return listed.stream().sorted(Comparator.comparingDouble(GroupSearch::measure)).toList();
  }

  /** Returns the largest of them that thermal motion could have led away from. */
  public Optional<PointGroup> likely() {
    return listed().stream()
        .filter(search -> search.measure() <= measureOf(THERMAL_MOVE))
        .map(GroupSearch::group)
        .max(Comparator.comparingInt(GroupSurvey::order));
  }

  /** Returns the measure of an RMS move that is a share of the spacing. */
  private double measureOf(double move) {
    return 100 * Math.pow(move * atoms.spacing, 2);
  }

  /** Returns the groups to try, the smallest first. */
  private List<PointGroup> candidates() {
    List<PointGroup> groups = new ArrayList<>();
    Stream.of("Cs", "Ci", "T", "Td", "Th", "O", "Oh", "I", "Ih", "Cinfv", "Dinfh")
        .map(PointGroup::named)
        .forEach(groups::add);
    List<int[]> offAxis = Axes.principal(atoms).stream().map(this::countsOff).toList();
    int most = Arrays.stream(atoms.counts()).max().orElseThrow();
    for (int n = 2; n <= Math.min(most, Measurer.MAX_AXIS); n++) {
      int fold = n;
      if (n <= USUAL_AXIS
          || offAxis.stream()
              .anyMatch(counts -> Arrays.stream(counts).allMatch(c -> c % fold == 0))) {
        Stream.of(Family.CN, Family.CNV, Family.CNH, Family.DN, Family.DNH, Family.DND)
            .forEach(family -> groups.add(PointGroup.of(family, fold)));
        groups.add(PointGroup.of(Family.SN, 2 * n));
      }
    }
    groups.sort(Comparator.comparingInt(GroupSurvey::order));
    return groups;
  }

  /** Counts the atoms of each kind that are clear of an axis. */
  private int[] countsOff(Vector3 axis) {
    int[] counts = new int[atoms.kindStarts.length - 1];
    for (int atom = 0; atom < atoms.size(); atom++) {
      counts[atoms.kind(atom)] +=
          atoms.points[atom].across(axis).norm() > atoms.spacing / 2 ? 1 : 0;
    }
    return counts;
  }

  private double measure(PointGroup group) {
    if (!measures.containsKey(group)) {
      GroupSearch search = measurer.seeded(group);
      // The seeds of a small structure are coarse, and its descents cost little.
      if (atoms.size() <= LARGE || search.estimate() <= ceiling) {
        searches.put(group, measurer.descended(search));
        measures.put(group, search.measure());
      }
    }
    return measures.computeIfAbsent(group, unused -> Double.POSITIVE_INFINITY);
  }

  private double bound(PointGroup group) {
    double bound = measurer.bound(group);
    if (group.isFinite()) {
      for (PointGroup subgroup : SubgroupNames.of(group)) {
        bound = Math.max(bound, measures.getOrDefault(subgroup, 0.0));
      }
    }
    return bound;
  }

  private boolean isWorthListing(PointGroup group, double measure) {
    double own = noise(group, measure) + 100 * GroupSearch.PRECISION;
    return measure <= ceiling
        && listed.stream()
            .allMatch(
                larger -> {
                  double other = noise(larger.group(), larger.measure());
                  return contains(larger.group(), group)
                      ? SUBGROUP_GAIN * own < other
                      : own < OUTDONE * other;
                });
  }

  /** Allows for noise costing a small group less, as it leaves 1 in |G| of all motions free. */
  private static double noise(PointGroup group, double measure) {
    return measure / (1 - 1.0 / order(group));
  }

  private static boolean contains(PointGroup larger, PointGroup group) {
    if (larger.isFinite()) {
      return SubgroupNames.of(larger).contains(group);
    }
    return switch (group.family()) {
      case CS, CN, CNV -> true;
      case CI, CINFV -> larger.family() == Family.DINFH;
      default -> larger.family() == Family.DINFH && group.family().isAxial();
    };
  }

  private static boolean isCyclic(PointGroup group) {
    return group.family() == Family.CN || group.family() == Family.SN || order(group) == 2;
  }

  private static int order(PointGroup group) {
    return group.order().orElse(Integer.MAX_VALUE - (group.family() == Family.CINFV ? 1 : 0));
  }
}
