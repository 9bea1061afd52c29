package org.sofi.tasks.symmetry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sofi.analysis.LocalSymmetry;
import org.sofi.api.PointGroup;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * The point group about every atom.
 *
 * @param cutoff the radius that was given or picked
 * @param counts the number of atoms with each group, the commonest first
 * @param orders the number of operations of each of those groups; 0 if it is infinite
 * @param groups each atom's group
 * @param deviations the largest deviation in each atom's group
 * @param neighbours each atom's number of neighbours
 * @param hints what tolerance to take, if few atoms agree on a group
 */
public record LocalResult(
    double cutoff,
    Map<PointGroup, Integer> counts,
    Map<PointGroup, Integer> orders,
    List<PointGroup> groups,
    List<Double> deviations,
    List<Integer> neighbours,
    List<Message> hints)
    implements Result {
  static LocalResult of(LocalSymmetry local, List<Message> hints) {
    Map<PointGroup, Integer> orders = new LinkedHashMap<>();
    local.counts().keySet().forEach(group -> orders.put(group, group.order().orElse(0)));
    return new LocalResult(
        local.cutoff(),
        local.counts(),
        orders,
        local.groups(),
        Lazy.view(local.size(), local::deviation),
        Lazy.view(local.size(), local::neighbours),
        hints);
  }

  /** Tells whether few atoms agree on a group, as in a warm crystal at a narrow tolerance. */
  public boolean isUnclear() {
    return LocalHints.isUnclear(counts, groups.size());
  }

  @Override
  public List<XyzWriter> structures(Input input) {
    return List.of(
        XyzFrames.of(input.structure(), input)
            .key("cutoff", Text.exact(cutoff))
            .column("group", groups.stream().map(PointGroup::name).toList())
            .column("order", groups.stream().mapToInt(group -> group.order().orElse(0)).toArray())
            .column("deviation", deviations.stream().mapToDouble(Double::doubleValue).toArray())
            .column("neighbours", neighbours.stream().mapToInt(Integer::intValue).toArray()));
  }
}
