package org.sofi.cli.run;

import java.io.File;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadOptions;
import org.sofi.tasks.batch.Batch;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Text;

/**
 * A progress bar by bytes read, which a short run neither shows nor pays for. Until the first
 * result, and while nothing is read, it shows the time.
 */
final class Progress implements AutoCloseable {
  private static final int TICK_MILLIS = 200;
  private static final int TICKS_UNSEEN = 3;
  private static final int MAX_TICKS_STILL = 3;
  private static final int WIDTH = 78;
  private static final long UNKNOWN = -1;

  private final Console console;
  private final Batch<?> batch;
  private final List<Source> sources;
  private @Nullable ProgressBar bar;
  private long bytesShown;
  private int ticksStill;
  private boolean closed;

  Progress(Console console, Batch<?> batch, List<Source> sources) {
    this.console = console;
    this.batch = batch;
    this.sources = sources;
  }

  void start() {
    Thread clock = new Thread(this::follow, "sofi-progress");
    clock.setDaemon(true);
    clock.start();
  }

  private synchronized void follow() {
    try {
      for (long ticks = 0; !closed; ticks++) {
        if (ticks >= TICKS_UNSEEN) {
          show(ticks * TICK_MILLIS / 1000);
        }
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void show(long seconds) {
    ticksStill = batch.bytesRead() == bytesShown ? ticksStill + 1 : 0;
    bytesShown = batch.bytesRead();
    if (batch.done() == 0 || ticksStill > MAX_TICKS_STILL) {
      closeBar();
      console.status(
          seconds == 0
              ? ""
              : "sofi: working, "
                  + seconds
                  + " s"
                  + (batch.done() > 1 ? ", " + batch.done() + " done" : ""));
      return;
    }
    if (bar == null) {
      bar = newBar();
    }
    bar.setExtraMessage(Text.count(batch.done(), "frame")).stepTo(batch.bytesRead());
  }

  private ProgressBar newBar() {
    long total = totalBytes();
    boolean small = total != UNKNOWN && total < 10_000_000;
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setStyle(ProgressBarStyle.ASCII)
            .setUnit(small ? " kB" : " MB", small ? 1000 : 1_000_000)
            .setInitialMax(total)
            .startsFrom(batch.bytesRead(), Duration.ZERO)
            .setUpdateIntervalMillis(TICK_MILLIS)
            .setConsumer(new StatusLine(console));
    return (total == UNKNOWN ? builder.hideEta() : builder).build();
  }

  private long totalBytes() {
    long total = 0;
    for (Iterator<String> names = Source.files(sources, ReadOptions.defaults());
        names.hasNext(); ) {
      File file = new File(names.next());
      if (file.exists() && !file.isFile() && !file.isDirectory()) {
        return UNKNOWN;
      }
      total += file.isFile() ? file.length() : 0;
    }
    return sources.stream().allMatch(Source::isOnDisk) ? total : UNKNOWN;
  }

  @Override
  public synchronized void close() {
    closed = true;
    closeBar();
    console.status("");
  }

  private void closeBar() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private static final class StatusLine implements ProgressBarConsumer {
    private final Console console;
    private boolean closed;

    StatusLine(Console console) {
      this.console = console;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String line) {
      console.status(closed ? "" : line);
    }

    @Override
    public synchronized void close() {
      closed = true;
    }
  }
}
