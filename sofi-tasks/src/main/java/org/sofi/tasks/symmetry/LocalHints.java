package org.sofi.tasks.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.LocalAdvice;
import org.sofi.analysis.LocalSearch;
import org.sofi.analysis.LocalSymmetry;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;

/**
 * Tells what tolerance to take when few atoms agree on a group. A search that fails gives no hint.
 */
final class LocalHints {
  /** With this share in one group, there is nothing to advise. */
  private static final double ENOUGH = 0.9;

  /** Advice must add this share, which is well past the error of its sample. */
  private static final double GAIN = 0.1;

  /** Fewer neighbours always lie in a plane with their centroid. */
  private static final int MIN_NEIGHBOURS = 4;

  private static final int MAX_NEIGHBOURS = 100;

  private LocalHints() {}

  /** Returns the share of the atoms that have the commonest group other than C1. */
  private static double share(Map<PointGroup, Integer> counts, int atoms) {
    return (double)
            counts.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(PointGroup.C1))
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0)
        / atoms;
  }

  /** Surfaces and defects give many groups. Heat gives C1. */
  static boolean isUnclear(Map<PointGroup, Integer> counts, int atoms) {
    return share(counts, atoms) < ENOUGH && counts.getOrDefault(PointGroup.C1, 0) >= GAIN * atoms;
  }

  static List<Message> of(
      LocalSearch search, boolean byCutoff, Structure structure, LocalSymmetry local) {
    if (!isUnclear(local.counts(), local.size())) {
      return List.of();
    }
    double share = share(local.counts(), local.size());
    List<Message> hints = new ArrayList<>();
    Optional<LocalAdvice> same = gaining(search, structure, share);
    same.ifPresent(advice -> hints.add(hint("", advice, structure)));
    double reached = same.map(LocalAdvice::share).orElse(share);
    int median =
        IntStream.range(0, local.size())
            .map(local::neighbours)
            .sorted()
            .toArray()[local.size() / 2];
    if (byCutoff && reached < ENOUGH && median >= MIN_NEIGHBOURS && median <= MAX_NEIGHBOURS) {
      gaining(search.neighbours(median), structure, reached)
          .ifPresent(advice -> hints.add(hint("--neighbours " + median + " ", advice, structure)));
    }
    return hints;
  }

  private static Optional<LocalAdvice> gaining(
      LocalSearch search, Structure structure, double share) {
    try {
      return search.advise(structure).filter(advice -> advice.share() >= share + GAIN);
    } catch (SofiException noHint) {
      return Optional.empty();
    }
  }

  private static Message hint(String option, LocalAdvice advice, Structure structure) {
    return Message.note(
        option + "--tolerance %s gives %s at %s% of %s",
        Text.exact(advice.tolerance()),
        advice.group(),
        Text.fixed(100 * advice.share(), 0),
        advice.sampled() < structure.size()
            ? "a sample of " + advice.sampled() + " atoms"
            : "the atoms");
  }
}
