package org.sofi.analysis.uses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import org.sofi.analysis.FiniteGroup;
import org.sofi.analysis.Symmetrization;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.math.Rows;

/**
 * The ways to replace some atoms of a structure that its symmetry does not make alike. Counting
 * takes O(order · atoms) and arithmetic on the count. Listing takes no memory for those it has
 * given. Immutable.
 */
public final class Substitutions implements Iterable<Substitutions.Pattern> {
  /**
   * One way.
   *
   * @param atoms for each replacement, the rising atoms that get it
   * @param multiplicity how many choices of atoms are equivalent to this one, itself included
   * @param group the operations of the structure that are left
   */
  public record Pattern(List<List<Integer>> atoms, int multiplicity, PointGroup group) {}

  private record Stabilizer(int multiplicity, PointGroup group) {}

  private final PointGroup group;
  private final int[] sites;
  private final List<Matrix3> matrices = new ArrayList<>();
  private final List<int[]> permutations = new ArrayList<>();
  private final int[] equating;

  /** The colours are the replacements and the atoms that stay, by rising size. */
  private final int[] sizes;

  private final int[] colourOfReplacement;

  /**
   * Prepares to count or list.
   *
   * @param candidates the atoms that may be replaced
   * @param counts how many of them get each replacement
   * @param isChiral whether mirror images count as two
   * @throws SofiException if a count is below 1, or there are too few candidates
   */
  public Substitutions(
      Symmetry symmetry, Set<Integer> candidates, List<Integer> counts, boolean isChiral) {
    long replaced = counts.stream().mapToLong(Integer::longValue).sum();
    if (counts.isEmpty() || Collections.min(counts) < 1 || replaced > candidates.size()) {
      throw new SofiException("cannot replace " + counts + " of " + candidates.size() + " atoms");
    }
    group = symmetry.group();
    sites = candidates.stream().mapToInt(Integer::intValue).sorted().toArray();
    int[] siteOf = new int[symmetry.structure().size()];
    Arrays.fill(siteOf, -1);
    IntStream.range(0, sites.length).forEach(site -> siteOf[sites[site]] = site);
    for (Operation operation : Symmetrization.of(symmetry).operations()) {
      int[] images =
          Arrays.stream(sites).map(a -> siteOf[operation.permutation().image(a)]).toArray();
      if (Arrays.stream(images).allMatch(site -> site >= 0)) {
        matrices.add(operation.matrix());
        permutations.add(images);
      }
    }
    equating =
        IntStream.range(0, matrices.size())
            .filter(g -> !isChiral || matrices.get(g).isProper())
            .toArray();
    List<Integer> all = new ArrayList<>(counts);
    all.add(sites.length - (int) replaced);
    List<Integer> rising =
        Rows.rising(all.size(), all::get).stream().filter(k -> all.get(k) > 0).toList();
    sizes = rising.stream().mapToInt(all::get).toArray();
    colourOfReplacement = IntStream.range(0, counts.size()).map(rising::indexOf).toArray();
  }

  /** Computes the number of patterns, without listing them. */
  public BigInteger count() {
    return Burnside.count(Arrays.stream(equating).mapToObj(permutations::get).toList(), sizes);
  }

  @Override
  public Iterator<Pattern> iterator() {
    Colourings colourings = new Colourings(permutations, equating, sizes);
    Map<BitSet, Stabilizer> named = new HashMap<>();
    return new Iterator<>() {
      private boolean hasNext = colourings.advance();

      @Override
      public boolean hasNext() {
        return hasNext;
      }

      @Override
      public Pattern next() {
        if (!hasNext) {
          throw new NoSuchElementException();
        }
        Stabilizer kept = named.computeIfAbsent(colourings.stabilizer(), bits -> describe(bits));
        List<List<Integer>> atoms = new ArrayList<>(colourOfReplacement.length);
        for (int colour : colourOfReplacement) {
          int[] chosen = colourings.sites(colour);
          Integer[] own = new Integer[chosen.length];
          Arrays.setAll(own, k -> sites[chosen[k]]);
          atoms.add(List.of(own));
        }
        hasNext = colourings.advance();
        return new Pattern(List.copyOf(atoms), kept.multiplicity, kept.group);
      }
    };
  }

  private Stabilizer describe(BitSet kept) {
    int multiplicity = equating.length / (int) Arrays.stream(equating).filter(kept::get).count();
    PointGroup finite =
        FiniteGroup.generatedBy(kept.stream().mapToObj(matrices::get).toList()).pointGroup();
    return new Stabilizer(multiplicity, InfiniteGroups.sampledBy(finite, group));
  }
}
