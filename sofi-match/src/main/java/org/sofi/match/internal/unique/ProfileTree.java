package org.sofi.match.internal.unique;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.Profile;

/**
 * A growing k-d tree of structures of one composition, which finds those that may be within an RMSD
 * of another. A key holds the three principal widths, and the sorted radii averaged in a few
 * blocks. Neither part of two keys is farther apart than the structures are. Not thread-safe.
 *
 * @param <T> what is stored with a structure
 */
public final class ProfileTree<T extends ProfileTree.Numbered> {
  /** The numbers rise as values are added. */
  public interface Numbered {
    int number();
  }

  private static final int WIDTHS = 3;

  /** More blocks reject more, and the full radii are compared afterwards anyway. */
  private static final int MAX_BLOCKS = 13;

  /** A leaf is one array, which is scanned faster than a deeper tree is walked. */
  private static final int LEAF_SIZE = 32;

  private final Node<T> root = new Node<>();
  private final Deque<T> latest = new ArrayDeque<>(1);
  private int lastForgotten = -1;

  private static final class Node<T> {
    List<T> values = new ArrayList<>();
    double[] keys = {};
    int axis;
    double cut;
    @Nullable Node<T> below;
    @Nullable Node<T> above;

    void append(double[] source, int offset, int length, T value) {
      int end = values.size() * length;
      keys = end < keys.length ? keys : Arrays.copyOf(keys, 2 * end + 4 * length);
      System.arraycopy(source, offset, keys, end, length);
      values.add(value);
    }
  }

  /** Returns the key of a structure. */
  public static double[] keyOf(Profile profile) {
    Points points = profile.points();
    int blocks = Math.min(MAX_BLOCKS, points.size);
    double[] key = Arrays.copyOf(profile.widths().toArray(), WIDTHS + blocks);
    for (int block = 0; block < blocks; block++) {
      int start = (int) ((long) block * points.size / blocks);
      int end = (int) ((block + 1L) * points.size / blocks);
      double sum = 0;
      for (int point = start; point < end; point++) {
        sum += points.radii[point];
      }
      key[WIDTHS + block] = sum / Math.sqrt((double) (end - start) * points.size);
    }
    return key;
  }

  public void add(double[] key, T value) {
    latest.add(value);
    if (latest.size() > LEAF_SIZE) {
      lastForgotten = latest.remove().number();
    }
    Node<T> node = root;
    while (node.below != null && node.above != null) {
      node = key[node.axis] < node.cut ? node.below : node.above;
    }
    node.append(key, 0, key.length, value);
    if (node.values.size() % LEAF_SIZE == 0) {
      split(node, key.length);
    }
  }

  /** Cuts the widest range in the middle. */
  private static <T> void split(Node<T> leaf, int length) {
    double widest = 0;
    for (int axis = 0; axis < length; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < leaf.values.size(); k++) {
        low = Math.min(low, leaf.keys[k * length + axis]);
        high = Math.max(high, leaf.keys[k * length + axis]);
      }
      if (high - low > widest && (low + high) / 2 > low) {
        widest = high - low;
        leaf.axis = axis;
        leaf.cut = (low + high) / 2;
      }
    }
    if (widest > 0) {
      Node<T> below = new Node<>();
      Node<T> above = new Node<>();
      for (int k = 0; k < leaf.values.size(); k++) {
        Node<T> side = leaf.keys[k * length + leaf.axis] < leaf.cut ? below : above;
        side.append(leaf.keys, k * length, length, leaf.values.get(k));
      }
      leaf.below = below;
      leaf.above = above;
      leaf.values = List.of();
      leaf.keys = new double[0];
    }
  }

  /**
   * Adds to a list, in no order, all that may be within a distance of a key. If only those from a
   * number on are wanted and they are few, it adds the latest, and spares the walk.
   */
  public void collect(double[] key, double distance, int from, List<T> found) {
    if (from > lastForgotten && from > 0) {
      found.addAll(latest);
    } else {
      collect(root, key, new double[key.length], new double[2], distance * distance, found);
    }
  }

  /**
   * Searches below a node.
   *
   * @param gaps from the key to the node's box, along each axis
   * @param toBox the sums of their squares, for the widths and for the radii
   */
  private static <T> void collect(
      Node<T> node, double[] key, double[] gaps, double[] toBox, double limit, List<T> found) {
    if (node.below == null || node.above == null) {
      for (int k = 0, count = node.values.size(); k < count; k++) {
        if (square(key, node.keys, k * key.length, 0, WIDTHS) <= limit
            && square(key, node.keys, k * key.length, WIDTHS, key.length) <= limit) {
          found.add(node.values.get(k));
        }
      }
      return;
    }
    double gap = key[node.axis] - node.cut;
    collect(gap < 0 ? node.below : node.above, key, gaps, toBox, limit, found);
    int part = node.axis < WIDTHS ? 0 : 1;
    double oldGap = gaps[node.axis];
    double oldSquare = toBox[part];
    gaps[node.axis] = gap;
    toBox[part] += gap * gap - oldGap * oldGap;
    if (toBox[part] <= limit) {
      collect(gap < 0 ? node.above : node.below, key, gaps, toBox, limit, found);
    }
    gaps[node.axis] = oldGap;
    toBox[part] = oldSquare;
  }

  private static double square(double[] key, double[] keys, int offset, int from, int to) {
    double sum = 0;
    for (int axis = from; axis < to; axis++) {
      double gap = key[axis] - keys[offset + axis];
      sum += gap * gap;
    }
    return sum;
  }
}
