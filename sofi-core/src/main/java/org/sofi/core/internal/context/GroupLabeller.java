package org.sofi.core.internal.context;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sofi.api.Classification;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.core.internal.plugin.CheckedClassifier;
import org.sofi.core.internal.refine.Fit;

/** Names a group of fits so that every label describes its own fitted matrix. */
public record GroupLabeller(CheckedClassifier classifier) {
  /** A polished matrix must stay this near to its label, as a Frobenius distance (8°). */
  private static final double DESCRIBES = 0.2;

  /** Names the fits as they are, or returns nothing if they are too far from an exact group. */
  public Optional<LabelledGroup> direct(List<Fit> members) {
    Optional<Classification> classification = classifier.classify(unpolished(members));
    if (classification.isEmpty()) {
      return Optional.empty();
    }
    for (int k = 0; k < members.size(); k++) {
      if (members.get(k).polished
          && gap(classification.get().labels().get(k), members.get(k)) > DESCRIBES) {
        return Optional.empty();
      }
    }
    return Optional.of(new LabelledGroup(members, classification.get()));
  }

  /** Names fits that are a group beyond doubt. */
  public LabelledGroup exact(List<Fit> members) {
    return new LabelledGroup(
        members, classifier.classify(unpolished(members)).orElseThrow(classifier::refusal));
  }

  private static List<Matrix3> unpolished(List<Fit> members) {
    Matrix3[] matrices = new Matrix3[members.size()];
    for (int k = 0; k < matrices.length; k++) {
      matrices[k] = members.get(k).unpolished;
    }
    return Arrays.asList(matrices);
  }

  private static double gap(OperationLabel label, Fit fit) {
    return label.matrix().distanceTo(fit.matrix);
  }
}
