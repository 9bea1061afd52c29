package org.sofi.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;

/**
 * The widest empty layer across each periodic edge of a cell. Cutting there makes a cluster whole.
 * The edges are those of the reduced lattice, so a skewed cell has the gaps of its upright twin.
 */
public final class Gaps {
  /** In ångström: wider than the layers of any crystal are apart along all three edges. */
  private static final double VACUUM = 4.5;

  /** A gap of so many spacings is vacuum in any unit. */
  private static final double WIDE = 3;

  /** A gap of fewer spacings lies between the planes of a lattice, however large that is. */
  private static final double NARROW = 1.25;

  /** Gaps that differ by less than this share of an edge are equally wide. */
  private static final double TIE = 1e-3;

  /** The middle of a gap, as a fraction of its edge, and its width as a length. */
  private record Gap(Vector3 edge, Vector3 dual, double middle, double width) {
    double cell(Vector3 position) {
      return Math.floor(position.dot(dual) - middle);
    }
  }

  private final Structure structure;
  private final List<Gap> gaps = new ArrayList<>();

  private Gaps(Structure structure) {
    this.structure = structure;
    Lattice lattice = Lattice.of(structure);
    for (int k = 0; k < lattice.edges().size(); k++) {
      gaps.add(widest(lattice.edges().get(k), lattice.duals().get(k)));
    }
  }

  public static Gaps in(Structure structure) {
    return new Gaps(structure);
  }

  /** Of equal gaps, takes the one below the lowest atom, so that nothing moves without need. */
  private Gap widest(Vector3 edge, Vector3 dual) {
    double[] fractions = new double[structure.size()];
    Arrays.setAll(fractions, atom -> structure.position(atom).dot(dual));
    double lowest = Arrays.stream(fractions).min().orElseThrow();
    Arrays.setAll(fractions, atom -> (fractions[atom] - lowest) % 1);
    Arrays.sort(fractions);
    double start = fractions[fractions.length - 1];
    double width = 1 - start;
    for (int k = 1; k < fractions.length; k++) {
      if (fractions[k] - fractions[k - 1] > width + TIE) {
        start = fractions[k - 1];
        width = fractions[k] - start;
      }
    }
    return new Gap(edge, dual, lowest + start + width / 2, width / dual.norm());
  }

  /** Tells whether there is vacuum along each periodic edge, so that the atoms are a cluster. */
  public boolean areVacuum() {
    double narrowest = gaps.stream().mapToDouble(Gap::width).min().orElse(Double.MAX_VALUE);
    if (structure.size() == 1) {
      return narrowest > VACUUM;
    }
    double spacing = Spacing.typical(structure);
    return narrowest > Math.max(NARROW * spacing, Math.min(VACUUM, WIDE * spacing));
  }

  /** Tells whether the atoms are listed in one piece, with no gap between them. */
  public boolean isWhole() {
    for (int atom = 1; atom < structure.size(); atom++) {
      if (!beside(structure.position(0), structure.position(atom))
          .equals(structure.position(atom))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the periodic image of a position that no gap parts from an anchor. */
  public Vector3 beside(Vector3 anchor, Vector3 position) {
    Vector3 image = position;
    for (Gap gap : gaps) {
      double cells = gap.cell(anchor) - gap.cell(position);
      image = cells == 0 ? image : image.plus(gap.edge.times(cells));
    }
    return image;
  }
}
