package org.sofi.match;

import java.util.List;

/**
 * How one protein or nucleic acid is laid on another.
 *
 * @param match of those atoms of A that have a partner, onto the whole of B
 * @param atoms the index in A of each of those atoms
 * @param alphaRmsd of the Cα atoms, fitted alone; of the C4′ atoms if there is no protein
 * @param residues the number of atoms that {@code alphaRmsd} is over
 */
public record ProteinMatch(Match match, List<Integer> atoms, double alphaRmsd, int residues) {}
