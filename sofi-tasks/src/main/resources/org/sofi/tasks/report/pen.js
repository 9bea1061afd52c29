// Draws shapes that are given in view space. Widths, dashes and text sizes are in CSS pixels.
// A pen for a surface adds clear, line, fill, ring, text and ball.

const FOG_LEVELS = 5;

/** These fonts have equal widths, so a saved picture keeps its layout on another computer. */
const FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif";

/** Room for the names of axes, which do not shrink with the picture. */
const PADDING = 14;

/** Where the light falls on a ball, and the size of its spot, in radii from the centre. */
const HIGHLIGHT = { x: -0.35, y: -0.4, radius: 0.05 };

const RULER = node("canvas").getContext("2d");
const fontOf = (size, { weight = 600, slant = "normal" }) => `${slant} ${weight} ${size}px ${FONTS}`;
const textWidth = (text, size, style = {}) => Object.assign(RULER, { font: fontOf(size, style) }).measureText(text).width;

class Pen {
  /**
   * Clears a frame, in which a sphere of the given radius then just fits above the footer.
   * The frame is in CSS pixels, each of which is `pixel` of the surface's own.
   */
  begin(theme, radius, frame) {
    const { width, height, pixel, footer = 0 } = frame;
    const scale = (pixel * Math.max(1, Math.min(width, height) - 2 * PADDING)) / (2 * radius);
    Object.assign(this, { theme, frame, pixel, scale, middleX: (pixel * width) / 2, middleY: (pixel * height) / 2 });
    [this.width, this.height] = [width, height + footer].map((size) => Math.max(1, Math.round(size * pixel)));
    this.clear(this.width, this.height);
  }

  x(point) {
    return this.middleX + this.scale * point[0];
  }

  y(point) {
    return this.middleY - this.scale * point[1];
  }

  /** The length in view space of some CSS pixels. */
  length(pixels) {
    return (pixels * this.pixel) / this.scale;
  }

  /** The point that lies some CSS pixels from the top left corner. */
  at(right, down) {
    return [this.length(right - this.frame.width / 2), this.length(this.frame.height / 2 - down), 0];
  }

  box(left, top, width, height, colour) {
    this.fill([[0, 0], [width, 0], [width, height], [0, height]].map(([x, y]) => this.at(left + x, top + y)), colour);
  }

  arrowhead(tip, from, colour, size = 6) {
    const step = [tip[0] - from[0], tip[1] - from[1], 0];
    if (norm(step) === 0) return;
    const ahead = scaled(unit(step), this.length(size));
    const aside = cross(ahead, AXES[2]);
    const base = along(tip, ahead, -1.2);
    this.fill([along(tip, ahead, 0.8), along(base, aside, 0.9), along(base, aside, -0.9)], colour);
  }

  /** A ball has a place (seen), a radius (drawn), a colour and a fog from 0 to FOG_LEVELS. */
  isInSight(ball) {
    const reach = ball.drawn * this.scale + 2; // with its outline, and rounding to whole pixels
    const [x, y] = [this.x(ball.seen), this.y(ball.seen)];
    return x >= -reach && x <= this.width + reach && y >= -reach && y <= this.height + reach;
  }

  /** A ball's colours from its highlight to its edge, and its outline. */
  shading({ colour, fog }, radius) {
    const tone = (grey, share) => css(mixed(mixed(colour, [grey, grey, grey], share), rgb(this.theme.card), (0.4 * fog) / FOG_LEVELS));
    const stops = [[0, tone(255, 0.7)], [0.45, tone(255, 0.05)], [1, tone(0, 0.33)]];
    return { stops, outline: tone(0, 0.55), width: Math.min(this.pixel, radius / 8) };
  }
}
