package org.sofi.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.sofi.api.Chain;
import org.sofi.io.internal.protein.Entry;
import org.sofi.io.internal.protein.MmcifChains;
import org.sofi.io.internal.protein.PdbChains;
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
    return read(JobFile.open(file), file.toString());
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
    return entry.models();
  }

  /**
   * Returns the chains of the first model. The copies that its MTRIX or {@code struct_ncs_oper}
   * operators stand for follow, named as by {@link #build}.
   *
   * @throws ReadException if such an operator is faulty
   */
  public List<Chain> chains() {
    return entry.firstModel();
  }

  /** Returns the chains of the first model that the file lists atom by atom. */
  public List<Chain> listedChains() {
    return entry.listed();
  }

  /** Returns any doubts about where the chains end. */
  public List<String> warnings() {
    return entry.warnings();
  }

  /** Returns the chains of all models, which is how a {@code .pdb1} file holds an assembly. */
  public List<Chain> chainsOfAllModels() {
    return entry.allModels();
  }

  /** Returns the names of the biological assemblies, usually 1, 2 and so on. */
  public List<String> assemblies() {
    return entry.assemblies();
  }

  /**
   * Builds a biological assembly from the first model. A copy of chain A by operator 3 is named
   * {@code A_3}, and by a product of operators as in {@code A_3x61}.
   *
   * @throws ReadException if the file has no such assembly or describes it wrongly, or the assembly
   *     has over 100,000 chains or 10 million residues
   */
  public List<Chain> build(String assembly) {
    return entry.build(assembly);
  }
}
