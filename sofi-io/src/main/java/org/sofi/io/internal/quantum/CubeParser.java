package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** A cube file: two titles, the count with the grid's origin, the grid's three axes, the atoms. */
public final class CubeParser {
  private static final int TITLES = 2;

  private record Atom(double number, double charge, Vector3 position) {}

  /** Returns the index of the line with the count, or -1. Blank titles may have been lost. */
  public static int countLine(FileHead head) {
    int first = head.firstText();
    for (int line = first + TITLES; line >= first; line--) {
      boolean fits =
          isWholeNumberAnd(head.fields(line), 3) || isWholeNumberAnd(head.fields(line), 4);
      for (int axis = 1; axis <= 3; axis++) {
        fits = fits && isWholeNumberAnd(head.fields(line + axis), 3);
      }
      if (fits && isWholeNumberAnd(head.fields(line + 4), 4)) {
        return line;
      }
    }
    return -1;
  }

  private static boolean isWholeNumberAnd(Fields row, int reals) {
    return row.count == 1 + reals && row.areReal(1, reals) && row.word(0).matches("-?\\d{1,9}");
  }

  private CubeParser() {}

  public static Geometry read(LineSource in) {
    int countLine = countLine(new FileHead(in.head(TITLES + 5)));
    String title = "";
    for (int line = 0; line < (countLine < 0 ? TITLES : countLine) && in.next(); line++) {
      title = title.isEmpty() ? in.text().strip() : title;
    }
    in.nextWhole("the number of atoms");
    Geometry geometry = new Geometry(in.source, in.number);
    geometry.title = title;
    // A negative count says that a list of orbitals follows the atoms.
    in.replace(in.text().replaceFirst("^\\s*+-", ""));
    int count = in.count(0);
    double unit = FrameBuilder.BOHR;
    for (int axis = 0; axis < 3; axis++) {
      in.nextWhole("an axis of the grid");
      if (in.real(0, "the number of points along an axis") < 0 && axis == 0) {
        unit = 1;
        geometry.notes.add("read as ångström, since the grid's number of points is negative");
      }
    }
    List<Atom> atoms = new ArrayList<>();
    while (atoms.size() < count) {
      in.nextWhole(count + " atoms");
      in.partTouchingNumbers();
      if (in.fields().natural(0) < 0) {
        throw in.expected("an atomic number, a charge and 3 coordinates");
      }
      atoms.add(new Atom(in.fields().real(0), in.fields().real(1), in.vector(2).times(unit)));
    }
    // The column may hold zeros or partial charges. Only among nuclear charges is 0 a ghost.
    boolean hasCharges =
        atoms.stream().anyMatch(atom -> atom.charge >= 1)
            && atoms.stream().allMatch(atom -> atom.charge >= 0);
    for (Atom atom : atoms) {
      boolean isGhost = hasCharges && atom.charge == 0;
      geometry.add(isGhost ? AtomLabels.DUMMY : AtomLabels.ofNumber(atom.number), atom.position);
    }
    return geometry;
  }
}
