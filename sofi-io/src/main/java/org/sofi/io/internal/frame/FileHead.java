package org.sofi.io.internal.frame;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.text.Fields;

/** The first lines of a file, from the first that is not blank, by which its format is detected. */
public final class FileHead {
  private final List<String> lines;

  /** Each line after a line feed, without indentation and with single blanks. */
  private @Nullable String text;

  public FileHead(List<String> lines) {
    this.lines = lines;
  }

  public List<String> lines() {
    return lines;
  }

  public int size() {
    return lines.size();
  }

  /** Returns the index of the first line that is not blank, or else the size. */
  public int firstText() {
    int first = 0;
    while (first < size() && line(first).isBlank()) {
      first++;
    }
    return first;
  }

  /** Returns the line at an index from 0, or an empty one past the last. */
  public String line(int index) {
    return index < lines.size() ? lines.get(index) : "";
  }

  public Fields fields(int index) {
    return Fields.of(line(index));
  }

  public boolean startsWith(String prefix) {
    return line(0).stripLeading().startsWith(prefix);
  }

  /** Returns evidence at the first line that starts with a word in any case. */
  public Evidence keyword(Evidence.Strength strength, String word) {
    return find(strength, line -> line.regionMatches(true, 0, word, 0, word.length()));
  }

  /** Returns a marker at the first line that starts with one of these, after any indentation. */
  public Evidence marker(String... prefixes) {
    return find(
        Evidence.Strength.MARKER, line -> List.of(prefixes).stream().anyMatch(line::startsWith));
  }

  /** Returns evidence at the first line that passes a test, which sees it without outer blanks. */
  public Evidence find(Evidence.Strength strength, Predicate<String> test) {
    for (int index = 0; index < lines.size(); index++) {
      if (test.test(lines.get(index).strip())) {
        return new Evidence(strength, index);
      }
    }
    return Evidence.NONE;
  }

  /**
   * Returns evidence at the first line that holds one of these phrases. A blank in a phrase stands
   * for any run of blanks, and a phrase that starts with a line feed must start its line.
   */
  public Evidence phrase(Evidence.Strength strength, String... phrases) {
    String all = text();
    int first = all.length();
    for (String phrase : phrases) {
      int at = all.indexOf(phrase);
      first = at < 0 ? first : Math.min(first, at);
    }
    if (first == all.length()) {
      return Evidence.NONE;
    }
    int index = -1;
    for (int at = 0; at <= first; at++) {
      index += all.charAt(at) == '\n' ? 1 : 0;
    }
    return new Evidence(strength, index);
  }

  private String text() {
    if (text == null) {
      StringBuilder all = new StringBuilder();
      for (String line : lines) {
        char[] chars = line.toCharArray();
        int length = 0;
        for (char c : chars) {
          if (c > ' ' || (length > 0 && chars[length - 1] != ' ')) {
            chars[length++] = c > ' ' ? c : ' ';
          }
        }
        all.append('\n').append(chars, 0, length);
      }
      text = all.toString();
    }
    return text;
  }
}
