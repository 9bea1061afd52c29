package org.sofi.tasks.options;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.sofi.api.Assigner;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Constraint;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Plugin;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.Refiner;
import org.sofi.core.Plugins;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.MessageLogger;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Place;

/**
 * Where outside plug-ins come from: {@code --plugins}, and the folder in the system property {@code
 * sofi.plugins}. They are kept from call to call, with their compiled code, until a file changes.
 */
public final class PluginOptions {
  public static final Option<Path> PLUGINS =
      Option.of(
              "plugins",
              "PATH",
              "Load plug-ins from a .java file, a jar, or a folder of jars or classes.",
              Path.class,
              Path::of)
          .repeatable();

  /** The kinds of plug-in, each named like the option that chooses one of them. */
  public enum Kind {
    METRIC(DistanceMetric.class),
    BASES(BasisEnumerator.class),
    REFINER(Refiner.class),
    CONSTRAINT(Constraint.class),
    CLASSIFIER(PointGroupClassifier.class),
    ASSIGNER(Assigner.class);

    public final Class<? extends Plugin> type;

    Kind(Class<? extends Plugin> type) {
      this.type = type;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Plug-ins with their class loader.
   *
   * @param isOutside whether any jar or folder was added to the program's own
   * @param warnings those about the plug-ins loaded so far
   */
  public record Loaded(
      ClassLoader loader, Plugins plugins, boolean isOutside, List<Message> warnings) {
    /** Returns the plug-ins, and refuses a faulty outside one even if nothing asks for its kind. */
    public Plugins checked() {
      if (isOutside) {
        for (Kind kind : Kind.values()) {
          plugins.all(kind.type);
        }
      }
      return plugins;
    }
  }

  private static final int MAX_KEPT = 64;
  private static final Map<List<Object>, Loaded> KEPT = new ConcurrentHashMap<>();

  private PluginOptions() {}

  /** Adds the plug-ins that the options name to those of the thread's context class loader. */
  public static Loaded load(Options options) {
    ClassLoader current = Plugins.installedLoader();
    // A job's threads have the outside loader, and must not load its jars a second time.
    ClassLoader parent = current instanceof OutsideLoader ? current.getParent() : current;
    List<Path> entries = classPath(options);
    List<Object> key = new ArrayList<>(List.of(parent));
    for (Path entry : entries) {
      key.add(List.of(entry, entry.toFile().lastModified(), entry.toFile().length()));
    }
    if (KEPT.size() > MAX_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(key, unused -> load(entries, parent));
  }

  private static Loaded load(List<Path> entries, ClassLoader parent) {
    ClassLoader loader = entries.isEmpty() ? parent : new OutsideLoader(entries, parent);
    List<Message> warnings = new CopyOnWriteArrayList<>();
    System.Logger logger =
        new MessageLogger(System.Logger.Level.WARNING, Place.NONE, warnings::add);
    return new Loaded(
        loader, Plugins.from(loader).withLogger(logger), !entries.isEmpty(), warnings);
  }

  /** Returns the program's own jars and class folders. */
  public static List<Path> ownClassPath() {
    Module module = PluginOptions.class.getModule();
    if (!module.isNamed()) {
      String path = System.getProperty("java.class.path");
      return Arrays.stream(path.split(File.pathSeparator, -1)).map(Path::of).toList();
    }
    return module.getLayer().configuration().modules().stream()
        .flatMap(resolved -> resolved.reference().location().stream())
        .filter(location -> "file".equals(location.getScheme()))
        .map(Path::of)
        .sorted()
        .toList();
  }

  /** Returns the jars, class folders and source files to add to the program's own. */
  public static List<Path> classPath(Options options) {
    List<Path> entries = new ArrayList<>();
    String installed = System.getProperty("sofi.plugins");
    if (installed != null && Files.isDirectory(Path.of(installed))) {
      entries.addAll(jarsIn(Path.of(installed)));
    }
    for (Path path : options.all(PLUGINS)) {
      entries.addAll(entriesOf(path));
    }
    return entries;
  }

  private static List<Path> entriesOf(Path path) {
    if (!Files.exists(path)) {
      throw new OptionException("--plugins: %s: no such file or folder", path);
    }
    if (!Files.isDirectory(path)) {
      return List.of(path.toAbsolutePath());
    }
    List<Path> entries = jarsIn(path);
    if (Files.isDirectory(path.resolve("META-INF/services"))) {
      entries.add(0, path.toAbsolutePath());
    }
    if (entries.isEmpty()) {
      throw new OptionException("--plugins: %s holds no jar and no META-INF/services", path);
    }
    return entries;
  }

  private static List<Path> jarsIn(Path folder) {
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (file.toString().endsWith(".jar") && !file.getFileName().toString().startsWith(".")) {
          jars.add(file.toAbsolutePath());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    jars.sort(null);
    return jars;
  }
}
