package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.match.internal.points.Covariance;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.Profile;

/** Two structures to match: each source point is to be carried onto a like target point. */
final class Problem {
  /** An RMSD below this share of the extent is the rounding of a file, and nothing to improve. */
  private static final double NEGLIGIBLE = 5e-7;

  /** Under a ceiling, a match this share of it above the lower bound is as good as the best. */
  private static final double RESOLUTION = 1e-3;

  private static final int HUGE = 20_000;

  final Profile sourceProfile;
  final Profile targetProfile;
  final Points source;
  final Points target;

  /** Whether the source is a part of the target. */
  final boolean isFragment;

  /** Whether the translation is sought too. If not, the centres coincide. */
  final boolean translates;

  /** Whether an orientation is sought. If not, it is that of {@link #given}. */
  final boolean turns;

  /** Whether two partners are at least as far apart as their radii are. */
  final boolean comparesRadii;

  /** The repeats of the target, in its own frame, if it is periodic. */
  final @Nullable Lattice lattice;

  /** Of the source points, with a mean of 1, or none if all weigh the same. */
  private final double[] weights;

  private final boolean isPinned;

  /** A matrix of each handedness that is allowed. The first stands for a true rotation. */
  final List<Matrix3> hands = new ArrayList<>(2);

  /** No match has a lower RMSD. */
  final double lowerBound;

  /** A mirror image must have an RMSD lower by this, so that rounding never decides for it. */
  final double mirrorMargin;

  /** A sum of squared deviations that ends the search. */
  final double goodEnough;

  /** Takes the RMSD past which no match is wanted, or infinity. */
  Problem(Profile source, Profile target, boolean isPinned, Mode mode, double ceiling) {
    this.sourceProfile = source;
    this.targetProfile = target;
    this.source = source.points();
    this.target = target.points();
    isFragment = this.source.size < this.target.size;
    this.isPinned = isPinned;
    turns = mode.turns();
    lattice = mode.lattice().map(cell -> cell.turned(target.points().frame)).orElse(null);
    weights = ofPoints(mode.weights(), this.source);
    boolean isPlain = weights.length == 0 && lattice == null;
    translates = (isFragment || !isPlain) && !isPinned && !mode.inPlace();
    comparesRadii = isPlain && (isPinned || !isFragment);
    boolean sameHand = this.source.frame.isProper() == this.target.frame.isProper();
    hands.add(
        sameHand != (mode.hand() == Mode.Hand.OPPOSITE) ? Matrix3.IDENTITY : Matrix3.INVERSION);
    if (mode.hand() == Mode.Hand.EITHER && turns) {
      hands.add(sameHand ? Matrix3.INVERSION : Matrix3.IDENTITY);
    }
    lowerBound = isFragment || !isPlain ? 0 : source.lowerBound(target);
    mirrorMargin = 1.5 * NEGLIGIBLE * this.source.extent();
    double extent = this.source.extent();
    double room = Double.isFinite(ceiling) ? RESOLUTION * (ceiling - lowerBound) : 0;
    double slack = Math.max(NEGLIGIBLE * extent, Math.min(room, RESOLUTION * extent / 10));
    goodEnough = squaresAt(lowerBound + slack);
  }

  private static double[] ofPoints(List<Double> ofAtoms, Points points) {
    if (ofAtoms.isEmpty()) {
      return new double[0];
    }
    double mean = ofAtoms.stream().mapToDouble(weight -> weight / points.size).sum();
    return Arrays.stream(points.atoms).mapToDouble(atom -> ofAtoms.get(atom) / mean).toArray();
  }

  double weight(int point) {
    return weights.length == 0 ? 1 : weights[point];
  }

  /** Returns the pose that leaves both structures as they lie, or with their origins together. */
  Pose given() {
    Vector3 apart = isPinned ? Vector3.ZERO : source.centre.minus(target.centre);
    return new Pose(target.frame.times(source.frame.transpose()), target.frame.apply(apart));
  }

  /** Returns the step from a position to a target point, or to its nearest periodic image. */
  Vector3 gap(Vector3 position, int partner) {
    Vector3 gap = target.at(partner).minus(position);
    return lattice == null ? gap : lattice.minimumImage(gap);
  }

  /** Returns the squared length of the {@link #gap}. */
  double square(int partner, double x, double y, double z) {
    if (lattice == null) {
      return target.squaredDistance(partner, x, y, z);
    }
    Vector3 gap = gap(new Vector3(x, y, z), partner);
    return gap.dot(gap);
  }

  /** Tells whether matches that tie on a sample differ by under 0.5%, so that one is enough. */
  boolean isHuge() {
    return source.size > HUGE;
  }

  double squaresAt(double rmsd) {
    return rmsd * rmsd * source.size;
  }

  /** Returns what a search minimises: the squared deviations, with ties going to a rotation. */
  double cost(Solution solution) {
    return cost(solution.squares(), solution.orientation());
  }

  double cost(double squares, Matrix3 orientation) {
    boolean mirrored = turns && orientation.isProper() != hands.get(0).isProper();
    return mirrored ? squaresAt(Math.sqrt(squares / source.size) + mirrorMargin) : squares;
  }

  /** Fits an assignment, with the handedness of a guess and the periodic images nearest to it. */
  Solution fit(int[] partners, Pose guess) {
    Matrix3 m = guess.orientation();
    Vector3 shift = guess.shift();
    if (turns) {
      Covariance sums = new Covariance();
      for (int point = 0; point < partners.length; point++) {
        sums.add(source.at(point), target.at(partners[point]), weight(point));
      }
      m = Procrustes.best(sums.matrix(translates), m);
      shift = translates ? sums.shift(m) : Vector3.ZERO;
    } else if (translates) {
      // The first step may bring other images nearest.
      shift = centred(partners, m, centred(partners, m, shift));
    }
    double squares = 0;
    double worst = 0;
    for (int point = 0; point < partners.length; point++) {
      Vector3 image = m.apply(source.at(point)).plus(shift);
      double square = square(partners[point], image.x(), image.y(), image.z());
      squares += weight(point) * square;
      worst = square > worst ? square : worst;
    }
    return new Solution(m, shift, partners, squares, worst);
  }

  private Vector3 centred(int[] partners, Matrix3 m, Vector3 shift) {
    Vector3 sum = Vector3.ZERO;
    for (int point = 0; point < partners.length; point++) {
      sum =
          sum.plus(
              gap(m.apply(source.at(point)).plus(shift), partners[point]).times(weight(point)));
    }
    return shift.plus(sum.times(1.0 / partners.length));
  }

  /** Fits an assignment, with whichever allowed handedness is better. */
  Solution fit(int[] partners) {
    if (!turns) {
      return unturned(partners);
    }
    Solution turned = fit(partners, new Pose(hands.get(0), Vector3.ZERO));
    if (hands.size() == 1 || turned.squares() <= goodEnough) {
      return turned;
    }
    Solution mirrored = fit(partners, new Pose(hands.get(1), Vector3.ZERO));
    return better(turned, mirrored);
  }

  /** Which images are nearest depends on the translation, so that of one atom is tried too. */
  private Solution unturned(int[] partners) {
    Pose given = given();
    Solution found = fit(partners, given);
    Vector3 shift = target.at(partners[0]).minus(given.orientation().apply(source.at(0)));
    return translates ? better(found, fit(partners, new Pose(given.orientation(), shift))) : found;
  }

  /** Returns the match of lower cost, or the first. */
  Solution better(Solution first, Solution second) {
    return cost(second) < cost(first) ? second : first;
  }

  /** Returns a target point of a source point's kind, and of a similar rank in radius. */
  int like(int point) {
    return isFragment ? target.starts[source.kinds[point]] : point;
  }

  /** Returns the number of assignments, or infinity once that is past a limit. */
  double assignments(double limit) {
    double count = 1;
    for (int point = 0; point < source.size && count <= limit; point++) {
      int kind = source.kinds[point];
      count *= target.sizeOf(kind) - (point - source.starts[kind]);
    }
    return count <= limit ? count : Double.POSITIVE_INFINITY;
  }
}
