package org.sofi.core.internal.support;

import java.util.List;
import java.util.Optional;
import org.sofi.api.BasisEnumerator;
import org.sofi.api.Constraint;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Origin;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.Refiner;

/** Everything that a {@code Sofi} was built with. The cutoff is infinite when there is none. */
public record SearchSettings(
    double tolerance,
    boolean strict,
    Origin origin,
    double cutoff,
    DistanceMetric metric,
    BasisEnumerator bases,
    Refiner refiner,
    PointGroupClassifier classifier,
    List<Constraint> constraints,
    Optional<System.Logger> logger) {

  /** Returns how many times the tolerance a member of the group may deviate. */
  public int closureFactor() {
    return strict ? 1 : 2;
  }
}
