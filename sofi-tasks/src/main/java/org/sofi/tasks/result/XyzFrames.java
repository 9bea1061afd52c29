package org.sofi.tasks.result;

import java.util.regex.Pattern;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;

/** Writes the structures that tasks make. */
public final class XyzFrames {
  /** Keys of an extended comment line that describe the old frame, and are written afresh. */
  private static final Pattern STALE =
      Pattern.compile(
          "(?i)(?<!\\S)(lattice|properties|pbc|group|maxMove|rmsMove|measure|cutoff|rmsd|class|members|molecule)"
              + "=(\"[^\"]*\"|\\S*)\\s*");

  private XyzFrames() {}

  /** Starts a frame that keeps the title of the one that it was made from. */
  public static XyzWriter of(Structure structure, Input source) {
    String title = STALE.matcher(source.title()).replaceAll("").strip();
    XyzWriter frame =
        XyzWriter.of(structure).title(title.replaceFirst("^comment=\"?([^\"]*)\"?$", "$1"));
    source.place().molecule().ifPresent(index -> frame.key("molecule", Integer.toString(index)));
    return frame;
  }

  /** Starts the frame of a structure that was made symmetric. */
  public static XyzWriter symmetric(
      Structure structure,
      Input source,
      PointGroup group,
      double maxMove,
      double rmsMove,
      double measure) {
    return of(structure, source)
        .key("group", group.name())
        .key("maxMove", Double.toString(maxMove))
        .key("rmsMove", Double.toString(rmsMove))
        .key("measure", Double.toString(measure));
  }
}
