// What is drawn among the atoms: axes, planes, the centre, fields and an atom's path.
// A mark is { seen, draw }: its place in view space, by which it is sorted, and how to draw it.

/** In units of the structure's radius. */
const PLANE_REACH = 1.08;
const AXIS_REACH = 1.22;

/** Past this many axes or planes, each is drawn thinner, so that the atoms still show. */
const CROWD = 36;

/** In CSS pixels. A shorter arrow would be a speck, so it is drawn this long, or left out below a third of it. */
const SHORTEST_ARROW = 9;

/** Cuts a line into pieces, so that atoms can hide some and be crossed by others. */
function lineMarks(pen, points, style) {
  return points.slice(1).map((end, k) => ({
    seen: mixed(points[k], end, 0.5),
    draw: () => pen.line([points[k], end], style),
  }));
}

const stepsBetween = (from, to, steps) => Array.from({ length: steps + 1 }, (_, k) => mixed(from, to, k / steps));

function circle(centre, normal, radius, corners, start = perpendicular(normal)) {
  const aside = cross(normal, start);
  return Array.from({ length: corners + 1 }, (_, k) => {
    const angle = (2 * Math.PI * k) / corners;
    return along(along(centre, start, radius * Math.cos(angle)), aside, radius * Math.sin(angle));
  });
}

/** The line from -tip to tip as lists of points, without the stretches that lie inside balls. */
function visibleStretches(tip, balls) {
  const reach = norm(tip);
  const direction = unit(tip);
  const hidden = balls.flatMap(({ seen, drawn }) => {
    const middle = dot(seen, direction);
    const half = Math.sqrt(drawn ** 2 - dot(seen, seen) + middle ** 2);
    return half > 0 ? [[middle - half, middle + half]] : [];
  });
  let start = -reach;
  return [...hidden.sort((a, b) => a[0] - b[0]), [reach, reach]].flatMap(([from, to]) => {
    const steps = Math.ceil((16 * (from - start)) / reach);
    const stretch = steps > 0 ? [stepsBetween(scaled(direction, start), scaled(direction, from), steps)] : [];
    start = Math.max(start, to);
    return stretch;
  });
}

function axisMarks(pen, view, axes, radius, balls) {
  const named = new Set();
  return axes.flatMap((axis) => {
    const tip = scaled(apply(view, axis.direction), AXIS_REACH * radius);
    const { colour } = axis;
    const name = axis.names.join("/");
    const isFirst = !named.has(name);
    named.add(name);
    if (axes.length > CROWD && !isFirst) {
      const faint = { colour, alpha: Math.max(0.08, 15 / axes.length) };
      return lineMarks(pen, stepsBetween(scaled(tip, -1), tip, 2), faint);
    }
    const style = { colour, width: axes.length === 1 ? 3 : isFirst ? 2 : 1.3, cap: "round" };
    const ends = [tip, scaled(tip, -1)].map((end) => ({ seen: end, draw: () => drawAxisEnd(pen, end, axis) }));
    const label = isFirst ? [labelMark(pen, tip[1] >= 0 ? tip : scaled(tip, -1), name, colour)] : [];
    return [...visibleStretches(tip, balls).flatMap((points) => lineMarks(pen, points, style)), ...ends, ...label];
  });
}

/** The crystallographer's sign: a lens for a twofold axis, and otherwise a polygon of its order. */
function drawAxisEnd(pen, end, { order, colour }) {
  const outline = circle(ZERO, AXES[2], pen.length(6.5), order > 2 && order <= 8 ? order : 16, AXES[1]);
  pen.fill(outline.map(([x, y]) => along(end, [order === 2 ? x / 2 : x, y, 0], 1)), colour);
}

function labelMark(pen, tip, text, colour) {
  const outward = Math.hypot(tip[0], tip[1]) > pen.length(5) ? unit([tip[0], tip[1], 0]) : AXES[1];
  const halfWidth = textWidth(text, 15) / 2;
  const beyond = along(tip, outward, pen.length(18 + (halfWidth - 5) * Math.abs(outward[0])));
  const [side, top] = pen.at(pen.frame.width, 0);
  const [roomX, roomY] = [side - pen.length(halfWidth + 3), top - pen.length(10)];
  // A name that the picture's side would cut goes above the tip. It leaves the picture with the tip.
  const [x, y] = Math.abs(beyond[0]) > roomX ? [tip[0], tip[1] + pen.length(18)] : beyond;
  const place = [clamp(x, -roomX, roomX), clamp(y, -roomY, roomY), 0];
  const isInSight = Math.abs(tip[0]) <= side && Math.abs(tip[1]) <= top;
  return { seen: [place[0], place[1], Number.MAX_VALUE], draw: () => isInSight && pen.text(text, place, colour, 15) };
}

/** A rim lies outside every atom, so its far half is behind them all and its near half in front. */
function rimMarks(pen, planes, radius) {
  const style = { width: planes.length === 1 ? 2 : 1, alpha: clamp(9 / planes.length, 0.06, 0.8) };
  return planes.flatMap(({ normal, reversed, colour }) => {
    const level = cross(normal, AXES[2]);
    const rim = circle(ZERO, normal, PLANE_REACH * radius, 64, norm(level) > 1e-6 ? unit(level) : AXES[0]);
    return [rim.slice(0, 33), rim.slice(32)].map((half) => ({
      seen: [0, 0, Math.sign(half[16][2]) * PLANE_REACH * radius],
      draw: () => pen.line(half, { ...style, colour, dash: reversed ? 5 : 0 }),
    }));
  });
}

function fillPlane(pen, { normal, colour }, radius, alpha) {
  pen.fill(circle(ZERO, normal, PLANE_REACH * radius, 64), colour, alpha);
}

/** The centre is drawn over the atoms, since one often sits on it. */
function drawCentre(pen) {
  pen.ring(ZERO, pen.length(4), { colour: pen.theme.card, width: 6 });
  pen.ring(ZERO, pen.length(4), { colour: pen.theme.ink, width: 2.5 });
  pen.text("i", [pen.length(12), pen.length(9), 0], pen.theme.ink, 14);
}

/** The path of one atom under the whole operation. */
function trailMarks(pen, view, operation, atom) {
  const path = Array.from({ length: 49 }, (_, k) => apply(view, apply(motion(operation, k / 48), atom.place)));
  const end = path[48];
  const before = path.findLast((point) => distance(point, end) > atom.drawn + pen.length(8));
  if (!before) return [];
  const tip = along(end, unit(along(before, end, -1)), atom.drawn + pen.length(3));
  const shown = [...path.slice(0, path.lastIndexOf(before) + 1), tip];
  const head = { seen: [tip[0], tip[1], Number.MAX_VALUE], draw: () => pen.arrowhead(tip, before, pen.theme.trail) };
  const line = lineMarks(pen, shown, { colour: pen.theme.trail, width: 2.5, cap: "round" });
  return [...line.filter((mark) => distance(mark.seen, atom.seen) > atom.drawn), head];
}

/** Each arrow starts at the outline of its ball. Nearer atoms hide it, unless its atom is circled. */
function arrowMarks(pen, view, { atoms, step }, share, circled) {
  const colour = pen.theme.trail;
  return atoms.flatMap((atom) => {
    const [x, y] = apply(view, step(atom, share));
    const truePixels = Math.hypot(x, y) / pen.length(1);
    if (truePixels < SHORTEST_ARROW / 3) return [];
    const pixels = Math.max(truePixels, SHORTEST_ARROW);
    // A head is twice as long as its size, so at least half of the arrow is shaft.
    const head = Math.min(6, pixels / 4);
    const width = Math.max(1.2, 0.45 * head);
    const direction = unit([x, y, 0]);
    const tail = along(atom.seen, direction, atom.drawn);
    const neck = along(tail, direction, pen.length(pixels - 0.8 * head));
    const draw = () => {
      pen.line([tail, neck], { colour: pen.theme.card, width: 1.6 * width });
      pen.line([tail, neck], { colour, width });
      pen.arrowhead(neck, tail, colour, head);
    };
    return [{ seen: [tail[0], tail[1], atom === circled ? Number.MAX_VALUE : atom.seen[2] + atom.drawn], draw }];
  });
}

/** Arrows in the lower corners: x, y and z of the file on the left, and any fields on the right. */
function drawCompass(pen, view, fields) {
  const corner = (side) => pen.at(side < 0 ? 44 : pen.frame.width - 52, pen.frame.height - (side < 0 ? 44 : 52));
  const arrow = (from, direction, name, colour, pixels) => {
    const step = apply(view, direction);
    const tip = along(from, step, pen.length(pixels));
    pen.line([from, tip], { colour, width: pixels / 14 });
    if (pixels > 25) pen.arrowhead(tip, from, colour);
    pen.text(name, along(tip, step, pen.length(12)), colour, 13);
  };
  AXES.forEach((axis, k) => arrow(corner(-1), axis, "xyz"[k], pen.theme.muted, 22));
  for (const { symbol, vector } of fields.filter((field) => norm(field.vector) > 0)) {
    arrow(corner(1), unit(vector), symbol, symbol === "B" ? pen.theme.trail : pen.theme.ink, symbol === "B" ? 30 : 26);
  }
}
