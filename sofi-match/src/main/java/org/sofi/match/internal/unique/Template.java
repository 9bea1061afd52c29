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
 * The ideal sites about which many structures vibrate or are strained, with their operations.
 * Immutable.
 *
 * <p>Such structures have the same radii and widths, so a {@link Profile} does not tell them apart.
 * But let two lie at RMSDs u and v from the sites, and within e of each other. Their match then
 * lays the sites on themselves within u + v + e. If that is below the {@link #gap}, the match pairs
 * atoms as one of the operations does. So it is enough to compare the displacements of one
 * structure with those of the other's images, and a few atoms rule out each image.
 */
final class Template {
  /** The search for the operations costs about the third power of the atoms. */
  static final int MAX_ATOMS = 600;

  // These lengths are in spacings.
  /** Atoms that map onto each other within this RMSD are averaged. */
  private static final double NEARLY_SYMMETRIC = 0.25;

  private static final double SYMMETRIC = 1e-3;

  /** The windows for anchors: one that holds most, and one that holds all. */
  private static final double[] WINDOWS = {0.1, 0.5};

  /** At a trial orientation, which has the anchors' error, no atom is farther from its site. */
  private static final double REACH = 0.6;

  /** Steps this short cannot take an atom to another site, even with a fit's small turn. */
  private static final double SAME_SITE = 0.85;

  /** Averaging converges in two or three rounds, and so does a fit to nearest sites. */
  private static final int ROUNDS = 4;

  final Points sites;
  final List<SiteFit> operations = new ArrayList<>();
  private final boolean mirror;
  private final NearestPoints table;

  /** The least distance between like sites. */
  private final double spacing;

  /** The root-mean-square distance of the sites from their long axis. */
  private final double girth;

  /** The least RMSD to nearest sites of all fits of the sites to themselves but the operations. */
  private double gap = Double.POSITIVE_INFINITY;

  /** The largest deviation of an operation. */
  private double error;

  private final List<SiteFit> nearOperations = new ArrayList<>();

  private Template(Points sites, boolean mirror) {
    this.sites = sites;
    this.mirror = mirror;
    spacing = spacingOf(sites);
    Vector3 widths = Profile.of(sites).widths();
    girth = Math.hypot(widths.y(), widths.z());
    NearestPoints exact = new RadialScan(sites, Double.POSITIVE_INFINITY);
    table = VoxelTable.of(sites, REACH * spacing).orElse(exact);
    Set<List<Integer>> seen = new HashSet<>();
    SiteFit.offerOrientations(
        sites,
        sites,
        mirror,
        WINDOWS[1] * spacing,
        guess -> {
          Workers.checkInterrupt();
          descend(guess, exact, seen).ifPresent(this::take);
          return false;
        });
  }

  /** Averages a structure over its near symmetry. A line or a point gives no template. */
  static Optional<Template> of(Points structure, boolean mirror) {
    Points sites = structure;
    for (int round = 1; spacingOf(sites) > SYMMETRIC * sites.extent(); round++) {
      Template made = new Template(sites, mirror);
      if (round == ROUNDS || made.nearOperations.size() == made.operations.size()) {
        return Optional.of(made).filter(it -> !it.operations.isEmpty() && it.girth > 0);
      }
      sites = made.averaged();
    }
    return Optional.empty();
  }

  private static double spacingOf(Points sites) {
    double least = sites.squares / sites.size;
    for (int site = 0; site < sites.size; site++) {
      for (int other = sites.starts[sites.kinds[site]]; other < site; other++) {
        least = Math.min(least, sites.squaredDistance(site, other));
      }
    }
    return Math.sqrt(least);
  }

  /** Refits until the pairing stays, and gives nothing if an earlier descent passed this way. */
  private Optional<SiteFit> descend(Matrix3 guess, NearestPoints exact, Set<List<Integer>> seen) {
    SiteFit fit = SiteFit.of(sites, sites, exact, Double.POSITIVE_INFINITY, guess).orElseThrow();
    for (int round = 0; round < 2 * ROUNDS; round++) {
      int hand = guess.isProper() ? 0 : 1;
      if (!seen.add(
          IntStream.concat(IntStream.of(hand), IntStream.of(fit.sites())).boxed().toList())) {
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
      error = Math.max(error, fit.maxDeviation());
    } else {
      gap = Math.min(gap, fit.rmsd());
    }
  }

  private Points averaged() {
    Vector3[] means = new Vector3[sites.size];
    Arrays.fill(means, Vector3.ZERO);
    for (SiteFit fit : nearOperations) {
      Matrix3 share = sites.frame.transpose().times(fit.turn()).times(1.0 / nearOperations.size());
      for (int site = 0; site < sites.size; site++) {
        means[fit.sites()[site]] = means[fit.sites()[site]].plus(share.apply(sites.at(site)));
      }
    }
    Structure mean = Structure.of(Collections.nCopies(sites.size, "X"), List.of(means));
    return new Points(mean, Kinds.of(mean).refined(sites.kinds), Vector3.ZERO);
  }

  /** Lays a structure of the template's kinds on the sites, if it is near enough to be of use. */
  Optional<Placement> place(Points points) {
    List<Placement> found = new ArrayList<>(1);
    for (int k = 0; k < WINDOWS.length && found.isEmpty(); k++) {
      SiteFit.offerOrientations(
          points,
          sites,
          mirror,
          WINDOWS[k] * spacing,
          guess ->
              SiteFit.of(points, sites, table, REACH * spacing, guess)
                  .filter(fit -> fit.isOneToOne() && fit.rmsd() < Math.min(gap, girth) / 2)
                  .map(fit -> found.add(new Placement(this, points, fit)))
                  .isPresent());
    }
    return found.stream().findFirst();
  }

  /**
   * Returns the RMSD that one placed structure has at most from some image of another, if the two
   * match within the limits. It is infinite if they are too far from the sites to tell.
   */
  double imageLimit(SiteFit one, SiteFit other, double within, double maxDeviation) {
    double moved = other.rmsd() + within;
    boolean isByOperation =
        one.rmsd() + moved < gap
            && one.maxDeviation() + other.maxDeviation() + maxDeviation < SAME_SITE * spacing;
    // Both are fitted to the sites, so a fit to each other turns by under within / (girth - v).
    return isByOperation && moved < girth / 2
        ? (within + error) * girth / (girth - moved) + Placement.ROUNDING * spacing
        : Double.POSITIVE_INFINITY;
  }
}
