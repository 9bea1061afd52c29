package org.sofi.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sofi.io.internal.archive.FileNames;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.json.ChemicalJsonParser;
import org.sofi.io.internal.json.QcSchemaParser;
import org.sofi.io.internal.molecule.CmlParser;
import org.sofi.io.internal.molecule.Mol2Parser;
import org.sofi.io.internal.molecule.MolfileParser;
import org.sofi.io.internal.output.Programs;
import org.sofi.io.internal.output.XdatcarParser;
import org.sofi.io.internal.protein.MmcifParser;
import org.sofi.io.internal.protein.PdbParser;
import org.sofi.io.internal.quantum.AimsInputParser;
import org.sofi.io.internal.quantum.CubeParser;
import org.sofi.io.internal.quantum.FchkParser;
import org.sofi.io.internal.quantum.GamessInputParser;
import org.sofi.io.internal.quantum.GaussianParser;
import org.sofi.io.internal.quantum.MoldenParser;
import org.sofi.io.internal.quantum.MopacInputParser;
import org.sofi.io.internal.quantum.OrcaHessianParser;
import org.sofi.io.internal.quantum.OrcaInputParser;
import org.sofi.io.internal.quantum.Psi4InputParser;
import org.sofi.io.internal.quantum.QChemInputParser;
import org.sofi.io.internal.quantum.TurbomoleParser;
import org.sofi.io.internal.quantum.ZMatrixParser;
import org.sofi.io.internal.simulation.GroParser;
import org.sofi.io.internal.simulation.LammpsDataParser;
import org.sofi.io.internal.simulation.LammpsParser;
import org.sofi.io.internal.simulation.PoscarParser;
import org.sofi.io.internal.xyz.XyzParser;

/** The formats that can be read. {@link #toString} gives the name that a user types. */
public enum Format {
  /** XYZ and extended XYZ. */
  XYZ(Clue.START, "xyz", "extxyz", "exyz", "allxyz"),
  /** Tinker XYZ and its archives. */
  TINKER(Clue.START, "txyz", "arc"),
  PDB(Clue.START, "pdb", "ent", "pqr", "pdbqt"),
  /** VASP POSCAR and CONTCAR. */
  POSCAR(Clue.START, "poscar", "contcar", "vasp"),
  /** The LAMMPS text dump. */
  LAMMPS(Clue.START, "lammpstrj", "dump", "lammpsdump"),
  /** Gaussian input. */
  GAUSSIAN(Clue.START, "gjf", "com", "gau", "gzmat"),
  /** Turbomole {@code coord}. */
  TURBOMOLE(Clue.START, "coord", "tmol"),
  /** MOL and SD files, V2000 and V3000. */
  SDF(Clue.START, "sdf", "mol", "sd", "mdl"),
  MOL2(Clue.START, "mol2"),
  CML(Clue.START, "cml"),
  MMCIF(Clue.START, "cif", "mmcif"),
  /** The coordinates of GROMACS. */
  GRO(Clue.START, "gro"),
  LAMMPS_DATA(Clue.START, "data", "lmp", "lmpdat"),
  /** VASP's trajectory. */
  XDATCAR(Clue.START),
  CUBE(Clue.START, "cube", "cub"),
  /** A Z-matrix on its own. */
  ZMATRIX(Clue.KEYWORD, "zmat", "zmt"),
  ORCA_INPUT(Clue.KEYWORD),
  QCHEM_INPUT(Clue.KEYWORD, "qcin"),
  PSI4_INPUT(Clue.KEYWORD),
  GAMESS_INPUT(Clue.KEYWORD, "gamin"),
  /** MOPAC input and archives. */
  MOPAC_INPUT(Clue.KEYWORD, "mop", "mopin", "mopcrt"),
  /** The {@code geometry.in} of FHI-aims. */
  AIMS_INPUT(Clue.KEYWORD),
  GAUSSIAN_OUTPUT(Clue.KEYWORD, "g03", "g09", "g16"),
  ORCA_OUTPUT(Clue.KEYWORD),
  QCHEM_OUTPUT(Clue.KEYWORD, "qcout"),
  /** The output of GAMESS (US) and Firefly. */
  GAMESS_OUTPUT(Clue.KEYWORD, "gamout"),
  NWCHEM_OUTPUT(Clue.KEYWORD, "nwo"),
  PSI4_OUTPUT(Clue.KEYWORD),
  MOLPRO_OUTPUT(Clue.KEYWORD),
  MOPAC_OUTPUT(Clue.KEYWORD),
  XTB_OUTPUT(Clue.KEYWORD),
  AIMS_OUTPUT(Clue.KEYWORD),
  /** The output of Quantum ESPRESSO's pw.x. */
  ESPRESSO_OUTPUT(Clue.KEYWORD, "pwo"),
  /** VASP's output. */
  OUTCAR(Clue.KEYWORD),
  /** The formatted checkpoint file. */
  FCHK(Clue.KEYWORD, "fchk", "fch", "fck"),
  MOLDEN(Clue.KEYWORD, "molden", "mold", "molf"),
  ORCA_HESSIAN(Clue.KEYWORD, "hess"),
  /** Chemical JSON. */
  CJSON(Clue.KEYWORD, "cjson"),
  QCSCHEMA(Clue.KEYWORD, "qcjson");

  /** Where a file shows that it is in a format. */
  enum Clue {
    /** In its first 40 lines. */
    START,
    /** By a banner or keyword, which a job script's messages or long settings may come before. */
    KEYWORD
  }

  final Clue clue;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(Clue clue, String... extensions) {
    this.clue = clue;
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
    throw new IllegalArgumentException("unknown format \"" + name + "\"; choose from " + choices());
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

  /** No parser is loaded before it is asked for, which keeps start-up short. */
  FormatParser newParser() {
    return switch (this) {
      case XYZ -> new XyzParser();
      case TINKER -> new XyzParser(/* tinker= */ true);
      case PDB -> new PdbParser();
      case POSCAR -> new PoscarParser();
      case LAMMPS -> new LammpsParser();
      case GAUSSIAN -> new GaussianParser();
      case TURBOMOLE -> new TurbomoleParser();
      case SDF -> new MolfileParser();
      case MOL2 -> new Mol2Parser();
      case CML -> new CmlParser();
      case MMCIF -> new MmcifParser();
      case GRO -> new GroParser();
      case LAMMPS_DATA -> new LammpsDataParser();
      case XDATCAR -> new XdatcarParser();
      case CUBE -> new CubeParser();
      case ZMATRIX -> new ZMatrixParser();
      case ORCA_INPUT -> new OrcaInputParser();
      case QCHEM_INPUT -> new QChemInputParser();
      case PSI4_INPUT -> new Psi4InputParser();
      case GAMESS_INPUT -> new GamessInputParser();
      case MOPAC_INPUT -> new MopacInputParser();
      case AIMS_INPUT -> new AimsInputParser();
      case GAUSSIAN_OUTPUT -> Programs.gaussian();
      case ORCA_OUTPUT -> Programs.orca();
      case QCHEM_OUTPUT -> Programs.qChem();
      case GAMESS_OUTPUT -> Programs.gamess();
      case NWCHEM_OUTPUT -> Programs.nwChem();
      case PSI4_OUTPUT -> Programs.psi4();
      case MOLPRO_OUTPUT -> Programs.molpro();
      case MOPAC_OUTPUT -> Programs.mopac();
      case XTB_OUTPUT -> Programs.xtb();
      case AIMS_OUTPUT -> Programs.aims();
      case ESPRESSO_OUTPUT -> Programs.espresso();
      case OUTCAR -> Programs.outcar();
      case FCHK -> new FchkParser();
      case MOLDEN -> new MoldenParser();
      case ORCA_HESSIAN -> new OrcaHessianParser();
      case CJSON -> new ChemicalJsonParser();
      case QCSCHEMA -> new QcSchemaParser();
    };
  }

  static String choices() {
    String list = Arrays.toString(values());
    return list.substring(1, list.length() - 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
