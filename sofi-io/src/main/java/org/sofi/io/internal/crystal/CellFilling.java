package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Line;

/**
 * Fills a cell with every image of its sites, the alternatives of a disordered crystal included.
 */
final class CellFilling {
  /** Images of a site this near are one atom on a special position, in ångström. */
  private static final double SAME_POINT = 0.1;

  /** A full site has no alternatives, so there even this distance is due to rounding. */
  private static final double SAME_POINT_IF_FULL = 0.4;

  /** A site that is 1/n occupied may lie this near to its n images and still be split. */
  private static final double SAME_POINT_IF_SPLIT = 0.02;

  /** The listed sites where the file has them, and then each image of those. */
  final List<CellAtom> atoms = new ArrayList<>();

  /** For each row of the sites, its image by each operation. */
  final List<List<CellAtom>> images = new ArrayList<>();

  private final List<SpaceOperation> operations;
  private final List<Vector3> edges;
  private final CellGrid grid;
  private final Set<String> overlapping = new LinkedHashSet<>();

  CellFilling(
      List<CrystalSite> sites,
      List<SpaceOperation> operations,
      List<Vector3> edges,
      FrameBuilder frame) {
    this.operations = operations;
    this.edges = edges;
    this.grid = new CellGrid(edges, SAME_POINT);
    sites.forEach(site -> images.add(place(site, images.size())));
    atoms.sort(Comparator.comparingInt(atom -> atom.operations.nextSetBit(0)));
    frame.warnOf(
        overlapping,
        "left out sites that are fully occupied and yet lie on other atoms: %s; do the space group and its origin fit the coordinates?");
  }

  /** Returns no images for a full site that lies on another. Some files list an atom again. */
  private List<CellAtom> place(CrystalSite site, int row) {
    Vector3 position = onSpecialPosition(site);
    for (CellAtom.Contact contact : grid.near(position)) {
      CrystalSite other = contact.atom().site;
      if (!site.isDisordered() && !other.isDisordered()) {
        if (!other.element().equals(site.element())) {
          overlapping.add(Line.quote(site.label()));
        }
        return List.of();
      }
    }
    List<CellAtom> own = new ArrayList<>();
    for (SpaceOperation operation : operations) {
      Vector3 image = own.isEmpty() ? position : CellGrid.inCell(operation.apply(position));
      CellAtom atom =
          grid.near(image).stream()
              .filter(contact -> contact.offset().norm() < samePoint(site))
              .map(CellAtom.Contact::atom)
              .filter(other -> other.row == row)
              .findFirst()
              .orElseGet(() -> add(new CellAtom(site, row, image)));
      atom.operations.set(own.size());
      own.add(atom);
    }
    return own;
  }

  private static double samePoint(CrystalSite site) {
    if (!site.isPartial()) {
      return SAME_POINT_IF_FULL;
    }
    double images = Math.rint(1 / site.occupancy());
    return images > 1 && site.isSplitIn(images) ? SAME_POINT_IF_SPLIT : SAME_POINT;
  }

  /** Returns the sites, with those full that are 1/n occupied and have a symmetry of order n. */
  List<CrystalSite> withSpecialPositionsFull() {
    return atoms.stream()
        .filter(CellAtom::isListed)
        .map(
            atom ->
                atom.site.isSplitIn(atom.operations.cardinality()) ? atom.site.full() : atom.site)
        .toList();
  }

  private CellAtom add(CellAtom atom) {
    grid.add(atom);
    atoms.add(atom);
    return atom;
  }

  /** Moves a site to the mean of its images that are the same atom, so that they coincide. */
  private Vector3 onSpecialPosition(CrystalSite site) {
    double limit = samePoint(site);
    Vector3 sum = Vector3.ZERO;
    int count = 0;
    for (SpaceOperation operation : operations) {
      Vector3 step = operation.apply(site.position()).minus(site.position());
      step = step.minus(new Vector3(Math.rint(step.x()), Math.rint(step.y()), Math.rint(step.z())));
      if (CellShape.cartesian(edges, step).norm() < limit) {
        sum = sum.plus(step);
        count++;
      }
    }
    return count < 2 ? site.position() : site.position().plus(sum.times(1.0 / count));
  }
}
