package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** Turbomole's data group $coord, with $periodic and $lattice or $cell if they are in the file. */
public final class TurbomoleParser implements LineParser {
  public static Evidence detect(FileHead head) {
    return head.marker("$coord").or(Evidence.of(Evidence.Strength.LAYOUT, head.startsWith("$")));
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    String group = "";
    while (in.nextRow()) {
      if (in.first() == '$') {
        group = Keywords.first(in);
        if (group.equals("$end") && !frame.isEmpty()) {
          return;
        }
      }
      if (group.equals("$coord") && in.first() != '$') {
        frame.keepAtom();
      } else if (List.of("$coord", "$periodic", "$lattice", "$cell").contains(group)) {
        frame.keep();
      }
    }
    if (group.equals("$coord")) {
      frame.fail(in.number, "the file is cut off: expected $end after the atoms");
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    List<Vector3> edges = edges(in.fromStart());
    frame.periodicCell(in.firstLine, edges);
    if (!in.moveTo(Keywords.starting("$coord"))) {
      throw frame.error("expected a $coord group");
    }
    String header = Keywords.line(in);
    if (header.contains("file=") || (header.contains("frac") && edges.isEmpty())) {
      throw in.error(
          header.contains("file=")
              ? "the atoms are in the file that this line names; read that one"
              : "fractional coordinates need $periodic and $lattice or $cell in the same file");
    }
    // ViewMol follows $coord with the ångströms in its unit.
    double unit = in.fields().isReal(1) ? in.fields().real(1) : unit(in);
    if (!(unit > 0)) {
      throw in.expected("a positive factor after $coord");
    }
    List<Vector3> axes = axes(header.contains("frac") ? edges : List.of(), unit);
    while (in.nextNonBlank() && in.first() != '$') {
      frame.add(species(in, frame), CellShape.cartesian(axes, in.vector(0)));
    }
  }

  /** Fractions run along the periodic edges, and the other coordinates stay lengths. */
  private static List<Vector3> axes(List<Vector3> edges, double unit) {
    List<Vector3> axes = new ArrayList<>(edges);
    for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z).subList(edges.size(), 3)) {
      axes.add(axis.times(unit));
    }
    return axes;
  }

  /** A q is a point charge. */
  private static String species(Line in, FrameBuilder frame) {
    String label = in.fields().word(3);
    if (label.isEmpty() || in.fields().isReal(3)) {
      throw in.expected("3 coordinates and an element");
    }
    return label.equalsIgnoreCase("q") ? "X" : frame.species(label);
  }

  private static double unit(Line header) {
    return Keywords.line(header).contains("ang") ? 1 : FrameBuilder.BOHR;
  }

  private static List<Vector3> edges(FrameLines in) {
    long dimensions = in.moveTo(Keywords.starting("$periodic")) ? in.fields().natural(1) : 0;
    if (dimensions < 0 || dimensions > 3) {
      throw in.expected("0, 1, 2 or 3 after $periodic");
    }
    if (dimensions == 0) {
      return List.of();
    }
    FrameLines lattice = in.fromStart();
    if (lattice.moveTo(Keywords.starting("$lattice"))) {
      return lattice(lattice, (int) dimensions);
    }
    FrameLines cell = in.fromStart();
    if (cell.moveTo(Keywords.starting("$cell"))) {
      return cell(cell, (int) dimensions);
    }
    throw in.error("$periodic needs $lattice or $cell in the same file");
  }

  private static List<Vector3> lattice(FrameLines in, int dimensions) {
    double unit = unit(in);
    List<Vector3> edges = new ArrayList<>();
    while (edges.size() < dimensions) {
      in.expectNonBlank("an edge of the cell");
      double[] edge = in.reals(dimensions, dimensions + " numbers for an edge of the cell");
      edges.add(Rows.vector(Arrays.copyOf(edge, 3), 0).times(unit));
    }
    return edges;
  }

  /** The line has a; a, b and γ; or a, b, c, α, β and γ. */
  private static List<Vector3> cell(FrameLines in, int dimensions) {
    double unit = unit(in);
    in.expectNonBlank("the lengths and angles of the cell");
    double[] shape = {1, 1, 1, 90, 90, 90};
    int numbers = dimensions * (dimensions + 1) / 2;
    for (int k = 0; k < numbers; k++) {
      double value = in.real(k, numbers + " numbers for the cell");
      shape[k < dimensions ? k : 6 - numbers + k] = k < dimensions ? unit * value : value;
    }
    return CellShape.edges(shape).subList(0, dimensions);
  }
}
