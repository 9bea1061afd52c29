package org.sofi.match.internal.chains;

import java.util.Arrays;
import java.util.Optional;
import org.sofi.api.Chain;

/**
 * Pairs the residues of two copies of one polymer, each of which may lack some.
 *
 * <p>Such sequences are runs of equal residues between the gaps of either chain. So this follows a
 * run, and at a gap or a difference looks for the next word of several residues that both have. It
 * then grows the runs over what it passed. It takes linear time for like chains, and gives up early
 * on unlike ones.
 */
final class SequenceAlignment {
  /** The share of paired residues that may differ, as in the RCSB's clusters of 95% identity. */
  private static final double MAX_DIFFERENT = 0.05;

  /** The share of the longer chain that the two must have in common. */
  private static final double MIN_SHARED = 0.5;

  private SequenceAlignment() {}

  /**
   * Returns for each residue of a chain the residue of a reference that it is, or -1. Returns
   * nothing if the chains are unlike.
   *
   * @param mutations so many residues may differ, however short the chains are
   */
  static Optional<int[]> of(Chain chain, Chain reference, int mutations) {
    String own = chain.sequence();
    String other = reference.sequence();
    if (chain.polymer() != reference.polymer() || own.length() < MIN_SHARED * other.length()) {
      return Optional.empty();
    }
    // A word this long seldom occurs by chance.
    int word = Math.min(own.length(), chain.polymer() == Chain.Polymer.PROTEIN ? 5 : 8);
    int[] places = new int[own.length()];
    Arrays.fill(places, -1);
    int paired = 0;
    int skipped = 0;
    int next = 0;
    for (int k = 0;
        k < own.length() && paired + own.length() - k >= MIN_SHARED * other.length();
        k++) {
      boolean inRun =
          k > 0
              && skipped == 0
              && next < other.length()
              && !chain.hasGapBefore(k)
              && !reference.hasGapBefore(next);
      int place = next;
      if (inRun && own.charAt(k) != other.charAt(next)) {
        inRun = own.regionMatches(k + 1, other, next + 1, Math.min(3, own.length() - k - 1));
      }
      if (!inRun) {
        place = k + word <= own.length() ? other.indexOf(own.substring(k, k + word), next) : -1;
      }
      if (place < 0) {
        skipped++;
      } else {
        places[k] = place;
        paired++;
        skipped = 0;
        next = place + 1;
      }
    }
    if (paired == 0) {
      return Optional.empty();
    }
    placeShortPieces(chain, other, places);
    int different = bridgeAll(chain, reference, places, word);
    paired = 0;
    for (int k = 0; k < places.length; k++) {
      paired += places[k] < 0 ? 0 : 1;
      different += places[k] < 0 || own.charAt(k) == other.charAt(places[k]) ? 0 : 1;
    }
    return paired >= MIN_SHARED * other.length()
            && different <= Math.max(mutations, MAX_DIFFERENT * paired)
        ? Optional.of(places)
        : Optional.empty();
  }

  /**
   * Pairs each piece between gaps that is too short for a word, if it fits between its neighbours.
   */
  private static void placeShortPieces(Chain chain, String reference, int[] places) {
    int free = 0;
    for (int start = 0, end = 1; end <= places.length; end++) {
      if (end < places.length && !chain.hasGapBefore(end)) {
        continue;
      }
      if (end - start > 1 && Arrays.stream(places, start, end).allMatch(place -> place < 0)) {
        int limit =
            Arrays.stream(places, end, places.length)
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(reference.length());
        int found = reference.indexOf(chain.sequence().substring(start, end), free);
        for (int k = start; found >= 0 && found + end - start <= limit && k < end; k++) {
          places[k] = found + k - start;
        }
      }
      free = Math.max(free, 1 + Arrays.stream(places, start, end).max().orElseThrow());
      start = end;
    }
  }

  /**
   * Grows the runs into the stretches between them and at both ends, and returns the number of
   * unpaired residues that differ. Those that only one chain has are missing from the other. Where
   * both have some, they differ, but less than a word at an end is taken for a tag.
   */
  private static int bridgeAll(Chain chain, Chain reference, int[] places, int word) {
    int different = 0;
    int last = -1;
    for (int k = 0; k <= places.length; k++) {
      boolean isEnd = k == places.length;
      if (isEnd || places[k] >= 0) {
        int from = last < 0 ? -1 : places[last];
        int room = Math.min(k - last, (isEnd ? reference.size() : places[k]) - from) - 1;
        room -= last < 0 ? 0 : grow(chain, reference, places, last, 1, room);
        room -= isEnd ? 0 : grow(chain, reference, places, k, -1, room);
        different += Math.max(0, room - (last < 0 || isEnd ? word - 1 : 0));
        last = k;
      }
    }
    return different;
  }

  /**
   * Pairs the residues on one side of a paired one, up to a gap and as far as half of them are
   * equal, and returns their number. One more may differ if that fills the room.
   */
  private static int grow(
      Chain chain, Chain reference, int[] places, int start, int step, int room) {
    int length = 0;
    int balance = 0;
    for (int count = 1; count <= room; count++) {
      int k = start + step * count;
      int place = places[start] + step * count;
      int back = step < 0 ? 1 : 0;
      if (chain.hasGapBefore(k + back) || reference.hasGapBefore(place + back)) {
        break;
      }
      balance += chain.sequence().charAt(k) == reference.sequence().charAt(place) ? 1 : -1;
      length = balance >= (count == room ? -1 : 0) ? count : length;
    }
    for (int count = 1; count <= length; count++) {
      places[start + step * count] = places[start] + step * count;
    }
    return length;
  }
}
