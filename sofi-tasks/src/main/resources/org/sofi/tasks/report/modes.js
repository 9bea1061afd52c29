// The modes of a frequency job. A picked one swings, with an arrow on each atom that moves.

/** How far the atom that moves most swings, in ångström. The true amplitude is too small to see. */
const AMPLITUDE = 0.3;

/** An arrow is this many times as long as its atom's swing. */
const ARROW_FACTOR = 2.5;

/** A smaller share of a mixed mode would be printed as 0.00. */
const LEAST_SHARE = 0.005;

function showModes(section, { modes, unitLength }, player) {
  if (modes.missing) return section.append(note(modes.missing));
  const movements = modes.rows.map((mode, index) => {
    const name = () => [`Mode ${mode.number}, `, modeSymbol(mode), `: ${frequencyText(mode)} cm⁻¹`];
    // The data holds thousandths of the largest move.
    const move = (atom) => scaled(modes.moves[index].slice(3 * atom.index, 3 * atom.index + 3), (AMPLITUDE * unitLength) / 1000);
    const meaning = () => (mode.mixed ? `Mode ${mode.number}: ${frequencyText(mode)} cm⁻¹` : name());
    const arrows = { atoms: player.viewer.molecule.atoms, step: (atom) => scaled(move(atom), ARROW_FACTOR), meaning };
    return { swings: true, move, arrows, reach: (1 + ARROW_FACTOR) * AMPLITUDE * unitLength, caption: () => [name(), `, ${activityText(mode)}.`] };
  });
  const activity = (active) => cell(active ? "active" : node("span", { class: "note" }, "no"));
  new PickingTable(section, player, {
    headings: [columnHeading("Mode"), columnHeading("cm⁻¹"), columnHeading("Label", "words"), columnHeading("IR"), columnHeading("Raman")],
    size: movements.length,
    perPage: 300,
    subject: (index) => movements[index],
    cells: (index, picker) => {
      const mode = modes.rows[index];
      const label = cell(modeSymbol(mode), mode.mixed ? "words mixed" : "words");
      return [rowHeading(picker(mode.number)), cell(frequencyText(mode)), label, activity(mode.infrared), activity(mode.raman)];
    },
  });
  if (modes.rows.some(({ mixed }) => mixed)) section.append(note("A sum is a mixed mode, with the share of each label."));
  player.first = movements[0] ?? player.first;
}

const frequencyText = ({ frequency }) => fixed(Math.abs(frequency), 1) + (frequency < 0 ? "i" : "");

function modeSymbol({ label, shares, mixed }) {
  if (!mixed) return labelSymbol(label);
  const shown = Object.entries(shares).filter(([, share]) => share >= LEAST_SHARE);
  return joined(shown.map(([name, share]) => [`${fixed(share, 2)}\u202f`, labelSymbol(name)]), " + ");
}

function activityText({ infrared, raman }) {
  if (infrared && raman) return "infrared and Raman active";
  return infrared ? "infrared active" : raman ? "Raman active" : "neither infrared nor Raman active";
}
