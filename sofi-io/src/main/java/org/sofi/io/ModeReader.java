package org.sofi.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.sofi.api.NormalModes;
import org.sofi.io.internal.modes.FchkModes;
import org.sofi.io.internal.modes.FrequencyJob;
import org.sofi.io.internal.modes.MoldenModes;
import org.sofi.io.internal.modes.OrcaModes;
import org.sofi.io.internal.output.OutputScanner;
import org.sofi.io.internal.text.Decoding;
import org.sofi.io.internal.text.LineSource;

/**
 * Reads the normal modes of a frequency job: the output of Gaussian, ORCA, Q-Chem, GAMESS or Psi4,
 * an fchk file, ORCA's {@code .hess}, a Molden file, or xtb's {@code g98.out}. The format is
 * detected, and the file may be compressed. Of several jobs in one file, the last is read.
 */
public final class ModeReader {
  private ModeReader() {}

  /**
   * Reads a file.
   *
   * @throws ReadException if it has no modes, is faulty, or is past {@link NormalModes#MAX_ATOMS}
   */
  public static NormalModes read(Path file) {
    return read(Decoding.open(file), file.toString());
  }

  /**
   * As {@link #read(Path)}, from a stream that is then closed.
   *
   * @param name stands for the stream in messages, and helps to detect the format
   */
  public static NormalModes read(InputStream stream, String name) {
    return find(stream, name)
        .orElseThrow(
            () ->
                new ReadException(
                    name,
                    0,
                    "found no normal modes; give a frequency job as the output of Gaussian, ORCA,"
                        + " Q-Chem, GAMESS or Psi4, as fchk, .hess or Molden, or as xtb's g98.out"));
  }

  /**
   * As {@link #read(Path)}, but a structure file without modes gives nothing. Only the head is read
   * of a format that cannot hold them.
   */
  public static Optional<NormalModes> find(Path file) {
    return find(Decoding.open(file), file.toString());
  }

  /** As {@link #find(Path)}, from a stream that is then closed. */
  public static Optional<NormalModes> find(InputStream stream, String name) {
    return JobFile.find(stream, name, ModeReader::modes);
  }

  private static Optional<NormalModes> modes(Format format, LineSource in) {
    Optional<FrequencyJob> job =
        switch (format) {
          case FCHK -> FchkModes.read(in);
          case ORCA_HESSIAN -> OrcaModes.readHessian(in);
          case MOLDEN -> MoldenModes.read(in);
          default ->
              Formats.parser(format, in) instanceof OutputScanner output
                  ? output.modes(in)
                  : Optional.empty();
        };
    return job.map(FrequencyJob::modes);
  }
}
