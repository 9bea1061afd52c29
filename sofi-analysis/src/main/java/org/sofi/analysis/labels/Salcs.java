package org.sofi.analysis.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.internal.labels.PartnerSets;
import org.sofi.analysis.internal.labels.ProjectionGroup;
import org.sofi.analysis.internal.labels.SymmetrySpecies;
import org.sofi.api.Matrix3;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.math.AngularFunctions;
import org.sofi.api.internal.support.Workers;

/**
 * The symmetry-adapted linear combinations of atomic orbitals on a structure. Immutable.
 *
 * <p>The atomic orbitals are real, and point along the axes of the {@link #frame}. Each combination
 * holds one shell of one set of equivalent atoms. They are orthonormal if the overlap between atoms
 * is neglected, and all sets of partners with one label transform by the same matrices.
 */
public final class Salcs {
  /** The most atomic orbitals. In Ih, their combinations have some millions of terms. */
  private static final int MAX_ORBITALS = 10_000;

  /** Smaller coefficients are the rounding of a zero. */
  private static final double ZERO = 1e-10;

  private static final List<List<String>> NAMES =
      List.of(
          List.of("s"), List.of("px", "py", "pz"), List.of("dz2", "dxz", "dyz", "dx2-y2", "dxy"));

  /**
   * One atomic orbital in a combination.
   *
   * @param atom counted from 0 among the atoms searched
   * @param orbital such as {@code s}, {@code px} or {@code dxy}, and from f on by m: {@code f-2}
   */
  public record Term(int atom, String orbital, double coefficient) {}

  /**
   * One combination.
   *
   * @param shell the letter of its atomic orbitals
   * @param atoms the set of equivalent atoms, of which some may have no term
   * @param set counts the sets of degenerate partners from 0, over all labels
   * @param partner its place in that set, from 0
   */
  public record Combination(
      String label, String shell, List<Integer> atoms, int set, int partner, List<Term> terms) {
    public Combination {
      atoms = List.copyOf(atoms);
      terms = List.copyOf(terms);
    }
  }

  private final PointGroup group;
  private final Matrix3 frame;
  private final List<Combination> combinations = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private int sets;

  private Salcs(Symmetry symmetry, List<Integer> momenta, PointGroup group) {
    long orbitals =
        (long) symmetry.structure().size() * momenta.stream().mapToInt(l -> 2 * l + 1).sum();
    if (orbitals > MAX_ORBITALS) {
      throw new SofiException(
          orbitals
              + " atomic orbitals are past the limit of "
              + MAX_ORBITALS
              + " for combinations");
    }
    ProjectionGroup operations = ProjectionGroup.of(symmetry, group, Collections.max(momenta));
    this.group = group;
    this.frame = operations.frame();
    Map<String, List<double[][]>> matrices = new LinkedHashMap<>();
    for (SymmetrySpecies species : operations.species()) {
      counts.put(species.label(), 0);
      species.row().map(Irrep::matrices).ifPresent(all -> matrices.put(species.label(), all));
    }
    for (List<Integer> orbit : operations.equivalentAtoms()) {
      List<Integer> atoms = List.copyOf(orbit);
      for (int l : momenta) {
        if (matrices.isEmpty()) {
          add(operations.species().get(l).label(), atoms, l, identity(2 * l + 1));
        } else {
          PartnerSets shell = new PartnerSets(operations, atoms, AngularFunctions.of(l, true));
          matrices.forEach((label, all) -> shell.of(all).forEach(s -> add(label, atoms, l, s)));
        }
      }
    }
    counts.values().removeIf(count -> count == 0);
  }

  /**
   * Combines the same shells on every atom that a search took.
   *
   * @param shells letters from s to i, as in {@code s,p,d}
   * @throws IllegalArgumentException if they are anything else
   * @throws SofiException past 10,000 atomic orbitals or 1,000 operations
   */
  public static Salcs of(Symmetry symmetry, String shells) {
    return of(symmetry, shells, symmetry.group());
  }

  /** As {@link #of(Symmetry, String)}, in a subgroup of the group found. */
  public static Salcs of(Symmetry symmetry, String shells, PointGroup subgroup) {
    return new Salcs(symmetry, momenta(shells), subgroup);
  }

  /**
   * Reads letters such as {@code s,p,d} or {@code spd} as distinct, rising angular momenta.
   *
   * @throws IllegalArgumentException if one is not from s to i, or there is none
   */
  public static List<Integer> momenta(String shells) {
    String letters = shells.toLowerCase(Locale.ROOT).replaceAll("[, ]", "");
    List<Integer> momenta =
        letters.chars().map(Shell.LETTERS::indexOf).distinct().sorted().boxed().toList();
    if (momenta.isEmpty() || momenta.get(0) < 0) {
      throw new IllegalArgumentException(
          "expected shells from s, p, d, f, g, h and i, as in s,p, found \"" + shells + '"');
    }
    return momenta;
  }

  /** A free atom's shell is a set of partners as it stands. */
  private static double[][] identity(int size) {
    double[][] rows = new double[size][size];
    for (int k = 0; k < size; k++) {
      rows[k][k] = 1;
    }
    return rows;
  }

  private void add(String label, List<Integer> atoms, int momentum, double[][] set) {
    Workers.checkInterrupt();
    String letter = Shell.LETTERS.substring(momentum, momentum + 1);
    List<String> names = names(letter, momentum);
    for (int partner = 0; partner < set.length; partner++) {
      List<Term> terms = new ArrayList<>();
      for (int k = 0; k < set[partner].length; k++) {
        if (Math.abs(set[partner][k]) > ZERO) {
          terms.add(
              new Term(atoms.get(k / names.size()), names.get(k % names.size()), set[partner][k]));
        }
      }
      combinations.add(new Combination(label, letter, atoms, sets, partner, terms));
    }
    counts.merge(label, 1, Integer::sum);
    sets++;
  }

  private static List<String> names(String letter, int momentum) {
    if (momentum < NAMES.size()) {
      return NAMES.get(momentum);
    }
    List<String> names = new ArrayList<>(List.of(letter + "0"));
    for (int m = 1; m <= momentum; m++) {
      names.addAll(List.of(letter + "+" + m, letter + "-" + m));
    }
    return names;
  }

  public PointGroup group() {
    return group;
  }

  /** Returns the rotation whose columns are the x, y and z axes of the labels and the orbitals. */
  public Matrix3 frame() {
    return frame;
  }

  /** Returns the number of sets of partners for each label that has any, in the table's order. */
  public Map<String, Integer> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** Returns the combinations by set of atoms, then by shell, then in the table's order. */
  public List<Combination> combinations() {
    return Collections.unmodifiableList(combinations);
  }

  @Override
  public String toString() {
    return combinations.size() + " combinations in " + group;
  }
}
