package org.sofi.analysis.internal.local;

import org.sofi.api.StructureType;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.api.internal.neighbours.NeighbourList;

/** The neighbours of one atom, and its structure type. A thread moves its own from atom to atom. */
final class Surroundings {
  /**
   * Simple cubic has its second shell at 1.41 bonds. About the octahedra of oxides it is at 1.7.
   */
  private static final double SECOND_SHELL = 1.55;

  /** A bond is staggered or eclipsed if its dihedral angles are within 20° of that. */
  private static final double LEAST_COSINE = 0.5;

  final NeighbourList shell = new NeighbourList();
  final TemplateFit fit = new TemplateFit(shell);

  private final NearestAtoms nearest;
  private final NeighbourList outerShell = new NeighbourList();
  private final TemplateFit outerFit = new TemplateFit(outerShell);

  Surroundings(NearestAtoms nearest) {
    this.nearest = nearest;
  }

  void moveTo(int atom) {
    nearest.nearby(atom, shell);
    fit.fit();
  }

  StructureType type() {
    StructureType type = fit.isFound() ? fit.template().type : StructureType.OTHER;
    return switch (type) {
      case DIAMOND -> diamondStacking();
      case SC -> hasSecondShell() ? type : StructureType.OTHER;
      default -> type;
    };
  }

  private boolean hasSecondShell() {
    return shell.countWithin(SECOND_SHELL * fit.bond()) >= TemplateFit.NEIGHBOURS;
  }

  /** All four bonds are staggered in cubic diamond. In hexagonal diamond one is eclipsed. */
  private StructureType diamondStacking() {
    int eclipsed = 0;
    for (int vertex = 0; vertex < 4; vertex++) {
      nearest.nearby(shell.atom(fit.rank(vertex)), outerShell);
      double cosine = outerFit.fitTetrahedron() ? torsion(vertex) : 0;
      if (!(Math.abs(cosine) > LEAST_COSINE)) {
        return StructureType.OTHER;
      }
      eclipsed += cosine > 0 ? 1 : 0;
    }
    return switch (eclipsed) {
      case 0 -> StructureType.DIAMOND;
      case 1 -> StructureType.HEX_DIAMOND;
      default -> StructureType.OTHER;
    };
  }

  /**
   * Returns cos 3φ, for the dihedral angle φ between the fitted tetrahedra at the ends of a bond,
   * or 0 if the far one has no vertex that points back.
   */
  private double torsion(int vertex) {
    Vector3[] corners = Template.TETRAHEDRON.vertices;
    Vector3 bond = shell.offset(fit.rank(vertex));
    for (int back = 0; back < 4; back++) {
      if (outerShell.offset(outerFit.rank(back)).plus(bond).norm() < 1e-6 * fit.bond()) {
        Vector3 near = fit.rotation().apply(corners[vertex ^ 1].across(corners[vertex]));
        Vector3 far = outerFit.rotation().apply(corners[back ^ 1].across(corners[back]));
        Vector3 axis = bond.unit();
        double cosine = near.across(axis).unit().dot(far.across(axis).unit());
        return cosine * (4 * cosine * cosine - 3);
      }
    }
    return 0;
  }
}
