// The choices of what to show and how to colour it.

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
    const show = Object.fromEntries(Object.keys(available).map((name) => [name, box(name).checked]));
    viewer.restyle({ show, colouring: () => colouring });
  };
  viewer.listeners.push(() => {
    byId("legend").replaceChildren(...legendOf(viewer, report, viewer.state.theme).map(legendItem));
    byId("colouring").disabled = Boolean(viewer.state.movement?.colouring);
  });
  for (const [name, present] of Object.entries(available)) {
    Object.assign(box(name), { disabled: !present, checked: present });
  }
  box("bonds").checked &&= molecule.bonds.length <= QUICK_BONDS;
  box("numbers").checked &&= molecule.atoms.length <= 12;
  box("overlay").parentNode.hidden = !report.match;
  box("numbers").checked &&= !report.match;
  if (molecule.traced) {
    for (const name of ["planes", "centre", "bonds", "numbers"]) box(name).parentNode.hidden = true;
    for (const word of document.querySelectorAll("#keys .noun")) word.textContent = word.textContent.replace("an atom", "a chain").replace("atom", "chain");
    byId("colouring").options[0].textContent = "kind of chain";
    byId("colouring").add(node("option", { value: "chain" }, "chain"));
    if (report.species.length === 1) byId("colouring").value = molecule.atoms.length > report.order && molecule.atoms.length > LEGEND_ENTRIES ? "set" : "chain";
  }
  byId("display").onchange = refresh;
  for (const format of ["svg", "png"]) byId(`save-${format}`).onclick = () => saveFigure(viewer, report, format);
  refresh();
}

/** Switches on axes, planes or the centre, so that the element of an operation is sure to be drawn. */
function showKindOf(operation) {
  const box = byId(isTurn(operation) ? "show-axes" : isMirror(operation) ? "show-planes" : "show-centre");
  if (operation.kind !== "E" && !box.checked) box.click();
}

function colouringOf(choice, { atoms, radius, setSizes, noun, traced }, { species }) {
  if (choice === "chain") {
    const legend = atomLegend(atoms.length, distinctColour, (index) => atoms[index].name, "in the same colours again");
    return { colour: (chain) => distinctColour(chain.index), legend };
  }
  if (choice === "place") {
    const legend = [remark(`Each ${noun} keeps the colour of the place where it started`)];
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
