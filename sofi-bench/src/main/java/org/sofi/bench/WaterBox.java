package org.sofi.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sofi.analysis.MoleculeSet;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/** Splits a periodic box of water into whole molecules, by its size. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WaterBox extends Brief {
  /** Gives the density of the liquid. */
  private static final double SPACING = 3.1;

  private static final List<Vector3> WATER =
      List.of(Vector3.ZERO, new Vector3(0, 0.757, -0.586), new Vector3(0, -0.757, -0.586));

  @Param("100000")
  public int atoms;

  private Structure box;

  @Setup
  public void prepare() {
    int side = Math.max(1, (int) Math.round(Math.cbrt(atoms / 3.0)));
    double edge = side * SPACING;
    List<String> species = new ArrayList<>();
    List<Vector3> positions = new ArrayList<>();
    for (int k = 0; k < side * side * side; k++) {
      int row = k / side % side;
      int layer = k / side / side;
      for (Vector3 offset : WATER) {
        Vector3 at = new Vector3(k % side, row, layer).times(SPACING).plus(offset);
        species.add(offset.equals(Vector3.ZERO) ? "O" : "H");
        positions.add(new Vector3(at.x(), (at.y() + edge) % edge, (at.z() + edge) % edge));
      }
    }
    box =
        Structure.of(species, positions)
            .withCell(
                Cell.periodic(Vector3.X.times(edge), Vector3.Y.times(edge), Vector3.Z.times(edge)));
  }

  @Benchmark
  public long split() {
    long waters =
        MoleculeSet.of(box).all().stream().filter(one -> one.structure().size() == 3).count();
    expect(box.size() / 3L, waters);
    return waters;
  }
}
