package org.sofi.io.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.text.Fields;

/** The box of a LAMMPS dump: orthogonal, restricted triclinic or general triclinic. */
final class LammpsBox {
  private final Vector3 origin;
  private final List<Vector3> edges;

  /** Reads the line ITEM: BOX BOUNDS and the three after it, and sets the frame's cell. */
  LammpsBox(FrameLines in, FrameBuilder frame) {
    Fields header = Fields.of(in.text());
    boolean general = header.word(3).equals("abc");
    boolean tilted = header.word(3).equals("xy");
    int columns = general ? 4 : tilted ? 3 : 2;
    double[] x = row(in, columns);
    double[] y = row(in, columns);
    double[] z = row(in, columns);
    if (general) {
      origin = new Vector3(x[3], y[3], z[3]);
      edges = CellShape.vectors(x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2]);
    } else {
      // The bounds are those of an orthogonal box around the tilted one.
      double xy = x[2];
      double xz = y[2];
      double yz = z[2];
      origin = new Vector3(x[0] - Math.min(xy, 0) - Math.min(xz, 0), y[0] - Math.min(yz, 0), z[0]);
      edges =
          List.of(
              new Vector3(x[1] - x[0] - Math.abs(xy) - Math.abs(xz), 0, 0),
              new Vector3(xy, y[1] - y[0] - Math.abs(yz), 0),
              new Vector3(xz, yz, z[1] - z[0]));
    }
    int flags = general ? 5 : tilted ? 6 : 3;
    frame.cell(
        in.number,
        edges,
        isPeriodic(header, flags),
        isPeriodic(header, flags + 1),
        isPeriodic(header, flags + 2));
  }

  private static double[] row(FrameLines in, int columns) {
    in.expectNonBlank("the bounds of the box");
    return Arrays.copyOf(in.reals(columns, columns + " numbers for the box"), 4);
  }

  /** Old dumps have no flags, and the default of LAMMPS is periodic. */
  private static boolean isPeriodic(Fields header, int field) {
    return field >= header.count || header.word(field).equals("pp");
  }

  Vector3 cartesian(Vector3 scaled) {
    return origin.plus(CellShape.cartesian(edges, scaled));
  }
}
