package org.sofi.cli.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Correlation;
import org.sofi.analysis.Symmetrization;
import org.sofi.api.Origin;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.cli.batch.BatchOptions;
import org.sofi.cli.batch.FrameReport;
import org.sofi.cli.batch.Results;
import org.sofi.cli.console.Console;
import org.sofi.cli.console.Subcommand;
import org.sofi.cli.console.Text;
import org.sofi.cli.console.UsageException;
import org.sofi.cli.group.GroupJson;
import org.sofi.cli.input.Input;
import org.sofi.cli.output.Json;
import org.sofi.cli.output.XyzOutput;
import org.sofi.cli.search.Search;
import org.sofi.cli.search.SearchOptions;
import org.sofi.core.Sofi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "symmetrize",
    description = {
      "Write the nearest exactly symmetric structure, as XYZ.",
      "The frame and the order of the atoms are kept. Atoms that --cutoff, --atoms or --ignore"
          + " leave out stay where they are."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  sofi symmetrize relaxed.xyz -o exact.xyz",
      "  sofi symmetrize --tolerance 0.2 --group D3d --align ethane.mol",
      "  sofi symmetrize --align --unique benzene.xyz"
    })
public final class SymmetrizeCommand implements Subcommand {
  @Option(
      names = "--group",
      paramLabel = "NAME",
      description =
          "Impose this subgroup of the group found, where it fits best (default: the group found).")
  private @Nullable String group;

  @Option(
      names = "--align",
      description = "Move the origin to zero and turn the structure onto Mulliken's axes.")
  private boolean align;

  @Option(
      names = "--unique",
      description =
          "Write only the first atom of each equivalent set. With --align, that is a GAMESS"
              + " input's list.")
  private boolean unique;

  @Option(names = "--json", description = "Write one JSON object on one line for each frame.")
  private boolean json;

  @Mixin private SearchOptions options = new SearchOptions();
  @Mixin private BatchOptions batch = new BatchOptions();

  /** With --unique, {@code sets} holds the size of each written atom's set, by its index. */
  private record Outcome(
      Symmetry found, Symmetrization exact, Structure written, Map<Integer, Integer> sets) {}

  @Override
  public void run(Console console) throws IOException {
    Optional<PointGroup> wanted =
        UsageException.unlessLegal(
            "--group", () -> Optional.ofNullable(group).map(PointGroup::named));
    Search search = options.search(console);
    FrameReport.InJson inJson =
        (input, results) -> writeJson(input, symmetrize(search, wanted, input, results), results);
    FrameReport forMany =
        (input, results) -> writeXyz(input, symmetrize(search, wanted, input, results), results);
    FrameReport forOne =
        (input, results) -> {
          Outcome outcome = symmetrize(search, wanted, input, results);
          writeXyz(input, outcome, results);
          console.note(summary(outcome.exact));
        };
    if (!json) {
      batch.output().checkNameForXyz(console);
    }
    batch.run(console, options.threads(), json ? inJson : forOne, json ? inJson : forMany);
  }

  private Outcome symmetrize(
      Search search, Optional<PointGroup> wanted, Input input, Results results) {
    Symmetry found = search.find(input, results);
    results.warn(found.warnings());
    Symmetrization exact = impose(found, wanted.orElse(found.group()));
    warnOfHigherSymmetry(search.sofi(input), found, exact, results);
    Structure whole = XyzOutput.whole(input, exact.within(input.structure()));
    Structure placed = align ? exact.align(whole) : whole;
    if (!unique) {
      return new Outcome(found, exact, placed, Map.of());
    }
    Map<Integer, Integer> sets = sets(input, found, exact);
    int[] kept = sets.keySet().stream().mapToInt(Integer::intValue).toArray();
    return new Outcome(found, exact, placed.select(kept), sets);
  }

  private static Symmetrization impose(Symmetry found, PointGroup wanted) {
    try {
      return Symmetrization.of(found, wanted);
    } catch (SofiException e) {
      if (!wanted.isFinite() || !Correlation.of(found.group(), wanted).isEmpty()) {
        throw e;
      }
      throw new SofiException(
          "%s; 'sofi measure --group %s' gives the nearest structure with it, at any distance"
              .formatted(e.getMessage(), wanted),
          e);
    }
  }

  /** An atom that was not searched is equivalent to no other, and so stays. */
  private static Map<Integer, Integer> sets(Input input, Symmetry found, Symmetrization exact) {
    Map<Integer, Integer> sizes = new TreeMap<>();
    for (int atom = 0; atom < input.whole().size(); atom++) {
      sizes.put(atom, 1);
    }
    List<Integer> inFile = input.indicesInFile(found);
    for (List<Integer> set : exact.equivalentAtoms()) {
      set.forEach(atom -> sizes.remove(inFile.get(atom)));
    }
    for (List<Integer> set : exact.equivalentAtoms()) {
      sizes.put(inFile.get(set.get(0)), set.size());
    }
    return sizes;
  }

  /** Nothing is moved just to break a symmetry, so the result can keep more than was asked for. */
  private static void warnOfHigherSymmetry(
      Sofi sofi, Symmetry found, Symmetrization exact, Results results) {
    Sofi strictest =
        sofi.toBuilder()
            .tolerance(2e-6 * Math.min(sofi.tolerance(), Sofi.DEFAULT_TOLERANCE))
            .origin(Origin.point(found.origin()))
            .cutoff(Double.POSITIVE_INFINITY)
            .build();
    Symmetry kept = strictest.find(exact.structure());
    PointGroup has = kept.group();
    // An infinite group has no order to compare, but a larger one lists more operations.
    boolean higher =
        exact.group().equals(found.group())
            ? kept.operations().size() > found.operations().size()
            : has.order().orElse(Integer.MAX_VALUE) > exact.group().order().orElse(0);
    if (higher && !has.equals(exact.group())) {
      results.warn(List.of("the nearest structure with " + exact.group() + " has all of " + has));
    }
  }

  private static String summary(Symmetrization exact) {
    return "%s: largest move %s, RMS move %s, continuous symmetry measure %s"
        .formatted(
            exact.group(),
            Text.length(exact.maxMove()),
            Text.length(exact.rmsMove()),
            Text.brief(exact.measure()));
  }

  private static void writeXyz(Input input, Outcome outcome, Results results) throws IOException {
    XyzOutput.write(
        XyzOutput.frame(outcome.written, input)
            .key("group", outcome.exact.group().name())
            .key("maxMove", Double.toString(outcome.exact.maxMove()))
            .key("rmsMove", Double.toString(outcome.exact.rmsMove()))
            .key("measure", Double.toString(outcome.exact.measure())),
        results);
  }

  private static void writeJson(Input input, Outcome outcome, Results results) throws IOException {
    results.json(
        input,
        outcome.found.structure().size(),
        json -> {
          Json.group(json, outcome.exact.group());
          json.writeNumberField("maxMove", outcome.exact.maxMove());
          json.writeNumberField("rmsMove", outcome.exact.rmsMove());
          json.writeNumberField("measure", outcome.exact.measure());
          json.writeFieldName("origin");
          Json.vector(json, outcome.found.origin());
          GroupJson.axes(json, outcome.exact.frame());
          if (!outcome.sets.isEmpty()) {
            json.writeFieldName("uniqueAtoms");
            Json.integers(json, List.copyOf(outcome.sets.keySet()));
            json.writeFieldName("multiplicities");
            Json.integers(json, List.copyOf(outcome.sets.values()));
          }
          XyzOutput.species(json, outcome.written);
          XyzOutput.positions(json, outcome.written);
        });
  }
}
