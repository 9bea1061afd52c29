// The chains of an assembly. Each is one "atom" at its centre, and is drawn as its backbone.

/** A trace is sorted by depth in pieces of this many steps. */
const STEPS_PER_PIECE = 3;

/** Past this many points, the pieces are longer and have no outline while the picture moves. */
const QUICK_POINTS = 2000;

const isHeavy = (chains) => chains.reduce((sum, { lines }) => lines.reduce((more, line) => more + line.length, sum), 0) > QUICK_POINTS;

/** Gives each chain its lines, which end where residues are missing, and returns how far they reach. */
function addTraces(chains, traces) {
  let radius = 0;
  chains.forEach((chain, index) => {
    chain.name = traces[index].name;
    chain.lines = traces[index].lines.map((flat) => Array.from({ length: flat.length / 3 }, (_, k) => flat.slice(3 * k, 3 * k + 3)));
    for (const point of chain.lines.flat()) radius = Math.max(radius, norm(point));
  });
  return radius;
}

function traceMarks(pen, matrix, { atoms: chains, radius }, followed, rough) {
  const steps = rough ? 8 * STEPS_PER_PIECE : STEPS_PER_PIECE;
  const width = clamp(1.3 / pen.length(1), 1.2, 7);
  const card = rgb(pen.theme.card);
  return chains.flatMap((chain) => chain.lines.flatMap((line) => {
    const colour = chain === followed ? rgb(pen.theme.trail) : chain.colour;
    const points = line.map((point) => apply(matrix, point));
    return Array.from({ length: Math.ceil((points.length - 1) / steps) }, (_, k) => {
      const piece = points.slice(k * steps, (k + 1) * steps + 1);
      const seen = piece[piece.length >> 1];
      const draw = () => {
        if (!rough) pen.line(piece, { colour: pen.theme.card, width: width + 1.6 });
        pen.line(piece, { colour: css(mixed(colour, card, clamp(0.25 - (0.6 * seen[2]) / radius, 0, 0.8))), width, cap: rough ? "butt" : "round" });
      };
      return { seen, draw };
    });
  }));
}
