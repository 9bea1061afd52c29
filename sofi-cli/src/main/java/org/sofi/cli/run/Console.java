package org.sofi.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileSystemException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sofi.tasks.batch.NamedOutput;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.message.Wording;

/** The three streams of one run. Messages are made safe for a terminal here. Thread-safe. */
public final class Console {
  /** What reaches a terminal: nothing, standard error, or standard output too. */
  public enum Screen {
    NONE,
    MESSAGES,
    ALL
  }

  /** A long trajectory may have a warning for every frame, which would bury the errors. */
  private static final int MAX_WARNINGS = 100;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Screen screen;
  private final Set<List<String>> warned = new HashSet<>();
  private final Set<List<String>> noted = new HashSet<>();
  private String status = "";
  private boolean failed;
  private boolean isInputTaken;

  public Console(InputStream in, OutputStream out, OutputStream err, Screen screen) {
    this.in = in;
    this.out = new NamedOutput(out, "standard output");
    this.err = new PrintStream(err, true, UTF_8);
    this.screen = screen;
  }

  /** Returns a source, or standard input if the source has that name. */
  synchronized Source resolve(Source source) {
    if (!source.name().equals(Source.STANDARD_INPUT)) {
      return source;
    } else if (isInputTaken) {
      throw new OptionException("standard input (-) can be read only once");
    }
    isInputTaken = true;
    return Source.stream(source.name(), in);
  }

  /** Returns standard output, which is not buffered. */
  public OutputStream out() {
    return screen == Screen.ALL ? new Screened(false) : out;
  }

  /** Returns standard output for a run that has a file to finish, even if the reader has gone. */
  OutputStream outBesideFile() {
    return new Screened(true);
  }

  Screen screen() {
    return screen;
  }

  /** Writes to standard output. Text from a user's file must go through {@link Text#printable}. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  /** Writes a line on standard error. */
  public synchronized void note(String line) {
    status("");
    err.print("sofi: " + Text.printable(line) + "\n");
  }

  /**
   * Tells whether {@link #tell} would show a message. A warning or note is shown once for each
   * file.
   */
  synchronized boolean wouldShow(Message message) {
    return !isRemark(message)
        || (shown(message).size() <= MAX_WARNINGS && !shown(message).contains(key(message)));
  }

  /** Notes are counted apart, so that they hide no warning. */
  private Set<List<String>> shown(Message remark) {
    return remark.kind() == Message.Kind.NOTE ? noted : warned;
  }

  private static boolean isRemark(Message message) {
    return message.kind() == Message.Kind.WARNING
        || (message.kind() == Message.Kind.NOTE && !message.place().equals(Place.NONE));
  }

  private static List<String> key(Message warning) {
    return List.of(warning.place().source(), warning.text(Wording.COMMAND));
  }

  /** Shows a message. An error makes the exit status 1. */
  public synchronized void tell(Message message) {
    if (message.kind() == Message.Kind.PLUGIN_FAILURE && message.place().equals(Place.NONE)) {
      // The compiler's report on a source file keeps its lines.
      failed = true;
      List<String> lines = ("error: " + message).lines().toList();
      note(lines.get(0));
      lines.stream().skip(1).forEach(line -> err.print(Text.printable(line) + "\n"));
    } else if (!isRemark(message)) {
      failed |= message.kind().isError();
      note((message.kind().isError() ? "error: " : "") + message);
    } else if (wouldShow(message)) {
      shown(message).add(key(message));
      String kind = message.kind().name().toLowerCase(Locale.ROOT);
      note(
          shown(message).size() > MAX_WARNINGS
              ? "further " + kind + "s are not shown; --json gives those of every frame"
              : kind + ": " + message);
    }
  }

  public synchronized boolean hasFailed() {
    return failed;
  }

  /** Replaces the terminal's last line, which the next message replaces in turn. */
  synchronized void status(String line) {
    if (!line.equals(status)) {
      err.print("\r" + Text.left(line, status.length()) + (line.isEmpty() ? "\r" : ""));
      status = line;
    }
  }

  /** Tells whether the reader of the output has gone, as {@code head} does. */
  public static boolean isClosedPipe(Throwable fault) {
    Throwable cause = fault;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = "" + cause.getMessage();
    return cause instanceof IOException
        && !(cause instanceof FileSystemException)
        && (message.equals("Broken pipe")
            || message.startsWith("The pipe ")
            || message.equals(closedPipeMessage()));
  }

  /** Java gives only the system's message, in the user's language, so provoke one to compare. */
  private static String closedPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return "" + e.getMessage();
    }
  }

  /** Standard output that clears the status line first, where the two share a screen. */
  private final class Screened extends FilterOutputStream {
    private final boolean outlivesReader;

    Screened(boolean outlivesReader) {
      super(Console.this.out);
      this.outlivesReader = outlivesReader;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      synchronized (Console.this) {
        status(screen == Screen.ALL ? "" : status);
        try {
          this.out.write(bytes, offset, length);
        } catch (IOException e) {
          if (!outlivesReader || !isClosedPipe(e)) {
            throw e;
          }
        }
      }
    }
  }
}
