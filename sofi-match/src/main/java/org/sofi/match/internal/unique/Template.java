package org.sofi.match.internal.unique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.points.NearestPoints;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.Profile;
import org.sofi.match.internal.points.RadialScan;
import org.sofi.match.internal.points.VoxelTable;

/**
 * The ideal sites on which many structures lie, with their operations. The structures may vibrate,
 * be strained, and differ in which sites hold which species or are vacant. Immutable.
 *
 * <p>Such structures have much the same radii and widths, so a {@link Profile} does not tell them
 * apart. But let two lie at RMSDs u and v from the sites, and within e of each other. Their match
 * then lays sites on sites within u + v + e. If that is below the {@link #gap}, the match pairs
 * atoms as one of the operations does. So the two have the same pattern of species, and the
 * displacements of one are near those of an image of the other.
 */
final class Template {
  /** The search for the operations costs about the third power of the atoms. */
  static final int MAX_ATOMS = 600;

  /** Sites that map onto each other within this RMSD, in spacings, are averaged. */
  private static final double NEARLY_SYMMETRIC = 0.25;

  /** The largest deviation of an operation, in spacings. */
  private static final double SYMMETRIC = 1e-3;

  /** The windows for anchors, in spacings: one that holds most, and one that holds all. */
  private static final double[] WINDOWS = {0.1, 0.5};

  /** At a trial orientation, which has the anchors' error, no atom is more spacings from a site. */
  private static final double REACH = 0.6;

  /**
   * Steps of so many spacings cannot take an atom to another site, even with a fit's small turn.
   */
  private static final double SAME_SITE = 0.85;

  /** A fit that leaves at most this share of the atoms without a site points to vacancies. */
  private static final double MAX_VACANT = 0.2;

  /** Averaging converges in two or three rounds, and so does a fit to nearest sites. */
  private static final int ROUNDS = 6;

  final Points sites;
  final List<SiteFit> operations = new ArrayList<>();
  private final Limits limits;
  private final int atoms;
  private final NearestPoints table;

  /** The least distance between sites. */
  private final double spacing;

  /** The least root-mean-square distance of any occupied sites from an axis. */
  private final double girth;

  /**
   * The least RMSD of any occupied sites from the nearest sites, at all fits but the operations.
   */
  private double gap = Double.POSITIVE_INFINITY;

  private final List<SiteFit> nearOperations = new ArrayList<>();
  private final List<Vector3> vacancies = new ArrayList<>();

  private Template(Points sites, int atoms, Limits limits) {
    this.sites = sites;
    this.atoms = atoms;
    this.limits = limits;
    spacing = spacingOf(sites);
    Vector3 widths = Profile.of(sites).widths();
    double moment = sites.size * (widths.y() * widths.y() + widths.z() * widths.z());
    double vacant = (sites.size - atoms) * Math.pow(sites.radii[sites.size - 1], 2);
    girth = Math.sqrt(Math.max(0, moment - vacant) / atoms);
    NearestPoints exact = new RadialScan(sites, Double.POSITIVE_INFINITY);
    table = VoxelTable.of(sites, REACH * spacing).orElse(exact);
    Set<List<Integer>> seen = new HashSet<>();
    SiteFit.offerOrientations(
        sites,
        sites,
        limits.mirror(),
        WINDOWS[1] * spacing,
        guess -> {
          Workers.checkInterrupt();
          descend(guess, exact, seen).ifPresent(this::take);
          return false;
        });
  }

  /** Fills the vacancies of points of one kind, and averages them over their near symmetry. */
  static Optional<Template> of(Points points, Limits limits) {
    Points sites = points;
    for (int round = 1; spacingOf(sites) > SYMMETRIC * sites.extent(); round++) {
      Template made = new Template(sites, points.size, limits);
      int vacant = sites.size + made.vacancies.size() - points.size;
      if (round == 1 && vacant > 0 && vacant <= MAX_VACANT * points.size) {
        IntStream.range(0, sites.size).mapToObj(sites::at).forEach(made.vacancies::add);
        sites = alike(made.vacancies, sites);
      } else if (round < ROUNDS && made.nearOperations.size() > made.operations.size()) {
        sites = made.averaged();
      } else {
        return Optional.of(made).filter(it -> !it.operations.isEmpty());
      }
    }
    return Optional.empty();
  }

  /** Returns points of one kind, from their positions in the frame of other points. */
  static Points alike(List<Vector3> positions, Points framed) {
    Matrix3 back = framed.frame.transpose();
    Structure atoms =
        Structure.of(
            Collections.nCopies(positions.size(), "X"),
            positions.stream().map(back::apply).toList());
    return new Points(atoms, Kinds.of(atoms), Vector3.ZERO);
  }

  private static double spacingOf(Points sites) {
    double least = sites.squares / sites.size;
    for (int site = 0; site < sites.size; site++) {
      for (int other = 0; other < site; other++) {
        least = Math.min(least, sites.squaredDistance(site, other));
      }
    }
    return Math.sqrt(least);
  }

  /** Refits until the pairing stays, and gives nothing if an earlier descent passed this way. */
  private Optional<SiteFit> descend(Matrix3 guess, NearestPoints exact, Set<List<Integer>> seen) {
    SiteFit fit = SiteFit.of(sites, sites, exact, Double.POSITIVE_INFINITY, guess).orElseThrow();
    for (int round = 0; round < ROUNDS; round++) {
      IntStream hand = IntStream.of(guess.isProper() ? 0 : 1);
      if (!seen.add(IntStream.concat(hand, IntStream.of(fit.sites())).boxed().toList())) {
        return Optional.empty();
      }
      SiteFit next =
          SiteFit.of(sites, sites, exact, Double.POSITIVE_INFINITY, fit.turn()).orElseThrow();
      if (Arrays.equals(next.sites(), fit.sites())) {
        break;
      }
      fit = next;
    }
    return Optional.of(fit);
  }

  private void take(SiteFit fit) {
    if (fit.isOneToOne() && fit.rmsd() <= NEARLY_SYMMETRIC * spacing) {
      nearOperations.add(fit);
    }
    if (fit.isOneToOne() && fit.maxDeviation() <= SYMMETRIC * spacing) {
      operations.add(fit);
      return;
    }
    List<Vector3> strays = new ArrayList<>();
    double[] squares = new double[sites.size];
    for (int site = 0; site < sites.size; site++) {
      Vector3 image = fit.turn().apply(sites.at(site));
      squares[site] = sites.squaredDistance(fit.sites()[site], image.x(), image.y(), image.z());
      if (squares[site] > Math.pow(SAME_SITE * spacing, 2)) {
        strays.add(image);
      }
    }
    Arrays.sort(squares);
    gap = Math.min(gap, Math.sqrt(Arrays.stream(squares, 0, atoms).sum() / atoms));
    int seated = sites.size - strays.size();
    if (strays.size() <= MAX_VACANT * sites.size
        && squares[seated - 1] <= Math.pow(NEARLY_SYMMETRIC * spacing, 2)) {
      for (Vector3 stray : strays) {
        if (vacancies.stream().allMatch(known -> known.distanceTo(stray) > REACH * spacing)) {
          vacancies.add(stray);
        }
      }
    }
  }

  private Points averaged() {
    Vector3[] means = new Vector3[sites.size];
    Arrays.fill(means, Vector3.ZERO);
    for (SiteFit fit : nearOperations) {
      Matrix3 share = fit.turn().times(1.0 / nearOperations.size());
      for (int site = 0; site < sites.size; site++) {
        means[fit.sites()[site]] = means[fit.sites()[site]].plus(share.apply(sites.at(site)));
      }
    }
    return alike(List.of(means), sites);
  }

  /**
   * Lays points of one kind on the sites, if they are so near that the argument above holds between
   * them and all others that are.
   */
  Optional<Placement> place(Points points, int[] kinds) {
    double rmsd = Math.min((gap - limits.within()) / 2, girth / 2 - limits.within());
    double most = (SAME_SITE * spacing - limits.maxDeviation()) / 2;
    List<Placement> found = new ArrayList<>(1);
    for (int k = 0; k < WINDOWS.length && found.isEmpty() && rmsd > 0 && most > 0; k++) {
      SiteFit.offerOrientations(
          points,
          sites,
          limits.mirror(),
          WINDOWS[k] * spacing,
          guess ->
              SiteFit.of(points, sites, table, REACH * spacing, guess)
                  .filter(fit -> fit.isOneToOne() && fit.rmsd() < rmsd && fit.maxDeviation() < most)
                  .map(fit -> found.add(new Placement(this, points, kinds, fit)))
                  .isPresent());
    }
    return found.stream().findFirst();
  }

  /**
   * Returns the RMSD that the displacements of a match are at most from those of an image of a
   * structure. Both are fitted to the sites, so a fit to each other turns them only a little.
   */
  double imageLimit(SiteFit fit) {
    return (limits.within() + SYMMETRIC * spacing) * girth / (girth - fit.rmsd() - limits.within());
  }
}
