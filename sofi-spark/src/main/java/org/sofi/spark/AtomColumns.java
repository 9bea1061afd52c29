package org.sofi.spark;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Cell;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** A structure from the values of its columns. A value that is wrong is a SofiException. */
final class AtomColumns {
  private AtomColumns() {}

  static Structure structure(
      @Nullable Object species, @Nullable Object positions, @Nullable Object cell) {
    String[] names =
        list(species, "species").stream()
            .map(name -> name == null ? "" : name.toString())
            .toArray(String[]::new);
    Structure structure = Structure.of(names, rows(positions, "positions"));
    return cell == null ? structure : structure.withCell(cell(rows(cell, "cell")));
  }

  /** The column has a row for each edge, which is zero or missing where nothing repeats. */
  private static Cell cell(double[][] rows) {
    List<Vector3> edges = new ArrayList<>(List.of(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO));
    for (int k = 0; k < rows.length; k++) {
      if (k == 3 || rows[k].length != 3) {
        throw new SofiException("cell: expected at most 3 edges of 3 numbers");
      }
      edges.set(k, new Vector3(rows[k][0], rows[k][1], rows[k][2]));
    }
    Vector3 a = edges.get(0);
    Vector3 b = edges.get(1);
    Vector3 c = edges.get(2);
    return new Cell(a, b, c, a.norm() != 0, b.norm() != 0, c.norm() != 0);
  }

  private static double[][] rows(@Nullable Object value, String column) {
    return list(value, column).stream().map(row -> numbers(row, column)).toArray(double[][]::new);
  }

  /** Spark casts nothing for a Java function, and a literal such as 0.75 is a decimal. */
  private static double[] numbers(@Nullable Object row, String column) {
    return list(row, "a row of " + column).stream()
        .mapToDouble(
            value -> {
              if (value instanceof Number number) {
                return number.doubleValue();
              }
              throw new SofiException(column + ": expected a number, found " + value);
            })
        .toArray();
  }

  private static List<?> list(@Nullable Object value, String column) {
    if (value instanceof Seq<?> sequence) {
      return CollectionConverters.asJava(sequence);
    }
    throw new SofiException(column + ": expected an array, found " + value);
  }
}
