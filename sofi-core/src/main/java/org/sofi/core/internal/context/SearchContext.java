package org.sofi.core.internal.context;

import java.util.List;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Classification;
import org.sofi.api.Cluster;
import org.sofi.api.Operation;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.support.Workers;
import org.sofi.core.internal.plugin.CheckedClassifier;
import org.sofi.core.internal.plugin.CheckedMetric;
import org.sofi.core.internal.plugin.CheckedTrials;
import org.sofi.core.internal.refine.Fitter;
import org.sofi.core.internal.support.Effort;
import org.sofi.core.internal.support.Limits;
import org.sofi.core.internal.support.SearchLog;
import org.sofi.core.internal.support.SearchSettings;

/** One structure at one tolerance, with the plug-ins prepared for it. It belongs to one thread. */
public final class SearchContext {
  /** A deviation below this share of the largest coordinate is rounding. */
  private static final double ROUNDING = 1e-14;

  /** Rounding is nearly always within this share of the tolerance, so one cluster serves. */
  private static final double USUAL_ROUNDING = 1e-9;

  /**
   * The reach, in tolerances, that is assumed of most atoms when the metric states none. If the
   * metric is a mean of squares, at most one atom in 16 is farther.
   */
  private static final double TYPICAL_REACH = 4;

  private final SearchSettings settings;
  private final double asked;
  private final double rounding;
  private final double tolerance;
  private final boolean finiteReach;
  private final CheckedMetric metric;
  private final Cluster cluster;
  private final Fitter fitter;
  private final SearchLog log;
  private final Effort effort = new Effort(this::warnOfSlowness);

  public SearchContext(SelectedAtoms selected, SearchSettings settings, double asked) {
    Workers.checkInterrupt();
    this.settings = settings;
    this.asked = asked;
    this.log = SearchLog.of(settings);

    double usual = asked * (1 + USUAL_ROUNDING);
    double general = CheckedMetric.generalReach(settings.metric(), usual, selected.atoms().size());
    CheckedMetric first = prepare(selected, settings, Double.isFinite(general) ? general : usual);
    // A deviation of exactly the tolerance must hold in every orientation.
    this.rounding = ROUNDING * (2 * selected.origin().norm() + first.cluster().radius());
    this.tolerance = asked + rounding;

    double stated = first.reach(Math.max(usual, tolerance));
    this.finiteReach = Double.isFinite(stated);
    double reach = finiteReach ? stated : typicalReach(first.cluster(), tolerance);
    this.metric = reach == first.cluster().reach() ? first : prepare(selected, settings, reach);
    this.cluster = metric.cluster();
    this.fitter = new Fitter(metric, settings.refiner(), tolerance, log, effort);
  }

  private static CheckedMetric prepare(
      SelectedAtoms selected, SearchSettings settings, double reach) {
    return new CheckedMetric(
        settings.metric(), Cluster.of(selected.atoms(), selected.origin(), reach));
  }

  private static double typicalReach(Cluster cluster, double tolerance) {
    return Math.max(tolerance, cluster.spacing(3 * TYPICAL_REACH * tolerance) / 3);
  }

  public SearchSettings settings() {
    return settings;
  }

  /** Returns the tolerance as the user gave it. */
  public double asked() {
    return asked;
  }

  /** Returns the tolerance with its allowance for rounding. */
  public double tolerance() {
    return tolerance;
  }

  public double rounding() {
    return rounding;
  }

  public Cluster cluster() {
    return cluster;
  }

  public CheckedMetric metric() {
    return metric;
  }

  public Fitter fitter() {
    return fitter;
  }

  public SearchLog log() {
    return log;
  }

  public Effort effort() {
    return effort;
  }

  private void warnOfSlowness() {
    SearchLog.loggerOf(settings).log(System.Logger.Level.WARNING, Warnings.slowSearch(this));
  }

  public GroupLabeller labeller() {
    return new GroupLabeller(new CheckedClassifier(settings.classifier()));
  }

  public ConstraintFilter constraints(double within) {
    return new ConstraintFilter(settings.constraints(), cluster, within, log);
  }

  /** Tells whether the cluster's reach binds every atom. If not, it is that of a typical atom. */
  public boolean hasFiniteReach() {
    return finiteReach;
  }

  /** Tells whether a reach is past half the distance between two like atoms. */
  public boolean isTooWide(double reach) {
    return reach == Double.POSITIVE_INFINITY || cluster.spacing(2 * reach) < 2 * reach;
  }

  /**
   * Tells whether the search takes only one operation for each image of the anchors. A second would
   * have to slide a whole ring of atoms past the anchors, which only an exhaustive search rules
   * out.
   */
  public boolean trustsAnchors() {
    return !finiteReach || !Limits.isExhaustive(cluster);
  }

  /** Tells whether the reach is finite and within a third of the spacing, where all is proved. */
  public boolean isProved() {
    return finiteReach && !isTooWide(1.5 * (1 - 1e-6) * cluster.reach());
  }

  /** Assembles the result of this search. */
  public Symmetry symmetry(Classification named, List<Operation> operations) {
    return Symmetry.of(
        cluster.structure(),
        cluster.origin(),
        asked,
        named.group(),
        named.principalAxes(),
        operations);
  }

  /** Runs the basis enumerator. */
  public void enumerate(BasisEnumerator.Trials trials) {
    new CheckedTrials(trials, metric, finiteReach, log, effort).enumerate(settings.bases());
  }
}
