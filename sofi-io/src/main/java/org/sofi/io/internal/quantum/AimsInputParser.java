package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** The geometry.in of FHI-aims, in which each line starts with a keyword. */
public final class AimsInputParser implements LineParser {
  public static boolean isAtomOrEdge(String line) {
    return (line.startsWith("atom") || line.startsWith("lattice_vector"))
        && Fields.of(line).word(0).matches("atom|atom_frac|lattice_vector")
        && Fields.of(line).areReal(1, 3);
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    while (in.nextRow()) {
      if (!in.startsWith("hessian_block")) {
        frame.keep();
      }
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    in.skipComments('#');
    List<Vector3> edges = new ArrayList<>();
    for (FrameLines cell = in.fromStart(); cell.moveTo(Keywords.starting("lattice_vector")); ) {
      edges.add(cell.vector(1));
    }
    frame.periodicCell(in.firstLine, edges);
    while (in.nextNonBlank()) {
      Fields row = in.fields();
      switch (row.word(0)) {
        case "atom" -> frame.add(species(in, frame), in, 1);
        case "atom_frac" -> {
          if (edges.size() != 3) {
            throw in.error("atom_frac needs three lines of lattice_vector, found " + edges.size());
          }
          frame.add(species(in, frame), CellShape.cartesian(edges, in.vector(1)));
        }
        case "empty", "pseudocore" -> frame.add(AtomLabels.DUMMY, in, 1);
        default -> {
          boolean isCut =
              !in.terminated
                  && row.count == 1
                  && ("atom_frac".startsWith(row.word(0))
                      || "lattice_vector".startsWith(row.word(0)));
          if (isCut || (row.count == 5 && row.areReal(1, 3) && !row.isReal(4))) {
            throw in.expected("atom, atom_frac or empty", row.word(0));
          }
        }
      }
    }
  }

  private static String species(FrameLines in, FrameBuilder frame) {
    if (in.fields().count < 5 || in.fields().isReal(4)) {
      throw in.expected("3 coordinates and a species");
    }
    return frame.species(AtomLabels.spelledOut(in.fields().word(4)));
  }
}
