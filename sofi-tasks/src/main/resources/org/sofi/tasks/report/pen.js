// Draws shapes that are given in view space on the canvas.

const FOG_LEVELS = 5;

/** A larger ball is drawn afresh each time, since its sprites would take too much memory. */
const LARGEST_SPRITE = 48;

class Pen {
  constructor(canvas) {
    Object.assign(this, { canvas, context: canvas.getContext("2d", { alpha: false }), sprites: new Map() });
  }

  /** Clears the canvas, on which a sphere of the given radius then just fits. */
  begin(theme, radius) {
    const { canvas, context } = this;
    this.pixel = Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.max(1, Math.round(size * this.pixel)));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const scale = Math.min(width, height) / (2 * radius);
    if (scale !== this.scale || theme !== this.theme) this.sprites.clear();
    Object.assign(this, { scale, theme, middleX: width / 2, middleY: height / 2 });
    Object.assign(context, { fillStyle: theme.card, lineJoin: "round", textAlign: "center", textBaseline: "middle" });
    context.fillRect(0, 0, width, height);
  }

  x(point) {
    return this.middleX + this.scale * point[0];
  }

  y(point) {
    return this.middleY - this.scale * point[1];
  }

  trace(points) {
    this.context.beginPath();
    for (const point of points) this.context.lineTo(this.x(point), this.y(point));
  }

  /** Widths, dashes and text sizes are in CSS pixels. */
  stroke({ colour, width = 1, alpha = 1, dash = 0, cap = "butt" }) {
    const { context } = this;
    Object.assign(context, { strokeStyle: colour, lineWidth: width * this.pixel, globalAlpha: alpha, lineCap: cap });
    context.setLineDash(dash ? [dash * this.pixel, dash * this.pixel] : []);
    context.stroke();
    context.globalAlpha = 1;
  }

  line(points, style) {
    this.trace(points);
    this.stroke(style);
  }

  fill(points, colour, alpha = 1) {
    this.trace(points);
    Object.assign(this.context, { fillStyle: colour, globalAlpha: alpha }).fill();
    this.context.globalAlpha = 1;
  }

  ring(centre, radius, style) {
    this.context.beginPath();
    this.context.arc(this.x(centre), this.y(centre), radius * this.scale, 0, 2 * Math.PI);
    this.stroke(style);
  }

  /** The length in view space of some CSS pixels. */
  length(pixels) {
    return (pixels * this.pixel) / this.scale;
  }

  arrowhead(tip, from, colour) {
    const step = [tip[0] - from[0], tip[1] - from[1], 0];
    if (norm(step) === 0) return;
    const ahead = scaled(unit(step), this.length(6));
    const aside = cross(ahead, AXES[2]);
    const base = along(tip, ahead, -1.2);
    this.fill([along(tip, ahead, 0.8), along(base, aside, 0.9), along(base, aside, -0.9)], colour);
  }

  text(text, place, colour, size, halo = this.theme.card) {
    const { context } = this;
    Object.assign(context, { font: `600 ${size * this.pixel}px system-ui, sans-serif`, fillStyle: colour });
    Object.assign(context, { strokeStyle: halo, lineWidth: 3 * this.pixel }).setLineDash([]);
    context.strokeText(text, this.x(place), this.y(place));
    context.fillText(text, this.x(place), this.y(place));
  }

  /** A ball has a place (seen), a radius (drawn), a colour and a fog from 0 to FOG_LEVELS. */
  ball(ball) {
    const radius = ball.drawn * this.scale;
    const [x, y] = [this.x(ball.seen), this.y(ball.seen)];
    const reach = radius + 2; // with its outline, and rounding to whole pixels
    if (Math.abs(x - this.middleX) > this.middleX + reach || Math.abs(y - this.middleY) > this.middleY + reach) return;
    if (radius > LARGEST_SPRITE) return this.shade(this.context, x, y, radius, ball);
    const { canvas, side } = this.sprite(ball);
    // On whole pixels a sprite is copied, not resampled, which is sharper and faster.
    this.context.drawImage(canvas, Math.round(x - side / 2), Math.round(y - side / 2));
  }

  sprite(ball) {
    const radius = Math.max(1, ball.drawn * this.scale);
    const { colour, fog } = ball;
    const key = ((Math.round(4 * radius) * 8 + fog) * 256 + colour[0]) * 65536 + colour[1] * 256 + colour[2];
    if (!this.sprites.has(key)) {
      const side = 2 * Math.ceil(radius + 0.5);
      const canvas = node("canvas", { width: side, height: side });
      const context = canvas.getContext("2d", { willReadFrequently: true });
      this.shade(context, side / 2, side / 2, radius, ball);
      this.sprites.set(key, { canvas, side, source: new Int32Array(context.getImageData(0, 0, side, side).data.buffer) });
    }
    return this.sprites.get(key);
  }

  shade(context, x, y, radius, { colour, fog }) {
    const tone = (grey, share) => css(mixed(mixed(colour, [grey, grey, grey], share), rgb(this.theme.card), (0.4 * fog) / FOG_LEVELS));
    const light = context.createRadialGradient(x - 0.35 * radius, y - 0.4 * radius, 0.05 * radius, x, y, radius);
    light.addColorStop(0, tone(255, 0.7));
    light.addColorStop(0.45, tone(255, 0.05));
    light.addColorStop(1, tone(0, 0.33));
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    Object.assign(context, { fillStyle: light, strokeStyle: tone(0, 0.55), lineWidth: Math.min(this.pixel, radius / 8) });
    context.setLineDash([]);
    context.fill();
    context.stroke();
  }
}
