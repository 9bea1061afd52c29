package org.sofi.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sofi.io.internal.archive.FileNames;

/** The formats that can be read. {@link #toString} gives the name that a user types. */
public enum Format {
  /** XYZ and extended XYZ. */
  XYZ("xyz", "extxyz", "exyz", "allxyz"),
  /** Tinker XYZ and its archives. */
  TINKER("txyz", "arc"),
  PDB("pdb", "ent", "pqr", "pdbqt"),
  /** VASP POSCAR and CONTCAR. */
  POSCAR("poscar", "contcar", "vasp"),
  /** The LAMMPS text dump. */
  LAMMPS("lammpstrj", "dump", "lammpsdump"),
  /** Gaussian input. */
  GAUSSIAN("gjf", "com", "gau", "gzmat"),
  /** Turbomole {@code coord}. */
  TURBOMOLE("coord", "tmol"),
  /** MOL and SD files, V2000 and V3000. */
  SDF("sdf", "mol", "sd", "mdl"),
  MOL2("mol2"),
  CML("cml"),
  MMCIF("cif", "mmcif"),
  /** The coordinates of GROMACS. */
  GRO("gro"),
  LAMMPS_DATA("data", "lmp", "lmpdat"),
  /** VASP's trajectory. */
  XDATCAR,
  CUBE("cube", "cub"),
  /** A Z-matrix on its own. */
  ZMATRIX("zmat", "zmt"),
  ORCA_INPUT,
  QCHEM_INPUT("qcin"),
  PSI4_INPUT,
  GAMESS_INPUT("gamin"),
  /** MOPAC input and archives. */
  MOPAC_INPUT("mop", "mopin", "mopcrt"),
  /** The {@code geometry.in} of FHI-aims. */
  AIMS_INPUT,
  GAUSSIAN_OUTPUT("g03", "g09", "g16"),
  ORCA_OUTPUT,
  QCHEM_OUTPUT("qcout"),
  /** The output of GAMESS (US) and Firefly. */
  GAMESS_OUTPUT("gamout"),
  NWCHEM_OUTPUT("nwo"),
  PSI4_OUTPUT,
  MOLPRO_OUTPUT,
  MOPAC_OUTPUT,
  XTB_OUTPUT,
  AIMS_OUTPUT,
  /** The output of Quantum ESPRESSO's pw.x. */
  ESPRESSO_OUTPUT("pwo"),
  /** VASP's output. */
  OUTCAR,
  /** The formatted checkpoint file. */
  FCHK("fchk", "fch", "fck"),
  MOLDEN("molden", "mold", "molf"),
  ORCA_HESSIAN("hess"),
  /** Chemical JSON. */
  CJSON("cjson"),
  QCSCHEMA("qcjson");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(String... extensions) {

    this.extensions = List.of(extensions);
  }

  /**
   * Returns the format with this name or file extension, in any case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the choices
   */
  public static Format named(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      if (format.toString().equals(word) || format.extensions.contains(word)) {
        return format;
      }
    }
    String choices = Arrays.toString(values()).replaceAll("[\\[\\]]", "");
    throw new IllegalArgumentException("unknown format \"" + name + "\"; choose from " + choices);
  }

  /**
   * Returns the format that a file's name or path suggests, looking through {@code .gz}, {@code
   * .bz2}, {@code .xz} and {@code .zst}. It is empty when the name shows no format, as {@code
   * job.out} does not.
   */
  public static Optional<Format> ofFileName(String path) {
    String name = FileNames.plain(path);
    int dot = name.lastIndexOf('.');
    for (Format format : values()) {
      if (dot >= 0 && format.extensions.contains(name.substring(dot + 1))) {
        return Optional.of(format);
      }
    }
    return ofStem(name);
  }

  /** These programs name a file by its start: POSCAR.relaxed, dump.melt, coord. */
  private static Optional<Format> ofStem(String name) {
    if (name.startsWith("poscar") || name.startsWith("contcar")) {
      return Optional.of(POSCAR);
    }
    if (name.startsWith("outcar") || name.startsWith("xdatcar")) {
      return Optional.of(name.startsWith("outcar") ? OUTCAR : XDATCAR);
    }
    if (name.equals("geometry.in") || name.equals("geometry.in.next_step")) {
      return Optional.of(AIMS_INPUT);
    }
    if (name.equals("zmat")) {
      return Optional.of(ZMATRIX);
    }
    // But data.json or data.csv is more likely what its ending says.
    if (name.startsWith("data.")
        && !FileNames.isGeneral(name)
        && !name.matches(".*\\.(csv|tsv|txt|np[yz]|h5|pkl|zip|tar)")) {
      return Optional.of(LAMMPS_DATA);
    }
    if (name.startsWith("dump.")) {
      return Optional.of(LAMMPS);
    }
    return name.equals("coord") ? Optional.of(TURBOMOLE) : Optional.empty();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
