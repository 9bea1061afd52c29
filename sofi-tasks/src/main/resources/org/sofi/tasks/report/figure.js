// The picture as a file for a paper: the present view on white, above its legend.

const FIGURE = { width: 600, height: 520 };

/** A PNG is then 3,000 pixels wide, which is 600 dots an inch at 12.7 cm. */
const PNG_PIXEL = 5;

/** In CSS pixels. */
const LEGEND = { size: 15, line: 24, margin: 16, gap: 18, swatch: 14 };

/** A longer name could be wider than the picture. */
const LONGEST_NAME = 36;

async function saveFigure(viewer, report, format) {
  const [pen, pixel] = format === "svg" ? [new SvgPen(), 1] : [new CanvasPen(node("canvas")), PNG_PIXEL];
  const theme = paperTheme();
  const entries = laidOut(legendOf(viewer, report, theme));
  const footer = entries.at(-1).top + LEGEND.line + LEGEND.margin / 2 - FIGURE.height;
  viewer.draw(pen, theme, { ...FIGURE, pixel, footer });
  pen.box(0, FIGURE.height, FIGURE.width, footer, theme.card);
  for (const entry of entries) drawEntry(pen, entry);
  const href = URL.createObjectURL(await pen.file());
  node("a", { href, download: `${stemOf(report.source)}-${report.group}.${format}` }).click();
  // The browser gives no sign of having read the file.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A file's name without the endings of its format and compression. */
const stemOf = (name) => name.replace(/(?<=.)(\.[a-z]\w*)?\.(gz|bz2|xz)$|(?<=.)\.[a-z]\w*$/i, "");

/** Fills lines with the entries, as words fill a paragraph. */
function laidOut(entries) {
  let [left, top] = [LEGEND.margin, FIGURE.height];
  return entries.map(({ shape, colours, text }) => {
    const before = runsOf(node("span", {}, shape === "scale" ? "0 " : null));
    const after = runsOf(node("span", {}, shape ? " " : null, text));
    const width = [...before, ...after].reduce((sum, run) => sum + run.width, colours.length * LEGEND.swatch);
    if (left > LEGEND.margin && left + width > FIGURE.width - LEGEND.margin) [left, top] = [LEGEND.margin, top + LEGEND.line];
    const entry = { shape, colours, before, after, left, top };
    left += width + LEGEND.gap;
    return entry;
  });
}

/** Splits marked-up text into pieces that each have one size, slant and height. */
function runsOf(part) {
  if (part.nodeType !== Node.TEXT_NODE) return [...part.childNodes].flatMap(runsOf);
  const tag = part.parentNode.localName;
  const text = tag === "bdi" ? shortened(part.data, LONGEST_NAME) : part.data;
  const drop = { sub: 4, sup: -5 }[tag] ?? 0;
  const size = (drop ? 0.72 : 1) * LEGEND.size;
  const style = { weight: 400, slant: tag === "i" ? "italic" : "normal", align: "start", halo: null };
  return text ? [{ text, size, drop, style, width: textWidth(text, size, style) }] : [];
}

function drawEntry(pen, { shape, colours, before, after, left, top }) {
  const { swatch, line } = LEGEND;
  const y = top + line / 2;
  let x = left;
  const write = ({ text, size, drop, style, width }) => {
    pen.text(text, pen.at(x, y + drop), pen.theme.ink, size, style);
    x += width;
  };
  before.forEach(write);
  for (const colour of colours) {
    const height = shape === "bar" ? 4 : swatch;
    if (shape === "ball") pen.ball({ seen: pen.at(x + swatch / 2, y), drawn: pen.length(swatch / 2), colour: channelsOf(colour), fog: 0 });
    else pen.box(x, y - height / 2, swatch, height, colour);
    x += swatch;
  }
  after.forEach(write);
}
