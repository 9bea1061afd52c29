package org.sofi.match.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Assigner;
import org.sofi.api.Chain;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.kernel.Alignment;
import org.sofi.match.internal.kernel.Descent;
import org.sofi.match.internal.points.Covariance;

/**
 * Pairs the like chains of two structures by the kernel, with whole chains in the place of atoms.
 * Each seed lays one chain on a like one. The sums of each pair of chains are formed once, so a
 * step does not depend on their lengths.
 */
public final class ChainPairing implements Alignment {
  /** The entries of all seeds' cost tables: a few seconds. It binds from about 300 like chains. */
  private static final double MAX_ENTRIES = 3e7;

  /**
   * Two like chains, by their indices in A and in B.
   *
   * @param residues each a residue of the first, and the same residue of the second
   */
  public record Pair(int first, int second, List<int[]> residues) {}

  private record Candidate(Entity entity, int inA, int inB, Covariance sums) {}

  private final List<Chain> chains;
  private final int chainsOfA;
  private final Assigner assigner;

  /** A table for each entity, whose rows are the chains of the structure that has fewer. */
  private final List<Candidate[][]> tables = new ArrayList<>();

  private List<Candidate> chosen = List.of();
  private List<Candidate> best = List.of();
  private Covariance total = new Covariance();
  private Vector3 shift = Vector3.ZERO;

  private ChainPairing(List<Chain> a, List<Chain> b, Assigner assigner) {
    chains = Stream.concat(a.stream(), b.stream()).toList();
    chainsOfA = a.size();
    this.assigner = assigner;
    for (Entity entity : Entity.cluster(chains, 1)) {
      int[] inA =
          IntStream.range(0, entity.size()).filter(k -> entity.chain(k) < a.size()).toArray();
      int[] inB =
          IntStream.range(0, entity.size()).filter(k -> entity.chain(k) >= a.size()).toArray();
      Candidate[][] table =
          new Candidate[Math.min(inA.length, inB.length)][Math.max(inA.length, inB.length)];
      for (int row = 0; row < table.length; row++) {
        Workers.checkInterrupt();
        for (int column = 0; column < table[row].length; column++) {
          table[row][column] =
              inA.length <= inB.length
                  ? candidate(entity, inA[row], inB[column])
                  : candidate(entity, inA[column], inB[row]);
        }
      }
      if (table.length > 0) {
        tables.add(table);
      }
    }
  }

  /** Returns the pairs of least RMSD, which are none if no two chains are alike. */
  public static List<Pair> of(List<Chain> a, List<Chain> b, boolean inPlace, Assigner assigner) {
    return new ChainPairing(a, b, assigner).search(inPlace);
  }

  private List<Pair> search(boolean inPlace) {
    if (inPlace || tables.isEmpty()) {
      assign(Matrix3.IDENTITY);
      best = chosen;
    } else {
      double entries = tables.stream().mapToDouble(table -> table.length * table[0].length).sum();
      Descent descent = new Descent(this);
      Candidate[] seeds = tables.get(0)[0];
      for (int k = 0; k < seeds.length && k * entries < MAX_ENTRIES; k++) {
        total = seeds[k].sums;
        descent.from(fit(Matrix3.IDENTITY));
      }
    }
    return best.stream()
        .map(
            pair ->
                new Pair(
                    pair.entity.chain(pair.inA),
                    pair.entity.chain(pair.inB) - chainsOfA,
                    shared(pair.entity, pair.inA, pair.inB)))
        .toList();
  }

  private Candidate candidate(Entity entity, int inA, int inB) {
    Covariance sums = new Covariance();
    for (int[] pair : shared(entity, inA, inB)) {
      sums.add(
          chains.get(entity.chain(inA)).position(pair[0]),
          chains.get(entity.chain(inB)).position(pair[1]),
          1);
    }
    return new Candidate(entity, inA, inB, sums);
  }

  private static List<int[]> shared(Entity entity, int first, int second) {
    int[] own = entity.places(first);
    int[] other = entity.places(second);
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0, j = 0; i < own.length && j < other.length; ) {
      if (own[i] >= 0 && own[i] == other[j]) {
        pairs.add(new int[] {i++, j++});
      } else if (own[i] <= other[j]) {
        i++;
      } else {
        j++;
      }
    }
    return pairs;
  }

  @Override
  public boolean assign(Matrix3 orientation) {
    chosen = new ArrayList<>();
    total = new Covariance();
    for (Candidate[][] table : tables) {
      double[][] costs = new double[table.length][];
      Arrays.setAll(
          costs,
          row ->
              Arrays.stream(table[row])
                  .mapToDouble(pair -> meanSquare(pair.sums, orientation))
                  .toArray());
      int[] columns = assigner.assign(costs);
      for (int row = 0; row < table.length; row++) {
        chosen.add(table[row][columns[row]]);
        total.add(table[row][columns[row]].sums);
      }
    }
    return total.count() > 0;
  }

  private double meanSquare(Covariance sums, Matrix3 orientation) {
    return sums.count() == 0 ? 0 : Math.max(0, sums.deviation(orientation, shift)) / sums.count();
  }

  @Override
  public long fingerprint() {
    return Descent.hash(
        0, chosen.stream().mapToInt(pair -> pair.inA * chains.size() + pair.inB).toArray());
  }

  @Override
  public Matrix3 fit(Matrix3 orientation) {
    if (total.count() == 0) {
      return orientation;
    }
    Matrix3 fitted = Procrustes.best(total.matrix(true), orientation);
    shift = total.shift(fitted);
    return fitted;
  }

  @Override
  public double cost(Matrix3 fitted) {
    return meanSquare(total, fitted);
  }

  @Override
  public void keep(Matrix3 fitted) {
    best = chosen;
  }
}
