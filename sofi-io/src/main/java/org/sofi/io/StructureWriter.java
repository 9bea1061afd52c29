package org.sofi.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sofi.api.SofiException;
import org.sofi.io.internal.archive.FileNames;
import org.sofi.io.internal.frame.OutputFrame;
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
 * <p>A frame that was read in the same format keeps its bonds, residues and flags. Any other keeps
 * the bonds and charges that its source states, and none are guessed. Only XYZ holds per-atom
 * values.
 */
public final class StructureWriter {
  /** Extensions of structure formats that are not read either, or are dialects of their own. */
  private static final Pattern OTHERS =
      Pattern.compile(
          ".*\\.(pqr|pdbqt|inp|in|nw|xsf|cell|res|traj|pwi|gen|mae|smi|cfg|dcd|xtc|trr|bcif|mmtf)");

  /** Bounds the memory for the models that wait for their bonds. */
  private static final int MAX_WAITING_ATOMS = 1_000_000;

  private final Format format;
  private final boolean isMolfile;
  private final PdbWriter pdb = new PdbWriter();

  /** Models of a PDB file, whose bonds may follow a later one. */
  private final List<XyzWriter> waiting = new ArrayList<>();

  private long waitingAtoms;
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
      case SDF -> writeRecord(frame, out);
      case PDB -> out.append(pdb.next(frame.in(format)));
      case POSCAR -> out.append(PoscarWriter.text(frame.in(format)));
      default -> frame.writeTo(out);
    }
  }

  private void writeRecord(XyzWriter frame, Appendable out) throws IOException {
    Original own = frame.original();
    if (!waiting.isEmpty() && !waiting.get(0).original().isModelBeside(own)) {
      release(Optional.empty(), out);
    }
    OutputFrame record = frame.in(format);
    String text = MolfileWriter.text(record, !isMolfile);
    if (own.awaitsBonds() && waitingAtoms < MAX_WAITING_ATOMS) {
      waiting.add(frame);
      waitingAtoms += record.rows().size();
    } else {
      release(Optional.of(own), out);
      out.append(text);
    }
  }

  private void release(Optional<Original> bonded, Appendable out) throws IOException {
    for (XyzWriter frame : waiting) {
      OutputFrame record = frame.in(format, bonded.orElse(frame.original()));
      out.append(MolfileWriter.text(record, !isMolfile));
    }
    waiting.clear();
    waitingAtoms = 0;
  }

  /** Appends what follows the last frame. Without it, a PDB or SD file may lack frames. */
  public void finish(Appendable out) throws IOException {
    release(Optional.empty(), out);
    out.append(pdb.end());
  }
}
