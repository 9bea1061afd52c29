package org.sofi.core.internal.basis;

import org.sofi.api.Cluster;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.core.internal.support.Distances;

/**
 * Two atoms whose images fix an operation.
 *
 * <p>A rotation that moves neither anchor by more than e is a tilt of the first anchor's direction
 * and a twist about it, whose chords are at most {@code tilt · e} and {@code twist · e}. So it
 * moves no atom by more than {@code errorAmplification · e}.
 *
 * @param width a bound on every atom's distance from the first anchor's line
 */
public record Anchors(
    int first, int second, double tilt, double twist, double width, double errorAmplification) {
  /** Anchors are at least this share of the way out, so that errors grow at most 8 times. */
  private static final double WELL_PLACED = 0.5;

  /**
   * An anchor's score is its squared distance out, as a share of the most, over the size of its
   * window. With this much, trying the window costs less than looking for a better anchor.
   */
  static final double SUFFICIENT_SCORE = 0.12;

  /** The atoms of a large window score much alike, so about this many stand for it. */
  static final int SAMPLES_PER_WINDOW = 64;

  /** A search that takes the enumerator's anchors, and so need not measure them again. */
  public interface Listener {
    void useAnchors(Anchors anchors);

    /**
     * Hears that the reach is so near the usual distance between like atoms that trials mislead.
     */
    void distrustTrials(double spacing);
  }

  /** Picks anchors with small windows that are far from the origin and far from collinear. */
  public static Anchors choose(Cluster cluster) {
    return withFirst(cluster, chooseFirst(cluster));
  }

  /** Goes inwards, so that the best comes early. */
  private static int chooseFirst(Cluster cluster) {
    int first = 0;
    double best = 0;
    double sufficient = SUFFICIENT_SCORE * cluster.radius() * cluster.radius();
    for (int atom = cluster.size() - 1; atom >= 0 && best < sufficient; atom--) {
      double radius = cluster.radius(atom);
      if (radius * radius > best && radius >= WELL_PLACED * cluster.radius()) {
        int window = Distances.windowSize(cluster, atom);
        double score = radius * radius / window;
        first = score > best ? atom : first;
        best = score > best ? score : best;
        atom -= window / SAMPLES_PER_WINDOW;
      }
    }
    return first;
  }

  /** Picks the second anchor to go with a first. */
  public static Anchors withFirst(Cluster cluster, int first) {
    Vector3 axis = cluster.position(first).unit();
    // Most structures are round enough for their radius to serve as their width.
    double width = cluster.radius();
    int second = chooseSecond(cluster, axis, width);
    if (second < 0) {
      width = Distances.width(cluster, axis);
      second = Math.max(0, chooseSecond(cluster, axis, width));
    }
    return of(cluster, first, second, width);
  }

  private static int chooseSecond(Cluster cluster, Vector3 axis, double width) {
    int second = -1;
    double best = 0;
    double least = WELL_PLACED * WELL_PLACED * width * width;
    double sufficient = SUFFICIENT_SCORE / 3 * width * width;
    for (int atom = cluster.size() - 1; atom >= 0 && best < sufficient; atom--) {
      double height = Distances.squaredHeight(cluster, atom, axis);
      if (height > best && height >= least) {
        int window = Distances.windowSize(cluster, atom);
        double score = height / window;
        second = score > best ? atom : second;
        best = score > best ? score : best;
        atom -= window / SAMPLES_PER_WINDOW;
      }
    }
    return second;
  }

  /** Measures any two atoms as anchors. Collinear ones amplify errors without bound. */
  public static Anchors of(Cluster cluster, int first, int second) {
    if (cluster.radius(first) == 0) {
      double infinite = Double.POSITIVE_INFINITY;
      return new Anchors(first, second, infinite, infinite, cluster.radius(), infinite);
    }
    Vector3 axis = cluster.position(first).unit();
    double least = WELL_PLACED * cluster.radius();
    boolean round = Distances.squaredHeight(cluster, second, axis) >= least * least;
    return of(cluster, first, second, round ? cluster.radius() : Distances.width(cluster, axis));
  }

  private static Anchors of(Cluster cluster, int first, int second, double width) {
    double tilt = 1 / cluster.radius(first);
    double height =
        Math.sqrt(Distances.squaredHeight(cluster, second, cluster.position(first).times(tilt)));
    double twist = (1 + cluster.radius(second) * tilt) / height;
    double a = cluster.radius(first);
    double b = cluster.radius(second);
    double along = Math.sqrt(Math.max(0, b * b - height * height));
    // The turns that move neither anchor far are at most as long as a parallelogram's diagonal.
    double diagonal = Math.sqrt(a * a + b * b + 2 * a * along) * tilt / height;
    double amplification =
        Math.min(cluster.radius() * tilt + width * twist, cluster.radius() * diagonal);
    return new Anchors(first, second, tilt, twist, width, amplification);
  }

  /** Tells whether errors grow no more than with the anchors that {@link #choose} picks. */
  public boolean areWellPlaced() {
    return errorAmplification <= 2 / (WELL_PLACED * WELL_PLACED);
  }

  /**
   * Tells whether two operations of one handedness that agree on the anchors must agree on every
   * atom, when their reaches add up to the given sum. Their matrices then move any atom to within
   * {@code errorAmplification · sum} of each other, so its two partners are too close to be
   * different atoms.
   */
  public boolean determinePermutation(Cluster cluster, double sum) {
    double apart = (1 + errorAmplification) * sum;
    return apart < Double.POSITIVE_INFINITY && cluster.spacing(apart) >= apart;
  }

  /** Returns a key for where an operation sends the anchors. */
  public static long key(int firstImage, int secondImage, boolean proper) {
    return (long) firstImage << 32 | (long) secondImage << 1 | (proper ? 1 : 0);
  }

  public long key(Permutation permutation, boolean proper) {
    return key(permutation.image(first), permutation.image(second), proper);
  }
}
