package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;

/**
 * Turns rows of internal coordinates, among which may be Cartesian ones, into positions. Each atom
 * is placed in the frame of its three reference atoms, so the cost is linear.
 */
final class ZMatrix {
  /** Stands for the species of a row that is an edge of the cell. */
  static final String EDGE = "Tv";

  /** References that bend less than this sine lie on a line, and define no dihedral angle. */
  private static final double STRAIGHT = 1e-6;

  /**
   * One atom.
   *
   * @param references the rows, from 1, to which the values refer; none for x, y and z
   * @param values a length and up to two angles in degrees, or x, y and z
   * @param side 0 if the second angle is a dihedral; else it is a bond angle with the third
   *     reference, and this is the sign of the triple product that picks one of the two solutions
   */
  record Row(long line, String species, List<Integer> references, List<Double> values, int side) {}

  private final FrameBuilder frame;
  private final Vector3 firstAxis;
  private final Vector3 secondAxis;
  private final List<Row> rows;
  private final List<@Nullable Vector3> positions = new ArrayList<>();

  private ZMatrix(FrameBuilder frame, List<Row> rows, Vector3 firstAxis, Vector3 secondAxis) {
    this.frame = frame;
    this.rows = rows;
    this.firstAxis = firstAxis;
    this.secondAxis = secondAxis;
  }

  /** Puts the second atom along z and the third in the xz plane, as Gaussian does. */
  static void addAlongZ(List<Row> rows, FrameBuilder frame) {
    new ZMatrix(frame, rows, Vector3.Z, Vector3.X).addAll();
  }

  /** Puts the second atom along x and the third in the xy plane, as MOPAC does. */
  static void addAlongX(List<Row> rows, FrameBuilder frame) {
    new ZMatrix(frame, rows, Vector3.X, Vector3.Y).addAll();
  }

  /** An edge of the cell in internal coordinates starts at the atom that it refers to. */
  private void addAll() {
    // Cartesian rows come first, since MOPAC lets an atom refer to a later one of them.
    for (Row row : rows) {
      List<Double> xyz = row.values;
      positions.add(
          row.references.isEmpty() ? new Vector3(xyz.get(0), xyz.get(1), xyz.get(2)) : null);
    }
    List<Vector3> edges = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      Vector3 known = positions.get(index);
      Vector3 position = known == null ? place(row, index) : known;
      positions.set(index, position);
      if (row.species.equals(EDGE)) {
        edges.add(known == null ? position.minus(reference(row, 0)) : position);
      } else {
        frame.add(row.species, position);
      }
    }
    frame.periodicCell(rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line, edges);
  }

  private Vector3 place(Row row, int index) {
    int count = row.references.size();
    if (count < Math.min(index, 3) || row.references.stream().distinct().count() < count) {
      throw frame.error(
          row.line, "expected " + Math.min(index, 3) + " different atoms to refer to");
    }
    double length = row.values.get(0);
    if (length < 0) {
      throw frame.error(row.line, "a bond length cannot be negative, found " + length);
    }
    Vector3 bonded = reference(row, 0);
    if (count == 1) {
      return bonded.plus(firstAxis.times(length));
    }
    Vector3 axis = direction(row, bonded, reference(row, 1));
    double angle = Math.toRadians(row.values.get(1));
    Vector3 across =
        Math.abs(Math.sin(angle)) < STRAIGHT * STRAIGHT
            ? Vector3.ZERO
            : count == 2 ? anyAcross(axis) : across(row, index, axis, angle);
    return bonded
        .plus(axis.times(length * Math.cos(angle)))
        .plus(across.times(length * Math.sin(angle)));
  }

  /**
   * Returns the direction in which the atom leaves the line from its first to its second reference.
   */
  private Vector3 across(Row row, int index, Vector3 axis, double angle) {
    Vector3 third = direction(row, reference(row, row.side == 0 ? 1 : 0), reference(row, 2));
    Vector3 inPlane = third.across(axis);
    if (inPlane.norm() < STRAIGHT && Math.abs(Math.sin(angle)) > STRAIGHT) {
      requireAllOnLine(row, index, axis);
    }
    Vector3 zero = inPlane.norm() < STRAIGHT ? anyAcross(axis) : inPlane.unit();
    double turn = Math.toRadians(row.values.get(2));
    if (row.side != 0) {
      double cosine =
          (Math.cos(turn) - Math.cos(angle) * third.dot(axis)) / (Math.sin(angle) * inPlane.norm());
      // Three angles that are meant to be in one plane add up only to their printed decimals.
      if (!(Math.abs(cosine) < 1 + 1e-4)) {
        throw frame.error(row.line, "no position has both of these bond angles");
      }
      turn = -row.side * Math.acos(Math.max(-1, Math.min(1, cosine)));
    }
    return zero.times(Math.cos(turn)).plus(zero.cross(axis).times(Math.sin(turn)));
  }

  /** While all atoms lie on one line, any plane through it serves as well as another. */
  private void requireAllOnLine(Row row, int index, Vector3 axis) {
    Vector3 origin = reference(row, 0);
    for (Vector3 position : positions.subList(0, index)) {
      if (position != null && position.minus(origin).across(axis).norm() > 100 * STRAIGHT) {
        throw frame.error(
            row.line,
            "the three atoms referred to are on a line, so they define no dihedral angle");
      }
    }
  }

  private Vector3 anyAcross(Vector3 axis) {
    Vector3 across = secondAxis.across(axis);
    return (across.norm() > STRAIGHT ? across : firstAxis.across(axis)).unit();
  }

  private Vector3 direction(Row row, Vector3 from, Vector3 to) {
    double distance = from.distanceTo(to);
    if (!(distance > STRAIGHT && distance < 1 / (STRAIGHT * STRAIGHT))) {
      throw frame.error(
          row.line, "two of the atoms referred to are at one point, or absurdly far apart");
    }
    return to.minus(from).unit();
  }

  private Vector3 reference(Row row, int which) {
    int number = row.references.get(which);
    Vector3 position = number >= 1 && number <= rows.size() ? positions.get(number - 1) : null;
    if (position == null) {
      throw frame.error(
          row.line, "the row refers to atom " + number + ", which is not placed before it");
    }
    return position;
  }
}
