package org.sofi.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Plugin;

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

  P from(Plugins plugins) {
    return instance != null ? instance : plugins.configured(kind, name);
  }
}
