// The tolerance ladder: a bar for each group, over the tolerances that give it, on a log scale.

/** The scale spans at most this many powers of ten. Smaller tolerances are rounding in the file. */
const DECADES = 6;

function showLadder(section, report, player) {
  const { ladder, tolerance } = report;
  if (!ladder) return section.remove();
  if (ladder.missing) return section.append(note(ladder.missing));
  const { rungs, texts, upTo, deviations } = ladder;
  const scale = logScale(Math.min(tolerance, rungs[1]?.tolerance ?? Infinity), upTo);
  const current = rungs.findLastIndex((rung) => rung.tolerance <= tolerance);
  const at = (style, value, text) => node("span", { class: style, style: `left:${scale.percent(value)}%` }, text);
  const ticks = node("div", { "aria-hidden": true }, scale.ticks.map((power) => at("tick", 10 ** power, powerOfTen(power))));
  const movements = rungs.map(({ group }, index) => movementTo(group, deviations[index], player.viewer.molecule, report));
  const cells = (index, picker) => {
    const { group, order, tolerance: from } = rungs[index];
    const to = rungs[index + 1]?.tolerance ?? upTo;
    const bar = node("span", { class: "rung", style: `left:${scale.percent(from)}%;right:${100 - scale.percent(to)}%` });
    const words = node("span", { class: "unseen" }, `up to ${texts[index + 1] ?? upTo}`);
    const track = [scale.ticks.map((power) => at("gridline", 10 ** power)), bar, at("chosen", tolerance), words];
    return [rowHeading(picker(groupSymbol(group))), cell(orderText(order)), cell(withMinus(texts[index])), cell(node("div", {}, track), "track")];
  };
  const headings = [
    ...["Group", "Order", "From (Å)"].map((text) => columnHeading(text)),
    columnHeading([node("span", { class: "unseen" }, "Range"), ticks], "track"),
  ];
  new PickingTable(section, player, { headings, size: rungs.length, perPage: 100, subject: (index) => movements[index], cells, current });
  section.append(note(
    `The group found at each tolerance up to ${upTo} Å. The dashed line is this report's, ${tolerance} Å. `,
    "A long bar is an answer that depends little on the tolerance. Pick a group to see which atoms break it."));
  if (current < rungs.length - 1) offerHigherGroup(movements.at(-1), texts.at(-1), player);
}

/** The ladder is far down the page, so the heading names its top and can pick it. */
function offerHigherGroup(movement, tolerance, player) {
  const words = [groupSymbol(movement.group), ` at tolerance ${withMinus(tolerance)}\u00a0Å`];
  const button = node("button", { id: "higher", title: "Show which atoms break this group" }, words);
  button.onclick = () => player.pick(movement);
  byId("facts").append(factItem("Nearly", button));
}

function logScale(smallest, largest) {
  const high = Math.log10(largest);
  const low = Math.floor(clamp(Math.log10(smallest) - 0.5, high - DECADES, high - 2));
  const powers = Array.from({ length: Math.floor(high) - low + 1 }, (_, k) => low + k);
  return {
    percent: (value) => 100 * clamp((Math.log10(value) - low) / (high - low), 0, 1),
    ticks: powers.filter((_, k) => powers.length <= 4 || k % 2 === 0),
  };
}
