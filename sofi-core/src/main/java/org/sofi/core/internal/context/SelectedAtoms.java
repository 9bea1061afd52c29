package org.sofi.core.internal.context;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.core.internal.support.SearchSettings;

/**
 * The atoms to search and the origin to search about.
 *
 * @param selection their indexes in the input, if a cutoff chose them
 */
public record SelectedAtoms(Structure atoms, Vector3 origin, Optional<List<Integer>> selection) {

  public static SelectedAtoms of(Structure input, SearchSettings settings) {
    Vector3 origin = settings.origin().in(input);
    if (settings.cutoff() == Double.POSITIVE_INFINITY) {
      return new SelectedAtoms(input, origin, Optional.empty());
    }
    int[] inside = input.atomsWithin(origin, settings.cutoff());
    return new SelectedAtoms(
        input.select(inside), origin, Optional.of(Arrays.stream(inside).boxed().toList()));
  }

  /** Records in a result which atoms it is about. */
  public Symmetry label(Symmetry symmetry) {
    return selection.isPresent() ? symmetry.withSelectedAtoms(selection.get()) : symmetry;
  }
}
