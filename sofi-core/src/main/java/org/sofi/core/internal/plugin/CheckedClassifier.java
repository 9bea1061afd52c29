package org.sofi.core.internal.plugin;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sofi.api.Classification;
import org.sofi.api.Matrix3;
import org.sofi.api.NotAGroupException;
import org.sofi.api.OperationLabel;
import org.sofi.api.PluginException;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.SofiException;
import org.sofi.api.internal.plugin.PluginErrors;

/** The classifier, with its answers checked. */
public record CheckedClassifier(PointGroupClassifier classifier) {
  /** Classifies matrices, or returns nothing if they are too far from any group. */
  public Optional<Classification> classify(List<Matrix3> matrices) {
    return PluginErrors.guard(
        PointGroupClassifier.class,
        classifier,
        () -> {
          try {
            return Optional.of(checked(classifier.classify(matrices), matrices.size()));
          } catch (NotAGroupException e) {
            return Optional.empty();
          }
        });
  }

  private static Classification checked(Classification classification, int matrices) {
    int order = classification.group().order().orElse(0);
    if (classification.labels().size() != matrices || order != matrices) {
      throw new IllegalArgumentException(
          "it named "
              + matrices
              + " matrices "
              + classification.group()
              + ", with "
              + classification.labels().size()
              + " labels");
    }
    return classification;
  }

  /** Returns the error for a classifier that refuses matrices which are a group beyond doubt. */
  public RuntimeException refusal() {
    return PluginErrors.on(
        PointGroupClassifier.class, classifier, new SofiException("it refused an exact group"));
  }

  /**
   * Labels one matrix. A {@link SofiException} is about the caller's matrix, and passes as it is.
   */
  public OperationLabel label(Matrix3 matrix) {
    try {
      return PluginErrors.guard(
          PointGroupClassifier.class,
          classifier,
          () -> Objects.requireNonNull(classifier.label(matrix), "label returned null"));
    } catch (PluginException e) {
      throw e.getCause() instanceof SofiException refusal ? refusal : e;
    }
  }
}
