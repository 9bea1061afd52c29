package org.sofi.io.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sofi.api.Vector3;
import org.sofi.io.internal.element.TypeElements;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.text.Fields;

/** The section ITEM: ATOMS of a LAMMPS dump, whose columns its first line names. */
final class LammpsAtoms {
  /** Unwrapped coordinates come first, as they keep a molecule in one piece. */
  private static final List<String> POSITIONS = List.of("u", "", "su", "s");

  private static final Map<String, String> VECTOR_NAMES =
      Map.of("v", "velocity", "f", "force", "mu", "dipole", "sp", "spin");

  private final FrameLines in;
  private final FrameBuilder frame;
  private final LammpsBox box;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<int[]> vectorColumns = new ArrayList<>();
  private final List<List<Vector3>> vectors = new ArrayList<>();
  private final Map<String, String> types = new HashMap<>();
  private final Map<String, Integer> firstAtoms = new LinkedHashMap<>();
  private final int width;

  LammpsAtoms(FrameLines in, FrameBuilder frame, LammpsBox box) {
    this.in = in;
    this.frame = frame;
    this.box = box;
    Fields header = in.fields();
    width = header.count - 2;
    for (int column = 0; column < width; column++) {
      columns.putIfAbsent(header.word(column + 2), column);
    }
    for (int column = 0; column < width; column++) {
      addVector(header.word(column + 2));
    }
  }

  private int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  /** A vector is three columns such as vx, vy and vz, or just three such as c_a[1] to c_a[3]. */
  private void addVector(String name) {
    boolean indexed = name.endsWith("[1]");
    String stem = name.substring(0, Math.max(0, name.length() - (indexed ? 3 : 1)));
    int[] three =
        indexed
            ? new int[] {column(name), column(stem + "[2]"), column(stem + "[3]")}
            : new int[] {column(stem + "x"), column(stem + "y"), column(stem + "z")};
    boolean named =
        indexed
            ? column(stem + "[4]") < 0
            : name.endsWith("x") && !stem.isEmpty() && !stem.equals("i");
    if (named && three[1] >= 0 && three[2] >= 0) {
      vectorColumns.add(three);
      vectors.add(frame.vectors(VECTOR_NAMES.getOrDefault(stem, stem)));
    }
  }

  void read() {
    String kind =
        POSITIONS.stream()
            .filter(suffix -> column("x" + suffix) >= 0 && column("y" + suffix) >= 0)
            .findFirst()
            .orElseThrow(() -> in.expected("columns x y z, xs ys zs, xu yu zu or xsu ysu zsu"));
    int[] position = {column("x" + kind), column("y" + kind), column("z" + kind)};
    if (position[2] < 0) {
      frame.note("the dump has no z column, so its coordinates are 2D");
    }
    int element = column("element");
    int type = Math.max(column("typelabel"), column("type"));
    if (element < 0 && type < 0) {
      frame.note("the dump has no type or element column, so all atoms are taken as one species");
    }
    int id = column("id");
    int mass = column("mass");
    long[] ids = new long[16];
    double[] masses = new double[16];
    while (in.nextNonBlank()) {
      Fields row = row();
      ids = frame.size() < ids.length ? ids : Arrays.copyOf(ids, 2 * ids.length);
      ids[frame.size()] = id < 0 ? 0 : row.natural(id);
      masses = frame.size() < masses.length ? masses : Arrays.copyOf(masses, 2 * masses.length);
      masses[frame.size()] = mass < 0 ? Double.NaN : row.real(mass);
      Vector3 point = vector(position);
      frame.add(
          element >= 0 ? species(row, element, type) : type(row, type),
          kind.startsWith("s") ? box.cartesian(point) : point);
      for (int k = 0; k < vectors.size(); k++) {
        int[] three = vectorColumns.get(k);
        vectors.get(k).add(new Vector3(row.real(three[0]), row.real(three[1]), row.real(three[2])));
      }
    }
    if (Arrays.stream(masses, 0, frame.size()).allMatch(Double::isFinite)) {
      masses = Arrays.copyOf(masses, frame.size());
      frame.numbers("masses", masses);
      frame.nameIsotopes(masses);
    }
    TypeElements.warnOfShared(firstAtoms, frame);
    sort(ids, frame);
  }

  private String species(Fields row, int elementColumn, int typeColumn) {
    String element = frame.species(row.label(elementColumn));
    if (typeColumn < 0) {
      return element;
    }
    String type = type(row, typeColumn);
    firstAtoms.putIfAbsent(type, frame.size());
    return frame.species(element, type);
  }

  private Fields row() {
    if (in.fields().count < width || (in.fields().commasInDoubt && in.fields().count > width)) {
      throw in.expected("the " + width + " columns that ITEM: ATOMS lists");
    }
    return in.fields();
  }

  /** A type's number is no atomic number, and its label is kept as the user chose it. */
  private String type(Fields row, int column) {
    return column < 0 ? "1" : types.computeIfAbsent(row.word(column), name -> name);
  }

  private Vector3 vector(int[] three) {
    String what = "a finite number";
    return new Vector3(
        in.real(three[0], what),
        in.real(three[1], what),
        three[2] < 0 ? 0 : in.real(three[2], what));
  }

  /** LAMMPS lists the atoms in an order that changes from frame to frame. */
  static void sort(long[] ids, FrameBuilder frame) {
    int atoms = frame.size();
    if (IntStream.range(1, atoms).allMatch(atom -> ids[atom - 1] <= ids[atom])) {
      return;
    }
    long[] sorted = Arrays.copyOf(ids, atoms);
    Arrays.sort(sorted);
    for (int rank = 1; rank < atoms; rank++) {
      if (sorted[rank - 1] == sorted[rank]) {
        frame.note(
            "the ids of the atoms are not all different, so the atoms keep the file's order");
        return;
      }
    }
    int[] order = new int[atoms];
    for (int atom = 0; atom < atoms; atom++) {
      order[Arrays.binarySearch(sorted, ids[atom])] = atom;
    }
    frame.select(order);
  }
}
