package org.sofi.tasks.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.match.MatchOptions;
import org.sofi.tasks.match.MatchResult;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Data;

/** A second structure, fitted to the first. The partners come first in its lists, then the rest. */
record Overlay(
    String source,
    double rmsd,
    boolean mirrored,
    boolean inPlace,
    Optional<String> weights,
    Optional<Double> mirrorRmsd,
    List<Integer> numbers,
    List<Double> positions,
    List<Integer> bonds)
    implements Data {
  static Overlay of(MatchResult fit, Options options, Input second, Vector3 origin, Sticks sticks) {
    Structure aligned = fit.match().aligned();
    List<Integer> numbers =
        IntStream.concat(
                IntStream.of(fit.match().permutation()), IntStream.range(0, aligned.size()))
            .distinct()
            .mapToObj(atom -> second.indexInFrame(atom) + 1)
            .toList();
    return new Overlay(
        Heading.fileName(second.place()),
        fit.rmsd(),
        fit.mirrored(),
        options.has(MatchOptions.IN_PLACE),
        options.get(MatchOptions.WEIGHTS),
        fit.mirrorRmsd().get(),
        numbers,
        Picture.positions(aligned, origin),
        Sticks.bondsOf(aligned, sticks.unitLength()));
  }
}
