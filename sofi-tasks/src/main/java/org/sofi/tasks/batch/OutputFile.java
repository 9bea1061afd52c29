package org.sofi.tasks.batch;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;

/** Writes a file whole or not at all, and never over a file that the task reads. */
public final class OutputFile {
  /** Writes the content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Runs {@code content}. If it throws, the file is left as it was.
   *
   * @throws OptionException if the file is among the sources, or any that an option names
   */
  public static void write(Path file, List<Source> sources, Options options, Content content)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw new OptionException("-o %s is a folder", file);
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a named pipe must not be replaced.
      try (OutputStream out = new NamedOutput(Files.newOutputStream(file), file.toString())) {
        content.writeTo(out);
      }
      return;
    }
    if (Files.exists(file)) {
      refuseInputs(file, sources, options);
    }
    try (AtomicFileOutput draft = AtomicFileOutput.of(file)) {
      content.writeTo(draft);
      draft.commit();
    }
  }

  private static void refuseInputs(Path file, List<Source> operands, Options options)
      throws IOException {
    List<Source> sources = new ArrayList<>(operands);
    sources.addAll(options.valuesOf(Source.class));
    options.valuesOf(Path.class).forEach(path -> sources.add(Source.of(path)));
    PluginOptions.classPath(options).forEach(path -> sources.add(Source.of(path)));
    if (sources.stream().anyMatch(source -> source.name().equals(Source.STANDARD_INPUT))) {
      sources.add(Source.file("/dev/stdin"));
    }
    for (Iterator<String> names = Source.files(sources, InputOptions.reading(options));
        names.hasNext(); ) {
      File input = new File(names.next());
      if (input.isFile() && Files.isSameFile(input.toPath(), file)) {
        throw new OptionException("-o %s would overwrite an input", file);
      }
    }
  }
}
