// The heading: the group, where the structure came from, and the facts that follow from the group.

const LONGEST_TITLE = 160;

/** The keys of extended XYZ that say how to read the file. They would crowd out the user's own. */
const LAYOUT_KEYS = /(?<!\S)(lattice|properties|pbc)=("[^"]*"|\S*)\s*/gi;

function showSummary(report, molecule) {
  // The comment line of an extended XYZ file is a list of settings, which makes a poor heading.
  const isSettings = /^\w+=/.test(report.title);
  const title = shortened(isSettings ? report.source : report.title || report.source);
  document.title = `${report.group} · ${title}`;
  byId("group").append(groupSymbol(report.group));
  byId("title").append(title);
  const origin = `(${report.origin.map((x) => fixed(x, 4)).join(", ")})\u00a0Å`;
  byId("source").append(node("bdi", {}, report.source), `, frame ${report.frame}, about the origin ${origin}`);
  const settings = isSettings && report.title.replace(LAYOUT_KEYS, "").trim();
  if (settings) byId("source").append(" · ", node("bdi", {}, shortened(settings)));
  for (const [name, value] of (report.traces ? assemblyFacts : factsOf)(report, molecule).filter(Boolean)) {
    byId("facts").append(factItem(name, value));
  }
  for (const warning of report.warnings) byId("warnings").append(node("p", { class: "warning" }, "Warning: ", warning));
}

const factItem = (name, value) => node("div", {}, node("dt", {}, name), node("dd", {}, value));

function shortened(text, most = LONGEST_TITLE) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most).join("")}…` : text;
}

function factsOf(report, { atoms, setSizes }) {
  const yesOrNo = (truth) => (truth ? "yes" : "no");
  const part = atoms.length < report.atomsInFile ? ` of ${whole(report.atomsInFile)}` : "";
  return [
    report.species.length <= 8 && ["Formula", formulaOf(report)],
    ["Atoms", whole(atoms.length) + part],
    report.exactGroup !== report.group && ["Exact group", groupSymbol(report.exactGroup)],
    ["Order", orderText(report.order)],
    ["Symmetry number", whole(report.symmetryNumber)],
    ["Equivalent sets", whole(setSizes.length)],
    ["Chiral", yesOrNo(report.chiral)],
    ["Polar", yesOrNo(report.polar)],
    [report.strict ? "Strict tolerance" : "Tolerance", `${withMinus(report.tolerance)}\u00a0Å`],
    report.metric && ["Metric", report.metric],
    ["Largest deviation", `${deviationText(report.maxDeviation, report.rounding)}\u00a0Å`],
    report.match && [rmsdName(report.match), lengthText(report.match.rmsd)],
    ...report.fields.map(({ name, symbol, vector }) => [`${name} ${symbol}`, `(${vector.map(withMinus).join(", ")})`]),
    report.magneticGroup && ["Magnetic group", groupSymbol(report.magneticGroup)],
    report.constraints.length > 0 && ["Constraints", report.constraints.join("; ")],
  ];
}

function rmsdName({ source, mirrored, inPlace, weights }) {
  const remarks = [mirrored && ", mirrored", inPlace && ", in place", weights && [", weighted by ", node("bdi", {}, weights)]];
  return ["RMSD to ", node("bdi", {}, source), remarks.filter(Boolean)];
}

function assemblyFacts({ stoichiometry, residues, order, rmsd }, { atoms }) {
  return [
    ["Stoichiometry", subscripted(stoichiometry)],
    ["Chains", whole(atoms.length)],
    ["Residues", whole(residues)],
    ["Order", orderText(order)],
    ["RMSD", `${fixed(rmsd, 2)}\u00a0Å`],
  ];
}

const subscripted = (text) => text.split(/(\d+)/).map((part, k) => (k % 2 ? node("sub", {}, part) : part));

/** Only among plain element symbols is every number a count. */
const formulaOf = ({ formula, species }) =>
  node("bdi", {}, species.some(({ name }) => /\d/.test(name)) ? formula : subscripted(formula));
