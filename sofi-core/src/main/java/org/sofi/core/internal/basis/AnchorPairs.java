package org.sofi.core.internal.basis;

import org.jspecify.annotations.Nullable;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.core.internal.plugin.CheckedTrials;
import org.sofi.core.internal.support.Distances;
import org.sofi.core.internal.support.SearchLog;

/** Makes a trial for each pair of atoms that could be the images of the anchors. */
final class AnchorPairs {
  /** Up to this many atoms, more probes cost as much as they save. */
  private static final int QUICKLY_ASSIGNED = 36;

  /** One atom off the anchors' plane, the two innermost and the two outermost. */
  private static final int PROBES = 5;

  /** A trial that fits the anchors within this share of the reach may need no growing. */
  private static final double CLOSE = 0.2;

  private final Cluster cluster;
  private final Anchors anchors;
  private final BasisEnumerator.Trials trials;
  private final Pass pass;
  private final PairBasis basis;

  /** The basis on the pair that is being tried. */
  private final PairBasis target;

  /** How far a trial's image of any atom can be from that of an operation that holds. */
  private final double error;

  private final SearchLog log;

  /**
   * Each is built on first use. There are none in plain trials, where any one atom may be far from
   * its partner.
   */
  private final @Nullable Probe[] probes;

  /** Present once trials are grown. */
  private @Nullable MatchGrowth growth;

  AnchorPairs(Cluster cluster, Anchors anchors, BasisEnumerator.Trials trials, Pass pass) {
    this.cluster = cluster;
    this.anchors = anchors;
    this.trials = trials;
    this.pass = pass;
    this.basis = new PairBasis(cluster).on(anchors.first(), anchors.second());
    this.target = new PairBasis(cluster);
    this.error =
        cluster.radius() * chord(anchors.tilt()) + anchors.width() * chord(anchors.twist());
    this.log = CheckedTrials.logOf(trials);
    int count = cluster.size() > QUICKLY_ASSIGNED ? PROBES : 1;
    this.probes = new Probe[CheckedTrials.hasFiniteReach(trials) ? count : 0];
  }

  /**
   * Returns the chord by which a trial can be off. It lines up directions, and a direction is off
   * by up to the arcsine of the reach over the distance.
   */
  private double chord(double perLength) {
    double sine = perLength * pass.reach();
    return sine >= 1 ? 2 : sine * Math.sqrt(2 / (1 + Math.sqrt(1 - sine * sine)));
  }

  /**
   * Tries each pair of candidates for the two anchors' images that is as far apart as the anchors.
   * Returns false, and stops, at the first trial whose images could each belong to several atoms.
   */
  boolean tryAll(int[] firstImages, int[] secondImages) {
    if (log.isOn()) {
      log.say(
          "the anchors are atoms ",
          cluster.inputIndex(anchors.first()) + 1,
          " and ",
          cluster.inputIndex(anchors.second()) + 1,
          ", with ",
          firstImages.length,
          " and ",
          secondImages.length,
          " possible partners; atoms whose radius differs by more than the reach are never tried");
    }
    double separation =
        Math.sqrt(Distances.squaredSeparation(cluster, anchors.first(), anchors.second()));
    double shortest = Math.max(0, separation - 2 * pass.rms());
    double longest = separation + 2 * pass.rms();
    for (int a : firstImages) {
      pass.effort().add(secondImages.length / 8 + 1);
      for (int b : secondImages) {
        double squared = Distances.squaredSeparation(cluster, a, b);
        // One test that is seldom true predicts better than two that often are.
        if ((longest * longest - squared) * (squared - shortest * shortest) >= 0
            && a != b
            && !tryPair(a, b)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The same, with each trial grown to a whole match before it is attempted. */
  void growAll(int[] firstImages, int[] secondImages) {
    GrowthOrder order = GrowthOrder.spread(cluster, anchors.first(), anchors.second());
    growth =
        new MatchGrowth(cluster, pass, order, new MatchCompletion(cluster, anchors, pass, trials));
    tryAll(firstImages, secondImages);
  }

  private boolean tryPair(int a, int b) {
    boolean placed = false;
    for (int sign = 1; sign >= -1; sign -= 2) {
      if (trials.covers(anchors.first(), anchors.second(), a, b, sign > 0)) {
        continue;
      }
      if (!placed) {
        placed = true;
        target.on(a, b);
        if (growth != null) {
          target.fittedTo(basis);
        }
      }
      if (growth != null) {
        grow(growth, target.trial(basis, sign), a, b);
      } else if (!tryTarget(sign, a, b)) {
        return false;
      }
    }
    return !pass.isSpent() && !(placed && CheckedTrials.isSatisfied(trials));
  }

  private boolean tryTarget(int sign, int a, int b) {
    if (probes.length == 0) {
      trials.attempt(target.trial(basis, sign), error);
      return true;
    }
    pass.effort().add(3);
    double own = anchors.errorAmplification() * (pass.reach() + target.gapFrom(basis));
    own = own < error ? own : error;
    double gate = pass.reach() + own;
    for (int k = 0; k < probes.length; k++) {
      Probe probe = probe(k);
      if (probe.rejects(target, sign, gate, a, b)) {
        if (log.isOn()) {
          logRejection(target.trial(basis, sign), probe, gate);
        }
        return true;
      }
    }
    Matrix3 trial = target.trial(basis, sign);
    boolean certain = isUnambiguous(trial, gate);
    if (certain) {
      trials.attempt(trial, own);
    }
    return certain;
  }

  private Probe probe(int number) {
    Probe probe = probes[number];
    if (probe == null) {
      probe = new Probe(cluster, anchors, basis, probeAtom(number));
      probes[number] = probe;
    }
    return probe;
  }

  /** The innermost and outermost atoms have the smallest windows, and catch most near misses. */
  private int probeAtom(int number) {
    return switch (number) {
      case 0 -> Probe.offPlane(cluster, anchors, basis, error);
      case 1, 2 -> number - 1;
      default -> cluster.size() + 2 - number;
    };
  }

  private void logRejection(Matrix3 trial, Probe probe, double gate) {
    log.say(
        "trial ",
        trial,
        ": rejected: atom ",
        cluster.inputIndex(probe.atom()) + 1,
        " has no partner within the gate of ",
        gate);
  }

  private void grow(MatchGrowth growth, Matrix3 fit, int a, int b) {
    double gap = target.gapFrom(basis);
    double own = anchors.errorAmplification() * (pass.reach() + gap);
    if (gap < CLOSE * pass.reach() && isUnambiguous(fit, pass.reach() + own)) {
      trials.attempt(fit, own);
    } else if (!growth.explore(fit, a, b) && log.isOn()) {
      log.say("trial ", fit, ": growing its match atom by atom gives nothing further");
    }
  }

  /** Tells whether every image is so near an atom that no other is within the gate. */
  private boolean isUnambiguous(Matrix3 trial, double gate) {
    double spacing = cluster.spacing(2 * (cluster.reach() + error));
    if (spacing >= 2 * gate) {
      return true;
    }
    double near = Math.min(spacing - gate, spacing / 2);
    for (int atom = cluster.size() - 1; atom >= 0; atom--) {
      if (near <= 0 || cluster.nearest(trial, atom, near * (1 - 1e-9)) < 0) {
        return false;
      }
    }
    return true;
  }
}
