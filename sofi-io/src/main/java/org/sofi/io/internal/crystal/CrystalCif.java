package org.sofi.io.internal.crystal;

import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.cif.CifTable;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBody;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Line;

/**
 * A data block of the core CIF dictionary. With fractional coordinates it gives the whole cell, and
 * with only Cartesian ones the atoms as they are listed.
 */
public final class CrystalCif implements FrameBody {
  static final String TOO_SMALL =
      "the cell is too small for its sites; its lengths must be in angstrom";

  /** In cubic ångströms. No matter is denser. */
  private static final double LEAST_VOLUME_PER_ATOM = 0.1;

  /** In ångström. It bounds the periodic images that are within a bond of an atom. */
  private static final double LEAST_HEIGHT = 0.5;

  /** In cells. Farther out, the bins of the grid would overflow. */
  private static final double FARTHEST_SITE = 1e5;

  private final CifBlock items;

  public CrystalCif(CifBlock block) {
    this.items = block;
  }

  @Override
  public void parse(FrameBuilder frame) {
    String common = items.value("chemical_name_common", "chemical_name_mineral");
    frame.title = common.isEmpty() ? items.name() : common.replaceAll("\\s+", " ");
    boolean hasCell = !items.value("cell_length_a", "cell_length_b", "cell_length_c").isEmpty();
    boolean fractional =
        items.value("atom_site_cartn_x").isEmpty()
            || (hasCell && !items.values("atom_site_fract_x").isEmpty());
    SiteTable table =
        new SiteTable(items, fractional ? "atom_site_fract_@" : "atom_site_cartn_@", frame);
    List<CrystalSite> sites = table.sites;
    // Open Babel writes a molecule with no cell under the names of fractional coordinates.
    boolean mislabelled =
        fractional
            && !hasCell
            && sites.stream()
                .anyMatch(site -> site.position().distanceTo(sites.get(0).position()) > 1)
            && new SpaceGroup(items).isP1();
    if (mislabelled) {
      frame.warn("the file gives no cell, so its fractional coordinates are taken as Cartesian");
    }
    if (fractional && !mislabelled) {
      fillCell(table, frame);
      return;
    }
    sites.forEach(site -> frame.add(frame.species(site.element(), site.label()), site.position()));
    table.requireWhole(new StatedFormula(items, List.of()));
    table.elements.report(List.of(), frame);
    if (!new SpaceGroup(items).isP1()) {
      frame.note("the coordinates are Cartesian, so the space group is not expanded");
    }
  }

  private void fillCell(SiteTable table, FrameBuilder frame) {
    List<CrystalSite> sites = table.sites;
    double[] shape = shape(frame);
    List<Vector3> edges = CellShape.edges(shape);
    if (!edges.stream().allMatch(Vector3::isFinite)) {
      throw frame.error("no cell has the angles that are given");
    }
    frame.periodicCell(frame.line(), edges);
    List<SpaceOperation> operations = new SpaceGroup(items).operations(shape, frame);
    if ((long) sites.size() * operations.size() > Structure.MAX_ATOMS) {
      throw frame.error("the images of the sites are " + Line.TOO_MANY_ATOMS);
    }
    if (edges.get(0).cross(edges.get(1)).dot(edges.get(2)) < LEAST_VOLUME_PER_ATOM * sites.size()
        || IntStream.range(0, 3).anyMatch(axis -> CellGrid.height(edges, axis) < LEAST_HEIGHT)) {
      throw frame.error(TOO_SMALL);
    }
    if (sites.stream().anyMatch(site -> site.position().norm() > FARTHEST_SITE)) {
      throw frame.error("a site is more than 100,000 cells from the origin");
    }
    CellFilling cell = new CellFilling(sites, operations, edges, frame);
    StatedFormula formula = new StatedFormula(items, cell.atoms);
    if (!formula.lackingElements().isEmpty() && sites.stream().anyMatch(CrystalSite::isPartial)) {
      // Some files divide an occupancy by the order of the site's symmetry, as SHELX does inside.
      CellFilling fuller =
          new CellFilling(cell.withSpecialPositionsFull(), operations, edges, frame);
      StatedFormula other = new StatedFormula(items, fuller.atoms);
      if (other.lackingElements().size() < formula.lackingElements().size()
          && !other.isExceeded()) {
        cell = fuller;
        formula = other;
      }
    }
    table.requireWhole(formula);
    table.elements.report(formula.lackingElements(), frame);
    if (formula.isExceeded() || sites.stream().anyMatch(CrystalSite::isDisordered)) {
      Rivals.find(cell.atoms, edges, frame);
      Disorder disorder = new Disorder(cell);
      disorder.resolve(formula.isExceeded());
      disorder.report(frame);
    }
    add(cell.atoms.stream().filter(atom -> atom.isKept).toList(), edges, frame);
  }

  private static void add(List<CellAtom> atoms, List<Vector3> edges, FrameBuilder frame) {
    for (CellAtom atom : atoms) {
      frame.add(
          frame.species(atom.site.element(), atom.site.label()),
          CellShape.cartesian(edges, atom.position));
    }
    frame.texts(
        Structure.CRYSTAL_SITE,
        atoms.stream().map(atom -> atom.site.label()).toArray(String[]::new));
    if (atoms.stream().anyMatch(atom -> atom.isUnresolved)) {
      frame.numbers(
          Structure.UNRESOLVED,
          atoms.stream().mapToDouble(atom -> atom.isUnresolved ? 1 : 0).toArray());
    }
  }

  /** An angle that is not given is 90°, as the dictionary says. */
  private double[] shape(FrameBuilder frame) {
    double[] shape = new double[CifBlock.CELL_SHAPE.size()];
    for (int k = 0; k < shape.length; k++) {
      String item = "cell_" + CifBlock.CELL_SHAPE.get(k);
      String text = items.value(item);
      if (items.values(item).stream().map(CifTable::number).distinct().count() > 1) {
        throw frame.error("the data block has two values for _" + item);
      }
      shape[k] = text.isEmpty() && k >= 3 ? 90 : CifTable.number(text);
      if (!(shape[k] > 0 && shape[k] < 1e9)) {
        throw frame.error(
            "expected a positive number for _" + item + ", found " + CifTable.shown(text));
      }
    }
    return shape;
  }
}
