package org.sofi.tasks.uses;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.sofi.analysis.uses.Substitutions;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.io.ReadOptions;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Lazy;

/** Counts or lists the distinct ways to replace atoms. Each way is an outcome of its own. */
public final class SubstituteTask extends FrameTask<SubstituteResult> {
  /** A million frames of 60 atoms are 4 GB of XYZ. */
  private static final int DEFAULT_LIMIT = 1_000_000;

  public static final Option<String> REPLACE =
      Option.text("replace", "SPECIES", "Replace atoms of this species (default: the only one).");
  public static final Option<String> WITH =
      Option.text(
          "with",
          "LIST",
          "What replaces them, and how many of each, as in Au:2,Ag:1 or D:3 or vacancy:1. Required.");
  public static final Option<Boolean> CHIRAL = Option.flag("chiral", "Count mirror images as two.");
  public static final Option<Boolean> COUNT =
      Option.flag("count", "Give only the number of distinct structures, however large.");
  public static final Option<Integer> LIMIT =
      Option.count("limit", "N", "Refuse to list more structures than this (default: 1000000).");

  public SubstituteTask() {
    super(
        "substitute",
        SubstituteResult.class,
        List.of(REPLACE, WITH, CHIRAL, COUNT, LIMIT),
        SearchOptions.ALL,
        InputOptions.SPHERE);
  }

  @Override
  public List<String> columns() {
    return List.of("count", "index", "group", "multiplicity");
  }

  @Override
  protected Optional<Stream<SubstituteResult>> series(SubstituteResult result) {
    return result
        .all()
        .map(
            all ->
                all.get()
                    .map(
                        one ->
                            new SubstituteResult(
                                result.count(), Optional.of(one), Optional.empty())));
  }

  @Override
  protected Analysis<SubstituteResult> analysis(Options options, InputPipeline pipeline) {
    Sofi sofi = SearchOptions.sofi(options);
    String list =
        options
            .get(WITH)
            .orElseThrow(() -> new OptionException("--with must name the new atoms, as in Au:2"));
    Replacements with = WITH.check(() -> Replacements.parse(list));
    int limit = options.get(LIMIT).orElse(DEFAULT_LIMIT);
    return (input, context) -> {
      Structure atoms = input.structure();
      List<String> present = Lazy.species(atoms).stream().distinct().toList();
      String old = toReplace(options, present);
      Set<Integer> candidates =
          IntStream.range(0, atoms.size())
              .filter(atom -> covers(old, atoms.originalSpecies(atom)))
              .boxed()
              .collect(Collectors.toSet());
      with.check(old, candidates.size(), atoms.size());
      Substitutions ways =
          new Substitutions(
              context.find(sofi, input), candidates, with.counts(), options.has(CHIRAL));
      BigInteger count = ways.count();
      if (options.has(COUNT)) {
        return new SubstituteResult(count, Optional.empty(), Optional.empty());
      }
      if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
        throw new TaskException(
            "there are %s distinct structures, past the limit of %s; give --count, or raise --limit",
            count, limit);
      }
      // A vacancy, or an atom like those that stay, can bring operations that the input lacks.
      boolean mayGain =
          with.species().stream()
              .anyMatch(name -> name.equals(Replacements.VACANCY) || present.contains(name));
      Optional<Sofi> search = Optional.of(context.quietSearch(sofi, input)).filter(any -> mayGain);
      return new SubstituteResult(
          count,
          Optional.empty(),
          Optional.of(
              () ->
                  StreamSupport.stream(ways.spliterator(), false)
                      .map(new SubstitutedStructures(input, with.species(), search)::next)));
    };
  }

  private static String toReplace(Options options, List<String> present) {
    String choices = present.stream().limit(20).collect(Collectors.joining(", "));
    if (!options.has(REPLACE) && present.size() > 1) {
      throw new TaskException("choose a species with --replace; the species are %s", choices);
    }
    String old = options.get(REPLACE).orElse(present.get(0));
    if (present.stream().noneMatch(species -> covers(old, species))) {
      throw new TaskException("--replace %s matches no atom; the species are %s", old, choices);
    }
    return old;
  }

  /** H stands for H1 and H2 too, where labels are kept. */
  private static boolean covers(String name, String species) {
    return species.equals(name)
        || (Character.isLetter(species.charAt(0))
            && ReadOptions.defaults().speciesOf(species).equals(name));
  }
}
