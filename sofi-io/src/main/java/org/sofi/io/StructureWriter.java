package org.sofi.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sofi.api.SofiException;
import org.sofi.io.internal.archive.FileNames;
import org.sofi.io.internal.molecule.MolfileWriter;
import org.sofi.io.internal.protein.PdbWriter;
import org.sofi.io.internal.simulation.PoscarWriter;

/**
 * Writes the frames of one file as XYZ, MOL, SDF, PDB or POSCAR. Only XYZ may be written by several
 * threads at once.
 *
 * <pre>{@code
 * StructureWriter file = StructureWriter.forName("exact.sdf");
 * file.write(XyzWriter.of(moved).from(frame.original()), out);
 * file.finish(out);
 * }</pre>
 *
 * <p>A frame that was read in the same format keeps its bonds, residues and flags. Any other
 * keeps the bonds and charges that its source states, and none are guessed. Only XYZ holds per-atom
 * values.
 */
public final class StructureWriter {
  /** Extensions of structure formats that are not read either, or are dialects of their own. */
  private static final Pattern OTHERS =
      Pattern.compile(
          ".*\\.(pqr|pdbqt|inp|in|nw|xsf|cell|res|traj|pwi|gen|mae|smi|cfg|dcd|xtc|trr|bcif|mmtf)");

  private final Format format;
  private final boolean isMolfile;
  private final PdbWriter pdb = new PdbWriter();
  private boolean hasFrame;

  private StructureWriter(Format format, boolean isMolfile) {
    this.format = format;
    this.isMolfile = isMolfile;
  }

  /**
   * Starts a file in the format that its name asks for, or in XYZ if the name shows none.
   *
   * @throws IllegalArgumentException if the name is that of a format which is not written
   */
  public static StructureWriter forName(String path) {
    String name = FileNames.plain(path);
    Format format = Format.ofFileName(path).orElse(Format.XYZ);
    boolean isWritten = List.of(Format.XYZ, Format.SDF, Format.PDB, Format.POSCAR).contains(format);
    if (!isWritten || OTHERS.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "is named like a format that is not written; use .xyz, .sdf, .mol, .pdb, .vasp or POSCAR");
    }
    if (!path.toLowerCase(Locale.ROOT).endsWith(name)) {
      throw new IllegalArgumentException("is named like a compressed file, and none is written");
    }
    return new StructureWriter(format, name.endsWith(".mol") || name.endsWith(".mdl"));
  }

  public Format format() {
    return format;
  }

  /**
   * Appends a frame. In XYZ that is {@link XyzWriter#writeTo}.
   *
   * @throws SofiException if the format cannot hold it
   */
  public void write(XyzWriter frame, Appendable out) throws IOException {
    if (hasFrame && (isMolfile || format == Format.POSCAR)) {
      throw new SofiException(
          isMolfile
              ? "a molfile cannot hold several structures; write a file named .sdf"
              : "a POSCAR cannot hold several structures; write a file named .xyz");
    }
    hasFrame = true;
    switch (format) {
      case SDF -> out.append(MolfileWriter.text(frame.in(format), !isMolfile));
      case PDB -> out.append(pdb.next(frame.in(format)));
      case POSCAR -> out.append(PoscarWriter.text(frame.in(format)));
      default -> frame.writeTo(out);
    }
  }

  /** Appends what follows the last frame. Without it, a PDB file lacks that frame. */
  public void finish(Appendable out) throws IOException {
    out.append(pdb.end());
  }
}
