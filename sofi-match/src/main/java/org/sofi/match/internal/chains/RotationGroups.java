package org.sofi.match.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sofi.api.Classification;
import org.sofi.api.Matrix3;
import org.sofi.api.NotAGroupException;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.SofiException;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.match.internal.chains.ChainRotations.Rotation;

/**
 * Picks the largest group among rotations that hold, and of equals the one that fits best. Every
 * finite group of rotations has two generators, so if all of them are no group, it tries each pair.
 */
public final class RotationGroups {
  /** Each round of averaging squares the matrices' distance from an exact group. */
  private static final int AVERAGING_ROUNDS = 4;

  /** A group's rotations, the identity first, with its name and their labels. */
  public record Group(List<Rotation> members, Classification classification) {}

  private final List<Rotation> rotations;
  private final int first;
  private final PointGroupClassifier classifier;

  /** The number of the rotation that carries the first unit to each unit, or -1. */
  private final int[] byImage;

  private final Map<Long, Integer> products = new HashMap<>();

  public RotationGroups(List<Rotation> rotations, int first, PointGroupClassifier classifier) {
    this.rotations = rotations;
    this.first = first;
    this.classifier = classifier;
    this.byImage = new int[rotations.get(0).permutation().size()];
    Arrays.fill(byImage, -1);
    for (int k = 0; k < rotations.size(); k++) {
      byImage[rotations.get(k).permutation().image(first)] = k;
    }
  }

  public Group largest() {
    return generated(IntStream.range(0, rotations.size()))
        .flatMap(this::named)
        .orElseGet(this::largestOfPairs);
  }

  private Group largestOfPairs() {
    Set<BitSet> groups = new LinkedHashSet<>();
    List<Integer> cyclic = new ArrayList<>();
    for (int k = 0; k < rotations.size(); k++) {
      if (generated(IntStream.of(k)).filter(groups::add).isPresent()) {
        cyclic.add(k);
      }
    }
    for (int a = 1; a < cyclic.size(); a++) {
      for (int b = 1; b < a; b++) {
        generated(IntStream.of(cyclic.get(a), cyclic.get(b))).ifPresent(groups::add);
      }
    }
    List<BitSet> ranked = new ArrayList<>(groups);
    ranked.sort(
        Comparator.<BitSet>comparingInt(group -> -group.cardinality())
            .thenComparingDouble(this::squares));
    for (BitSet group : ranked) {
      Optional<Group> named = named(group);
      if (named.isPresent()) {
        return named.get();
      }
    }
    throw new SofiException("the classifier " + classifier.name() + " refused the identity");
  }

  private double squares(BitSet group) {
    return group.stream().mapToDouble(k -> Math.pow(rotations.get(k).rmsd(), 2)).sum();
  }

  /** Returns the products of some rotations, or nothing if one of those does not hold. */
  private Optional<BitSet> generated(IntStream generators) {
    Subgroup group = new Subgroup(this::product);
    return generators.allMatch(group::add) ? Optional.of(group.toBitSet()) : Optional.empty();
  }

  private int product(int second, int earlier) {
    return products.computeIfAbsent(
        (long) second * rotations.size() + earlier,
        key -> {
          Permutation product =
              rotations.get(second).permutation().times(rotations.get(earlier).permutation());
          int number = byImage[product.image(first)];
          return number >= 0 && rotations.get(number).permutation().equals(product) ? number : -1;
        });
  }

  private Optional<Group> named(BitSet group) {
    int[] members = group.stream().toArray();
    Matrix3[] matrices = new Matrix3[rotations.size()];
    Arrays.setAll(matrices, k -> rotations.get(k).matrix());
    for (int round = 0; round <= AVERAGING_ROUNDS; round++) {
      try {
        Classification classification =
            classifier.classify(group.stream().mapToObj(Arrays.asList(matrices)::get).toList());
        return Optional.of(
            new Group(group.stream().mapToObj(rotations::get).toList(), classification));
      } catch (NotAGroupException tooFar) {
        matrices = averaged(matrices, members);
      }
    }
    return Optional.empty();
  }

  /** Replaces each R(g) by the rotation nearest to the mean of R(g·h)·R(h)ᵀ. */
  private Matrix3[] averaged(Matrix3[] matrices, int[] members) {
    Matrix3[] next = matrices.clone();
    for (int g : members) {
      Matrix3 sum = Matrix3.IDENTITY.times(0);
      for (int h : members) {
        int product =
            byImage[
                rotations.get(g).permutation().image(rotations.get(h).permutation().image(first))];
        sum = sum.plus(matrices[product].times(matrices[h].transpose()));
      }
      next[g] = Procrustes.best(sum, matrices[g]);
    }
    return next;
  }
}
