// The pen for the screen and for a PNG.

/** A larger ball is drawn afresh each time, since its sprites would take too much memory. */
const LARGEST_SPRITE = 48;

class CanvasPen extends Pen {
  constructor(canvas) {
    super();
    Object.assign(this, { canvas, context: canvas.getContext("2d", { alpha: false }), sprites: new Map(), crowd: new Crowd(this) });
  }

  clear(width, height) {
    const { canvas, context, scale, theme } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    if (scale !== this.spriteScale || theme !== this.spriteTheme) this.sprites.clear();
    Object.assign(this, { spriteScale: scale, spriteTheme: theme });
    Object.assign(context, { fillStyle: theme.card, lineJoin: "round" }).fillRect(0, 0, width, height);
  }

  trace(points) {
    this.context.beginPath();
    for (const point of points) this.context.lineTo(this.x(point), this.y(point));
  }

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

  text(text, place, colour, size, { halo = this.theme.card, align = "middle", ...style } = {}) {
    const { context, pixel } = this;
    const [x, y] = [this.x(place), this.y(place) + 0.35 * size * pixel];
    Object.assign(context, { font: fontOf(size * pixel, style), fillStyle: colour, textAlign: align === "middle" ? "center" : "left" });
    Object.assign(context, { strokeStyle: halo, lineWidth: 3 * pixel }).setLineDash([]);
    if (halo) context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  ball(ball) {
    if (!this.isInSight(ball)) return;
    const radius = ball.drawn * this.scale;
    const [x, y] = [this.x(ball.seen), this.y(ball.seen)];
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

  shade(context, x, y, radius, ball) {
    const { stops, outline, width } = this.shading(ball, radius);
    const light = context.createRadialGradient(x + HIGHLIGHT.x * radius, y + HIGHLIGHT.y * radius, HIGHLIGHT.radius * radius, x, y, radius);
    for (const stop of stops) light.addColorStop(...stop);
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    Object.assign(context, { fillStyle: light, strokeStyle: outline, lineWidth: width }).setLineDash([]);
    context.fill();
    context.stroke();
  }

  file() {
    return new Promise((done) => this.canvas.toBlob(done));
  }
}
