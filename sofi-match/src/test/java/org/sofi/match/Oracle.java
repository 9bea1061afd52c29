package org.sofi.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.sofi.analysis.Bonds;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/** Answers that share no code with the matcher: every assignment, fitted by a library's SVD. */
final class Oracle {
  private Oracle() {}

  /** Returns the RMSD of the best fit of the atoms as they are numbered. */
  static double inOrder(Structure a, Structure b, boolean mirror) {
    return fitted(a, b, IntStream.range(0, a.size()).toArray(), mirror);
  }

  private static double fitted(Structure a, Structure b, int[] partners, boolean mirror) {
    return weighted(a, b, partners, Collections.nCopies(a.size(), 1.0), mirror);
  }

  static double weighted(
      Structure a, Structure b, int[] partners, List<Double> weights, boolean mirror) {
    double total = weights.stream().mapToDouble(Double::doubleValue).sum();
    Vector3 centreA = Vector3.ZERO;
    Vector3 centreB = Vector3.ZERO;
    for (int atom = 0; atom < partners.length; atom++) {
      centreA = centreA.plus(a.position(atom).times(weights.get(atom) / total));
      centreB = centreB.plus(b.position(partners[atom]).times(weights.get(atom) / total));
    }
    return about(a, centreA, b, centreB, partners, weights, mirror);
  }

  /** Returns the RMSD of the best rotation, once two given points coincide. */
  static double about(
      Structure a,
      Vector3 centreA,
      Structure b,
      Vector3 centreB,
      int[] partners,
      List<Double> weights,
      boolean mirror) {
    double total = weights.stream().mapToDouble(Double::doubleValue).sum();
    Matrix3 sum = Matrix3.IDENTITY.times(0);
    double squares = 0;
    for (int atom = 0; atom < partners.length; atom++) {
      Vector3 p = a.position(atom).minus(centreA);
      Vector3 q = b.position(partners[atom]).minus(centreB);
      sum = sum.plus(Matrix3.outer(p, q).times(weights.get(atom)));
      squares += weights.get(atom) * (p.dot(p) + q.dot(q));
    }
    RealMatrix covariance = MatrixUtils.createRealMatrix(sum.toArray());
    double[] values = new SingularValueDecomposition(covariance).getSingularValues();
    boolean flip = !mirror && new LUDecomposition(covariance, 0x1p-900).getDeterminant() < 0;
    double overlap = values[0] + values[1] + (flip ? -values[2] : values[2]);
    return Math.sqrt(Math.max(0, squares - 2 * overlap) / total);
  }

  static double bruteForce(Structure a, Structure b, boolean mirror, boolean keepBonds) {
    return least(a, b, keepBonds, partners -> fitted(a, b, partners, mirror));
  }

  /** Returns the least score of all pairings of like atoms. */
  static double least(Structure a, Structure b, boolean keepBonds, ToDoubleFunction<int[]> score) {
    Predicate<int[]> allowed = partners -> true;
    if (keepBonds) {
      Bonds inA = Bonds.of(a);
      Bonds inB = Bonds.of(b);
      allowed = partners -> keepsBonds(inA, inB, partners);
    }
    return least(a, b, score, allowed, new int[a.size()], 0);
  }

  private static double least(
      Structure a,
      Structure b,
      ToDoubleFunction<int[]> score,
      Predicate<int[]> allowed,
      int[] partners,
      int atom) {
    if (atom == partners.length) {
      return allowed.test(partners) ? score.applyAsDouble(partners) : Double.POSITIVE_INFINITY;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int partner = 0; partner < b.size(); partner++) {
      boolean free = a.species(atom).equals(b.species(partner));
      for (int earlier = 0; earlier < atom; earlier++) {
        free &= partners[earlier] != partner;
      }
      if (free) {
        partners[atom] = partner;
        least = Math.min(least, least(a, b, score, allowed, partners, atom + 1));
      }
    }
    return least;
  }

  static boolean keepsBonds(Bonds inA, Bonds inB, int[] partners) {
    return IntStream.range(0, partners.length)
        .allMatch(
            atom ->
                IntStream.of(inA.atoms(atom))
                    .allMatch(other -> inB.areBonded(partners[atom], partners[other])));
  }

  /** Matches, and checks every claim of the result from the coordinates. */
  static Match verified(Matcher matcher, Structure a, Structure b) {
    Match match = matcher.match(a, b);
    int[] partners = match.permutation();
    assertThat(partners).hasSize(a.size()).doesNotHaveDuplicates();
    assertThat(match.matrix().isOrthogonal(1e-9)).as("orthogonal").isTrue();
    assertThat(match.mirrored()).isEqualTo(match.matrix().determinant() < 0);
    assertThat(matcher.mirror() || !match.mirrored()).as("mirrored only if allowed").isTrue();
    double squares = 0;
    double largest = 0;
    boolean alike = true;
    for (int atom = 0; atom < a.size(); atom++) {
      alike &= a.species(atom).equals(b.species(partners[atom]));
      Vector3 image = match.matrix().apply(b.position(partners[atom])).plus(match.translation());
      double gap = image.distanceTo(a.position(atom));
      squares += gap * gap;
      largest = Math.max(largest, gap);
    }
    assertThat(alike).as("like atoms are paired").isTrue();
    assertThat(match.rmsd()).isCloseTo(Math.sqrt(squares / a.size()), within(1e-9));
    assertThat(match.maxDeviation()).isCloseTo(largest, within(1e-9));
    assertThat(match.lowerBound()).isBetween(0.0, match.rmsd());
    if (matcher.keepBonds()) {
      assertThat(keepsBonds(Bonds.of(a), Bonds.of(b), partners)).as("bonds are kept").isTrue();
    }
    return match;
  }
}
