package org.sofi.bench;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import org.sofi.core.Sofi;
import org.sofi.io.Frame;
import org.sofi.tasks.message.MessageLogger;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.message.Wording;

/** Gives a search's warnings their frame and configuration. */
final class Warned {
  private Warned() {}

  /** Returns a search that prints each warning once, however often it is timed. */
  static Sofi of(Sofi sofi, String configuration, Frame frame, PrintStream err) {
    Set<String> said = new HashSet<>();
    String opening =
        "sofi-bench: warning: %s:%d, \"%s\" at %s: "
            .formatted(frame.source(), frame.line(), configuration, Score.plain(sofi.tolerance()));
    return sofi.toBuilder()
        .logger(
            new MessageLogger(
                System.Logger.Level.WARNING,
                new Place(frame.source(), frame.index()),
                warning -> {
                  String text = warning.text(Wording.COMMAND);
                  if (said.add(text)) {
                    err.println(Text.printable(opening + text));
                  }
                }))
        .build();
  }
}
