// The modes of a frequency job. A picked one swings, with an arrow on each atom that moves.

/** How far the atom that moves most swings, in ångström. The true amplitude is too small to see. */
const AMPLITUDE = 0.3;

/** A smaller share of a mixed mode would be printed as 0.00. */
const LEAST_SHARE = 0.005;

function showModes(section, { modes, unitLength }, player) {
  if (modes.missing) return section.append(note(modes.missing));
  const movements = modes.rows.map((mode, index) => ({
    swings: true,
    caption: () => [`Mode ${mode.number}, `, modeSymbol(mode), `: ${frequencyText(mode)} cm⁻¹, ${activityText(mode)}.`],
    // The data holds thousandths of the largest move.
    move: (atom) => scaled(modes.moves[index].slice(3 * atom.index, 3 * atom.index + 3), (AMPLITUDE * unitLength) / 1000),
  }));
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

/** An arrow from each atom's place at rest, longer than its swing so that it stands clear of the ball. */
function arrowMarks(pen, view, movement, atoms) {
  return atoms.flatMap((atom) => {
    const step = apply(view, movement.move(atom));
    if (norm(step) < 0.04 * atom.size) return [];
    const rest = apply(view, atom.place);
    const tip = along(along(rest, unit(step), atom.drawn), step, 2);
    const tail = along(atom.seen, unit(step), atom.drawn);
    const draw = () => {
      pen.line([tail, tip], { colour: pen.theme.trail, width: 2.5, cap: "round" });
      pen.arrowhead(tip, tail, pen.theme.trail);
    };
    return [{ seen: mixed(tail, tip, 0.5), draw }];
  });
}
