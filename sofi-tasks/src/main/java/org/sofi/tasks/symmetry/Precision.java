package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.sofi.api.PointGroup;
import org.sofi.api.Rung;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;

/** What holds at the coordinates' own precision, where the tolerance allows more. */
public final class Precision {
  /** In ångström: an optimiser leaves about this much of a symmetric minimum. */
  private static final double FINEST = 0.001;

  private Precision() {}

  /** Returns the rounding of the coordinates and at least 0.001 Å, unless that changes nothing. */
  private static OptionalDouble finerThan(Symmetry found, Input input) {
    double finest = FINEST * input.scale();
    if (found.maxDeviation() <= finest || found.tolerance() <= finest) {
      return OptionalDouble.empty();
    }
    // Atoms that have crossed a face no longer show the digits of the file.
    Structure written = input.isPart() ? input.structure() : input.listed();
    double rounding =
        hasTwoDecimals(input) ? Math.sqrt(3) * 0.01 : Rounding.floor(written, found.tolerance());
    double precision = Math.max(finest, rounding);
    return precision < Math.min(found.maxDeviation(), found.tolerance())
        ? OptionalDouble.of(precision)
        : OptionalDouble.empty();
  }

  /**
   * {@link Rounding} takes fewer than three decimals for a built structure. But two that are both
   * used are a rounded one, as from a gro file.
   */
  private static boolean hasTwoDecimals(Input input) {
    boolean usesBoth = false;
    for (int atom = 0; atom < input.structure().size(); atom++) {
      for (double x : input.listed().position(input.indexInFrame(atom)).toArray()) {
        if (Math.abs(100 * x - Math.rint(100 * x)) > 1e-7) {
          return false;
        }
        usesBoth |= Math.round(100 * x) % 10 != 0;
      }
    }
    return usesBoth && input.scale() == 1;
  }

  /** Returns the group at that precision. Only larger deviations need a second search. */
  public static PointGroup exactGroup(Symmetry found, Sofi sofi, Input input, Context context) {
    OptionalDouble precision = finerThan(found, input);
    return precision.isEmpty()
        ? found.group()
        : at(precision.getAsDouble(), context.quietSearch(sofi, input), input).group();
  }

  /**
   * Returns the highest group of the ladder, from the one found down to the exact one, in which
   * modes or orbitals are pure. If there is none, that is the one found.
   */
  public static Symmetry highestPure(
      Symmetry found, Sofi sofi, Input input, Context context, Predicate<Symmetry> isPure) {
    OptionalDouble precision = finerThan(found, input);
    if (precision.isEmpty() || isPure.test(input.inFrame(found))) {
      return found;
    }
    Sofi search = context.quietSearch(sofi, input);
    List<Rung> ladder = search.scan(input.structure(), precision.getAsDouble(), found.tolerance());
    for (int k = ladder.size() - 2; k >= 0; k--) {
      double least = Math.max(precision.getAsDouble(), ladder.get(k).tolerance());
      Symmetry lower = at((least + ladder.get(k + 1).tolerance()) / 2, search, input);
      if (isPure.test(input.inFrame(lower))) {
        context.warn(
            Message.note(
                "the atoms have %s within the tolerance, but the levels are pure only in %s; --tolerance %s labels them in the former",
                found.group(), lower.group(), Text.exact(found.tolerance())));
        return lower;
      }
    }
    return found;
  }

  private static Symmetry at(double tolerance, Sofi sofi, Input input) {
    return sofi.toBuilder().tolerance(tolerance).build().find(input.structure());
  }
}
