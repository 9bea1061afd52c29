package org.sofi.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sofi.io.extras.Energies;
import org.sofi.io.internal.modes.ModeTables;
import org.sofi.io.internal.text.LineSource;

/**
 * What the {@link OutputScanner} needs to know of one program's output: what the lines that start
 * with certain words mean. A blank in such words stands for any run of blanks. Each open file has a
 * description of its own, so a reader may keep state.
 */
public final class Program {
  /** What a marker line tells. */
  enum Meaning {
    /** Its reader gives a geometry, or takes note of something about one. */
    DATA,
    /** Its reader is called only when the modes are wanted. */
    MODES,
    /** The next geometry is a fragment's, if it is smaller than the last. */
    FRAGMENT,
    JOB_STARTS,
    JOB_ENDS,
    NOT_CONVERGED,
    /** The geometries from here on are displaced for finite differences, and are no steps. */
    DISPLACED,
    /** The same, from the geometry after the next. */
    DISPLACED_AFTER_NEXT,
    UNDISPLACED
  }

  /** Reads from a marker line on, and returns the geometry there, if there is one. */
  interface Reader extends BiFunction<LineSource, Job, @Nullable Printed> {}

  record Marker(String words, Meaning meaning, @Nullable Reader reader) {}

  final String name;

  final List<Marker> markers = new ArrayList<>();

  /** What to give instead of an output that prints no geometry. */
  String advice = "give the job's input";

  Program(String name) {
    this.name = name;
  }

  Program table(String words, Table table) {
    return reads(words, (in, job) -> table.readInto(new Printed(in), in));
  }

  Program reads(String words, Reader reader) {
    markers.add(new Marker(words, Meaning.DATA, reader));
    return this;
  }

  /** Adds a line that tells something about the geometries. */
  Program notes(String words, BiConsumer<LineSource, Job> reader) {
    return add(words, Meaning.DATA, reader);
  }

  /** Adds a line after a table that has the number of its atoms in a field, counted as x is. */
  Program counts(String words, int field) {
    return notes(words, (in, job) -> job.stateCount(natural(in, field)));
  }

  /** Adds lines that end in the energy of the last table, in a unit that is given in kcal/mol. */
  Program energy(double unit, String... lineStarts) {
    for (String words : lineStarts) {
      notes(words, (in, job) -> job.stateEnergy(Energies.lastIn(in.text(), unit)));
    }
    return this;
  }

  /** Adds a line ahead of the tables that ends in the number of their atoms. */
  Program countsAhead(String words) {
    return notes(words, (in, job) -> job.atomCount = natural(in, -1));
  }

  private static long natural(LineSource in, int field) {
    return in.fields().natural(field < 0 ? in.fields().count + field : field);
  }

  /** Adds a line that shows that the atoms have moved on, to places that are not printed. */
  Program movesUnseen(String words, String file) {
    return notes(
        words,
        (in, job) -> {
          throw in.error("the atoms move from here on, but no geometry is printed; give " + file);
        });
  }

  Program modes(String words, BiConsumer<ModeTables, LineSource> reader) {
    return add(words, Meaning.MODES, (in, job) -> reader.accept(job.modes, in));
  }

  private Program add(String words, Meaning meaning, BiConsumer<LineSource, Job> note) {
    Reader reader =
        (in, job) -> {
          note.accept(in, job);
          return null;
        };
    markers.add(new Marker(words, meaning, reader));
    return this;
  }

  Program means(Meaning meaning, String... lineStarts) {
    for (String words : lineStarts) {
      markers.add(new Marker(words, meaning, null));
    }
    return this;
  }

  Program endsWith(String... lineStarts) {
    return means(Meaning.JOB_ENDS, lineStarts);
  }

  Program otherwise(String advice) {
    this.advice = advice;
    return this;
  }
}
