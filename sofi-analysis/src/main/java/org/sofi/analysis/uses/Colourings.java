package org.sofi.analysis.uses;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Steps through one colouring of each orbit, by orderly generation (Read, Ann. Discrete Math. 2,
 * 107). A set of sites stands for its orbit if it comes first among its images in dictionary order.
 * Such a set stays first when it loses its last site, so a search that only adds later sites meets
 * each once, and remembers none.
 *
 * <p>Each colour is placed in turn, under the operations that keep the colours before it. The last
 * colour takes the sites that are left.
 */
final class Colourings {
  /** The image and the preimage of each site, by site and then by operation. */
  private final int[][] images;

  private final int[][] preimages;

  /** The sites that are placed: those of each colour together, and rising. */
  private final int[] placed;

  /** The colour of each entry of {@link #placed}, and where each colour starts in it. */
  private final int[] colourAt;

  private final int[] starts;

  /** The operations under which each colour is placed. */
  private final int[][] acting;

  private final int[] colours;
  private final int last;
  private int depth;

  /**
   * Starts before the first colouring.
   *
   * @param equating the indices of the permutations that make two colourings one
   * @param sizes the number of sites of each colour, none zero, and best with the largest last
   */
  Colourings(List<int[]> permutations, int[] equating, int[] sizes) {
    int sites = permutations.get(0).length;
    images = new int[sites][permutations.size()];
    preimages = new int[sites][permutations.size()];
    for (int g = 0; g < permutations.size(); g++) {
      for (int site = 0; site < sites; site++) {
        images[site][g] = permutations.get(g)[site];
        preimages[images[site][g]][g] = site;
      }
    }
    last = sizes.length - 1;
    placed = new int[sites - sizes[last]];
    Arrays.fill(placed, -1);
    colourAt = new int[placed.length];
    starts = new int[sizes.length];
    for (int colour = 0; colour < last; colour++) {
      starts[colour + 1] = starts[colour] + sizes[colour];
      Arrays.fill(colourAt, starts[colour], starts[colour + 1], colour);
    }
    acting = new int[sizes.length][];
    acting[0] = equating;
    colours = new int[sites];
    Arrays.fill(colours, last);
  }

  /** Moves to the next colouring, and tells whether there is one. */
  boolean advance() {
    if (placed.length == 0) {
      return depth-- == 0;
    }
    while (depth >= 0) {
      if (!moveSite()) {
        depth--;
      } else if (depth == placed.length - 1) {
        return true;
      } else if (colourAt[++depth] != colourAt[depth - 1]) {
        int colour = colourAt[depth];
        acting[colour] = Arrays.stream(acting[colour - 1]).filter(g -> keeps(g, depth)).toArray();
      }
    }
    return false;
  }

  /** Moves the deepest entry on to the next site with which its set comes first, or clears it. */
  private boolean moveSite() {
    int colour = colourAt[depth];
    int before = placed[depth];
    if (before >= 0) {
      colours[before] = last;
    } else if (depth > starts[colour]) {
      before = placed[depth - 1];
    }
    int end = colours.length - (starts[colour + 1] - 1 - depth);
    for (int site = before + 1; site < end; site++) {
      if (colours[site] == last) {
        placed[depth] = site;
        colours[site] = colour;
        if (comesFirst(colour)) {
          return true;
        }
        colours[site] = last;
      }
    }
    placed[depth] = -1;
    return false;
  }

  /** An image can come earlier only if it has a site before the set's first, or has that site. */
  private boolean comesFirst(int colour) {
    int first = placed[starts[colour]];
    int[] ofNewest = images[placed[depth]];
    int[] ontoFirst = preimages[first];
    for (int g : acting[colour]) {
      if (ofNewest[g] < first || (colours[ontoFirst[g]] == colour && isEarlier(g, colour))) {
        return false;
      }
    }
    return true;
  }

  /** Of two sets, the earlier has the lowest site that they do not share. */
  private boolean isEarlier(int g, int colour) {
    int gained = Integer.MAX_VALUE;
    int lost = Integer.MAX_VALUE;
    for (int k = depth; k >= starts[colour]; k--) {
      int image = images[placed[k]][g];
      gained = colours[image] == colour ? gained : Math.min(gained, image);
      lost = colours[preimages[placed[k]][g]] == colour ? lost : placed[k];
    }
    return gained < lost;
  }

  private boolean keeps(int g, int entries) {
    for (int k = 0; k < entries; k++) {
      if (colours[images[placed[k]][g]] != colourAt[k]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the indices of all permutations that leave the present colouring unchanged. */
  BitSet stabilizer() {
    BitSet kept = new BitSet(images[0].length);
    for (int g = 0; g < images[0].length; g++) {
      if (keeps(g, placed.length)) {
        kept.set(g);
      }
    }
    return kept;
  }

  /** Returns the rising sites of a colour. */
  int[] sites(int colour) {
    return colour < last
        ? Arrays.copyOfRange(placed, starts[colour], starts[colour + 1])
        : IntStream.range(0, colours.length).filter(site -> colours[site] == last).toArray();
  }
}
