package org.sofi.tasks.message;

import java.util.List;

/**
 * A note, a warning or an error.
 *
 * @param template the text, with {@code %s} for each argument, and with options and commands as the
 *     command line spells them
 * @param arguments values and users' text, which no front end respells; or a {@link Chosen}, a
 *     {@link Place} or another message
 */
public record Message(Kind kind, Place place, String template, List<Object> arguments) {
  /** What a message is. The kinds from {@code WRONG_OPTION} on are errors. */
  public enum Kind {
    /** A line of {@code --verbose}. */
    LOG,
    NOTE,
    WARNING,
    WRONG_OPTION,
    BAD_INPUT,
    PLUGIN_FAILURE,
    OUT_OF_MEMORY,
    /** A fault in SOFI itself. */
    DEFECT;

    public boolean isError() {
      return compareTo(WRONG_OPTION) >= 0;
    }
  }

  /** An atom, frame or molecule that the user chose, by its index from 0. */
  public record Chosen(String noun, long index) {}

  public Message {
    arguments = List.copyOf(arguments);
  }

  public static Message of(Kind kind, String template, Object... arguments) {
    return new Message(kind, Place.NONE, template, List.of(arguments));
  }

  public static Message note(String template, Object... arguments) {
    return of(Kind.NOTE, template, arguments);
  }

  public static Message warning(String template, Object... arguments) {
    return of(Kind.WARNING, template, arguments);
  }

  /** Describes anything that was thrown, in one line. */
  public static Message of(Throwable fault) {
    return Faults.describe(fault);
  }

  /** Returns this message at a place, unless it has one. */
  public Message at(Place other) {
    return place.equals(Place.NONE) ? new Message(kind, other, template, arguments) : this;
  }

  /** Returns the text without the place. */
  public String text(Wording wording) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object argument : arguments) {
      int at = template.indexOf("%s", from);
      text.append(wording.advice(template.substring(from, at))).append(spelled(argument, wording));
      from = at + 2;
    }
    return text.append(wording.advice(template.substring(from))).toString();
  }

  private static String spelled(Object argument, Wording wording) {
    if (argument instanceof Chosen chosen) {
      return wording.chosen(chosen.noun, chosen.index);
    } else if (argument instanceof Place other) {
      return wording.place(other);
    }
    return argument instanceof Message inner ? inner.placed(wording) : argument.toString();
  }

  /** Returns the text after its place. A reader's error starts with its file and line already. */
  public String placed(Wording wording) {
    String text = text(wording);
    String where = place.equals(Place.NONE) ? "" : wording.place(place);
    return where.isEmpty() || text.startsWith(place.source() + ":") ? text : where + ": " + text;
  }

  /** Returns the line that the command shows. */
  @Override
  public String toString() {
    return placed(Wording.COMMAND);
  }
}
