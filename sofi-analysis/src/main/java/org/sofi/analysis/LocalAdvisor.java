package org.sofi.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.api.Cluster;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;

/**
 * Picks a tolerance for a local search, by trying round values on a sample of the atoms.
 *
 * <p>It goes by agreement and not by the highest group, since near half the spacing even the twelve
 * neighbours in fcc can be taken for an icosahedron.
 */
final class LocalAdvisor {
  private static final int SAMPLED = 100;

  /** Past this many neighbours, the trials would take seconds. */
  private static final int MAX_NEIGHBOURS = 100;

  /** With this share in agreement, a wider tolerance has nothing to gain. */
  private static final double NEARLY_ALL = 0.98;

  /** In a liquid, fewer than this agree at any tolerance. */
  private static final double TOO_FEW = 1.0 / 3;

  /** The tolerances tried in each power of ten, as tenths. */
  private static final int[] ROUND = {10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90};

  /** Tolerances below this share of the widest are not tried, as only rounding is so small. */
  private static final double NARROWEST = 1e-3;

  private LocalAdvisor() {}

  static Optional<LocalAdvice> advise(
      Sofi sofi, Structure structure, Neighbourhoods neighbourhoods) {
    List<Structure> sample = new ArrayList<>();
    for (int atom : Arrays.stream(FirstShell.sample(structure, SAMPLED)).distinct().toArray()) {
      Neighbourhoods.Neighbourhood neighbourhood = neighbourhoods.about(atom);
      if (neighbourhood.neighbours() > MAX_NEIGHBOURS) {
        return Optional.empty();
      }
      sample.add(neighbourhood.atoms());
    }
    Optional<LocalAdvice> best = Optional.empty();
    for (double tolerance : roundValues(sofi.tolerance(), widest(sample))) {
      LocalAdvice next = commonest(sofi.toBuilder().tolerance(tolerance).build(), sample);
      double bar = best.map(LocalAdvice::share).orElse(TOO_FEW);
      best = next.share() > bar ? Optional.of(next) : best;
      if (next.share() >= NEARLY_ALL) {
        break;
      }
    }
    return best;
  }

  /** Returns the tolerance that is below half the spacing in nine neighbourhoods of ten. */
  private static double widest(List<Structure> sample) {
    double[] spacings = sample.stream().mapToDouble(LocalAdvisor::spacing).toArray();
    Arrays.sort(spacings);
    return spacings[spacings.length / 10] / 2;
  }

  /** Returns the distance between the closest like atoms, or the radius if that is less. */
  private static double spacing(Structure atoms) {
    Cluster cluster = Cluster.of(atoms, Vector3.ZERO, 1);
    return cluster.radius() > 0 ? cluster.spacing(cluster.radius()) : 0;
  }

  private static List<Double> roundValues(double above, double below) {
    double from = Math.max(above, NARROWEST * below);
    List<Double> values = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(from)); Math.pow(10, power) < below; power++) {
      for (int tenths : ROUND) {
        values.add(BigDecimal.valueOf(tenths, 1 - power).doubleValue());
      }
    }
    return values.stream().filter(value -> value > from && value < below).toList();
  }

  private static LocalAdvice commonest(Sofi sofi, List<Structure> sample) {
    Map<PointGroup, Integer> counts = new HashMap<>();
    sample.forEach(atoms -> counts.merge(sofi.find(atoms).group(), 1, Integer::sum));
    counts.put(PointGroup.C1, 0);
    PointGroup group =
        counts.keySet().stream()
            .max(
                Comparator.<PointGroup>comparingInt(each -> counts.getOrDefault(each, 0))
                    .thenComparing(PointGroup::name))
            .orElseThrow();
    double share = (double) counts.getOrDefault(group, 0) / sample.size();
    return new LocalAdvice(sofi.tolerance(), group, share, sample.size());
  }
}
