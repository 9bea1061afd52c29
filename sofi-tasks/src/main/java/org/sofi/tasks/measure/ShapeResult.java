package org.sofi.tasks.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Neighbour;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.match.shape.Coordination;
import org.sofi.match.shape.ShapeMeasure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;

/**
 * Coordination polyhedra, each compared with the ideal shapes.
 *
 * @param centres one for each central atom
 */
public record ShapeResult(List<Centre> centres) implements Result {
  /**
   * The polyhedron about one atom.
   *
   * @param atom its index in the frame
   * @param species its species
   * @param site in a crystal, the label of its site
   * @param neighbours the index in the frame of each vertex
   * @param distances from the centre to each vertex
   * @param nearest the label of the nearest shape; null if none has that many vertices
   * @param shapes the continuous shape measure from 0 to 100, by label and nearest first
   * @param groups the point group of each of those shapes
   * @param proved whether every measure is known to be the least
   */
  public record Centre(
      int atom,
      String species,
      Optional<String> site,
      List<Integer> neighbours,
      List<Double> distances,
      @Nullable String nearest,
      Map<String, Double> shapes,
      Map<String, PointGroup> groups,
      boolean proved,
      Coordination coordination)
      implements Data {
    static Centre of(Coordination found, Input input) {
      Map<String, Double> shapes = new LinkedHashMap<>();
      Map<String, PointGroup> groups = new LinkedHashMap<>();
      for (ShapeMeasure measure : found.measures()) {
        shapes.put(measure.shape().label(), measure.value());
        groups.put(measure.shape().label(), measure.shape().group());
      }
      Structure atoms = input.structure();
      return new Centre(
          input.indexInFrame(found.atom()),
          atoms.originalSpecies(found.atom()),
          Optional.ofNullable(atoms.texts().get(Structure.CRYSTAL_SITE))
              .map(sites -> sites.get(found.atom())),
          found.neighbours().stream().map(each -> input.indexInFrame(each.atom())).toList(),
          found.neighbours().stream().map(Neighbour::distance).toList(),
          shapes.keySet().stream().findFirst().orElse(null),
          shapes,
          groups,
          found.measures().stream().allMatch(ShapeMeasure::isProved),
          found);
    }
  }

  private record Row(
      int atom,
      String species,
      Optional<String> site,
      int neighbours,
      Optional<String> shape,
      Optional<Double> measure,
      Optional<Boolean> proved)
      implements Data {
    Row(Centre centre, Optional<ShapeMeasure> measure) {
      this(
          centre.atom,
          centre.species,
          centre.site,
          centre.neighbours.size(),
          measure.map(one -> one.shape().label()),
          measure.map(ShapeMeasure::value),
          measure.map(ShapeMeasure::isProved));
    }
  }

  @Override
  public List<? extends Data> rows() {
    List<Row> rows = new ArrayList<>();
    for (Centre centre : centres) {
      if (centre.shapes.isEmpty()) {
        rows.add(new Row(centre, Optional.empty()));
      }
      centre
          .coordination
          .measures()
          .forEach(measure -> rows.add(new Row(centre, Optional.of(measure))));
    }
    return rows;
  }
}
