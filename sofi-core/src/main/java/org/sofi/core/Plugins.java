package org.sofi.core;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.sofi.api.Assigner;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Plugin;
import org.sofi.api.PluginException;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.Refiner;
import org.sofi.api.internal.plugin.PluginErrors;

/**
 * The components that ServiceLoader finds on a class loader. Each kind is loaded on first use.
 *
 * <p>A user's plug-in takes precedence over a shipped one of its kind and name, with a warning to
 * the {@linkplain #withLogger logger}. Any other two of one kind and name are an error.
 */
public final class Plugins {
  private static final Map<Class<?>, String> DEFAULTS =
      Map.of(
          DistanceMetric.class, "cshda",
          BasisEnumerator.class, "anchors",
          Refiner.class, "minimax",
          PointGroupClassifier.class, "schoenflies",
          Assigner.class, "optimal");

  private static final Map<Class<?>, String> DEFAULT_HOMES =
      Map.of(
          DistanceMetric.class, "sofi-distance-cshda (the module org.sofi.cshda)",
          BasisEnumerator.class, "sofi-core's META-INF/services",
          Refiner.class, "sofi-refine-svd (the module org.sofi.refine)",
          PointGroupClassifier.class, "sofi-pg-classifier (the module org.sofi.classifier)",
          Assigner.class, "sofi-match (the module org.sofi.match)");

  private final ClassLoader loader;
  private final Optional<System.Logger> logger;
  private final Map<Class<?>, Map<String, Plugin>> loaded = new HashMap<>();

  private Plugins(ClassLoader loader, Optional<System.Logger> logger) {
    this.loader = loader;
    this.logger = logger;
  }

  /**
   * Returns the plug-ins of the thread's context class loader, or of SOFI's own if that has none.
   */
  public static Plugins installed() {
    return from(installedLoader());
  }

  /** Returns the class loader of {@link #installed}. */
  public static ClassLoader installedLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null && seesSofi(context) ? context : Plugins.class.getClassLoader();
  }

  private static boolean seesSofi(ClassLoader loader) {
    try {
      return Class.forName(Plugins.class.getName(), false, loader) == Plugins.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Returns the plug-ins of a class loader and its parents. */
  public static Plugins from(ClassLoader loader) {
    return new Plugins(Objects.requireNonNull(loader), Optional.empty());
  }

  /**
   * Returns the plug-ins of the same class loader, with warnings going to a logger in place of the
   * platform's logger named {@code org.sofi.core}.
   */
  public Plugins withLogger(System.Logger logger) {
    return new Plugins(loader, Optional.of(logger));
  }

  /** Returns the name of a kind's default. Constraints have none. */
  public static Optional<String> defaultName(Class<? extends Plugin> kind) {
    return Optional.ofNullable(DEFAULTS.get(kind));
  }

  /**
   * Returns every plug-in of a kind, sorted by name.
   *
   * @throws PluginException if one fails to load, or two share a name
   */
  public <P extends Plugin> List<P> all(Class<P> kind) {
    return byName(kind).values().stream().map(kind::cast).toList();
  }

  /**
   * Returns the plug-in of a kind that has a name.
   *
   * @throws IllegalArgumentException if there is none, listing the choices
   * @throws PluginException if one of that kind fails to load, or two share a name
   */
  public <P extends Plugin> P named(Class<P> kind, String name) {
    Map<String, Plugin> choices = byName(kind);
    Plugin plugin = choices.get(name);
    if (plugin == null) {
      String hint =
          choices.isEmpty()
              ? "none is installed"
              : "the choices are " + String.join(", ", choices.keySet());
      if (name.equals(DEFAULTS.get(kind))) {
        hint += "; the default is in " + DEFAULT_HOMES.get(kind) + ", which is not on the path";
      }
      throw new IllegalArgumentException(
          "unknown " + PluginErrors.role(kind) + " \"" + name + "\"; " + hint);
    }
    return kind.cast(plugin);
  }

  /**
   * Returns the plug-in of a kind that {@code NAME} or {@code NAME:ARGUMENTS} stands for.
   *
   * @throws IllegalArgumentException if the name is unknown or the arguments are wrong
   * @throws PluginException as {@link #named} does
   */
  public <P extends Plugin> P configured(Class<P> kind, String text) {
    int colon = text.indexOf(':');
    String name = colon < 0 ? text : text.substring(0, colon);
    String arguments = colon < 0 ? "" : text.substring(colon + 1);
    P prototype = named(kind, name);
    try {
      return kind.cast(
          Objects.requireNonNull(prototype.withArguments(arguments), "it returned null"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          PluginErrors.role(kind) + " \"" + name + "\": " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PluginErrors.on(kind, prototype, e);
    }
  }

  private synchronized Map<String, Plugin> byName(Class<? extends Plugin> kind) {
    Map<String, Plugin> known = loaded.get(kind);
    if (known == null) {
      known = load(kind);
      loaded.put(kind, known);
    }
    return known;
  }

  private Map<String, Plugin> load(Class<? extends Plugin> kind) {
    Map<String, Plugin> plugins = new TreeMap<>();
    for (Map.Entry<String, List<Plugin>> entry : providers(kind).entrySet()) {
      List<Plugin> found = entry.getValue();
      plugins.put(entry.getKey(), found.size() == 1 ? found.get(0) : choose(kind, found));
    }
    return plugins;
  }

  /** Returns the user's plug-in among several of one name. */
  private Plugin choose(Class<? extends Plugin> kind, List<Plugin> found) {
    List<Plugin> outside = found.stream().filter(plugin -> !isShipped(plugin)).toList();
    List<String> types =
        (outside.isEmpty() ? found : outside).stream().map(p -> p.getClass().getName()).toList();
    String role = PluginErrors.role(kind);
    String name = found.get(0).name();
    if (types.size() > 1) {
      throw new PluginException(
          "two %s plug-ins are named \"%s\": %s and %s"
              .formatted(role, name, types.get(0), types.get(1)),
          null);
    }
    warn(
        "the %s plug-in \"%s\" is %s, which hides SOFI's own of that name; rename it to use both"
            .formatted(role, name, types.get(0)));
    return outside.get(0);
  }

  static boolean isDefault(Class<? extends Plugin> kind, Plugin plugin) {
    return isShipped(plugin) && plugin.name().equals(DEFAULTS.get(kind));
  }

  /** Goes by the package, since many programs merge SOFI's jars with their own. */
  private static boolean isShipped(Plugin plugin) {
    String type = plugin.getClass().getName();
    return type.startsWith("org.sofi.") && !type.startsWith("org.sofi.examples.");
  }

  /** The platform's logger is slow to start, so it is asked for only when there is a warning. */
  private void warn(String warning) {
    logger
        .orElseGet(() -> System.getLogger(Plugins.class.getPackageName()))
        .log(System.Logger.Level.WARNING, warning);
  }

  private Map<String, List<Plugin>> providers(Class<? extends Plugin> kind) {
    // A named module may load only the services it uses, and the kind may be any interface.
    Plugins.class.getModule().addUses(kind);
    Map<String, List<Plugin>> plugins = new TreeMap<>();
    try {
      for (Plugin plugin : ServiceLoader.load(kind, loader)) {
        plugins.computeIfAbsent(nameOf(kind, plugin), name -> new ArrayList<>()).add(plugin);
      }
    } catch (LinkageError e) {
      throw new PluginException(
          "the " + PluginErrors.role(kind) + " plug-in " + unlinked(kind) + " failed to load: " + e,
          e);
    } catch (ServiceConfigurationError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new PluginException(
          "a " + PluginErrors.role(kind) + " plug-in failed to load: " + e.getMessage() + cause, e);
    }
    return plugins;
  }

  /** Finds the provider that cannot be linked, which ServiceLoader's error does not name. */
  private String unlinked(Class<? extends Plugin> kind) {
    try {
      for (URL list :
          Collections.list(loader.getResources("META-INF/services/" + kind.getName()))) {
        try (InputStream in = list.openStream()) {
          for (String line :
              new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
            String provider = line.replaceFirst("#.*", "").strip();
            if (!provider.isEmpty() && !links(provider)) {
              return provider + " (listed in " + list + ")";
            }
          }
        }
      }
      return "of unknown name";
    } catch (IOException e) {
      return "of unknown name (" + e.getMessage() + ")";
    }
  }

  private boolean links(String provider) {
    try {
      return Class.forName(provider, false, loader).getConstructors().length > 0;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  private static String nameOf(Class<? extends Plugin> kind, Plugin plugin) {
    return PluginErrors.guard(kind, plugin, () -> checkedName(plugin.name()));
  }

  private static String checkedName(String name) {
    if (name.isBlank() || name.contains(":")) {
      throw new IllegalArgumentException("its name \"" + name + "\" is blank or has a colon");
    }
    return name;
  }
}
