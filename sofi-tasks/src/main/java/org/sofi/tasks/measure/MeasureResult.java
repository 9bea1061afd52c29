package org.sofi.tasks.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.match.measure.NearestGroups;
import org.sofi.match.measure.SymmetryMeasure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.SiteInCell;
import org.sofi.tasks.result.XyzFrames;

/**
 * Continuous symmetry measures.
 *
 * @param measures from 0 (exactly) to 100, by the name of the group, or {@code chirality}
 * @param likely if no group was named, the one that the structure seems meant to have, or null
 * @param details the nearest symmetric structure for each measure
 * @param species of the atoms measured
 * @param keptBonds whether atoms were exchanged only so that bonds go to bonds
 * @param survey the nearest groups, if none was named
 */
public record MeasureResult(
    Map<String, Double> measures,
    @Nullable PointGroup likely,
    Map<String, Details> details,
    List<String> species,
    boolean keptBonds,
    Optional<NearestGroups> survey)
    implements Result {
  private static final int MOST_MOVED = 3;

  /**
   * The nearest structure with one group.
   *
   * @param group its name
   * @param proved whether no structure is nearer
   * @param lowerBound no measure is below this
   * @param rmsMove the root mean square of the atoms' moves
   * @param maxMove the largest move
   * @param mostMoved the three atoms that move most
   * @param axes the group's x, y and z
   * @param positions of the atoms measured
   */
  public record Details(
      PointGroup group,
      boolean proved,
      double lowerBound,
      double rmsMove,
      double maxMove,
      List<Move> mostMoved,
      Matrix3 axes,
      List<Vector3> positions,
      SymmetryMeasure measure)
      implements Data {
    static Details of(SymmetryMeasure measure, Input input) {
      List<Move> moves =
          measure.mostMoved(MOST_MOVED).stream()
              .map(atom -> new Move(input.indexInFrame(atom), measure.move(atom)))
              .toList();
      return new Details(
          measure.group(),
          measure.isProved(),
          measure.lowerBound(),
          measure.rmsMove(),
          moves.get(0).move,
          moves,
          measure.orientation().transpose(),
          measure.positions(),
          measure);
    }
  }

  /**
   * How far one atom is from its place.
   *
   * @param atom its index in the frame
   * @param move the distance
   */
  public record Move(int atom, double move) implements Data {}

  private record Row(
      String group,
      double measure,
      boolean proved,
      double lowerBound,
      double rmsMove,
      double maxMove,
      int mostMoved,
      Optional<Boolean> likely)
      implements Data {}

  static MeasureResult of(
      Map<String, SymmetryMeasure> found,
      Optional<NearestGroups> survey,
      boolean keptBonds,
      Input input) {
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, Details> details = new LinkedHashMap<>();
    found.forEach(
        (name, measure) -> {
          values.put(name, measure.value());
          details.put(name, Details.of(measure, input));
        });
    return new MeasureResult(
        values,
        survey.flatMap(NearestGroups::likely).map(SymmetryMeasure::group).orElse(null),
        details,
        Lazy.species(input.structure()),
        keptBonds,
        survey);
  }

  /** Returns what was asked for, or of a survey its likely group, or else its nearest. */
  public Map<String, Details> chosen() {
    if (survey.isEmpty()) {
      return details;
    }
    String name = likely != null ? likely.name() : details.keySet().iterator().next();
    return Map.of(name, Objects.requireNonNull(details.get(name)));
  }

  @Override
  public List<? extends Data> rows() {
    List<Row> rows = new ArrayList<>();
    details.forEach(
        (name, one) ->
            rows.add(
                new Row(
                    name,
                    one.measure.value(),
                    one.proved,
                    one.lowerBound,
                    one.rmsMove,
                    one.maxMove,
                    one.mostMoved.get(0).atom,
                    survey.map(any -> one.group.equals(likely)))));
    return rows;
  }

  /** Gives a frame for each chosen group. Atoms that were left out stay where they are. */
  @Override
  public List<XyzWriter> structures(Input input) {
    return chosen().values().stream()
        .map(
            one ->
                XyzFrames.symmetric(
                    XyzFrames.of(SiteInCell.wholeWith(input, one.measure.structure()), input),
                    one.group,
                    one.maxMove,
                    one.rmsMove,
                    one.measure.value()))
        .toList();
  }
}
