package org.sofi.tasks.match;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Structure;
import org.sofi.io.XyzWriter;
import org.sofi.io.extras.Energies;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * The class of like structures that a frame belongs to.
 *
 * @param classIndex the class, from 0 in the order of their first members, or of their energies
 * @param rmsd from the class's representative
 * @param representative whether this is the first member, or the lowest in energy
 * @param keptBonds whether atoms were paired only so that bonds go to bonds
 * @param relativeEnergy in kcal/mol above the lowest frame of all, if sorted by energy
 */
public record UniqueResult(
    int classIndex,
    double rmsd,
    boolean representative,
    boolean keptBonds,
    Optional<Double> relativeEnergy,
    Optional<Input> written)
    implements Result {
  /** The class of a frame whose class lies past the window of energy. */
  public static final int PAST_WINDOW = -1;

  /** Returns what stands for a class: the whole frame, or the molecule that was cut out. */
  public static Structure kept(Input input) {
    return input.isPart() && !input.isSite() ? input.structure() : input.whole();
  }

  @Override
  public boolean isListed() {
    return classIndex != PAST_WINDOW;
  }

  /** Each representative writes the next class, so that a file is in the order of the classes. */
  @Override
  public List<XyzWriter> structures(Input input) {
    return written.map(UniqueResult::frameOf).stream().toList();
  }

  private static XyzWriter frameOf(Input input) {
    XyzWriter frame = XyzFrames.of(kept(input), input).commentLine(input.title());
    if (Energies.inTitle(input.title()).kcal().isEmpty()) {
      input.energy().ifPresent(kcal -> frame.key("energy", Double.toString(kcal / Energies.EV)));
    }
    return frame;
  }
}
