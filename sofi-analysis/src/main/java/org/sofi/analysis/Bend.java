package org.sofi.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Rows;

/**
 * The sharpest angle in a nearly straight row of atoms.
 *
 * @param atoms the species of the three neighbours, as in {@code O-C-O}
 */
record Bend(String atoms, double degrees) {
  /** Coordinates with two decimals can bend a straight row of bonds about this far. */
  private static final double STRAIGHT = 179;

  /** Returns the bend of atoms that lie along a line, unless it is only rounding. */
  static Optional<Bend> of(Structure structure, Vector3 line) {
    List<Integer> row = Rows.rising(structure.size(), atom -> structure.position(atom).dot(line));
    int last = row.size() - 1;
    // A long, smooth arc is nearly straight at each atom, but not between its ends.
    boolean arc =
        last > 1 && at(structure, row.get(0), row.get(last / 2), row.get(last)).degrees < STRAIGHT;
    return IntStream.range(1, last)
        .mapToObj(k -> at(structure, row.get(k - 1), row.get(k), row.get(k + 1)))
        .min(Comparator.comparingDouble(Bend::degrees))
        .filter(bend -> arc || bend.degrees < STRAIGHT);
  }

  private static Bend at(Structure structure, int before, int atom, int after) {
    Vector3 back = structure.position(before).minus(structure.position(atom)).unit();
    Vector3 on = structure.position(after).minus(structure.position(atom)).unit();
    return new Bend(
        String.join(
            "-", structure.species(before), structure.species(atom), structure.species(after)),
        Math.toDegrees(Math.atan2(back.cross(on).norm(), back.dot(on))));
  }
}
