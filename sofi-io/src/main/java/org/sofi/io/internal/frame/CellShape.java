package org.sofi.io.internal.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Rows;

/** The edges of a cell, from the ways that files state them. */
public final class CellShape {
  private CellShape() {}

  /** Takes a, b, c, α, β and γ in degrees, and puts a along x and b in the xy plane. */
  public static List<Vector3> edges(double... shape) {
    double cosGamma = cos(shape[5]);
    double sinGamma = Math.sqrt(1 - cosGamma * cosGamma);
    double x = cos(shape[4]);
    double y = (cos(shape[3]) - x * cosGamma) / sinGamma;
    return List.of(
        new Vector3(shape[0], 0, 0),
        new Vector3(cosGamma, sinGamma, 0).times(shape[1]),
        new Vector3(x, y, Math.sqrt(1 - x * x - y * y)).times(shape[2]));
  }

  private static double cos(double degrees) {
    return degrees == 90 ? 0 : Math.cos(Math.toRadians(degrees));
  }

  /**
   * Tells whether the atoms that come with a crystal's cell fill it. In any space group but P 1
   * they are only the asymmetric unit, and a cube of edge 1 stands for no crystal at all.
   */
  public static boolean isFilledByAtoms(double[] shape, String spaceGroup) {
    boolean sized = shape[0] > 1 && shape[1] > 1 && shape[2] > 1;
    String group = spaceGroup.replace(" ", "");
    return sized && (group.isEmpty() || group.equalsIgnoreCase("P1"));
  }

  /** Returns the shortest image of an offset that is short beside the cell, and else any image. */
  public static Vector3 wrapped(Cell cell, Vector3 offset) {
    Vector3 rest = offset;
    rest = cell.periodicA() ? wrapped(rest, cell.a(), cell.b().cross(cell.c())) : rest;
    rest = cell.periodicB() ? wrapped(rest, cell.b(), cell.c().cross(cell.a())) : rest;
    return cell.periodicC() ? wrapped(rest, cell.c(), cell.a().cross(cell.b())) : rest;
  }

  private static Vector3 wrapped(Vector3 offset, Vector3 edge, Vector3 normal) {
    Vector3 across = edge.dot(normal) == 0 ? edge : normal;
    return offset.minus(edge.times(Math.rint(offset.dot(across) / edge.dot(across))));
  }

  public static Vector3 cartesian(List<Vector3> edges, Vector3 fractions) {
    return edges
        .get(0)
        .times(fractions.x())
        .plus(edges.get(1).times(fractions.y()))
        .plus(edges.get(2).times(fractions.z()));
  }

  /** Returns the vectors whose x, y and z follow one another in an array. */
  public static List<Vector3> vectors(double... xyz) {
    return IntStream.range(0, xyz.length / 3).mapToObj(k -> Rows.vector(xyz, k)).toList();
  }

  /** Returns the matrix of a motion that is given as three rows, each of which ends in a shift. */
  public static Matrix3 linearPart(double[][] rows) {
    return Matrix3.of(Stream.of(rows).map(row -> Arrays.copyOf(row, 3)).toArray(double[][]::new));
  }
}
