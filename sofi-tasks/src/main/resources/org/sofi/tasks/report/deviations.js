// How far each atom is from its place in the nearest structure with a group of the ladder.

/** Only so many of the farthest atoms are listed, and get an arrow. */
const MOST_LISTED = 200;

/** The movement of the atoms to a group, enlarged so that it can be seen. */
function movementTo(group, { missing, largest, rms, moves }, { atoms, radius }, { rounding, unitLength }) {
  const still = { move: () => ZERO, waits: true, group, worst: [] };
  if (missing) return { ...still, caption: () => [groupSymbol(group), ": ", missing] };
  if (largest <= Math.max(rounding, 1e-12 * radius)) {
    return { ...still, caption: () => ["The atoms have ", groupSymbol(group), " to the precision of their coordinates."] };
  }
  // The data holds ten-thousandths of the largest move.
  const trueMove = ({ index }) => scaled(moves.slice(3 * index, 3 * index + 3), largest / 1e4);
  const gaps = atoms.map((atom) => norm(trueMove(atom)));
  const factor = roundFactor(Math.min(0.25 * radius, unitLength + 0.1 * radius) / largest);
  const move = (atom) => scaled(trueMove(atom), factor);
  const worst = atoms.filter(({ index }) => gaps[index] > 0).sort((a, b) => gaps[b.index] - gaps[a.index]).slice(0, MOST_LISTED);
  const colour = ({ index }) => SCALE_COLOURS[Math.min(Math.floor((SCALE_COLOURS.length * gaps[index]) / largest), SCALE_COLOURS.length - 1)];
  const scale = () => ({ shape: "scale", colours: SCALE_COLOURS.map(css), text: [`${lengthText(largest)} from `, groupSymbol(group)] });
  return {
    ...still, move, worst, gaps, largest,
    direction: unit(move(worst[0])),
    colouring: () => ({ colour, legend: [scale()] }),
    arrows: { atoms: worst, step: (atom, share) => scaled(move(atom), 1 - share), meaning: () => ["move to ", groupSymbol(group), ` × ${whole(factor)}`] },
    reach: factor * largest,
    caption: () => [
      "To have ", groupSymbol(group), `, the atoms would move by up to ${lengthText(largest)} (RMS ${lengthText(rms)}). `,
      `The arrows and Play show ${factor === 1 ? "the true moves" : `the moves enlarged ${whole(factor)} times`}.`],
  };
}

/** Rounds down to 1, 2, 5, 10, 20 and so on. */
function roundFactor(factor) {
  const power = 10 ** Math.floor(Math.log10(factor));
  return Math.max(1, power * ([5, 2].find((digit) => digit * power <= factor) ?? 1));
}

/** Lists the farthest atoms whenever a group is picked. Picking one of them circles it. */
function showDeviations(section, player, tabs) {
  const heading = node("span");
  const footnote = note();
  let rows = [];
  section.querySelector("h2").append(heading);
  const table = new PickingTable(section, player, {
    headings: [columnHeading("Atom"), columnHeading("Species", "words"), columnHeading("Distance (Å)")],
    size: 0,
    perPage: MOST_LISTED,
    subject: (index) => rows[index],
    cells: (index, picker) => {
      const { atom, gaps, largest } = rows[index];
      const digits = clamp(2 - Math.floor(Math.log10(largest)), 0, 100);
      return [rowHeading(picker(atom.number)), cell(node("bdi", {}, atom.species.name), "words"), cell(fixed(gaps[atom.index], digits))];
    },
  });
  section.append(footnote);
  player.listeners.push(() => {
    const { subject } = player;
    if (!subject?.group || subject.parent) return;
    rows = subject.worst.map((atom) => ({ ...subject, atom, parent: subject, direction: null }));
    table.resize(rows.length);
    heading.replaceChildren(" from ", groupSymbol(subject.group));
    const limit = rows.length === MOST_LISTED ? ` The farthest ${MOST_LISTED} are listed and have arrows.` : "";
    footnote.replaceChildren(node("span", {}, rows.length ? `From each atom to its place in the nearest structure with this group.${limit}` : subject.caption()));
    tabs.choose(section);
  });
}
