package org.sofi.tasks.match;

import java.util.List;
import org.sofi.match.Matcher;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;

/** The options that say when two structures match. */
public final class MatchOptions {
  public static final Option<Boolean> MIRROR =
      Option.flag("mirror", "Allow reflection, so that mirror images are the same.");
  public static final Option<Boolean> KEEP_BONDS =
      Option.flag("keep-bonds", "Pair atoms only so that bonds go to bonds.");
  public static final Option<String> ASSIGNER =
      Option.text("assigner", "NAME", "How atoms are paired at an orientation (default: optimal).");

  public static final List<Option<?>> ALL = List.of(MIRROR, KEEP_BONDS, ASSIGNER);

  private MatchOptions() {}

  public static Matcher matcher(Options options) {
    Matcher.Builder builder =
        Matcher.builder()
            .plugins(PluginOptions.load(options).checked())
            .mirror(options.has(MIRROR))
            .keepBonds(options.has(KEEP_BONDS));
    options.get(ASSIGNER).ifPresent(builder::assigner);
    return ASSIGNER.check(builder::build);
  }

  static void checkSphere(Options options) {
    if (options.has(InputOptions.ORIGIN) && !options.has(InputOptions.CUTOFF)) {
      throw new OptionException("--origin needs --cutoff, as a match finds its own translation");
    }
  }
}
