package org.sofi.tasks.message;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.sofi.api.PluginException;
import org.sofi.api.SofiException;
import org.sofi.io.ReadException;

/** Gives what was thrown a kind, and one line for the user. */
public final class Faults {
  private Faults() {}

  static Message describe(Throwable fault) {
    if (fault instanceof TaskException refused) {
      return refused.error();
    } else if (fault instanceof OptionException wrong) {
      return wrong.error();
    } else if (fault instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    } else if (fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return Message.of(
          Message.Kind.OUT_OF_MEMORY,
          "out of memory in a heap of %s MiB; allow more, as with JAVA_OPTS=-Xmx%sg",
          heap,
          heap / 512 + 1);
    } else if (fault instanceof ReadException unread) {
      // A reader's reason may advise an option, and so is a template.
      String where = unread.source() + (unread.line() > 0 ? ":" + unread.line() : "");
      return badInput("%s: %s", where, badInput(unread.reason()));
    } else if (fault instanceof FileSystemException onFile) {
      return badInput("%s: %s", "" + onFile.getFile(), reason(onFile));
    } else if (fault instanceof PluginException && !(fault.getCause() instanceof SofiException)) {
      // A plug-in that refuses the atoms with a SofiException has not failed.
      return Message.of(Message.Kind.PLUGIN_FAILURE, "%s", "" + fault.getMessage());
    } else if (fault instanceof SofiException
        || fault instanceof InvalidPathException
        || fault instanceof IOException) {
      return badInput("%s", "" + fault.getMessage());
    } else if (fault instanceof CancellationException) {
      return badInput("interrupted");
    }
    StackTraceElement[] trace = fault.getStackTrace();
    String at =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return Message.of(Message.Kind.DEFECT, "unexpected fault: %s", fault + at);
  }

  private static Message badInput(String template, Object... arguments) {
    return Message.of(Message.Kind.BAD_INPUT, template, arguments);
  }

  /** Returns why a file could not be used, without its name. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = fault instanceof FileSystemException f ? f.getReason() : fault.getMessage();
    return reason != null ? reason : fault.getClass().getSimpleName();
  }
}
