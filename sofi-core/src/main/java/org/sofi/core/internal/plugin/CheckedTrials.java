package org.sofi.core.internal.plugin;

import java.util.Objects;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.internal.plugin.PluginErrors;
import org.sofi.core.internal.support.Effort;
import org.sofi.core.internal.support.SearchLog;

/**
 * The search as a basis enumerator sees it. It checks the enumerator's arguments, and keeps the
 * search's own failures, which pass through the enumerator's code, from being blamed on it.
 */
public final class CheckedTrials implements BasisEnumerator.Trials {
  private static final double ORTHOGONAL = 1e-7;

  /** A search that may know that no further trial is of use. */
  public interface Satiable {
    boolean isSatisfied();
  }

  private final BasisEnumerator.Trials search;
  private final CheckedMetric metric;
  private final Cluster cluster;
  private final boolean reachIsBound;
  private final SearchLog log;
  private final Effort effort;

  /** Whether the search's code is running, or was when an exception left it. */
  private boolean inSearch;

  /** Wraps one pass of a search. */
  public CheckedTrials(
      BasisEnumerator.Trials search,
      CheckedMetric metric,
      boolean reachIsBound,
      SearchLog log,
      Effort effort) {
    this.effort = effort;
    this.search = search;
    this.metric = metric;
    this.cluster = metric.cluster();
    this.reachIsBound = reachIsBound;
    this.log = log;
  }

  /** Returns the search behind some trials. */
  public static BasisEnumerator.Trials searchOf(BasisEnumerator.Trials trials) {
    return trials instanceof CheckedTrials own ? own.search : trials;
  }

  /** Returns the log of the search behind some trials. */
  public static SearchLog logOf(BasisEnumerator.Trials trials) {
    return trials instanceof CheckedTrials own ? own.log : SearchLog.OFF;
  }

  /** Returns the count of work of the search behind some trials. */
  public static Effort effortOf(BasisEnumerator.Trials trials) {
    return trials instanceof CheckedTrials own ? own.effort : new Effort(() -> {});
  }

  /** Tells whether the search behind some trials would skip every further one. */
  public static boolean isSatisfied(BasisEnumerator.Trials trials) {
    return searchOf(trials) instanceof Satiable search && search.isSatisfied();
  }

  /** Tells whether the cluster's reach binds every atom, as it does if the metric states one. */
  public static boolean hasFiniteReach(BasisEnumerator.Trials trials) {
    return !(trials instanceof CheckedTrials own) || own.reachIsBound;
  }

  /** Tells whether the squared gaps of an operation add up to at most the squared reach. */
  public static boolean sharesReach(BasisEnumerator.Trials trials) {
    return trials instanceof CheckedTrials own && own.metric.sharesReach();
  }

  /** Runs an enumerator on these trials. */
  public void enumerate(BasisEnumerator bases) {
    try {
      bases.enumerate(cluster, this);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (inSearch || e instanceof Effort.Exhausted) {
        throw e;
      }
      throw PluginErrors.on(BasisEnumerator.class, bases, e);
    }
  }

  @Override
  public boolean covers(int first, int second, int firstImage, int secondImage, boolean proper) {
    Objects.checkIndex(first, cluster.size());
    Objects.checkIndex(second, cluster.size());
    inSearch = true;
    boolean covered = search.covers(first, second, firstImage, secondImage, proper);
    inSearch = false;
    return covered;
  }

  @Override
  public void attempt(Matrix3 matrix, double error) {
    if (!matrix.isOrthogonal(ORTHOGONAL) || !(error >= 0)) {
      throw new IllegalArgumentException(
          "a trial needs an orthogonal matrix and an error of 0 or more, found "
              + matrix
              + " and "
              + error);
    }
    inSearch = true;
    search.attempt(matrix, error);
    inSearch = false;
  }
}
