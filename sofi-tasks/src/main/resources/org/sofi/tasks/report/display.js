// The choices of what to show and how to colour it, and the legend that explains them.

const LEGEND_ENTRIES = 16;

function bindDisplay(viewer, report) {
  const { molecule, elements } = viewer;
  const available = {
    axes: elements.axes.length > 0,
    planes: elements.planes.length > 0,
    centre: elements.centre,
    bonds: molecule.bonds.length > 0,
    numbers: !molecule.traced,
    overlay: Boolean(report.match),
  };
  const box = (name) => byId(`show-${name}`);
  const refresh = () => {
    const colouring = colouringOf(byId("colouring").value, molecule, report);
    for (const atom of molecule.atoms) atom.colour = colouring.colour(atom);
    const show = Object.fromEntries(Object.keys(available).map((name) => [name, box(name).checked]));
    const drawn = { axes: show.axes ? elements.axes : [], planes: show.planes ? elements.planes : [] };
    byId("legend").replaceChildren(...colouring.legend, ...overlayLegend(report), ...elementLegend(drawn, report));
    viewer.update({ show });
  };
  for (const [name, present] of Object.entries(available)) {
    Object.assign(box(name), { disabled: !present, checked: present });
  }
  box("bonds").checked &&= molecule.bonds.length <= QUICK_BONDS;
  box("numbers").checked &&= molecule.atoms.length <= 12;
  box("overlay").parentNode.hidden = !report.match;
  // Symmetry elements would hide the differences that an overlay is there to show.
  if (report.match) for (const name of ["axes", "planes", "centre", "numbers"]) box(name).checked = false;
  if (molecule.traced) {
    for (const name of ["planes", "centre", "bonds", "numbers"]) box(name).parentNode.hidden = true;
    for (const word of document.querySelectorAll("#keys .noun")) word.textContent = word.textContent.replace("an atom", "a chain").replace("atom", "chain");
    byId("colouring").options[0].textContent = "kind of chain";
    byId("colouring").add(node("option", { value: "chain" }, "chain"));
    if (report.species.length === 1) byId("colouring").value = molecule.atoms.length > report.order && molecule.atoms.length > LEGEND_ENTRIES ? "set" : "chain";
  }
  byId("display").onchange = refresh;
  byId("save").onclick = () => {
    viewer.paint(false);
    node("a", { href: viewer.pen.canvas.toDataURL(), download: `${report.group}.png` }).click();
  };
  refresh();
}

function colouringOf(choice, { atoms, radius, setSizes, noun, traced }, { species }) {
  if (choice === "chain") {
    const legend = atomLegend(atoms.length, distinctColour, (index) => atoms[index].name, "in the same colours again");
    return { colour: (chain) => distinctColour(chain.index), legend };
  }
  if (choice === "place") {
    const legend = [node("li", {}, `Each ${noun} keeps the colour of the place where it started`)];
    return { colour: (atom) => placeColour(atom.place, radius), legend };
  }
  if (choice === "set") {
    const name = (set) => `${atoms.find((atom) => atom.set === set).species.name} × ${setSizes[set]}`;
    const legend = atomLegend(setSizes.length, distinctColour, name, "in the same colours again");
    return { colour: (atom) => distinctColour(atom.set), legend };
  }
  const colours = species.map(traced ? (_, kind) => distinctColour(kind) : speciesColour);
  const legend = atomLegend(species.length, (kind) => colours[kind], (kind) => (traced ? "kind " : "") + species[kind].name, "species");
  return { colour: (atom) => colours[atom.kind], legend };
}

function atomLegend(count, colour, name, rest) {
  const shown = Math.min(count, LEGEND_ENTRIES);
  const entries = Array.from({ length: shown }, (_, k) => legendEntry("swatch", css(colour(k)), node("bdi", {}, name(k))));
  return count > shown ? [...entries, node("li", {}, `and ${whole(count - shown)} more ${rest}`)] : entries;
}

const overlayLegend = ({ match }) => (match ? [legendEntry("swatch bar", "var(--overlay)", node("bdi", {}, match.source))] : []);

function elementLegend({ axes, planes }, report) {
  const kinds = new Map();
  const add = (key, colour, name) => kinds.set(key, { colour, name, count: (kinds.get(key)?.count ?? 0) + 1 });
  for (const { names, colour } of axes) add(names.join("/") + colour, colour, names.join("/"));
  for (const { operation, colour } of planes) add(operation.class, colour, [operationSymbol(operation), operation.reversed ? " (dashed)" : null]);
  return [...kinds.values()].map(({ colour, name, count }) =>
    legendEntry("swatch bar", colour, [report.order === null ? null : `${whole(count)} `, name]));
}

const legendEntry = (shape, colour, text) => node("li", {}, node("span", { class: shape, style: `background:${colour}` }), text);
