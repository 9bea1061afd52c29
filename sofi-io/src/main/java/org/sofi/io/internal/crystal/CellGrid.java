package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;

/** The atoms of a cell, in bins that make finding those nearby cheap. */
final class CellGrid {
  private static final int MOST_BINS = 1000;

  private final List<Vector3> edges;
  private final double reach;
  private final int[] counts = new int[3];

  /** How many bins the reach spans along each edge. */
  private final int[] spans = new int[3];

  private final Map<Integer, List<CellAtom>> bins = new HashMap<>();

  CellGrid(List<Vector3> edges, double reach) {
    this.edges = edges;
    this.reach = reach;
    for (int axis = 0; axis < 3; axis++) {
      double height = height(edges, axis);
      counts[axis] = Math.max(1, (int) Math.min(MOST_BINS, height / reach));
      spans[axis] = (int) Math.ceil(reach * counts[axis] / height);
    }
  }

  /** Returns the distance between the two faces that an edge joins. */
  static double height(List<Vector3> edges, int axis) {
    Vector3 normal = edges.get((axis + 1) % 3).cross(edges.get((axis + 2) % 3));
    return Math.abs(edges.get(axis).dot(normal)) / normal.norm();
  }

  static Vector3 inCell(Vector3 point) {
    return point.minus(
        new Vector3(Math.floor(point.x()), Math.floor(point.y()), Math.floor(point.z())));
  }

  void add(CellAtom atom) {
    int[] at = place(atom.position);
    bins.computeIfAbsent(bin(at[0], at[1], at[2]), key -> new ArrayList<>()).add(atom);
  }

  /** Returns every periodic image of an atom that is within the reach of a fractional position. */
  List<CellAtom.Contact> near(Vector3 point) {
    List<CellAtom.Contact> found = new ArrayList<>();
    int[] at = place(point);
    for (int i = at[0] - spans[0]; i <= at[0] + spans[0]; i++) {
      for (int j = at[1] - spans[1]; j <= at[1] + spans[1]; j++) {
        for (int k = at[2] - spans[2]; k <= at[2] + spans[2]; k++) {
          for (CellAtom atom : bins.getOrDefault(bin(i, j, k), List.of())) {
            int[] own = place(atom.position);
            Vector3 cells =
                new Vector3(cells(i - own[0], 0), cells(j - own[1], 1), cells(k - own[2], 2));
            Vector3 offset = CellShape.cartesian(edges, atom.position.plus(cells).minus(point));
            if (offset.norm() < reach) {
              found.add(new CellAtom.Contact(atom, offset));
            }
          }
        }
      }
    }
    return found;
  }

  private double cells(int binsApart, int axis) {
    return (double) binsApart / counts[axis];
  }

  /** The bins are numbered on through the neighbouring cells. */
  private int[] place(Vector3 point) {
    return new int[] {
      (int) Math.floor(point.x() * counts[0]),
      (int) Math.floor(point.y() * counts[1]),
      (int) Math.floor(point.z() * counts[2])
    };
  }

  private int bin(int i, int j, int k) {
    return (Math.floorMod(i, counts[0]) * MOST_BINS + Math.floorMod(j, counts[1])) * MOST_BINS
        + Math.floorMod(k, counts[2]);
  }
}
