package org.sofi.io.internal.output;

import org.sofi.api.Structure;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** The lines that state masses apart from a table of coordinates. */
final class Isotopes {
  private Isotopes() {}

  /** Gaussian's "Atom 2 has atomic number 1 and mass 2.014", and Q-Chem's "Atom 2 … Has Mass". */
  static void ofOneAtom(LineSource in, Job job) {
    Fields row = in.fields();
    if (row.count > 3 && row.word(row.count - 2).equalsIgnoreCase("mass")) {
      job.stateMass(row.natural(1) - 1, in.real(row.count - 1, "a mass"));
    }
  }

  /** xtb's "mass of atom 2 changed to 2.014" comes before the structure, and for no other atom. */
  static void xtb(LineSource in, Job job) {
    long atom = in.fields().natural(3) - 1;
    if (atom >= 0 && atom < Structure.MAX_ATOMS) {
      job.changedMasses.put((int) atom, in.real(in.fields().count - 1, "a mass"));
    }
  }

  /** Gaussian lists ten to a line, ahead of the geometry. Those from 100 up touch each other. */
  static void gaussian(LineSource in, Job job) {
    in.replace(in.text().replace('=', ' ').replaceAll("\\.\\d{7}", "$0 "));
    for (int field = 1; field < in.fields().count; field++) {
      job.nextMasses.add(in.real(field, "a mass"));
    }
  }

  /** Each row has an atom's number, its name and its mass. */
  static void gamess(LineSource in, Job job) {
    Table.firstRow(in);
    do {
      job.stateMass(in.fields().natural(0) - 1, in.real(in.fields().count - 1, "a mass"));
    } while (Table.nextRow(in));
  }

  /** Each row has a tag and the mass of its atoms. Where all atoms are ghosts, there is none. */
  static void nwChem(LineSource in, Job job) {
    Table.nextLine(in);
    Table.nextLine(in);
    while (job.last != null && Table.nextRow(in)) {
      Fields row = in.fields();
      job.last.setMass(AtomLabels.spelledOut(row.word(0)), in.real(row.count - 1, "a mass"));
    }
  }

  /** Each row has a range of atoms, such as "11- 20", and then their masses. */
  static void molpro(LineSource in, Job job) {
    for (int atom = 0; Table.nextRow(in); ) {
      in.replace(in.text().replaceFirst("^[\\s\\d]+-\\s*\\d+", ""));
      for (int field = 0; field < in.fields().count; field++) {
        job.stateMass(atom++, in.real(field, "a mass"));
      }
    }
  }
}
