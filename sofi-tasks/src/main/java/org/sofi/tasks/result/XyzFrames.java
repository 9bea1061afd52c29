package org.sofi.tasks.result;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;

/** Writes the structures that tasks make. */
public final class XyzFrames {
  /** Keys of an extended comment line that describe the old frame, and are written afresh. */
  private static final Pattern STALE =
      Pattern.compile(
          "(?i)(?<!\\S)(lattice|properties|pbc|groups?|maxMove|rmsMove|measure|cutoff|rmsd|class|members|molecule)"
              + "=(\"[^\"]*\"|\\S*)\\s*");

  private XyzFrames() {}

  /**
   * Starts a frame that keeps the title, ghosts, bonds, residues and flags of the one that it was
   * made from. The atoms are all of that frame, or those that the input chose, in their order.
   */
  public static XyzWriter of(Structure structure, Input source) {
    boolean isWhole =
        structure.size() == source.whole().size()
            && (!source.isPart() || structure.cell().isPresent());
    if (!isWhole && structure.size() != source.structure().size()) {
      return titled(structure, source);
    }
    int[] atoms =
        IntStream.range(0, structure.size())
            .map(atom -> isWhole ? atom : source.indexInFrame(atom))
            .toArray();
    return titled(structure, source).from(source.original(), atoms, isWhole);
  }

  /**
   * As {@link #of}, for a frame that has been moved as a whole.
   *
   * @param order the index of each atom in the frame, or in the molecule or site that stands alone
   */
  public static XyzWriter moved(
      Structure structure, Input source, int[] order, UnaryOperator<Structure> motion) {
    boolean isAlone = source.isPart() && (!source.isSite() || structure.cell().isEmpty());
    int[] atoms =
        IntStream.of(order).map(atom -> isAlone ? source.indexInFrame(atom) : atom).toArray();
    return titled(structure, source).from(source.original().moved(motion), atoms, !isAlone);
  }

  private static XyzWriter titled(Structure structure, Input source) {
    String title = STALE.matcher(source.title()).replaceAll("").strip();
    XyzWriter frame =
        XyzWriter.of(structure).title(title.replaceFirst("^comment=\"?([^\"]*)\"?$", "$1"));
    source.place().molecule().ifPresent(index -> frame.key("molecule", Integer.toString(index)));
    return frame;
  }

  /** Adds the keys of a structure that was made symmetric. */
  public static XyzWriter symmetric(
      XyzWriter frame, PointGroup group, double maxMove, double rmsMove, double measure) {
    return frame
        .key("group", group.name())
        .key("maxMove", Double.toString(maxMove))
        .key("rmsMove", Double.toString(rmsMove))
        .key("measure", Double.toString(measure));
  }
}
