package org.sofi.tasks.uses;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * One distinct substitution, or with {@code count} only their number.
 *
 * @param count how many distinct substitutions the structure has
 */
public record SubstituteResult(
    BigInteger count,
    Optional<Substitution> substitution,
    Optional<Supplier<Stream<Substitution>>> all)
    implements Result {
  /**
   * One substituted structure.
   *
   * @param index its place among those of its input, from 0
   * @param group its point group
   * @param multiplicity how many choices of atoms give it
   * @param replaced for each new species, the indices in the frame of the atoms that it replaces
   * @param species of each atom written
   * @param positions of each atom written
   */
  public record Substitution(
      int index,
      PointGroup group,
      int multiplicity,
      Map<String, List<Integer>> replaced,
      List<String> species,
      List<Vector3> positions,
      Supplier<Structure> structure)
      implements Data.Inline {}

  @Override
  public List<XyzWriter> structures(Input input) {
    return substitution.stream()
        .map(
            one ->
                XyzFrames.of(one.structure.get(), input)
                    .key("group", one.group.name())
                    .key("multiplicity", Integer.toString(one.multiplicity)))
        .toList();
  }
}
