// A second structure, fitted to the first and drawn over it as a wire frame.

/** Of a larger structure, only the atoms that are farthest from their partners are drawn. */
const MOST_OVERLAID = 3000;

/** Its atoms in the order of their partners, and then any that a fragment leaves over. */
function overlayOf({ match, species }, molecule) {
  const atoms = match.numbers.map((number, index) => {
    const place = match.positions.slice(3 * index, 3 * index + 3);
    const partner = molecule.atoms[index];
    return { number, place, partner, gap: partner ? distance(place, partner.place) : 0 };
  });
  const farthestFirst = [...atoms].sort((a, b) => b.gap - a.gap);
  const drawn = new Set(farthestFirst.slice(0, MOST_OVERLAID));
  const bonds = pairsOf(match.bonds, atoms).filter(({ from, to }) => drawn.has(from) && drawn.has(to));
  const radius = atoms.reduce((most, atom) => Math.max(most, norm(atom.place)), 0);
  return { atoms, pairs: farthestFirst.filter(({ partner }) => partner), drawn: [...drawn], bonds, radius };
}

function drawOverlay(pen, view, { drawn, bonds }, dotRadius) {
  const style = { colour: pen.theme.overlay, width: 2, cap: "round" };
  for (const atom of drawn) atom.seen = apply(view, atom.place);
  for (const { from, to } of bonds) pen.line([from.seen, to.seen], style);
  for (const { seen, partner } of drawn) {
    if (partner) pen.line([seen, partner.seen], { colour: pen.theme.ink, dash: 2 });
    pen.ring(seen, dotRadius / 2, { ...style, width: dotRadius / pen.length(1) });
  }
}

function showMatch(section, { match }, player) {
  const { atoms, pairs, drawn } = player.viewer.overlay;
  const move = (atom) => along(atoms[atom.index].place, atom.place, -1);
  const words = ["The atoms move to their partners in ", node("bdi", {}, match.source), "."];
  const pairWords = ({ partner, number, gap }) => ` Atom ${partner.number} is ${lengthText(gap)} from its partner, atom ${number}.`;
  const movements = pairs.map((pair) => ({ move, atom: pair.partner, caption: () => [words, pairWords(pair)] }));
  new PickingTable(section, player, {
    headings: [columnHeading("Atom"), columnHeading("Species", "words"), columnHeading("Partner"), columnHeading("Distance (Å)")],
    size: pairs.length,
    perPage: 200,
    subject: (index) => movements[index],
    cells: (index, picker) => {
      const { partner, number, gap } = pairs[index];
      return [rowHeading(picker(partner.number)), cell(node("bdi", {}, partner.species.name), "words"), cell(number), cell(fixed(gap, 3))];
    },
  });
  section.append(note("The farthest pairs come first.", drawn.length < atoms.length ? ` The first ${whole(drawn.length)} are drawn.` : ""));
  if ("mirrorRmsd" in match) section.append(note(`The mirror image fits much better, at ${lengthText(match.mirrorRmsd)}; --mirror allows it.`));
  player.first = movements[0];
}
