package org.sofi.match.internal.search;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Assigner;
import org.sofi.api.internal.neighbours.Lattice;

/**
 * What a match is free to change, and how it is scored.
 *
 * @param inPlace whether B may not be moved at all
 * @param keepsOrder whether atoms are paired as they are numbered
 * @param lattice if there is one, B is not turned, and distances are those of minimum images
 * @param weights one for each atom of A, or none if all weigh the same
 */
public record Mode(
    Hand hand,
    boolean inPlace,
    boolean keepsOrder,
    Optional<Lattice> lattice,
    List<Double> weights,
    Assigner assigner) {
  /** Whether B is turned as it is, or its mirror image is. */
  public enum Hand {
    SAME,
    OPPOSITE,
    EITHER
  }

  public Mode with(Hand other) {
    return new Mode(other, inPlace, keepsOrder, lattice, weights, assigner);
  }

  Mode unweighted() {
    return new Mode(hand, inPlace, keepsOrder, lattice, List.of(), assigner);
  }

  public boolean turns() {
    return !inPlace && lattice.isEmpty();
  }
}
