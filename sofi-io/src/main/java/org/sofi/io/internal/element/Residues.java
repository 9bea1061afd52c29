package org.sofi.io.internal.element;

import java.util.Set;

/** The residues whose atoms are all hydrogen, carbon, nitrogen, oxygen, phosphorus or sulfur. */
public final class Residues {
  /** Amino acids, with the force fields' names for their charge states; nucleotides; waters. */
  private static final Set<String> STANDARD =
      Set.of(
          ("ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL"
                  + " HID HIE HIP HSD HSE HSP CYX CYM ASH GLH LYN MSE SEC ACE NME"
                  + " DA DC DG DT ADE CYT GUA THY URA"
                  + " HOH WAT SOL TIP3 TIP4 TIP5 SPC")
              .split(" ", -1));

  private Residues() {}

  public static boolean isStandard(String residue) {
    return STANDARD.contains(residue);
  }
}
