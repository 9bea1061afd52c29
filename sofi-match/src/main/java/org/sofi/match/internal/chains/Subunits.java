package org.sofi.match.internal.chains;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sofi.api.Chain;
import org.sofi.api.Vector3;

/** The chains that count, in the input's order and relative to their common centre. */
public final class Subunits {
  private final List<Subunit> units = new ArrayList<>();
  private final Vector3 origin;

  public Subunits(List<Chain> chains, List<Entity> entities) {
    Vector3 sum = Vector3.ZERO;
    double weight = 0;
    for (int number = 0; number < entities.size(); number++) {
      Entity entity = entities.get(number);
      int[] core = entity.core();
      for (int member = 0; member < entity.size(); member++) {
        int index = entity.chain(member);
        Subunit unit =
            new Subunit(
                index, chains.get(index), number, entity.places(member), entity.residues(), core);
        units.add(unit);
        sum = sum.plus(unit.centre().times(unit.weight));
        weight += unit.weight;
      }
    }
    this.origin = sum.times(1 / weight);
    units.sort(Comparator.comparingInt(unit -> unit.chain));
    units.forEach(unit -> unit.moveTo(origin));
  }

  public int size() {
    return units.size();
  }

  public Subunit get(int number) {
    return units.get(number);
  }

  public Vector3 origin() {
    return origin;
  }
}
