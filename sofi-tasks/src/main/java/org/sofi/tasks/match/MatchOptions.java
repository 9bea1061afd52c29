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

  public static final List<Option<?>> ALL = List.of(MIRROR, KEEP_BONDS, NO_KEEP_BONDS, ASSIGNER);

  private MatchOptions() {}
}
