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
 */
public record UniqueResult(int classIndex, double rmsd, boolean representative) implements Result {
  @Override
  public List<XyzWriter> structures(Input input) {
    Structure kept = input.isPart() ? input.structure() : input.whole();
    return representative
        ? List.of(XyzFrames.of(kept, input).key("class", Integer.toString(classIndex)))
        : List.of();
  }
}
