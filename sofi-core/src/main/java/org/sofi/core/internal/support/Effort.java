package org.sofi.core.internal.support;

import org.sofi.api.SofiException;
import org.sofi.api.internal.support.Workers;

/**
 * Counts the work of one search, in units of about one look-up of an atom. Budgets are counted in
 * these and never in seconds, so that an answer is the same on every machine.
 */
public final class Effort {
  /** Interrupts and the clock are looked at once in this many units. */
  private static final long INTERVAL = 1 << 14;

  /** A search that has run this long says why. */
  private static final long SLOW_NANOS = 2_500_000_000L;

  /** Thrown when the work passes a {@link #limit}. */
  public static final class Exhausted extends SofiException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super("the search passed its limit of work");
    }
  }

  private final Runnable whenSlow;
  private long spent;
  private long nextCheck = INTERVAL;
  private long limit = Long.MAX_VALUE;
  private long started;
  private boolean timed;
  private boolean reported;

  /** Takes what to do, once, when the search has run for seconds. */
  public Effort(Runnable whenSlow) {
    this.whenSlow = whenSlow;
  }

  public long spent() {
    return spent;
  }

  /**
   * Sets the total past which {@link #add} throws {@link Exhausted}. A search with a limit is never
   * reported as slow.
   */
  public void limit(long units) {
    limit = units;
    reported = true;
  }

  public void add(long units) {
    spent += units;
    if (spent >= nextCheck) {
      check();
    }
  }

  private void check() {
    nextCheck = spent + INTERVAL;
    Workers.checkInterrupt();
    if (spent > limit) {
      throw new Exhausted();
    }
    if (!timed) {
      timed = true;
      started = System.nanoTime();
    } else if (!reported && System.nanoTime() - started > SLOW_NANOS) {
      reported = true;
      whenSlow.run();
    }
  }
}
