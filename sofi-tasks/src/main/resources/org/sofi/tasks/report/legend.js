// The legend of what is drawn. An entry is { shape, colours, text }, and its shape is a ball, a bar,
// a scale that starts at zero, or none.

const LEGEND_ENTRIES = 16;

const keyed = (shape, colour, ...text) => ({ shape, colours: [colour], text });
const remark = (text) => ({ colours: [], text });

function legendOf(viewer, { match, order }, theme) {
  const { movement, show } = viewer.state;
  return [
    ...viewer.colouring().legend,
    ...(movement?.arrows ? [keyed("bar", theme.trail, movement.arrows.meaning())] : []),
    ...(show.overlay ? [keyed("bar", theme.overlay, node("bdi", {}, match.source))] : []),
    ...elementLegend(viewer.shownElements(), order !== null),
  ];
}

function atomLegend(count, colour, name, rest) {
  const shown = Math.min(count, LEGEND_ENTRIES);
  const entries = Array.from({ length: shown }, (_, k) => keyed("ball", css(colour(k)), node("bdi", {}, name(k))));
  return count > shown ? [...entries, remark(`and ${whole(count - shown)} more ${rest}`)] : entries;
}

function elementLegend({ axes, planes }, isFinite) {
  const kinds = new Map();
  const add = (key, colour, name, operation) => kinds.set(key, { colour, name, operation, count: (kinds.get(key)?.count ?? 0) + 1 });
  for (const { names, colour, turn } of axes) add(names.join("/") + colour, colour, names.join("/"), turn);
  for (const { operation, colour } of planes) {
    add(operation.class, colour, [operationSymbol(operation), operation.reversed ? " (dashed)" : null], operation);
  }
  return [...kinds].map(([key, { colour, name, operation, count }]) => {
    if (key === operation.class && !isMirror(operation)) return keyed("bar", colour, "plane of ", name);
    const all = new Set(operation.class.members.map(({ element }) => element)).size;
    const share = count < all ? `${whole(count)} of ${whole(all)} ` : `${whole(count)} `;
    return keyed("bar", colour, isFinite ? share : null, name);
  });
}

function legendItem({ shape, colours, text }) {
  const swatches = colours.map((colour) => node("span", { class: `swatch ${shape}`, style: `background:${colour}` }));
  return node("li", {}, shape === "scale" ? ["0 ", swatches, " "] : swatches, text);
}
