package org.sofi.tasks.uses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sofi.analysis.uses.Substitutions;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.uses.SubstituteResult.Substitution;

/** Numbers the patterns of one input, and builds their structures when they are read. */
final class SubstitutedStructures {
  private final Input input;
  private final List<String> names;
  private final Optional<Sofi> search;
  private int index;

  /** Takes the new species, and a search if the patterns may have more symmetry than they keep. */
  SubstitutedStructures(Input input, List<String> names, Optional<Sofi> search) {
    this.input = input;
    this.names = names;
    this.search = search;
  }

  Substitution next(Substitutions.Pattern pattern) {
    Map<String, List<Integer>> replaced = new LinkedHashMap<>();
    for (int k = 0; k < names.size(); k++) {
      List<Integer> atoms = pattern.atoms().get(k);
      replaced.put(names.get(k), Lazy.view(atoms.size(), at -> input.indexInFrame(atoms.get(at))));
    }
    Supplier<Structure> written =
        () ->
            input.isPart()
                ? substituted(input.structure(), pattern, atom -> atom)
                : substituted(input.wholeWith(input.structure()), pattern, input::indexInFrame);
    return new Substitution(
        index++,
        group(pattern),
        pattern.multiplicity(),
        replaced,
        Lazy.list(() -> Lazy.species(written.get())),
        Lazy.list(() -> Lazy.positions(written.get())),
        written);
  }

  private PointGroup group(Substitutions.Pattern pattern) {
    int kept = pattern.group().order().orElse(Integer.MAX_VALUE);
    return search
        .map(sofi -> sofi.find(substituted(input.structure(), pattern, atom -> atom)).group())
        .filter(found -> !found.isFinite() || found.order().getAsInt() > kept)
        .orElse(pattern.group());
  }

  /** Per-atom columns, such as masses and forces, would be wrong for the new atoms, and so go. */
  private Structure substituted(
      Structure old, Substitutions.Pattern pattern, IntUnaryOperator indexInOld) {
    List<String> species = new ArrayList<>(Lazy.species(old));
    for (int k = 0; k < names.size(); k++) {
      for (int atom : pattern.atoms().get(k)) {
        species.set(indexInOld.applyAsInt(atom), names.get(k));
      }
    }
    Structure made = Structure.of(species, Lazy.positions(old));
    if (names.contains(Replacements.VACANCY)) {
      made =
          made.select(
              IntStream.range(0, old.size())
                  .filter(atom -> !species.get(atom).equals(Replacements.VACANCY))
                  .toArray());
    }
    return old.cell().map(made::withCell).orElse(made);
  }
}
