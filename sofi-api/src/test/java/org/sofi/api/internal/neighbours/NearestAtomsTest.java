package org.sofi.api.internal.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

class NearestAtomsTest {
  @Test
  void aUnitCellListsItsFirstShellsAndNotThousandsOfCopies() {
    Structure cubic =
        Structure.of(List.of("Po"), List.of(Vector3.ZERO))
            .withCell(Cell.periodic(Vector3.X, Vector3.Y, Vector3.Z));
    NeighbourList list = new NeighbourList();
    new NearestAtoms(cubic, 14, 0).nearby(0, list);
    assertThat(list.size()).isBetween(18, 32);
    assertThat(list.distance(5)).isCloseTo(1, within(1e-12));
    assertThat(list.distance(6)).isCloseTo(Math.sqrt(2), within(1e-12));
  }
}
