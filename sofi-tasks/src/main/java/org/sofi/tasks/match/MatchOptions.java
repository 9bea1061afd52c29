package org.sofi.tasks.match;

import java.util.List;
import org.sofi.tasks.options.Option;

/** The options that say when two structures match. */
public final class MatchOptions {
  public static final Option<Boolean> MIRROR =
      Option.flag("mirror", "Allow reflection, so that mirror images are the same.");
  public static final Option<Boolean> KEEP_BONDS =
      Option.flag(
          "keep-bonds",
          "Pair atoms only so that bonds go to bonds, as is the default for covalent molecules with the same bonds.");
  public static final Option<Boolean> NO_KEEP_BONDS =
      Option.flag("no-keep-bonds", "Pair any like atoms, whatever their bonds.");
  public static final Option<String> ASSIGNER =
      Option.text(
          "assigner", "NAME[:ARGS]", "How atoms are paired at an orientation (default: optimal).");

  public static final Option<Boolean> IN_PLACE =
      Option.flag(
          "in-place", "Only pair the atoms, and leave B where it lies, as for docking poses.");
  public static final Option<Boolean> KEEP_ORDER =
      Option.flag("keep-order", "Pair the atoms as they are numbered, as for a trajectory.");
  public static final Option<Boolean> ANY_SHIFT =
      Option.flag(
          "any-shift",
          "Shift a frame of a solid to other lattice sites if that fits better, even where most atoms coincide already.");
  public static final Option<String> WEIGHTS =
      Option.text(
          "weights",
          "NAME",
          "Weigh the atoms by mass, or by this column of A (default: all the same).");

  /** The options that restrict or weigh the fit of one structure to another. */
  public static final List<Option<?>> FIT = List.of(IN_PLACE, KEEP_ORDER, ANY_SHIFT, WEIGHTS);

  public static final List<Option<?>> ALL = List.of(MIRROR, KEEP_BONDS, NO_KEEP_BONDS, ASSIGNER);

  private MatchOptions() {}
}
