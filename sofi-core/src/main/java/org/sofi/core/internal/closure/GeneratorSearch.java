package org.sofi.core.internal.closure;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.core.internal.basis.Anchors;
import org.sofi.core.internal.basis.SettledImages;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.plugin.CheckedTrials;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.refine.Fitter;
import org.sofi.core.internal.support.Limits;

/** Keeps the trials that hold and are new, and tells the enumerator what their products cover. */
final class GeneratorSearch
    implements BasisEnumerator.Trials,
        Fitter.Known,
        CheckedTrials.Satiable,
        Anchors.Listener,
        SettledImages.Generators {
  private final SearchContext context;
  private @Nullable AnchorOrbit orbit;
  private OptionalDouble misleadingSpacing = OptionalDouble.empty();

  private GeneratorSearch(SearchContext context) {
    this.context = context;
  }

  static GeneratorSearch run(SearchContext context) {
    GeneratorSearch search = new GeneratorSearch(context);
    context.enumerate(search);
    return search;
  }

  @Override
  public void distrustTrials(double spacing) {
    // A metric that averages has a wide reach even where most atoms fit well.
    if (context.tolerance() > spacing / 4) {
      misleadingSpacing = OptionalDouble.of(spacing);
    }
  }

  /** Returns the usual distance between like atoms, if the reach is too wide beside it. */
  OptionalDouble misleadingSpacing() {
    return misleadingSpacing;
  }

  AnchorOrbit orbit() {
    if (orbit == null) {
      orbit = new AnchorOrbit(Anchors.choose(context.cluster()), context.cluster().size());
    }
    return orbit;
  }

  @Override
  public List<Fit> generators() {
    return orbit().generators();
  }

  /** Returns the orbit of two anchors, which is built anew when the enumerator changes them. */
  private AnchorOrbit orbitOf(int first, int second) {
    AnchorOrbit known = orbit;
    return known != null && known.anchors().first() == first && known.anchors().second() == second
        ? known
        : restart(Anchors.of(context.cluster(), first, second));
  }

  @Override
  public void useAnchors(Anchors anchors) {
    restart(anchors);
  }

  private AnchorOrbit restart(Anchors anchors) {
    AnchorOrbit next = new AnchorOrbit(anchors, context.cluster().size());
    if (orbit != null) {
      orbit.generators().forEach(next::add);
    }
    orbit = next;
    return next;
  }

  @Override
  public boolean covers(int first, int second, int firstImage, int secondImage, boolean proper) {
    AnchorOrbit known = orbitOf(first, second);
    return known.isFinished() || known.contains(Anchors.key(firstImage, secondImage, proper));
  }

  @Override
  public void attempt(Matrix3 matrix, double error) {
    if (!isSatisfied()) {
      context.fitter().tryMatrix(matrix, error, this).ifPresent(this::keep);
    }
  }

  /** Makes an operation a generator, if a point group can have it. */
  private void keep(Fit fit) {
    if (!context.isProved() && !Cycles.areRegular(fit.permutation)) {
      return;
    }
    orbit().add(fit);
    if (!orbit().exceedsMaxOrder()) {
      Limits.checkEntries(orbit().size(), context.cluster().size());
    }
    if (orbit().hasSizeOfOhOrIh() && context.trustsAnchors()) {
      orbit().finishIfPolyhedral();
    }
  }

  @Override
  public boolean isSatisfied() {
    return orbit != null && orbit.isFinished();
  }

  @Override
  public boolean contains(Permutation permutation, boolean proper) {
    return orbit().contains(orbit().anchors().key(permutation, proper));
  }
}
