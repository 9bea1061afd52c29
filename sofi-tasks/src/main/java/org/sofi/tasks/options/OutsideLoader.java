package org.sofi.tasks.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.sofi.api.PluginException;
import org.sofi.tasks.message.Faults;
import org.sofi.tasks.message.OptionException;

/** Loads jars, folders of classes and source files. It lists the last as a services file would. */
final class OutsideLoader extends URLClassLoader {
  /** A class of a source file. */
  record Compiled(Path source, ByteBuffer code) {}

  private final Map<String, String> services = new HashMap<>();
  private final Map<String, Compiled> classes;

  OutsideLoader(List<Path> entries, ClassLoader parent) {
    super(
        entries.stream()
            .filter(entry -> !isSource(entry))
            .map(OutsideLoader::url)
            .toArray(URL[]::new),
        parent);
    List<Path> sources = entries.stream().filter(OutsideLoader::isSource).distinct().toList();
    classes = sources.isEmpty() ? Map.of() : compile(sources, entries);
    classes.keySet().forEach(this::register);
    if (services.isEmpty() && !sources.isEmpty()) {
      throw new OptionException(
          "--plugins: %s has no plug-in: a public class that implements DistanceMetric, Constraint or another kind, with a public constructor that takes nothing",
          sources.get(0));
    }
  }

  static boolean isSource(Path entry) {
    return entry.toString().endsWith(".java") && !Files.isDirectory(entry);
  }

  private static Map<String, Compiled> compile(List<Path> sources, List<Path> entries) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new OptionException(
          "--plugins: %s needs a compiler, and the Java in %s has none; run SOFI on a JDK, or give a jar",
          sources.get(0), System.getProperty("java.home"));
    }
    Stream<Path> jars = entries.stream().filter(entry -> !isSource(entry));
    return SourceCompiler.compile(
        sources, Stream.concat(PluginOptions.ownClassPath().stream(), jars).toList());
  }

  /** Opens a jar, since a class loader would pass over a damaged one without a word. */
  private static URL url(Path entry) {
    try {
      if (!Files.isDirectory(entry) && !isSource(entry)) {
        new ZipFile(entry.toFile()).close();
      }
      return entry.toUri().toURL();
    } catch (IOException e) {
      throw new PluginException(entry + " cannot be loaded as a jar: " + Faults.reason(e), e);
    }
  }

  /** Lists a class under each kind of plug-in that it is. */
  private void register(String name) {
    Class<?> type;
    try {
      type = loadClass(name);
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw new PluginException("the plug-in " + name + " failed to load: " + e, e);
    }
    boolean canBeMade =
        Modifier.isPublic(type.getModifiers())
            && !Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getConstructors()).anyMatch(c -> c.getParameterCount() == 0);
    for (PluginOptions.Kind kind : PluginOptions.Kind.values()) {
      if (canBeMade && kind.type.isAssignableFrom(type)) {
        services.merge("META-INF/services/" + kind.type.getName(), name + "\n", String::concat);
      }
    }
  }

  /** A source file goes before any class of its name, which may be an older build of it. */
  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Compiled compiled = classes.get(name);
    if (compiled == null || findLoadedClass(name) != null) {
      return super.loadClass(name, resolve);
    }
    return defineClass(
        name, compiled.code, new CodeSource(url(compiled.source), new CodeSigner[0]));
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> found = Collections.list(super.findResources(name));
    String listed = services.get(name);
    if (listed != null) {
      found.add(new URL("memory", "", -1, name, serving(listed)));
    }
    return Collections.enumeration(found);
  }

  private static URLStreamHandler serving(String text) {
    return new URLStreamHandler() {
      @Override
      protected URLConnection openConnection(URL address) {
        return new URLConnection(address) {
          @Override
          public void connect() {}

          @Override
          public InputStream getInputStream() {
            return new ByteArrayInputStream(text.getBytes(UTF_8));
          }
        };
      }
    };
  }
}
