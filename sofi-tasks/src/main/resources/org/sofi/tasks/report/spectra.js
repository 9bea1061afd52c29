// The vibrations and the character table.

/** A longer sum of representations is left to the table below it. */
const LONGEST_SUM = 24;

/** The rows of a character table are paged so that about this many cells are on the page. */
const CELLS_PER_PAGE = 4000;

function showVibrations(section, { vibrations }) {
  if (!vibrations) return section.remove();
  if (vibrations.missing) return section.append(note(vibrations.missing));
  const { rows } = vibrations;
  if (rows.length === 0) return section.append(note("A single atom has no vibrations."));
  const total = (amount) => rows.reduce((sum, row) => sum + row.count * amount(row), 0);
  const terms = rows.map(({ label, count }) => [count > 1 ? `${count}\u202f` : "", labelSymbol(label)]);
  if (rows.length <= LONGEST_SUM) section.append(node("p", { id: "sum" }, "Γ = ", joined(terms, " +\u00a0")));
  const activity = (active) => cell(active ? "active" : node("span", { class: "note" }, "no"));
  const row = (index) => {
    const { label, count, dimension, infrared, raman } = rows[index];
    return node("tr", {}, rowHeading(labelSymbol(label)), cell(whole(count)), cell(dimension), activity(infrared), activity(raman));
  };
  const headings = ["Label", "Frequencies", "Degeneracy", "IR", "Raman"].map((text) => columnHeading(text));
  new PagedTable(section, { headings, size: rows.length, perPage: 100, row }).focusable();
  section.append(note(
    `${counted(total((each) => each.dimension), "mode")}. Of the distinct frequencies, ${whole(total(() => 1))} in all, `,
    `IR shows ${whole(total((each) => each.infrared))} and Raman ${whole(total((each) => each.raman))}.`));
}

function showCharacters(section, { characters, group }) {
  if (!characters) return section.remove();
  if (characters.missing) return section.append(note(characters.missing));
  const columns = characters.classes.map(plainColumn);
  const functions = (texts) => cell(joined(texts.map(functionSymbol), ", "), "words");
  const row = (index) => {
    const irrep = characters.rows[index];
    return node("tr", {},
      rowHeading([labelSymbol(irrep.label), irrep.complexPair ? " *" : ""]),
      columns.map((column) => cell(column.text(irrep))), functions(irrep.linear), functions(irrep.quadratic));
  };
  const headings = [
    columnHeading(groupSymbol(group)), columns.map((column) => columnHeading(labelSymbol(column.name))),
    columnHeading("Linear", "words"), columnHeading("Quadratic", "words"),
  ];
  const perPage = Math.ceil(CELLS_PER_PAGE / columns.length);
  new PagedTable(section, { headings, size: characters.rows.length, perPage, row }).focusable();
  section.append(...characterNotes(characters, group));
}

/** An infinite group has formulas, such as 2cos(2phi), under headings such as 2C(phi). */
const plainColumn = (name, index) => ({
  name: name.replace("(phi)", "∞^φ"),
  text: ({ formulas, characters }) => withMinus(formulas?.[index].replace(/cos\((\d*)phi\)/g, " cos $1φ") ?? characters[index]),
});

function characterNotes({ rows, sample, axes }, group) {
  const named = axes.map((axis, k) => [symbol("xyz"[k]), `\u00a0=\u00a0${vectorText(axis)}`]);
  return [
    ["Labels refer to Mulliken's axes, which in the file's frame are ", joined(named, ", "), "."],
    rows.some((row) => row.complexPair) && "* The sum of two complex conjugate representations.",
    sample !== group && "The rows go on without end; those up to angular momentum 2 are shown.",
  ].filter(Boolean).map((text) => note(text));
}
