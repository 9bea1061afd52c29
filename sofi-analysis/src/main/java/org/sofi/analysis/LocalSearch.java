package org.sofi.analysis;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sofi.analysis.internal.local.LocalAdvisor;
import org.sofi.analysis.internal.local.LocalRun;
import org.sofi.analysis.internal.local.LocalSettings;
import org.sofi.analysis.internal.local.Neighbourhood;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;

/**
 * Finds the point group and structure type of every atom, across the periodic boundaries of the
 * structure's cell. Immutable and safe to share between threads. Time and memory are linear in the
 * atoms.
 *
 * <pre>{@code
 * LocalSearch.with(Sofi.builder().tolerance(0.2).build()).cutoff(3.1).find(crystal).counts();
 * LocalSearch.with(Sofi.builder().build()).suitedTo(hot).find(hot).typeCounts();
 * }</pre>
 */
public final class LocalSearch {
  /** Some tens of shells. Wider neighbourhoods are for a cutoff, which sorts nothing. */
  private static final int MAX_NEIGHBOURS = 1000;

  private final Sofi sofi;
  private final Neighbourhood neighbourhood;
  private final int threads;

  private LocalSearch(Sofi sofi, Neighbourhood neighbourhood, int threads) {
    this.sofi = sofi;
    this.neighbourhood = neighbourhood;
    this.threads = threads;
  }

  /**
   * Searches with a finder's tolerance, plug-ins and constraints. Its origin and cutoff are
   * replaced by each atom and that atom's first shell. All cores are used.
   */
  public static LocalSearch with(Sofi sofi) {
    return new LocalSearch(
        sofi, new Neighbourhood(0, 0, 0), Runtime.getRuntime().availableProcessors());
  }

  /** Returns this search with the neighbours taken within a radius, about the atom itself. */
  public LocalSearch cutoff(double radius) {
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException("the cutoff must be positive and finite, found " + radius);
    }
    return new LocalSearch(sofi, new Neighbourhood(0, radius, neighbourhood.precision()), threads);
  }

  /**
   * Returns this search on so many nearest neighbours in place of a cutoff, about their own
   * centroid and without the central atom. That suits a hot crystal: no neighbour crosses a cutoff,
   * and the central atom's own motion does not count. Atoms that tie with the last are taken too.
   *
   * @throws IllegalArgumentException if the count is not from 1 to 1,000
   */
  public LocalSearch neighbours(int count) {
    if (count < 1 || count > MAX_NEIGHBOURS) {
      throw new IllegalArgumentException("expected 1 to 1,000 neighbours, found " + count);
    }
    return new LocalSearch(sofi, new Neighbourhood(count, 0, neighbourhood.precision()), threads);
  }

  /**
   * Returns this search for rounded coordinates: neighbours tie if their distances differ by up to
   * this length. They always do if they agree to four digits.
   */
  public LocalSearch precision(double length) {
    if (!(length >= 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("the precision must be a finite length, found " + length);
    }
    return new LocalSearch(
        sofi, new Neighbourhood(neighbourhood.count(), neighbourhood.cutoff(), length), threads);
  }

  /**
   * Returns this search with the tolerance that a warm crystal needs, and with its neighbours too
   * unless they were set. A cold structure, a molecule or a melt changes nothing.
   */
  public LocalSearch suitedTo(Structure structure) {
    return with(LocalSettings.choose(sofi, structure, neighbourhood, true));
  }

  /** As {@link #suitedTo}, but the tolerance stays. */
  public LocalSearch neighboursSuitedTo(Structure structure) {
    return with(LocalSettings.choose(sofi, structure, neighbourhood, false));
  }

  private LocalSearch with(LocalSettings settings) {
    return new LocalSearch(
        sofi.toBuilder().tolerance(settings.tolerance()).build(),
        settings.neighbourhood(),
        threads);
  }

  /** Returns this search on so many threads. With 1, it stays on the caller's. */
  public LocalSearch threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("there must be at least 1 thread, found " + count);
    }
    return new LocalSearch(sofi, neighbourhood, count);
  }

  /**
   * Searches about every atom. The result does not depend on the number of threads.
   *
   * @throws SofiException if the search about an atom fails, naming the atom
   * @throws CancellationException if the thread is interrupted
   */
  public LocalSymmetry find(Structure structure) {
    return new LocalSymmetry(LocalRun.of(sofi, structure, neighbourhood, threads));
  }

  /**
   * Tries wider tolerances on up to 100 atoms, and returns the one at which most of them have one
   * group other than C1. It stays below half the spacing of the neighbours. There is no advice if
   * that leaves no room, if under a third of the atoms agree, or past 100 neighbours.
   *
   * @throws SofiException if the search about one of those atoms fails
   */
  public Optional<LocalAdvice> advise(Structure structure) {
    return new LocalAdvisor(sofi, structure, neighbourhood)
        .advise()
        .map(
            found ->
                new LocalAdvice(found.tolerance(), found.group(), found.share(), found.sampled()));
  }
}
