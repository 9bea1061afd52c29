// The pen for an SVG file. It keeps to plain shapes and attributes, which drawing programs all read.

/** XML has no way to write these characters. */
const NOT_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

const hundredths = (number) => Math.round(100 * number) / 100;

const BLANK_FIGURE = byId("blank-figure").content.firstChild;

function svgNode(tag, attributes, ...children) {
  const made = tag === "svg" ? BLANK_FIGURE.cloneNode() : document.createElementNS(BLANK_FIGURE.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) made.setAttribute(name, typeof value === "number" ? hundredths(value) : value);
  }
  made.append(...children);
  return made;
}

class SvgPen extends Pen {
  clear(width, height) {
    this.gradients = new Map();
    this.definitions = svgNode("defs", {});
    const root = { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONTS, "stroke-linejoin": "round" };
    this.svg = svgNode("svg", root, this.definitions);
    this.add("rect", { width, height, fill: this.theme.card });
  }

  add(tag, attributes, ...children) {
    this.svg.append(svgNode(tag, attributes, ...children));
  }

  points(points) {
    return points.map((point) => `${hundredths(this.x(point))},${hundredths(this.y(point))}`).join(" ");
  }

  stroke({ colour, width = 1, alpha, dash, cap }) {
    return { fill: "none", stroke: colour, "stroke-width": width, opacity: alpha, "stroke-dasharray": dash || null, "stroke-linecap": cap };
  }

  line(points, style) {
    this.add("polyline", { points: this.points(points), ...this.stroke(style) });
  }

  fill(points, colour, alpha) {
    this.add("polygon", { points: this.points(points), fill: colour, opacity: alpha });
  }

  ring(centre, radius, style) {
    this.add("circle", { cx: this.x(centre), cy: this.y(centre), r: radius * this.scale, ...this.stroke(style) });
  }

  text(text, place, colour, size, { halo = this.theme.card, align = "middle", weight = 600, slant } = {}) {
    const letters = String(text).replace(NOT_XML, "\ufffd");
    const type = { x: this.x(place), y: this.y(place) + 0.35 * size, "font-size": size, "font-weight": weight, "font-style": slant, "text-anchor": align };
    if (halo) this.add("text", { ...type, ...this.stroke({ colour: halo, width: 3 }) }, letters);
    this.add("text", { ...type, fill: colour }, letters);
  }

  ball(ball) {
    if (!this.isInSight(ball)) return;
    const r = ball.drawn * this.scale;
    const { stops, outline, width } = this.shading(ball, r);
    const paint = { fill: `url(#${this.gradient(stops)})`, stroke: outline, "stroke-width": width };
    this.add("circle", { cx: this.x(ball.seen), cy: this.y(ball.seen), r, ...paint });
  }

  gradient(stops) {
    const key = stops.join();
    if (!this.gradients.has(key)) {
      const id = `ball${this.gradients.size}`;
      const spot = { id, fx: (1 + HIGHLIGHT.x) / 2, fy: (1 + HIGHLIGHT.y) / 2 };
      this.definitions.append(svgNode("radialGradient", spot, ...stops.map(([offset, colour]) => svgNode("stop", { offset, "stop-color": colour }))));
      this.gradients.set(key, id);
    }
    return this.gradients.get(key);
  }

  file() {
    return new Blob([new XMLSerializer().serializeToString(this.svg)], { type: "image/svg+xml" });
  }
}
