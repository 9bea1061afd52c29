package org.sofi.tasks.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sofi.api.Assigner;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.core.Plugins;
import org.sofi.match.measure.MeasureSearch;
import org.sofi.match.measure.NearestGroups;
import org.sofi.match.measure.SymmetryMeasure;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.match.MatchOptions;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;

/**
 * Says how nearly a structure has some point groups, or finds the nearest. It needs no tolerance.
 */
public final class MeasureTask extends FrameTask<MeasureResult> {
  public static final Option<String> GROUP =
      Option.text(
              "group",
              "NAMES",
              "Measure these, as in D3h,Oh,chirality (default: the nearest groups).")
          .repeatable();
  public static final Option<Integer> EFFORT =
      Option.count(
          "effort",
          "N",
          "Search N times as long for a lower value and a proof; 0 tries no proof (default: 1).");

  private static final String CHIRALITY = "chirality";

  public MeasureTask() {
    super(
        "measure",
        MeasureResult.class,
        List.of(
            GROUP, MatchOptions.KEEP_BONDS, EFFORT, MatchOptions.ASSIGNER, PluginOptions.PLUGINS));
  }

  @Override
  public List<String> columns() {
    return List.of(
        "group", "measure", "proved", "lowerBound", "rmsMove", "maxMove", "mostMoved", "likely");
  }

  @Override
  protected Analysis<MeasureResult> analysis(Options options, InputPipeline pipeline) {
    Plugins plugins = PluginOptions.load(options).checked();
    Assigner assigner =
        MatchOptions.ASSIGNER.check(
            () ->
                plugins.named(
                    Assigner.class, options.get(MatchOptions.ASSIGNER).orElse("optimal")));
    MeasureSearch search =
        options
            .apply(MeasureSearch.defaults(), EFFORT, MeasureSearch::effort)
            .keepBonds(options.has(MatchOptions.KEEP_BONDS))
            .assigner(assigner);
    Map<String, Function<Structure, SymmetryMeasure>> wanted = wanted(search, options.words(GROUP));
    return (input, context) -> {
      Map<String, SymmetryMeasure> found = new LinkedHashMap<>();
      wanted.forEach((name, measure) -> found.put(name, measure.apply(input.structure())));
      Optional<NearestGroups> survey =
          wanted.isEmpty()
              ? Optional.of(search.nearestGroups(input.structure()))
              : Optional.empty();
      survey.ifPresent(
          nearest ->
              nearest.measures().forEach(measure -> found.put(measure.group().name(), measure)));
      return MeasureResult.of(found, survey, input);
    };
  }

  private static Map<String, Function<Structure, SymmetryMeasure>> wanted(
      MeasureSearch search, List<String> names) {
    Map<String, Function<Structure, SymmetryMeasure>> wanted = new LinkedHashMap<>();
    for (String name : names) {
      if (name.equalsIgnoreCase(CHIRALITY)) {
        wanted.put(CHIRALITY, search::chirality);
      } else {
        PointGroup group = GROUP.check(() -> MeasureSearch.checkMeasurable(PointGroup.named(name)));
        wanted.put(group.name(), structure -> search.measure(structure, group));
      }
    }
    return wanted;
  }
}
