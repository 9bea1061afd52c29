package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.orientation.OrientationCell;

/**
 * Finds the directions along which one operation comes nearest to holding.
 *
 * <p>They are tried on a grid, fine enough that the outermost atom's image falls near its partner.
 * Each is scored on a few atoms, by how far their images are from like atoms.
 */
final class AxisSearch {
  /** An orientation, with the mean squared gap at the sample of atoms. */
  record Scored(Matrix3 orientation, double score) {
    static List<Scored> bestFirst(List<Scored> all) {
      return all.stream().sorted(Comparator.comparingDouble(Scored::score)).toList();
    }
  }

  private record Trial(OrientationCell cell, double score) {}

  /** Trace and hand tell the operations about z apart, but for their sense. */
  private record Kind(long trace, boolean isProper) {}

  /** From one trial to the next, the outermost atom moves this share of the spacing. */
  private static final double STRIDE = 0.4;

  private static final double WIDEST_STEP = 0.2;
  private static final int MAX_DIVISIONS = 64;
  private static final int REFINEMENTS = 2;
  private static final int SAMPLED_ATOMS = 24;

  /** The angle between neighbouring trials. */
  final double step;

  /** The most axes, and so the most seeds, that are kept. */
  final int count;

  private final Atoms atoms;
  private final int[] sample;
  private final List<Vector3> suggested;
  private final Map<Kind, List<Matrix3>> known = new HashMap<>();

  AxisSearch(Atoms atoms, int count) {
    this.atoms = atoms;
    this.count = count;
    int sampled = Math.min(atoms.size(), SAMPLED_ATOMS);
    sample =
        IntStream.range(0, sampled).map(k -> atoms.outsideIn[k * atoms.size() / sampled]).toArray();
    step = Math.min(STRIDE * atoms.spacing / atoms.cluster.radius(), WIDEST_STEP);
    suggested = Axes.suggested(atoms);
  }

  /**
   * Returns the best distinct axes for an operation about z, as rotations that turn z onto them.
   */
  List<Matrix3> best(Matrix3 operation) {
    Kind kind = new Kind(Math.round(1e6 * operation.trace()), operation.isProper());
    return known.computeIfAbsent(kind, unused -> search(operation));
  }

  private List<Matrix3> search(Matrix3 operation) {
    List<Scored> axes = new ArrayList<>();
    for (Vector3 axis : suggested) {
      Matrix3 along = Orientations.about(axis);
      axes.add(new Scored(along, score(along, operation, Double.POSITIVE_INFINITY)));
    }
    int divisions = (int) Math.min(MAX_DIVISIONS, Math.ceil(2 / step));
    for (Trial coarse : bestOf(OrientationCell.axes(divisions), operation, 3 * count)) {
      Trial trial = coarse;
      for (int level = 0; level < REFINEMENTS; level++) {
        trial = bestOf(trial.cell.split(), operation, 1).get(0);
      }
      axes.add(new Scored(trial.cell.rotation(), trial.score));
    }
    List<Matrix3> distinct = new ArrayList<>();
    for (Scored axis : Scored.bestFirst(axes)) {
      Vector3 z = axis.orientation.column(2);
      if (distinct.size() < count
          && distinct.stream().allMatch(kept -> kept.column(2).cross(z).norm() > step)) {
        distinct.add(axis.orientation);
      }
    }
    return distinct;
  }

  private List<Trial> bestOf(List<OrientationCell> cells, Matrix3 operation, int most) {
    Workers.checkInterrupt();
    PriorityQueue<Trial> worstFirst =
        new PriorityQueue<>(Comparator.comparingDouble(Trial::score).reversed());
    for (OrientationCell cell : cells) {
      boolean isFull = worstFirst.size() == most;
      double limit = isFull ? worstFirst.element().score : Double.POSITIVE_INFINITY;
      double score = score(cell.rotation(), operation, limit);
      if (score < limit) {
        worstFirst.add(new Trial(cell, score));
        if (isFull) {
          worstFirst.remove();
        }
      }
    }
    return List.copyOf(worstFirst);
  }

  /** Returns the mean squared gap of a turned operation, or stops once that is above a limit. */
  double score(Matrix3 orientation, Matrix3 standard, double limit) {
    Matrix3 operation = Orientations.place(standard, orientation);
    double mean = 0;
    for (int k = 0; k < sample.length && mean < limit; k++) {
      mean += atoms.squaredGap(operation, sample[k]) / sample.length;
    }
    return mean;
  }
}
