package org.sofi.io.internal.output;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.Line;

/**
 * A geometry as one table of an output prints it. Programs print the same geometry again in another
 * orientation or unit, with some atoms as ghosts, or in fragments, and all that is one step.
 */
final class Printed extends Geometry {
  /** In ångström. Steps that differ by less are far below any tolerance that a search uses. */
  private static final double SAME = 1e-5;

  /** No program prints fewer decimals than this; a shorter number has dropped its zeros. */
  private static final double COARSEST = 1e-4;

  /** The search for a fragment costs the square of the atoms, so it stops at this many. */
  private static final int MOST_SEARCHED = 5000;

  /** The masses that the output states, by row. The steps of one job share them. */
  Map<Integer, Double> stated = new HashMap<>();

  /** The numbers of atoms that the output states. Some may be those of fragments. */
  final SortedSet<Long> counts = new TreeSet<>();

  /** How the line above the table starts. */
  String marker = "";

  /** The fewest decimals of a coordinate in the first row. */
  int decimals;

  /** The ångströms in the last printed digit. */
  private double precision;

  /** Starts an empty geometry at the line that holds its marker. */
  Printed(Line in) {
    super(in.source, in.number);
  }

  void setPrecision(String coordinate, double unit) {
    int point = coordinate.indexOf('.');
    precision = Math.min(COARSEST, unit * Math.pow(10, point + 1 - coordinate.length()));
  }

  /** Gives a mass to each atom that has this label. */
  void setMass(String label, double mass) {
    rows().filter(row -> label(row).equals(label)).forEach(row -> stated.put(row, mass));
  }

  /** Makes this the next frame, or an error if the output counts more atoms than it has. */
  @Override
  public void supplyTo(FrameSplitter frame) {
    if (!counts.isEmpty() && counts.first() > size()) {
      frame.fail(
          line,
          "this table has " + atomCount() + " atoms, but the output counts " + counts.first());
      return;
    }
    if (!stated.isEmpty()) {
      masses = allMasses();
    }
    super.supplyTo(frame);
  }

  /** An atom with no stated mass has the first that is stated for its element, or the standard. */
  double[] allMasses() {
    Map<String, Double> usual = new HashMap<>();
    rows().filter(stated::containsKey).forEach(k -> usual.putIfAbsent(species(k), stated.get(k)));
    return rows()
        .mapToDouble(
            k -> stated.getOrDefault(k, usual.computeIfAbsent(species(k), Printed::weight)))
        .toArray();
  }

  private static double weight(String species) {
    return Elements.mass(species).orElse(1);
  }

  /** Tells whether this is the earlier geometry again, in any orientation. */
  boolean repeats(Printed earlier) {

    for (int k = 0; k < Math.min(edges.size(), earlier.edges.size()); k++) {
      if (Math.abs(edges.get(k).norm() - earlier.edges.get(k).norm()) > tolerance(earlier)) {
        return false;
      }
    }
    return agree(rows().toArray(), earlier, earlier.rows().toArray())
        || agree(atoms(), earlier, earlier.atoms());
  }

  /**
   * Completes this and a later repeat from each other. A counterpoise job repeats the complex with
   * each part turned into ghosts, and need not print it whole.
   */
  void shareAtomsWith(Printed later) {
    if (size() == later.size() && agree(rows().toArray(), later, later.rows().toArray())) {
      for (int row = 0; row < size(); row++) {
        // One kind of table may show ghosts where another shows them as atoms.
        if (marker.equals(later.marker) && isDummy(row) != later.isDummy(row)) {
          Printed real = isDummy(row) ? later : this;
          Printed ghost = isDummy(row) ? this : later;
          ghost.relabel(row, real.label(row));
          ghost.stated.compute(row, (key, mass) -> real.stated.get(key));
        }
      }
      stated = later.stated;
      later.counts.addAll(counts);
    }
  }

  /** Tells whether this repeat is to stand for the earlier print of the same geometry. */
  boolean isBetterThan(Printed earlier) {
    if (edges.size() != earlier.edges.size()) {
      return edges.size() > earlier.edges.size();
    }
    return precision <= Math.max(earlier.precision, SAME * 1e-3);
  }

  /** Tells whether this has only the first atoms of the earlier geometry. */
  boolean isStartOf(Printed earlier) {
    return size() < earlier.size()
        && atomCount() < earlier.atomCount()
        && rows().allMatch(row -> isLike(row, earlier, row));
  }

  boolean hasRowsOf(Printed other) {
    return size() == other.size() && rows().allMatch(row -> isLike(row, other, row));
  }

  /** Tells whether the atoms are some of another geometry's, at the same distances. */
  boolean liesIn(Printed whole) {
    int[] mine = atoms();
    int[] all = whole.atoms();
    int[] partners = new int[mine.length];
    for (int first = 0; first < all.length && all.length <= MOST_SEARCHED; first++) {
      int found = 0;
      // A fragment mostly keeps its order, so each partner is sought after the one before.
      for (int at = first, misses = 0; found < mine.length && misses < all.length; at++) {
        partners[found] = all[at % all.length];
        boolean fits = fits(mine, found, whole, partners, found - 1, 0, found / 2, found / 3);
        misses = fits ? 0 : found == 0 ? all.length : misses + 1;
        found += fits ? 1 : 0;
      }
      if (found == mine.length) {
        return true;
      }
    }
    return false;
  }

  int atomCount() {
    return atoms().length;
  }

  private IntStream rows() {
    return IntStream.range(0, size());
  }

  /** Returns the rows that are neither dummies nor ghosts. */
  private int[] atoms() {
    return rows().filter(row -> !isDummy(row)).toArray();
  }

  private double tolerance(Printed other) {
    return SAME + 2 * (precision + other.precision);
  }

  /** Compares each atom's distances to the atom before it and to four that are spread out. */
  private boolean agree(int[] mine, Printed other, int[] theirs) {
    int n = mine.length;
    return n == theirs.length
        && IntStream.range(0, n)
            .allMatch(k -> fits(mine, k, other, theirs, k - 1, 0, n / 3, 2 * n / 3, n - 1));
  }

  /** Tells whether the k-th of both lists are like atoms, equally far from some others in them. */
  private boolean fits(int[] mine, int k, Printed other, int[] theirs, int... anchors) {
    Vector3 here = position(mine[k]);
    Vector3 there = other.position(theirs[k]);
    for (int anchor : anchors) {
      int to = Math.max(0, anchor);
      double change =
          here.distanceTo(position(mine[to])) - there.distanceTo(other.position(theirs[to]));
      if (Math.abs(change) > tolerance(other)) {
        return false;
      }
    }
    return isLike(mine[k], other, theirs[k]);
  }

  private boolean isLike(int row, Printed other, int theirs) {
    return label(row).equals(other.label(theirs))
        || isDummy(row)
        || other.isDummy(theirs)
        || species(row).equals(other.species(theirs));
  }
}
