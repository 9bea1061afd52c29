package org.sofi.tasks.input;

import java.util.ArrayList;
import java.util.List;

/** Numbers from 1, chosen as in {@code 3}, {@code 1-10,15}, {@code 20-} or {@code 1-100:10}. */
public final class Ranges {
  private static final long OPEN = Long.MAX_VALUE;
  static final Ranges ALL = new Ranges(List.of(new Range(1, OPEN, 1)), false);

  private record Range(long first, long last, long step) {}

  private final List<Range> ranges;

  /** Whether the last is chosen too, whatever its number turns out to be. */
  private final boolean hasLast;

  private Ranges(List<Range> ranges, boolean hasLast) {
    this.ranges = ranges;
    this.hasLast = hasLast;
  }

  /** As {@link #parse}, where a part may also be {@code last} or {@code all}. */
  public static Ranges parseFrames(String text) {
    List<Range> ranges = new ArrayList<>();
    boolean hasLast = false;
    for (String part : text.split(",", -1)) {
      switch (part.strip()) {
        case "last" -> hasLast = true;
        case "all" -> ranges.addAll(ALL.ranges);
        default -> ranges.add(range(part.strip(), "last, all, or numbers"));
      }
    }
    return new Ranges(ranges, hasLast);
  }

  /**
   * Reads a list of ranges.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static Ranges parse(String text) {
    List<Range> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      ranges.add(range(part.strip(), "numbers"));
    }
    return new Ranges(ranges, false);
  }

  private static Range range(String text, String expected) {
    String number = "0*[1-9]\\d{0,17}";
    if (!text.matches(number + "(-(" + number + ")?(:" + number + ")?)?")) {
      throw new IllegalArgumentException(
          "expected "
              + expected
              + " from 1 as in 3, 1-10,15, 20- or 1-100:10, found \""
              + text
              + "\"");
    }
    String[] words = text.split("[-:]", -1);
    long first = Long.parseLong(words[0]);
    long last = words.length == 1 ? first : words[1].isEmpty() ? OPEN : Long.parseLong(words[1]);
    if (last < first) {
      throw new IllegalArgumentException("the range " + text + " ends before it starts");
    }
    return new Range(first, last, words.length == 3 ? Long.parseLong(words[2]) : 1);
  }

  boolean hasLast() {
    return hasLast;
  }

  boolean contains(long number) {
    for (Range range : ranges) {
      if (number >= range.first && number <= range.last) {
        if ((number - range.first) % range.step == 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether any number up to this one is chosen. */
  boolean startsBy(long number) {
    return ranges.stream().anyMatch(range -> range.first <= number);
  }

  /** Tells whether any range goes on after a number. */
  boolean goesPast(long number) {
    for (Range range : ranges) {
      if (range.last > number) {
        return true;
      }
    }
    return hasLast;
  }

  /** Returns the highest number that is spelled out. */
  long highest() {
    return ranges.stream().mapToLong(r -> r.last == OPEN ? r.first : r.last).max().orElseThrow();
  }
}
