package org.sofi.tasks.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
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
import org.sofi.tasks.match.BondChoice;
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
            GROUP,
            MatchOptions.KEEP_BONDS,
            MatchOptions.NO_KEEP_BONDS,
            EFFORT,
            MatchOptions.ASSIGNER,
            PluginOptions.PLUGINS));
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
                plugins.configured(
                    Assigner.class, options.get(MatchOptions.ASSIGNER).orElse("optimal")));
    BondChoice bonds = new BondChoice(options);
    MeasureSearch settings =
        options.apply(MeasureSearch.defaults(), EFFORT, MeasureSearch::effort).assigner(assigner);

    Map<String, BiFunction<MeasureSearch, Structure, SymmetryMeasure>> wanted =
        wanted(options.words(GROUP));
    return (input, context) -> {
      boolean keptBonds = bonds.keeps(input);
      MeasureSearch search = settings.keepBonds(keptBonds);
      Map<String, SymmetryMeasure> found = new LinkedHashMap<>();
      wanted.forEach((name, measure) -> found.put(name, measure.apply(search, input.structure())));
      Optional<NearestGroups> survey =
          wanted.isEmpty()
              ? Optional.of(search.nearestGroups(input.structure()))
              : Optional.empty();
      survey.ifPresent(
          nearest ->
              nearest.measures().forEach(measure -> found.put(measure.group().name(), measure)));
      return MeasureResult.of(found, survey, keptBonds, input);
    };
  }

  private static Map<String, BiFunction<MeasureSearch, Structure, SymmetryMeasure>> wanted(
      List<String> names) {
    Map<String, BiFunction<MeasureSearch, Structure, SymmetryMeasure>> wanted =
        new LinkedHashMap<>();
    for (String name : names) {
      if (name.equalsIgnoreCase(CHIRALITY)) {
        wanted.put(CHIRALITY, MeasureSearch::chirality);
      } else {
        PointGroup group = GROUP.check(() -> MeasureSearch.checkMeasurable(PointGroup.named(name)));
        wanted.put(group.name(), (search, structure) -> search.measure(structure, group));
      }
    }
    return wanted;
  }
}
