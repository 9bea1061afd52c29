package org.sofi.tasks.match;

import java.util.List;
import java.util.OptionalInt;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.Chain;
import org.sofi.api.PointGroup;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.match.assembly.Assembly;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.OperationRow;
import org.sofi.tasks.result.Result;

/**
 * The group of a protein's chains. The field {@code atoms} counts their residues.
 *
 * @param group the group of rotations
 * @param order its number of operations
 * @param stoichiometry the number of chains of each sequence, as in {@code A2B2}
 * @param rmsd between the chains and their images, over all rotations
 * @param origin the point that the rotations keep
 * @param chains the chains that took part, which the permutations count
 * @param operations the identity first
 * @param leftOut how many chains were nucleic acids or short peptides
 * @param unbuilt the names of the file's biological assemblies, if its chains were taken as given
 */
public record AssemblyResult(
    PointGroup group,
    OptionalInt order,
    String stoichiometry,
    double rmsd,
    Vector3 origin,
    List<Subunit> chains,
    List<OperationRow> operations,
    int leftOut,
    List<String> unbuilt,
    Assembly assembly)
    implements Result {
  /**
   * One chain.
   *
   * @param name as in the file
   * @param letter its letter in the stoichiometry
   * @param residues its length
   * @param centre of its residues
   */
  public record Subunit(String name, String letter, int residues, Vector3 centre) implements Data {}

  static AssemblyResult of(Assembly assembly, int given, List<String> unbuilt) {
    Symmetry symmetry = assembly.symmetry();
    List<Chain> chains = assembly.chains();
    List<Subunit> subunits =
        Lazy.view(
            chains.size(),
            k ->
                new Subunit(
                    chains.get(k).name(),
                    symmetry.structure().species(k),
                    chains.get(k).size(),
                    symmetry.structure().position(k)));
    return new AssemblyResult(
        assembly.group(),
        assembly.group().order(),
        assembly.stoichiometry(),
        assembly.rmsd(),
        symmetry.origin(),
        subunits,
        OperationRow.of(symmetry.operations(), () -> OperationClasses.of(symmetry)),
        given - chains.size(),
        unbuilt,
        assembly);
  }

  @Override
  public int atoms(Input input) {
    return chains.stream().mapToInt(Subunit::residues).sum();
  }
}
