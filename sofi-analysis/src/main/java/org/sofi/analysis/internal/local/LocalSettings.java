package org.sofi.analysis.internal.local;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.StructureType;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.core.Sofi;

/**
 * The neighbours and tolerance of a local search, and how they are chosen for a warm crystal. The
 * choice depends on the structure alone.
 *
 * <p>Where templates fit, the atoms' typical distance from them measures the heat. Any other solid
 * that is mostly C1 gets the tolerance that {@link LocalAdvisor} finds by trial. A cold structure,
 * a molecule and a melt keep the settings that they came with.
 */
public record LocalSettings(Neighbourhood neighbourhood, double tolerance) {
  private static final int SAMPLED = 400;

  /** Fewer atoms than this do not show whether their surroundings repeat. */
  private static final int FEWEST_ATOMS = 13;

  /** Distances that agree to this share are the same but for the rounding of a file. */
  private static final double SAME = 2e-4;

  /** By chance, a template fits fewer than this share of a liquid's atoms. */
  private static final double CRYSTALLINE = 0.15;

  /** Nearly all shells have their group at this many times their spread. */
  private static final double PER_SPREAD = 2.9;

  /** The tolerance must be this much wider about the central atom, which moves too. */
  private static final double ABOUT_ATOM = 1.5;

  /** Past this share of a bond, other groups begin to pass for that of the lattice. */
  private static final double WIDEST = 0.3;

  /** The same for twelve neighbours, which fold into an icosahedron. */
  private static final double WIDEST_PACKED = 0.26;

  /** A count of neighbours misreads surfaces and vacancies, so few atoms may be at one. */
  private static final double PERFECT = 0.995;

  /** The tolerances of each power of ten, as tenths. */
  private static final int[] ROUND = {10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90};

  /** The fit of one atom that has a structure type. */
  private record Fitted(int neighbours, double bond, double spread) {}

  /** Chooses the neighbours, unless a count or a cutoff is set, and the tolerance if it is free. */
  public static LocalSettings choose(
      Sofi sofi, Structure structure, Neighbourhood given, boolean isToleranceFree) {
    LocalSettings literal = new LocalSettings(given, sofi.tolerance());
    boolean isShellFree = given.count() == 0 && given.cutoff() == 0;
    if (!(isShellFree || isToleranceFree) || structure.size() < FEWEST_ATOMS) {
      return literal;
    }
    Surroundings surroundings =
        new Surroundings(new NearestAtoms(structure, TemplateFit.NEIGHBOURS, 0));
    int[] sample = NearestAtoms.sample(structure, SAMPLED);
    List<Fitted> fits = new ArrayList<>();
    List<double[]> shells = new ArrayList<>();
    for (int atom : sample) {
      surroundings.moveTo(atom);
      TemplateFit fit = surroundings.fit;
      if (surroundings.type() != StructureType.OTHER) {
        fits.add(new Fitted(fit.template().size(), fit.bond(), fit.spread()));
      }
      double[] distances = new double[Math.min(6, surroundings.shell.size())];
      Arrays.setAll(distances, surroundings.shell::distance);
      shells.add(distances);
    }
    if (repeats(shells)) {
      return literal;
    } else if (fits.size() >= CRYSTALLINE * sample.length) {
      return literal.forCrystal(fits, sample.length, isShellFree, isToleranceFree);
    }
    return isToleranceFree ? literal.byTrial(sofi, structure, isShellFree) : literal;
  }

  /** Tells whether many atoms have the distances of another, which heat never allows. */
  private static boolean repeats(List<double[]> shells) {
    shells.removeIf(distances -> distances.length == 0);
    shells.sort(Comparator.comparingDouble(distances -> distances[0]));
    int repeated = 0;
    for (int k = 0; k < shells.size(); k++) {
      double[] own = shells.get(k);
      for (int j = k - 1; j >= 0 && own[0] - shells.get(j)[0] <= SAME * own[0]; j--) {
        if (isSame(own, shells.get(j))) {
          repeated++;
          break;
        }
      }
    }
    return 4 * repeated >= shells.size();
  }

  private static boolean isSame(double[] one, double[] other) {
    int k = 0;
    while (k < one.length && k < other.length && Math.abs(one[k] - other[k]) <= SAME * one[k]) {
      k++;
    }
    return k == one.length;
  }

  private LocalSettings forCrystal(
      List<Fitted> fits, int sampled, boolean isShellFree, boolean isToleranceFree) {
    double aboutCentroid = PER_SPREAD * median(fits, Fitted::spread);
    int count = (int) median(fits, Fitted::neighbours);
    double widest = (count == 12 ? WIDEST_PACKED : WIDEST) * median(fits, Fitted::bond);
    long agreeing = fits.stream().filter(fit -> fit.neighbours == count).count();
    // In a hot crystal, neighbours cross any cutoff.
    boolean isHot = ABOUT_ATOM * aboutCentroid > widest && 2 * agreeing > sampled;
    boolean isCounted =
        isToleranceFree
            ? isHot || (agreeing >= PERFECT * sampled && ABOUT_ATOM * aboutCentroid > tolerance)
            : isHot && 2 * tolerance > aboutCentroid;
    Neighbourhood chosen = isShellFree && isCounted ? counted(count) : neighbourhood;
    double factor = chosen.hasCentre() ? ABOUT_ATOM : 1;
    double needed = factor * aboutCentroid;
    if (!isToleranceFree || needed <= tolerance) {
      return new LocalSettings(chosen, tolerance);
    }
    // The rivals gain less than the lattice's group loses from the motion of the central atom.
    List<Double> round = roundValues(tolerance, Math.sqrt(factor) * widest);
    return new LocalSettings(
        chosen,
        round.stream().reduce((lower, next) -> lower < needed ? next : lower).orElse(tolerance));
  }

  private static double median(List<Fitted> fits, ToDoubleFunction<Fitted> value) {
    return fits.stream().mapToDouble(value).sorted().toArray()[fits.size() / 2];
  }

  private Neighbourhood counted(int count) {
    return new Neighbourhood(count, 0, neighbourhood.precision());
  }

  private LocalSettings byTrial(Sofi sofi, Structure structure, boolean isShellFree) {
    LocalSettings best = new LocalSettings(neighbourhood.in(structure), tolerance);
    try {
      LocalAdvisor advisor = new LocalAdvisor(sofi, structure, best.neighbourhood);
      if (!advisor.isUnclear()) {
        return best;
      }
      Optional<LocalAdvisor.Advice> same = advisor.gaining(advisor.share());
      best =
          same.isPresent() ? new LocalSettings(best.neighbourhood, same.get().tolerance()) : best;
      double reached = same.map(LocalAdvisor.Advice::share).orElseGet(advisor::share);
      // Fewer than four neighbours always lie in a plane with their centroid.
      if (isShellFree && advisor.typicalNeighbours() >= 4) {
        Neighbourhood counted = counted(advisor.typicalNeighbours());
        Optional<LocalAdvisor.Advice> better =
            new LocalAdvisor(sofi, structure, counted).gaining(reached);
        return better.isPresent() ? new LocalSettings(counted, better.get().tolerance()) : best;
      }
      return best;
    } catch (SofiException e) {
      // If the fault is the structure's, the search meets it again and names the atom.
      return best;
    }
  }

  /** Returns the round tolerances between two lengths, in ascending order. */
  static List<Double> roundValues(double from, double below) {
    List<Double> values = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(from)); Math.pow(10, power) < below; power++) {
      for (int tenths : ROUND) {
        values.add(BigDecimal.valueOf(tenths, 1 - power).doubleValue());
      }
    }
    return values.stream().filter(value -> value > from && value < below).toList();
  }
}
