package org.sofi.core.internal.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.core.internal.basis.Anchors;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.refine.Fitter;
import org.sofi.core.internal.support.Limits;

/**
 * Every operation that holds, and such of their products as have been asked for, numbered from the
 * identity at 0. It serves when the operations that hold do not generate an admissible group.
 */
public final class OperationTable implements BasisEnumerator.Trials, Fitter.Known {
  /** Products that took a whole permutation to find are remembered among this many members. */
  private static final int REMEMBERED = 2048;

  /** The permutation of this many atoms fits in a long, with its handedness. */
  private static final int FEW_ATOMS = 15;

  private final SearchContext context;
  private final Cluster cluster;
  private final Anchors anchors;
  private final List<Fit> fits = new ArrayList<>();

  /** The latest member for each image of the anchors, and for each member the one before it. */
  private final KeyTable images = new KeyTable();

  private int[] latest = new int[16];

  private final List<Integer> earlier = new ArrayList<>();
  private final int[][] products = new int[REMEMBERED][];

  /** For few atoms at a wide tolerance, where hundreds of products may agree on the anchors. */
  private final Map<Long, Integer> byPermutation = new HashMap<>();

  /** Two operations that agree on the anchors are the same if their deviations add up to this. */
  private final double uniquenessBound;

  /** The first search's anchors, and the images of them that it did not try in full. */
  private final AnchorOrbit skipped;

  /** The number that stands for every product that no point group has, or -1 before the first. */
  private int impossible = -1;

  private OperationTable(SearchContext context, AnchorOrbit skipped) {
    this.skipped = skipped;
    this.context = context;
    this.cluster = context.cluster();
    this.anchors = skipped.anchors().areWellPlaced() ? skipped.anchors() : Anchors.choose(cluster);
    double lever = 1 + anchors.errorAmplification();
    // A product of admissible members, and the member that it is, each deviate by 4 tolerances at
    // most.
    double room = cluster.spacing(8 * lever * cluster.reach()) / lever;
    this.uniquenessBound =
        context.hasFiniteReach() ? room * context.tolerance() / cluster.reach() * (1 - 1e-9) : -1;
  }

  /** Starts from the members of a closure, and searches again if they may not be all. */
  public static OperationTable take(SearchContext context, Closure closure) {
    OperationTable table = of(context, closure.orbit(), closure.members());
    if (!closure.isComplete() && !closure.isAdmissibleGroup()) {
      context.log().say("searching again, as two operations may agree on the anchor atoms");
      context.enumerate(table);
    }
    return table;
  }

  static OperationTable of(SearchContext context, AnchorOrbit orbit, List<Fit> members) {
    OperationTable table = new OperationTable(context, orbit);
    members.forEach(table::add);
    return table;
  }

  public int size() {
    return fits.size();
  }

  public Fit get(int number) {
    return fits.get(number);
  }

  @Override
  public boolean covers(int first, int second, int firstImage, int secondImage, boolean proper) {
    if (first != anchors.first() || second != anchors.second()) {
      return false;
    }
    long key = Anchors.key(firstImage, secondImage, proper);
    if (anchors.equals(skipped.anchors()) && !skipped.isFinished() && !skipped.contains(key)) {
      return true;
    }
    int known = latest(key);
    if (known < 0) {
      return false;
    }
    double deviation = get(known).deviation;
    return deviation + context.tolerance() <= uniquenessBound
        || (deviation <= context.tolerance() && context.trustsAnchors());
  }

  @Override
  public void attempt(Matrix3 matrix, double error) {
    context
        .fitter()
        .tryMatrix(matrix, error, this)
        .filter(fit -> Cycles.areRegular(fit.permutation))
        .ifPresent(this::add);
  }

  @Override
  public boolean contains(Permutation permutation, boolean proper) {
    for (int k = latest(anchors.key(permutation, proper)); k >= 0; k = earlier.get(k)) {
      if (get(k).permutation.equals(permutation)) {
        return true;
      }
    }
    return false;
  }

  private int latest(long key) {
    int index = images.get(key);
    return index < 0 ? -1 : latest[index];
  }

  int add(Fit fit) {
    Limits.checkEntries(size() + 1, cluster.size());
    long key = anchors.key(fit.permutation, fit.proper);
    earlier.add(latest(key));
    int index = images.add(key);
    latest = index < latest.length ? latest : Arrays.copyOf(latest, 2 * index);
    latest[index] = size();
    fits.add(fit);
    return size() - 1;
  }

  /** Returns the number of the operation that applies {@code right} and then {@code left}. */
  public int product(int left, int right) {
    Fit second = get(left);
    Fit first = get(right);
    long key =
        Anchors.key(
            second.permutation.image(first.permutation.image(anchors.first())),
            second.permutation.image(first.permutation.image(anchors.second())),
            second.proper == first.proper);
    int known = latest(key);
    if (known >= 0
        && second.deviation + first.deviation + get(known).deviation <= uniquenessBound) {
      return known;
    }
    if (left >= REMEMBERED || right >= REMEMBERED) {
      return verified(known, second, first);
    }
    if (products[left] == null || products[left].length <= right) {
      int length = Math.min(REMEMBERED, 2 * size());
      products[left] =
          products[left] == null ? new int[length] : Arrays.copyOf(products[left], length);
    }
    if (products[left][right] == 0) {
      products[left][right] = verified(known, second, first) + 1;
    }
    return products[left][right] - 1;
  }

  private int verified(int known, Fit second, Fit first) {
    if (cluster.size() > FEW_ATOMS || known < 0 || earlier.get(known) < 0) {
      return searched(known, second, first);
    }
    long code = second.proper == first.proper ? 1 : 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      code = code << 4 | second.permutation.image(first.permutation.image(atom));
    }
    return byPermutation.computeIfAbsent(code, any -> searched(known, second, first));
  }

  private int searched(int known, Fit second, Fit first) {
    for (int k = known; k >= 0; k = earlier.get(k)) {
      if (get(k).isProductOf(second, first)) {
        return k;
      }
    }
    context.effort().add(cluster.size() / 4);
    if (Cycles.areRegular(second.permutation.times(first.permutation))) {
      return add(context.fitter().product(second, first));
    }
    if (impossible < 0) {
      impossible = size();
      earlier.add(-1);
      fits.add(Fit.impossible(cluster.size()));
    }
    return impossible;
  }
}
