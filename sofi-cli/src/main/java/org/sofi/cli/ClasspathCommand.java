package org.sofi.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofi.cli.run.Command;
import org.sofi.cli.run.Console;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.PluginOptions;

/** Prints the class path to compile and run a program against the library. */
final class ClasspathCommand implements Command {
  @Override
  public List<Option<?>> options() {
    return List.of(PluginOptions.PLUGINS);
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    checkOperands(arguments);
    Stream<Path> outside =
        PluginOptions.classPath(arguments.options()).stream()
            .filter(entry -> !entry.toString().endsWith(".java"));
    console.print(
        Stream.concat(PluginOptions.ownClassPath().stream(), outside)
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator, "", "\n")));
  }
}
