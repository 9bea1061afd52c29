package org.sofi.api.internal.plugin;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Constraint;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Plugin;
import org.sofi.api.PluginException;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.SofiException;

/** Runs a plug-in's code, and turns what it throws into an error that names it. */
public final class PluginErrors {
  private PluginErrors() {}

  /**
   * Makes one call to a plug-in, with the check of its answer. No other code belongs in the call,
   * as the plug-in is named for whatever fails in it.
   */
  public static <T> T guard(Class<? extends Plugin> kind, Plugin plugin, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw on(kind, plugin, e);
    }
  }

  /** Returns what users call a kind of plug-in. */
  public static String role(Class<? extends Plugin> kind) {
    if (kind == DistanceMetric.class) {
      return "metric";
    }
    if (kind == BasisEnumerator.class) {
      return "basis enumerator";
    }
    return kind == PointGroupClassifier.class
        ? "classifier"
        : kind.getSimpleName().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the exception to throw. Interrupts and errors that already name a plug-in pass
   * unchanged.
   */
  public static RuntimeException on(Class<? extends Plugin> kind, Plugin plugin, Throwable cause) {
    if (cause instanceof PluginException || cause instanceof CancellationException) {
      return (RuntimeException) cause;
    }
    boolean forUsers = cause instanceof SofiException || cause instanceof IllegalArgumentException;
    String what = forUsers && cause.getMessage() != null ? cause.getMessage() : cause.toString();
    boolean isRefusal = kind == Constraint.class && cause instanceof SofiException;
    String verb = isRefusal ? " refused the atoms: " : " failed: ";
    return new PluginException(role(kind) + " " + identify(plugin) + verb + what, cause);
  }

  private static String identify(Plugin plugin) {
    String type = plugin.getClass().getName();
    try {
      String name = plugin.name();
      return name.equals(type) ? type : "\"" + name + "\" (" + type + ")";
    } catch (RuntimeException | LinkageError e) {
      return type;
    }
  }
}
