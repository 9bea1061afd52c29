package org.sofi.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.sofi.cli.console.Console;
import org.sofi.cli.console.ErrorMessages;
import org.sofi.cli.console.UsageException;
import org.sofi.cli.find.FindCommand;
import picocli.CommandLine.ParameterException;

/** The entry points of the {@code sofi} command. */
public final class Main {
  private static final int USAGE_ERROR = 2;

  private Main() {}

  public static void main(String[] args) {
    JarPrefetch.start();
    // picocli would look up Groovy and converters for types that no flag has, which slows a start.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // What a plug-in or a library prints must not be taken for a result.
    System.setOut(System.err);
    InputStream in = new FileInputStream(FileDescriptor.in);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(args, new Console(in, out, System.err, screen())));
  }

  /**
   * Runs one command on the given streams, which stay open. Text is written in UTF-8.
   *
   * @return the exit status: 0, 1 when any structure or file failed, or 2 for a wrong call
   */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return run(args, new Console(in, out, err, Console.Screen.NONE));
  }

  static int run(String[] args, Console console) {
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    try {
      Optional<FindCommand> plain =
          args.length > 1 && args[0].equals("find")
              ? FindCommand.ofPlainCall(List.of(args).subList(1, args.length))
              : Optional.empty();
      if (plain.isPresent()) {
        plain.get().run(console);
      } else {
        SofiCommand.run(args, console);
      }
      console.out().flush();
    } catch (ParameterException | UsageException e) {
      console.error(ErrorMessages.describe(e));
      console.note("try '" + SofiCommand.calledAs(args) + " --help'");
      return USAGE_ERROR;
    } catch (IOException | RuntimeException | Error e) {
      if (!ErrorMessages.isClosedPipe(e)) {
        console.error(ErrorMessages.describe(e));
      }
    } finally {
      Thread.currentThread().setContextClassLoader(callers);
    }
    return console.hasFailed() ? 1 : 0;
  }

  /** Java cannot tell whether standard error is a terminal, so the launch script says so. */
  @SuppressWarnings("SystemConsoleNull") // Null without a terminal on Java 17 to 21 and from 25.
  private static Console.Screen screen() {
    String said = System.getProperty("sofi.screen");
    if (said != null) {
      return Console.Screen.valueOf(said);
    }
    return System.console() != null ? Console.Screen.ALL : Console.Screen.NONE;
  }
}
