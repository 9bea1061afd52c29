package org.sofi.tasks.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Text;

/**
 * A periodic site put back into its cell. In a small cell the site holds several images of one
 * atom, which can only move together, and so that atom takes the mean of their moves.
 *
 * @param cell every atom of the frame
 * @param site the site as it now is in that cell
 * @param misfit how far an atom of the site is from where it was wanted, at most
 */
public record SiteInCell(Structure cell, Structure site, double misfit) {
  /** The misfit that the rounding of a cell's edges can cause, in ångström. */
  private static final double ROUNDING = 5e-4;

  /** Moves the atoms of an input's site as in {@code moved}. */
  public static SiteInCell of(Input input, Structure moved) {
    Structure site = input.structure();
    Map<Integer, List<Vector3>> moves = new HashMap<>();
    for (int atom = 0; atom < site.size(); atom++) {
      moves
          .computeIfAbsent(input.indexInFrame(atom), any -> new ArrayList<>())
          .add(moved.position(atom).minus(site.position(atom)));
    }
    Vector3[] means = new Vector3[input.whole().size()];
    Arrays.fill(means, Vector3.ZERO);
    moves.forEach(
        (atom, all) ->
            means[atom] = all.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / all.size()));
    Structure kept = shifted(site, atom -> means[input.indexInFrame(atom)]);
    double misfit =
        IntStream.range(0, site.size())
            .mapToDouble(atom -> kept.position(atom).distanceTo(moved.position(atom)))
            .max()
            .orElseThrow();
    return new SiteInCell(shifted(input.whole(), atom -> means[atom]), kept, misfit);
  }

  private static Structure shifted(Structure atoms, IntFunction<Vector3> move) {
    return atoms.withPositions(
        Lazy.view(atoms.size(), atom -> atoms.position(atom).plus(move.apply(atom))));
  }

  /** As {@link Input#wholeWith}, with a site in its cell. */
  public static Structure wholeWith(Input input, Structure moved) {
    return input.isSite() ? of(input, moved).checked().cell : input.wholeWith(moved);
  }

  /** Refuses a site that its cell cannot hold. */
  public SiteInCell checked() {
    if (misfit > ROUNDING) {
      throw new TaskException(
          "the site holds several images of one atom, which would have to move apart by %s; take a smaller --cutoff, or a supercell",
          Text.length(misfit));
    }
    return this;
  }
}
