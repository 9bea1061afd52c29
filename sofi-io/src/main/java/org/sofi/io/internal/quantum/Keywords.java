package org.sofi.io.internal.quantum;

import java.util.Locale;
import java.util.function.Predicate;
import org.sofi.io.internal.text.Line;

/** The words of an input file, which programs take in any case. */
final class Keywords {
  /** The error for a job that only points to its atoms. */
  static final String ELSEWHERE = "the atoms are in another file or job; read that one";

  private Keywords() {}

  /** Returns the line in small letters and without outer blanks. */
  static String line(Line in) {
    return in.text().strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the first word of the line in small letters. */
  static String first(Line in) {
    return in.fields().word(0).toLowerCase(Locale.ROOT);
  }

  /** Returns a test for a line that starts with a word, which is given in small letters. */
  static Predicate<Line> starting(String word) {
    return in -> first(in).equals(word);
  }
}
