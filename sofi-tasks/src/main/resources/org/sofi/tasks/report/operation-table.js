// The table of operations, with a box for each class's elements and buttons that open the class or draw it alone.

/** The icosahedral group fits on one page. */
const OPERATIONS_PER_PAGE = 120;

function showOperations(section, report, player) {
  const { viewer } = player;
  const { classes } = viewer;
  const listed = () => classes.flatMap(listedMembers);
  const openable = classes.filter(({ members }) => members.length > 1);
  const everyClass = node("button", { id: "open-all", hidden: openable.length === 0 ? "" : null });
  section.querySelector("h2").after(everyClass);
  let rows = listed();
  const redraw = () => {
    everyClass.textContent = openable.every(({ open }) => open) ? "One of each class" : "All of each class";
    viewer.restyle();
    player.describe();
  };
  const setOpen = (some, open) => {
    for (const each of some) each.open = open;
    rows = listed();
    table.resize(rows.length);
    redraw();
  };
  const controls = (each, index) => classControls(each, viewer.state.ticked.has(each), {
    tick: (isTicked) => {
      viewer.state.ticked[isTicked ? "add" : "delete"](each);
      if (isTicked) showKindOf(each.members[0]);
      redraw();
    },
    open: () => {
      setOpen([each], !each.open);
      table.reveal(index).querySelector(".opener").focus();
    },
    only: () => {
      player.restingTicks = new Set([each]);
      player.pick(null);
      showKindOf(each.members[0]);
      setOpen([each], true);
      table.reveal(index).querySelector(".only").focus();
    },
  });
  const table = new PickingTable(section, player, {
    headings: [columnHeading("Class"), columnHeading("Symbol", "words"), columnHeading("Axis or normal"), columnHeading(report.traces ? "RMSD (Å)" : "Deviation (Å)")],
    size: rows.length,
    perPage: OPERATIONS_PER_PAGE,
    subject: (index) => rows[index],
    cells: (index, picker) => {
      const operation = rows[index];
      const first = operation === operation.class.members[0];
      const completed = operation.deviation > report.tolerance;
      return [
        first ? controls(operation.class, index) : cell(null),
        rowHeading(picker(operationSymbol(operation))),
        cell(operation.element ? vectorText(operation.axis).replaceAll("\u00a0", " ") : ""),
        cell([deviationText(operation.deviation, report.rounding), completed ? " †" : ""], completed ? "completed" : null),
      ];
    },
  });
  viewer.listeners.push(() => {
    for (const box of table.body.querySelectorAll("input")) box.checked = viewer.state.ticked.has(rows[box.closest("tr").dataset.index].class);
  });
  everyClass.onclick = () => setOpen(openable, !openable.every(({ open }) => open));
  section.append(...operationNotes(report));
  redraw();
}

function classControls(each, isTicked, { tick, open, only }) {
  const [{ element, kind }] = each.members;
  const name = (each.reversed ? "time-reversed " : "") + each.heading;
  const style = `accent-color:${element?.colour ?? "var(--ink)"}${kind === "E" ? ";visibility:hidden" : ""}`;
  const box = node("input", { type: "checkbox", tabindex: -1, style, "aria-label": `Draw the elements of ${name}` });
  Object.assign(box, { checked: isTicked, disabled: kind === "E" });
  box.onchange = () => tick(box.checked);
  const alone = kind === "E" ? null : node("button", { class: "only", tabindex: -1, "aria-label": `Draw only ${name}` }, "only");
  alone?.addEventListener("click", only);
  const text = [each.reversed ? symbol("θ") : null, labelSymbol(each.heading)];
  if (each.members.length === 1) return cell([box, node("span", { class: "opener" }, text), alone], "class");
  const opener = node("button", { class: "opener", tabindex: -1, "aria-expanded": each.open, "aria-label": `List all of ${name}` }, text);
  opener.onclick = open;
  return cell([box, opener, alone], "class");
}

function operationNotes({ operations, tolerance, order }) {
  return [
    operations.some((operation) => operation.deviation > tolerance) &&
      "† Past the tolerance, but within twice it: a product of operations that hold, which completes the group.",
    operations.some((operation) => operation.reversed) && "θ Holds only together with time reversal. These classes are the magnetic group's.",
    operations.some((operation) => operation.symbol.includes("(")) &&
      "Vectors are in the file's frame. The x, y and z of a symbol are those of the character table.",
    order === null && "The group is infinite. These operations are a finite part of it.",
  ].filter(Boolean).map((text) => note(text));
}
