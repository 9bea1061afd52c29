package org.sofi.io;

import static org.sofi.io.internal.frame.Evidence.Strength.CERTAIN;
import static org.sofi.io.internal.frame.Evidence.Strength.HEADER;
import static org.sofi.io.internal.frame.Evidence.Strength.LAYOUT;
import static org.sofi.io.internal.frame.Evidence.Strength.MARKER;

import java.util.function.Function;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.Evidence.Strength;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.json.ChemicalJson;
import org.sofi.io.internal.json.JsonDocuments;
import org.sofi.io.internal.json.QcSchema;
import org.sofi.io.internal.molecule.CmlParser;
import org.sofi.io.internal.molecule.Mol2Parser;
import org.sofi.io.internal.molecule.MolfileParser;
import org.sofi.io.internal.output.OutputScanner;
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
import org.sofi.io.internal.text.LineSource;
import org.sofi.io.internal.xyz.XyzParser;

/** What shows each format, and its parser. No parser is loaded before it is needed. */
final class Formats {
  private Formats() {}

  /** Returns how well the start of a file fits a format. */
  static Evidence evidence(Format format, FileHead head) {
    return switch (format) {
      case XYZ, TINKER -> XyzParser.detect(head, format == Format.TINKER);
      case PDB -> PdbParser.detect(head);
      case POSCAR -> PoscarParser.detect(head);
      case LAMMPS -> head.marker("ITEM: ");
      case GAUSSIAN -> GaussianParser.detect(head);
      case TURBOMOLE -> TurbomoleParser.detect(head);
      case SDF -> MolfileParser.detect(head);
      case MOL2 -> head.marker("@<TRIPOS>");
      case CML -> head.marker("<?xml", "<cml", "<molecule");
      case MMCIF ->
          head.marker("_entry.id", "_atom_site", "_cell_length_a")
              .or(head.find(MARKER, "loop_"::equals))
              .or(head.keyword(LAYOUT, "data_"));
      case GRO -> Evidence.of(HEADER, GroParser.hasCountAndAtom(head));
      case LAMMPS_DATA -> Evidence.of(HEADER, LammpsDataParser.hasHeader(head));
      case XDATCAR -> XdatcarParser.detect(head);
      case CUBE -> Evidence.of(CERTAIN, CubeParser.countLine(head) >= 0);
      case ZMATRIX -> ZMatrixParser.detect(head);
      case ORCA_INPUT -> OrcaInputParser.detect(head);
      case QCHEM_INPUT -> head.keyword(MARKER, "$molecule");
      case PSI4_INPUT -> Psi4InputParser.detect(head);
      case GAMESS_INPUT -> head.find(MARKER, "$data"::equalsIgnoreCase);
      case MOPAC_INPUT -> MopacInputParser.detect(head);
      case AIMS_INPUT -> head.find(MARKER, AimsInputParser::isAtomOrEdge);
      case GAUSSIAN_OUTPUT ->
          head.phrase(
              HEADER,
              "\nEntering Gaussian System",
              "\nEntering Link 1 ",
              "\nThis is part of the Gaussian",
              "\nThis is the Gaussian(R)",
              "\nGaussian, Inc. All Rights");
      case ORCA_OUTPUT -> head.phrase(HEADER, "* O R C A *");
      case QCHEM_OUTPUT ->
          head.phrase(HEADER, "\nWelcome to Q-Chem", "A Quantum Leap Into The Future Of Chemistry");
      case GAMESS_OUTPUT ->
          head.phrase(
              HEADER,
              "* GAMESS VERSION",
              "* Firefly version",
              "PC GAMESS version",
              "\nEXECUTION OF GAMESS BEGUN");
      case NWCHEM_OUTPUT ->
          head.phrase(
              HEADER, "\nNorthwest Computational Chemistry Package", "= echo of input deck =");
      case PSI4_OUTPUT -> head.phrase(HEADER, "4: An Open-Source Ab Initio");
      case MOLPRO_OUTPUT ->
          head.phrase(HEADER, "PROGRAM SYSTEM MOLPRO", "\nPrimary working directories");
      case MOPAC_OUTPUT ->
          head.phrase(
              HEADER,
              "** MOPAC2",
              "** MOPAC v",
              "** Cite this work as: MOPAC",
              "* MOPAC: VERSION",
              "\nPM7 CALCULATION RESULTS",
              "\nPM6 CALCULATION RESULTS",
              "\nPM3 CALCULATION RESULTS",
              "\nAM1 CALCULATION RESULTS",
              "\nMNDO CALCULATION RESULTS");
      case XTB_OUTPUT -> head.phrase(HEADER, "| x T B |", "\n* xtb version ");
      case AIMS_OUTPUT -> head.phrase(HEADER, "\nInvoking FHI-aims");
      case ESPRESSO_OUTPUT -> head.phrase(HEADER, "\nProgram PWSCF", "\nProgram PHONON");
      case OUTCAR -> head.phrase(HEADER, "\nvasp.4.", "\nvasp.5.", "\nvasp.6.", "\nPOTCAR: PAW");
      case FCHK -> head.phrase(HEADER, "\nNumber of atoms I ");
      case MOLDEN -> head.find(HEADER, MoldenParser::isTelltaleHeading);
      case ORCA_HESSIAN -> head.phrase(HEADER, "\n$orca_hessian_file");
      case CJSON ->
          json(head, "\"chemicalJson\"", "\"chemical json\"", "\"3d\"", "\"3dFractional\"");
      case QCSCHEMA ->
          json(head, "\"qcschema", "\"qc_schema", "\"QC_JSON\"")
              .or(json(head, "\"symbols\"").exists() ? json(head, "\"geometry\"") : Evidence.NONE);
    };
  }

  private static Evidence json(FileHead head, String... keys) {
    return head.startsWith("{") || head.startsWith("[") ? head.phrase(MARKER, keys) : Evidence.NONE;
  }

  /**
   * Tells whether a file with a format's name is read as such, despite evidence for another. A
   * title is free text, and can look like the count of an XYZ file or like another format's marker.
   */
  static boolean nameOutweighs(Format named, Strength other, FileHead head) {
    return other.compareTo(LAYOUT) <= 0
        || switch (named) {
          case POSCAR -> true;
          case GAUSSIAN -> other != CERTAIN;
          case MOPAC_INPUT -> evidence(named, head).exists();
          case SDF -> other != MARKER || head.lines().contains("M  END");
          default -> false;
        };
  }

  /** Returns a parser for one open file. It reads nothing yet. */
  static FormatParser parser(Format format, LineSource in) {
    return switch (format) {
      case XYZ -> new XyzParser(/* tinker= */ false);
      case TINKER -> new XyzParser(/* tinker= */ true);
      case PDB -> new PdbParser();
      case POSCAR -> new PoscarParser();
      case LAMMPS -> new LammpsParser();
      case GAUSSIAN -> new GaussianParser();
      case TURBOMOLE -> new TurbomoleParser();
      case SDF -> new MolfileParser();
      case MOL2 -> new Mol2Parser();
      case CML -> new CmlParser();
      case MMCIF -> new MmcifParser(in);
      case GRO -> new GroParser();
      case LAMMPS_DATA -> new LammpsDataParser();
      case XDATCAR -> new XdatcarParser();
      case CUBE -> single(CubeParser::read);
      case ZMATRIX -> new ZMatrixParser();
      case ORCA_INPUT -> new OrcaInputParser();
      case QCHEM_INPUT -> new QChemInputParser();
      case PSI4_INPUT -> new Psi4InputParser();
      case GAMESS_INPUT -> new GamessInputParser();
      case MOPAC_INPUT -> new MopacInputParser();
      case AIMS_INPUT -> new AimsInputParser();
      case GAUSSIAN_OUTPUT -> new OutputScanner(Programs.gaussian());
      case ORCA_OUTPUT -> new OutputScanner(Programs.orca());
      case QCHEM_OUTPUT -> new OutputScanner(Programs.qChem());
      case GAMESS_OUTPUT -> new OutputScanner(Programs.gamess());
      case NWCHEM_OUTPUT -> new OutputScanner(Programs.nwChem());
      case PSI4_OUTPUT -> new OutputScanner(Programs.psi4());
      case MOLPRO_OUTPUT -> new OutputScanner(Programs.molpro());
      case MOPAC_OUTPUT -> new OutputScanner(Programs.mopac());
      case XTB_OUTPUT -> new OutputScanner(Programs.xtb());
      case AIMS_OUTPUT -> new OutputScanner(Programs.aims());
      case ESPRESSO_OUTPUT -> new OutputScanner(Programs.espresso());
      case OUTCAR -> new OutputScanner(Programs.outcar());
      case FCHK -> new FchkParser(in);
      case MOLDEN -> new MoldenParser(in);
      case ORCA_HESSIAN -> single(OrcaHessianParser::read);
      case CJSON -> new JsonDocuments(in, ChemicalJson.KEYS, ChemicalJson::geometries);
      case QCSCHEMA -> new JsonDocuments(in, QcSchema.KEYS, QcSchema::geometries);
    };
  }

  /** For a format with one geometry near its start. The bulk of the file after it is never read. */
  private static FormatParser single(Function<LineSource, Geometry> reader) {
    return (in, frame) -> {
      if (in.number == 0) {
        reader.apply(in).supplyTo(frame);
      }
    };
  }
}
