package org.sofi.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sofi.cli.run.Console;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;

/** The entry points of the {@code sofi} command. */
public final class Main {
  private static final int USAGE_ERROR = 2;

  private Main() {}

  public static void main(String[] args) {
    // What a plug-in or a library prints must not be taken for a result.
    System.setOut(System.err);
    InputStream in = new FileInputStream(FileDescriptor.in);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    int status = run(List.of(args), new Console(in, out, System.err, screen()));
    // From Java 21, exit starts the platform's logging, which a short run would feel.
    if (status != 0 || Thread.activeCount() > 1) {
      System.exit(status);
    }
  }

  /**
   * Runs one command on the given streams, which stay open. Text is written in UTF-8.
   *
   * @return the exit status: 0, 1 when any structure or file failed, or 2 for a wrong call
   */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return run(List.of(args), new Console(in, out, err, Console.Screen.NONE));
  }

  private static int run(List<String> words, Console console) {
    try {
      dispatch(words, console);
      console.out().flush();
    } catch (OptionException e) {
      boolean isCommand = !words.isEmpty() && Commands.names().contains(words.get(0));
      console.tell(e.error());
      console.note("try 'sofi " + (isCommand ? words.get(0) + " " : "") + "--help'");
      return USAGE_ERROR;
    } catch (IOException | RuntimeException | Error e) {
      if (!Console.isClosedPipe(e)) {
        console.tell(Message.of(e));
      }
    }
    return console.hasFailed() ? 1 : 0;
  }

  private static void dispatch(List<String> words, Console console) throws IOException {
    String name = words.isEmpty() ? "" : words.get(0);
    if (name.equals("help")) {
      console.print(words.size() > 1 ? Help.of(words.get(1)) : Help.overview());
      return;
    }
    boolean isCommand = !name.isEmpty() && !name.startsWith("-");
    List<Option<?>> known = new ArrayList<>(isCommand ? Commands.named(name).options() : List.of());
    known.addAll(List.of(Help.HELP, Help.VERSION));
    Arguments arguments = Arguments.parse(known, words.subList(isCommand ? 1 : 0, words.size()));
    if (arguments.options().has(Help.HELP)) {
      console.print(isCommand ? Help.of(name) : Help.overview());
    } else if (arguments.options().has(Help.VERSION)) {
      console.print("sofi " + version().orElse("(not packaged)") + "\n");
    } else if (isCommand) {
      Commands.named(name).run(arguments, console);
    } else {
      throw new OptionException("a command is needed: %s", String.join(", ", Commands.names()));
    }
  }

  /** A named module has its version in the descriptor, and no access to its manifest. */
  private static Optional<String> version() {
    Module module = Main.class.getModule();
    return module.isNamed()
        ? module.getDescriptor().rawVersion()
        : Optional.ofNullable(Main.class.getPackage().getImplementationVersion());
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
