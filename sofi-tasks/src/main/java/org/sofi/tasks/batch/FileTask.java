package org.sofi.tasks.batch;

import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sofi.io.ReadOptions;
import org.sofi.io.StructureFile;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.input.SourceFiles;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Result;

/**
 * A task that needs more of a file than its atoms, and gives a result for each file.
 *
 * @param <C> what it reads from a file, such as the modes of a frequency job
 */
public abstract class FileTask<C, R extends Result> extends Task<R> {
  private final String sought;

  /** Takes a plural noun for what the files should hold. */
  @SafeVarargs
  protected FileTask(String name, String sought, Class<R> resultType, List<Option<?>>... options) {
    super(name, resultType, options);
    this.sought = sought;
  }

  /** Reads a file. One in a folder need not hold what is sought, and then gives nothing. */
  protected abstract Optional<C> read(InputStream in, String name, boolean isInFolder);

  /**
   * Checks the options, and returns the work, which must {@linkplain Context#describe name} its
   * atoms.
   */
  protected abstract BiFunction<C, Context, R> analysis(Options options);

  @Override
  protected final Function<List<Source>, Feed<R>> prepare(Options options) {
    BiFunction<C, Context, R> analysis = analysis(options);
    return sources -> new Contents(sources.iterator(), analysis);
  }

  private final class Contents implements Feed<R> {
    private final SourceFiles files = new SourceFiles(ReadOptions.defaults());
    private final Iterator<Source> sources;
    private final BiFunction<C, Context, R> analysis;
    private final Queue<Pending<List<Step<R>>>> ahead = new ArrayDeque<>();
    private String named = "";
    private long passedOver;
    private boolean isInFolder;

    Contents(Iterator<Source> sources, BiFunction<C, Context, R> analysis) {
      this.sources = sources;
      this.analysis = analysis;
    }

    @Override
    public boolean hasNext() {
      while (ahead.isEmpty()) {
        Optional<StructureFile> file = files.next();
        if (file.isPresent()) {
          take(file.get());
        } else if (sources.hasNext()) {
          Source source = sources.next();
          named = source.name();
          files.enter(source);
        } else {
          return false;
        }
      }
      return true;
    }

    private void take(StructureFile file) {
      Place place = new Place(file.name(), 0);
      isInFolder = !file.name().equals(named);
      try {
        Optional<C> content = read(file.bytes(), file.name(), isInFolder);
        // Such a file can fill much of the memory, so it claims all of the batch's share.
        content.ifPresent(
            found ->
                ahead.add(
                    Step.item(
                        place, Integer.MAX_VALUE, context -> analysis.apply(found, context))));
        passedOver += content.isEmpty() ? 1 : 0;
      } catch (RuntimeException | OutOfMemoryError e) {
        ahead.add(Step.item(place, 0, context -> Pending.<R>failed(place, e).get()));
      }
    }

    @Override
    public Pending<List<Step<R>>> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return ahead.remove();
    }

    @Override
    public boolean hasSearchedFolder() {
      return isInFolder;
    }

    @Override
    public long bytesRead() {
      return files.bytesRead();
    }

    @Override
    public List<Message> summary(long done, long failed) {
      List<Message> messages = new ArrayList<>();
      long without = passedOver + files.passedOver();
      if (without > 0) {
        messages.add(
            Message.note("passed over %s without %s", Text.count(without, "file"), sought));
      }
      if (failed > 0 && done > 1) {
        messages.add(Message.note("%s of %s files failed", failed, done));
      }
      if (done == 0) {
        messages.add(Message.of(Message.Kind.BAD_INPUT, "no file holds %s", sought));
      }
      return messages;
    }

    @Override
    public void close() {
      files.close();
    }
  }
}
