package org.sofi.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sofi.api.Chain;
import org.sofi.api.Structure;
import org.sofi.io.internal.protein.Entry;
import org.sofi.io.internal.protein.Entry.Copies;
import org.sofi.io.internal.protein.Entry.Member;
import org.sofi.io.internal.protein.MmcifChains;
import org.sofi.io.internal.protein.Operator;
import org.sofi.io.internal.protein.PdbChains;
import org.sofi.io.internal.text.Decoding;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/**
 * The chains of a PDB or mmCIF entry, and the biological assemblies that it describes. Waters and
 * ligands are left out. Immutable.
 */
public final class Biomolecule {
  private final Entry entry;

  private Biomolecule(Entry entry) {
    this.entry = entry;
  }

  /**
   * Reads a file, which may be compressed.
   *
   * @throws ReadException if it is faulty, is neither PDB nor mmCIF, or has no chain
   */
  public static Biomolecule read(Path file) {
    return read(Decoding.open(file), file.toString());
  }

  /**
   * As {@link #read(Path)}, from a stream that is then closed.
   *
   * @param name stands for the stream in messages, and helps to detect the format
   */
  public static Biomolecule read(InputStream stream, String name) {
    return new Biomolecule(JobFile.read(stream, name, Biomolecule::entry));
  }

  private static Entry entry(Format format, LineSource in) {
    return switch (format) {
      case PDB -> PdbChains.read(in);
      case MMCIF -> MmcifChains.read(in);
      default ->
          throw new ReadException(
              in.source, 0, "the format " + format + " has no chains; give a PDB or mmCIF file");
    };
  }

  public String title() {
    return entry.title();
  }

  /** Returns the number of models, such as the conformers of an NMR entry. */
  public int models() {
    return (int) entry.members().stream().mapToInt(Member::model).distinct().count();
  }

  /**
   * Returns the chains of the first model. The copies that its MTRIX or {@code struct_ncs_oper}
   * operators stand for follow, named as by {@link #build}.
   *
   * @throws ReadException if such an operator is faulty
   */
  public List<Chain> chains() {
    List<Chain> listed = listedChains();
    List<Chain> chains = new ArrayList<>(listed);
    List<Operator> operators = entry.unlistedCopies().get();
    if (operators.stream().anyMatch(one -> !one.isIdentity())) {
      addCopies(listed, operators.stream().filter(one -> !one.isIdentity()).toList(), chains);
    }
    return List.copyOf(chains);
  }

  /** Returns the chains of the first model that the file lists atom by atom. */
  public List<Chain> listedChains() {
    return ofFirstModel().stream().map(Member::chain).toList();
  }

  /** Returns any doubts about where the chains end. */
  public List<String> warnings() {
    return ofFirstModel().stream()
        .filter(member -> !member.isNamed())
        .map(Member::chain)
        .filter(chain -> IntStream.range(0, chain.size()).anyMatch(chain::hasGapBefore))
        .limit(1)
        .map(
            chain ->
                "chain "
                    + chain.name()
                    + " has no ID, and a break in its backbone; if it is several chains, give each an ID")
        .toList();
  }

  /** Returns the chains of all models, which is how a {@code .pdb1} file holds an assembly. */
  public List<Chain> chainsOfAllModels() {
    if (models() == 1) {
      return chains();
    }
    return entry.members().stream()
        .map(member -> Operator.identity(String.valueOf(member.model() + 1)).copy(member.chain()))
        .toList();
  }

  /** Returns the names of the biological assemblies, usually 1, 2 and so on. */
  public List<String> assemblies() {
    return List.copyOf(entry.recipes().keySet());
  }

  /**
   * Builds a biological assembly from the first model. A copy of chain A by operator 3 is named
   * {@code A_3}, and by a product of operators as in {@code A_3x61}.
   *
   * @throws ReadException if the file has no such assembly or describes it wrongly, or the assembly
   *     has over 100,000 chains or 10 million residues
   */
  public List<Chain> build(String assembly) {
    Supplier<List<Copies>> recipe = entry.recipes().get(assembly);
    if (recipe == null) {
      throw failure(
          entry.recipes().isEmpty()
              ? "the file describes no biological assembly"
              : "there is no assembly "
                  + Line.quote(assembly)
                  + (entry.recipes().size() == 1
                      ? "; the file has only assembly "
                      : "; the file has the assemblies ")
                  + String.join(", ", assemblies()));
    }
    List<Chain> built = new ArrayList<>();
    for (Copies copies : recipe.get()) {
      List<Chain> chosen =
          ofFirstModel().stream()
              .filter(m -> copies.ids().contains(m.id()))
              .map(Member::chain)
              .toList();
      addCopies(chosen, copies.operators(), built);
    }
    if (built.isEmpty()) {
      throw failure("assembly " + assembly + " names none of the file's chains");
    }
    return built;
  }

  private List<Member> ofFirstModel() {
    return entry.members().stream()
        .filter(member -> member.model() == entry.members().get(0).model())
        .toList();
  }

  private void addCopies(List<Chain> chains, List<Operator> operators, List<Chain> built) {
    if (residues(built) + operators.size() * residues(chains) > Structure.MAX_ATOMS
        || built.size() + (long) operators.size() * chains.size() > Entry.MAX_CHAINS) {
      throw failure("the assembly is past the limit of 100,000 chains or 10 million residues");
    }
    operators.forEach(operator -> chains.forEach(chain -> built.add(operator.copy(chain))));
  }

  private static long residues(List<Chain> chains) {
    return chains.stream().mapToLong(Chain::size).sum();
  }

  private ReadException failure(String reason) {
    return new ReadException(entry.source(), 0, reason);
  }
}
