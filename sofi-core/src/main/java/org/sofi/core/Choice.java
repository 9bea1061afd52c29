package org.sofi.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Plugin;
import org.sofi.api.internal.plugin.PluginErrors;

/** A component given as an instance, or by a name that is looked up when the search is built. */
record Choice<P extends Plugin>(Class<P> kind, @Nullable P instance, String name) {
  static <P extends Plugin> Choice<P> of(Class<P> kind, P instance) {
    return new Choice<>(kind, Objects.requireNonNull(instance), "");
  }

  static <P extends Plugin> Choice<P> named(Class<P> kind, String name) {
    return new Choice<>(kind, null, Objects.requireNonNull(name));
  }

  static <P extends Plugin> Choice<P> standard(Class<P> kind) {
    return named(kind, Plugins.defaultName(kind).orElseThrow());
  }

  /** Returns the choice with its instance, and still with any name that it was given by. */
  Choice<P> resolved(Plugins plugins) {
    return new Choice<>(kind, from(plugins), name);
  }

  /** Returns the name and arguments as they were given, or else the instance's own name. */
  String label() {
    P given = instance;
    return given == null || !name.isEmpty() ? name : PluginErrors.guard(kind, given, given::name);
  }

  P from(Plugins plugins) {
    return instance != null ? instance : plugins.configured(kind, name);
  }
}
