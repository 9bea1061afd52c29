// The atoms and the bonds that are drawn between them. Bonds play no part in the symmetry.

function moleculeOf(report) {
  const { unitLength } = report;
  const atoms = report.atoms.kinds.map((kind, index) => ({
    index,
    kind,
    species: report.species[kind],
    number: report.atoms.numbers[index],
    set: report.atoms.sets[index],
    place: report.atoms.positions.slice(3 * index, 3 * index + 3),
    size: report.species[kind].radius * unitLength,
  }));
  const reach = (atom) => Math.max(norm(atom.place) + 0.8 * atom.size, 1.8 * atom.size);
  const radius = report.traces ? addTraces(atoms, report.traces) : atoms.reduce((most, atom) => Math.max(most, reach(atom)), 0);
  const setSizes = [];
  for (const atom of atoms) setSizes[atom.set] = (setSizes[atom.set] ?? 0) + 1;
  const largest = atoms.reduce((most, atom) => Math.max(most, atom.size), 0);
  const stickWidth = Math.min(0.13 * unitLength, 0.2 * largest);
  const noun = report.traces ? "chain" : "atom";
  return { atoms, bonds: pairsOf(report.bonds, atoms), radius, stickWidth, setSizes, noun, traced: Boolean(report.traces) };
}

/** Bonds arrive as one list of indexes, two for each. */
const pairsOf = (indexes, atoms) =>
  Array.from({ length: indexes.length / 2 }, (_, k) => ({ from: atoms[indexes[2 * k]], to: atoms[indexes[2 * k + 1]] }));
