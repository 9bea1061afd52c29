package org.sofi.analysis.internal.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofi.api.Cluster;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.api.internal.neighbours.NeighbourList;
import org.sofi.core.Sofi;

/**
 * Picks a tolerance for a local search, by trying round values on a sample of the atoms.
 *
 * <p>It goes by agreement and not by the highest group, since near half the spacing even the twelve
 * neighbours in fcc can be taken for an icosahedron.
 */
public final class LocalAdvisor {
  /** A tolerance, with the commonest group among the atoms sampled and its share of them. */
  public record Advice(double tolerance, PointGroup group, double share, int sampled) {}

  private static final int SAMPLED = 100;

  /** Past this many neighbours, the trials would take seconds. */
  private static final int MAX_NEIGHBOURS = 100;

  /** With this share in agreement, a wider tolerance has nothing to gain. */
  private static final double NEARLY_ALL = 0.98;

  /** In a liquid, fewer than this agree at any tolerance. */
  private static final double TOO_FEW = 1.0 / 3;

  /** A share that is well past the error of the sample. */
  private static final double GAIN = 0.1;

  /** At a wide tolerance, any few atoms have one of the groups below this order by chance. */
  private static final int TELLING_ORDER = 4;

  /** Tolerances below this share of the widest are not tried, as only rounding is so small. */
  private static final double NARROWEST = 1e-3;

  private final Sofi sofi;

  /** Empty if any atom has too many neighbours. */
  private final List<Structure> sample = new ArrayList<>();

  private final int centres;

  public LocalAdvisor(Sofi sofi, Structure structure, Neighbourhood chosen) {
    Neighbourhood neighbourhood = chosen.in(structure);
    this.sofi = neighbourhood.search(sofi);
    this.centres = neighbourhood.hasCentre() ? 1 : 0;
    NearestAtoms nearest = neighbourhood.index(structure);
    NeighbourList list = new NeighbourList();
    for (int atom : NearestAtoms.sample(structure, SAMPLED)) {
      nearest.nearby(atom, list);
      Neighbourhood.checkApart(structure, list);
      int taken = neighbourhood.take(nearest, atom, list);
      if (taken > MAX_NEIGHBOURS) {
        sample.clear();
        break;
      }
      sample.add(neighbourhood.atoms(structure, atom, list, taken));
    }
  }

  /** Returns the wider tolerance at which most atoms have one group, if over a third have. */
  public Optional<Advice> advise() {
    Optional<Advice> best = Optional.empty();
    for (double tolerance : tolerances()) {
      Advice next = commonest(tolerance, sample);
      double bar = best.map(Advice::share).orElse(TOO_FEW);
      best = next.share() > bar ? Optional.of(next) : best;
      if (next.share() >= NEARLY_ALL) {
        break;
      }
    }
    return best;
  }

  /** Surfaces and defects give many groups. Heat gives C1. */
  boolean isUnclear() {
    long none =
        sample.stream().filter(each -> sofi.find(each).group().equals(PointGroup.C1)).count();
    return none > GAIN * sample.size();
  }

  /** Returns the share of the commonest group other than C1, at the search's own tolerance. */
  double share() {
    return commonest(sofi.tolerance(), sample).share();
  }

  int typicalNeighbours() {
    return sample.stream().mapToInt(Structure::size).sorted().toArray()[sample.size() / 2]
        - centres;
  }

  /** Returns advice only if it is clearly better than a share, and could not be chance. */
  Optional<Advice> gaining(double share) {
    List<Double> tolerances = tolerances();
    if (tolerances.isEmpty() || share + GAIN > 1) {
      return Optional.empty();
    }
    // A few atoms at a wide tolerance tell a melt, which saves all other trials.
    double wide = tolerances.get(Math.max(0, tolerances.size() - 2));
    List<Structure> few = sample.subList(0, Math.min(sample.size(), SAMPLED / 4));
    long telling = groups(wide, few).filter(LocalAdvisor::isTelling).count();
    return telling < TOO_FEW * few.size()
        ? Optional.empty()
        : advise().filter(advice -> isTelling(advice.group()) && advice.share() >= share + GAIN);
  }

  private static boolean isTelling(PointGroup group) {
    return group.order().orElse(0) >= TELLING_ORDER;
  }

  /** Returns the wider values that are below half the spacing in nine neighbourhoods of ten. */
  private List<Double> tolerances() {
    double[] spacings = sample.stream().mapToDouble(LocalAdvisor::spacing).sorted().toArray();
    double widest = spacings.length == 0 ? 0 : spacings[spacings.length / 10] / 2;
    return LocalSettings.roundValues(Math.max(sofi.tolerance(), NARROWEST * widest), widest);
  }

  /** Returns the distance between the closest like atoms, or the radius if that is less. */
  private static double spacing(Structure atoms) {
    Cluster cluster = Cluster.of(atoms, Vector3.ZERO, 1);
    return cluster.radius() > 0 ? cluster.spacing(cluster.radius()) : 0;
  }

  private Stream<PointGroup> groups(double tolerance, List<Structure> tried) {
    Sofi wider = sofi.toBuilder().tolerance(tolerance).build();
    return tried.stream().map(atoms -> wider.find(atoms).group());
  }

  private Advice commonest(double tolerance, List<Structure> tried) {
    Map<PointGroup, Integer> counts = new HashMap<>();
    groups(tolerance, tried).forEach(group -> counts.merge(group, 1, Integer::sum));
    counts.put(PointGroup.C1, 0);
    PointGroup group =
        counts.keySet().stream()
            .max(
                Comparator.<PointGroup>comparingInt(each -> counts.getOrDefault(each, 0))
                    .thenComparing(PointGroup::name))
            .orElseThrow();
    double share = (double) counts.getOrDefault(group, 0) / tried.size();
    return new Advice(tolerance, group, share, tried.size());
  }
}
