package org.sofi.tasks.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.sofi.api.PluginException;

/** Compiles source files in memory. Only a Java with the compiler's modules can load this class. */
final class SourceCompiler {
  private SourceCompiler() {}

  /**
   * Returns the classes of the files by name.
   *
   * @throws PluginException with the compiler's own report, if it fails
   */
  static Map<String, OutsideLoader.Compiled> compile(List<Path> sources, List<Path> classPath) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Map<String, OutsideLoader.Compiled> classes = new TreeMap<>();
    String path = String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList());
    List<String> flags = List.of("-proc:none", "-g", "-sourcepath", "", "-classpath", path);
    StringWriter report = new StringWriter();
    try (JavaFileManager files =
        new ForwardingJavaFileManager<JavaFileManager>(
            compiler.getStandardFileManager(null, null, UTF_8)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              JavaFileManager.Location location,
              String name,
              JavaFileObject.Kind kind,
              FileObject source) {
            return new SimpleJavaFileObject(source.toUri(), kind) {
              @Override
              public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                  @Override
                  public void close() {
                    classes.put(
                        name,
                        new OutsideLoader.Compiled(Path.of(uri), ByteBuffer.wrap(toByteArray())));
                  }
                };
              }
            };
          }
        }) {
      List<SourceFile> units = sources.stream().map(SourceFile::new).toList();
      if (!compiler.getTask(report, files, null, flags, null, units).call()) {
        throw new PluginException(
            "a plug-in does not compile:\n" + report.toString().strip(), null);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  /** A file that may start with a byte-order mark, and need not be named after its class. */
  private static final class SourceFile extends SimpleJavaFileObject {
    private final Path file;

    SourceFile(Path file) {
      super(file.toUri(), JavaFileObject.Kind.SOURCE);
      this.file = file;
    }

    @Override
    public String getName() {
      Path here = Path.of("").toAbsolutePath();
      return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) throws IOException {
      return new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\\uFEFF", "");
    }

    @Override
    public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}
