package org.sofi.spark;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.match.MatchTask;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Outcome;

/** A task on the structure in one row. A wrong option is thrown, and a bad structure is a row. */
final class RowFunction {
  /** Options may differ from row to row in SQL, so the functions kept have a bound. */
  private static final int MAX_KEPT = 256;

  private static final Map<Key, RowFunction> KEPT = new ConcurrentHashMap<>();

  /** Spark gives each session a class loader of its own, and so plug-ins of its own. */
  private record Key(String task, Map<String, String> options, ClassLoader loader) {}

  /** Options are the keys of a map, and the place is the row. */
  private static final Wording KEYS =
      new Wording() {
        @Override
        public String advice(String text) {
          return text.replaceAll("--(?=[a-z])", "");
        }

        @Override
        public String place(Place place) {
          return "";
        }
      };

  private final Call call;
  private final Options options;
  private final Columns columns;

  /** Null for a match, whose job depends on the reference in the row. */
  private final @Nullable Job<?> job;

  private RowFunction(Call call) {
    this.call = call;
    options = call.options();
    columns = new Columns(call.task().resultType(), false);
    job = call.task() instanceof MatchTask ? null : call.job(options);
    if (job == null) {
      // A trial on one atom finds a wrong option now.
      Structure atom = Structure.of(new String[] {"He"}, new double[1][3]);
      match(() -> atom, () -> atom);
    }
  }

  /** Returns this process's function for the options, which it has checked. */
  static RowFunction of(String task, Map<String, String> options) {
    if (KEPT.size() > MAX_KEPT) {
      KEPT.clear();
    }
    try {
      return KEPT.computeIfAbsent(
          new Key(task, options, Thread.currentThread().getContextClassLoader()),
          key -> new RowFunction(Call.of(task, options)));
    } catch (OptionException e) {
      throw new IllegalArgumentException(e.error().text(KEYS), e);
    }
  }

  Row apply(Supplier<Structure> atoms) {
    Job<?> ready = job != null ? job : call.job(options);
    return row(() -> ready.run(Source.of(atoms.get())));
  }

  Row match(Supplier<Structure> reference, Supplier<Structure> atoms) {
    return row(
        () ->
            call.job(options.with(MatchTask.REFERENCE, Source.of(reference.get())))
                .run(Source.of(atoms.get())));
  }

  private Row row(Supplier<Outcome<?>> work) {
    try {
      return columns.row(work.get(), KEYS);
    } catch (SofiException e) {
      Outcome<?> none =
          new Outcome<>(
              Place.NONE, Optional.empty(), Optional.empty(), List.of(), Optional.empty());
      return columns.row(none.failed(e), KEYS);
    }
  }
}
