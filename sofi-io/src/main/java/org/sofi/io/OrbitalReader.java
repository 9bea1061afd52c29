package org.sofi.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.sofi.api.MolecularOrbitals;
import org.sofi.io.internal.orbitals.FchkOrbitals;
import org.sofi.io.internal.orbitals.MoldenOrbitals;
import org.sofi.io.internal.orbitals.OrbitalJob;
import org.sofi.io.internal.text.Decoding;
import org.sofi.io.internal.text.LineSource;

/**
 * Reads orbitals from a Molden or fchk file, which may be compressed. Programs differ in the norms
 * and signs of their basis functions. The convention taken is the one in which the file's orbitals
 * are orthonormal.
 */
public final class OrbitalReader {
  private OrbitalReader() {}

  /**
   * Reads a file.
   *
   * @throws ReadException if it has no orbitals, is faulty, or is past {@link
   *     MolecularOrbitals#MAX_FUNCTIONS}
   */
  public static MolecularOrbitals read(Path file) {
    return read(Decoding.open(file), file.toString());
  }

  /**
   * As {@link #read(Path)}, from a stream that is then closed.
   *
   * @param name stands for the stream in messages, and helps to detect the format
   */
  public static MolecularOrbitals read(InputStream stream, String name) {
    return find(stream, name)
        .orElseThrow(
            () ->
                new ReadException(
                    name, 0, "found no orbitals; give a Molden file with [MO], or an fchk file"));
  }

  /** As {@link #read(InputStream, String)}, but a structure file without orbitals gives nothing. */
  public static Optional<MolecularOrbitals> find(InputStream stream, String name) {
    return JobFile.find(stream, name, OrbitalReader::orbitals);
  }

  private static Optional<MolecularOrbitals> orbitals(Format format, LineSource in) {
    Optional<OrbitalJob> job =
        switch (format) {
          case FCHK -> FchkOrbitals.read(in);
          case MOLDEN -> MoldenOrbitals.read(in);
          default -> Optional.empty();
        };
    return job.map(OrbitalJob::orbitals);
  }
}
