package org.sofi.tasks.match;

import java.util.List;
import org.sofi.api.Structure;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * The class of like structures that a frame belongs to.
 *
 * @param classIndex the class, from 0 in the order of their first members
 * @param rmsd from the class's first member
 * @param representative whether this is the first member
 * @param keptBonds whether atoms were paired only so that bonds go to bonds
 */
public record UniqueResult(int classIndex, double rmsd, boolean representative, boolean keptBonds)
    implements Result {
  /** Returns what stands for a class: the whole frame, or the molecule that was cut out. */
  public static Structure kept(Input input) {
    return input.isPart() && !input.isSite() ? input.structure() : input.whole();
  }

  @Override
  public List<XyzWriter> structures(Input input) {
    return representative
        ? List.of(XyzFrames.of(kept(input), input).key("class", Integer.toString(classIndex)))
        : List.of();
  }
}
