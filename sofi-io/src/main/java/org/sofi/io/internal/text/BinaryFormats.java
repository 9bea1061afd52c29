package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.sofi.io.ReadException;

/** The binary files that users bring and that are not read, with what to give instead. */
public final class BinaryFormats {
  private record Known(int offset, String signature, String what, String advice) {}

  /** The offset for a format that has no lasting signature, so that its name stands in. */
  private static final int IN_NAME = -1;

  private static final String IN_PYTHON =
      "in Python, read it with ASE, MDAnalysis or MDTraj and pass the frames to sofi.find_all(species, positions) or any other function; or convert it to ";
  private static final String TO_TEXT = IN_PYTHON + "XYZ or PDB";
  private static final String TRJCONV = IN_PYTHON + "gro or PDB with gmx trjconv";
  private static final String UNPACK = "unpack it, or pack it with zip or tar";

  private static final List<Known> KNOWN =
      List.of(
          new Known(4, "CORD", "a DCD trajectory", TO_TEXT),
          new Known(8, "CORD", "a DCD trajectory", TO_TEXT),
          new Known(0, "\0\0\7\u00cb", "an XTC trajectory", TRJCONV),
          new Known(0, "\0\0\7\u00e7", "an XTC trajectory", TRJCONV),
          new Known(0, "\0\0\7\u00c9", "a TRR trajectory", TRJCONV),
          new Known(8, "VERSION", "a GROMACS run input", "convert it to gro with gmx editconf"),
          new Known(0, "CDF\1", "a NetCDF file", TO_TEXT),
          new Known(0, "CDF\2", "a NetCDF file", TO_TEXT),
          new Known(0, "\u0089HDF", "an HDF5 file", TO_TEXT),
          new Known(0, "- of Ulm", "an ASE trajectory", IN_PYTHON + "XYZ with ase convert"),
          new Known(0, "7z\u00bc\u00af", "a 7z archive", UNPACK),
          new Known(0, "Rar!", "a RAR archive", UNPACK),
          new Known(IN_NAME, ".chk", "a binary checkpoint", "convert it to fchk with formchk"),
          new Known(IN_NAME, ".gbw", "an ORCA wavefunction", "convert it with orca_2mkl -molden"),
          new Known(IN_NAME, ".bcif", "BinaryCIF", "give the mmCIF file"));

  private BinaryFormats() {}

  /** Returns "zip" or "tar" if the stream is such an archive. */
  public static Optional<String> archiveKind(BufferedInputStream in) throws IOException {
    if (Decoding.startsAsText(in)) {
      return Optional.empty();
    }
    byte[] head = Decoding.head(in);
    if (ZipArchiveInputStream.matches(head, head.length)) {
      return Optional.of("zip");
    }
    return TarArchiveInputStream.matches(head, head.length) ? Optional.of("tar") : Optional.empty();
  }

  /** Throws if the first bytes or the name show a known binary format. */
  static void refuse(BufferedInputStream in, String name) throws IOException {
    String head = new String(Decoding.head(in), ISO_8859_1);
    Optional<String> archive = archiveKind(in);
    if (archive.isPresent()) {
      throw new ReadException(
          name, 0, "this is a " + archive.get() + " archive where one file is needed; unpack it");
    }
    if (head.indexOf(0) < 0) {
      return;
    }
    for (Known known : KNOWN) {
      if (known.offset == IN_NAME
          ? name.toLowerCase(Locale.ROOT).endsWith(known.signature)
          : head.startsWith(known.signature, known.offset)) {
        throw new ReadException(
            name, 0, "this is " + known.what + ", which is not read; " + known.advice);
      }
    }
  }
}
