package org.sofi.tasks.symmetry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sofi.analysis.LocalSymmetry;
import org.sofi.api.PointGroup;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * The point group and structure type of every atom.
 *
 * @param cutoff the radius that was given or picked
 * @param counts the number of atoms with each group, the commonest first
 * @param orders the number of operations of each of those groups; 0 if it is infinite
 * @param groups each atom's group
 * @param deviations the largest deviation in each atom's group
 * @param neighbours each atom's number of neighbours
 * @param tolerance the tolerance that was given or picked
 * @param warm whether the tolerance was widened for thermal motion
 * @param nearest the number of nearest atoms that was given or picked; none for a cutoff
 * @param typeCounts the number of atoms of each structure type, the commonest first
 * @param types each atom's structure type: fcc, hcp, bcc, ico, sc, diamond, hex-diamond or other
 */
public record LocalResult(
    double cutoff,
    Map<PointGroup, Integer> counts,
    Map<PointGroup, Integer> orders,
    List<PointGroup> groups,
    List<Double> deviations,
    List<Integer> neighbours,
    double tolerance,
    boolean warm,
    OptionalInt nearest,
    Map<String, Integer> typeCounts,
    List<String> types)
    implements Result {
  static LocalResult of(LocalSymmetry local, double givenTolerance) {
    Map<PointGroup, Integer> orders = new LinkedHashMap<>();
    Map<PointGroup, Integer> counts = local.counts();
    counts.keySet().forEach(group -> orders.put(group, group.order().orElse(0)));
    Map<String, Integer> typeCounts = new LinkedHashMap<>();
    local.typeCounts().forEach((type, count) -> typeCounts.put(type.toString(), count));
    return new LocalResult(
        local.cutoff(),
        counts,
        orders,
        local.groups(),
        Lazy.view(local.size(), local::deviation),
        Lazy.view(local.size(), local::neighbours),
        local.tolerance(),
        local.tolerance() > givenTolerance,
        local.nearest(),
        typeCounts,
        Lazy.view(local.size(), atom -> local.types().get(atom).toString()));
  }

  @Override
  public List<XyzWriter> structures(Input input) {
    return List.of(
        XyzFrames.of(input.structure(), input)
            .key("cutoff", Text.exact(cutoff))
            .column("group", groups.stream().map(PointGroup::name).toList())
            .column("order", groups.stream().mapToInt(group -> group.order().orElse(0)).toArray())
            .column("deviation", deviations.stream().mapToDouble(Double::doubleValue).toArray())
            .column("neighbours", neighbours.stream().mapToInt(Integer::intValue).toArray())
            .column("structure_type", types));
  }
}
