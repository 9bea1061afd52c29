package org.sofi.tasks.message;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes on what a search logs as messages about its frame. The platform's logging is slow to
 * start, and cannot tell a line's frame.
 */
public record MessageLogger(System.Logger.Level threshold, Place place, Consumer<Message> listener)
    implements System.Logger {
  @Override
  public String getName() {
    return "org.sofi.core";
  }

  @Override
  public boolean isLoggable(Level level) {
    return level.getSeverity() >= threshold.getSeverity();
  }

  @Override
  public void log(
      Level level, @Nullable ResourceBundle bundle, String text, @Nullable Throwable thrown) {
    if (isLoggable(level)) {
      Message.Kind kind = level == Level.WARNING ? Message.Kind.WARNING : Message.Kind.LOG;
      listener.accept(
          Message.of(kind, "%s", thrown == null ? text : text + ": " + thrown).at(place));
    }
  }

  @Override
  public void log(
      Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
    boolean plain = values == null || values.length == 0;
    log(
        level,
        plain ? format : new MessageFormat(format, Locale.ROOT).format(values),
        (Throwable) null);
  }
}
