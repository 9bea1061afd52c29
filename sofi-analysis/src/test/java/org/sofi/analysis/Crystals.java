package org.sofi.analysis;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/** Primitive cells with nearest neighbours about 2.5 apart, and their supercells. */
final class Crystals {
  private Crystals() {}

  static Structure named(String name) {
    return switch (name) {
      case "fcc" -> cell("0,1.8,1.8", "1.8,0,1.8", "1.8,1.8,0", "Cu 0 0 0");
      case "bcc" -> cell("-1.43,1.43,1.43", "1.43,-1.43,1.43", "1.43,1.43,-1.43", "Fe 0 0 0");
      case "cubic" -> cell("2.5,0,0", "0,2.5,0", "0,0,2.5", "Po 0 0 0");
      case "perovskite" ->
          cell(
              "3.9,0,0",
              "0,3.9,0",
              "0,0,3.9",
              "Sr 0 0 0",
              "Ti 1.95 1.95 1.95",
              "O 0 1.95 1.95",
              "O 1.95 0 1.95",
              "O 1.95 1.95 0");
      case "hcp" ->
          cell("2.5,0,0", "1.25,2.1650635,0", "0,0,4.07", "Co 0 0 0", "Co 1.25 0.7216878 2.035");
      case "diamond" ->
          cell("0,2.7,2.7", "2.7,0,2.7", "2.7,2.7,0", "Si 0 0 0", "Si 1.35 1.35 1.35");
      case "lonsdaleite" ->
          cell(
              "3.84,0,0",
              "1.92,3.3255376,0",
              "0,0,6.2707",
              "Si 0 0 0",
              "Si 0 0 2.3515",
              "Si 1.92 1.1085125 3.13535",
              "Si 1.92 1.1085125 5.48685");
      case "salt" -> cell("0,2.8,2.8", "2.8,0,2.8", "2.8,2.8,0", "Na 0 0 0", "Cl 2.8 0 0");
      case "sheet" -> cell("4.33,0,0", "2.165,3.74989,0", "0,0,0", "C 0 0 0", "C 2.165 1.249963 0");
      case "tin" ->
          cell(
              "-2.91,2.91,1.59",
              "2.91,-2.91,1.59",
              "2.91,2.91,-1.59",
              "Sn 0 0 0",
              "Sn 0 2.91 0.795");
      case "chain" -> cell("2.5,0,0", "0,0,0", "0,0,0", "C 0 0 0");
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** An edge of zero is not periodic. */
  private static Structure cell(String a, String b, String c, String... sites) {
    return Molecules.of("C1", sites)
        .withCell(cell(Vector3.parse(a), Vector3.parse(b), Vector3.parse(c)));
  }

  static Cell cell(Vector3 a, Vector3 b, Vector3 c) {
    return new Cell(a, b, c, a.norm() > 0, b.norm() > 0, c.norm() > 0);
  }

  static Structure repeated(String name, int times) {
    Structure unit = named(name);
    Cell cell = unit.cell().orElseThrow();
    List<String> species = new ArrayList<>();
    List<Vector3> positions = new ArrayList<>();
    for (int k = 0; k < times * times * times * unit.size(); k++) {
      int[] at = {k % times, k / times % times, k / times / times % times};
      int atom = k / times / times / times;
      if (at[2] > 0 && !cell.periodicC()) {
        continue;
      }
      species.add(unit.species(atom));
      positions.add(
          unit.position(atom)
              .plus(cell.a().times(at[0]))
              .plus(cell.b().times(at[1]))
              .plus(cell.c().times(at[2])));
    }
    return Structure.of(species, positions)
        .withCell(cell(cell.a().times(times), cell.b().times(times), cell.c().times(times)));
  }
}
