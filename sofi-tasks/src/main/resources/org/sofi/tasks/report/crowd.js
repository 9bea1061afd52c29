// Draws thousands of balls as one image. A call to the canvas costs more than copying a small
// sprite's pixels, and going from front to back most of those turn out to be hidden.

class Crowd {
  constructor(pen) {
    Object.assign(this, { pen, layer: node("canvas") });
  }

  /** Draws balls, sorted from back to front, with each mark under or over all of them. */
  draw(balls, marks) {
    this.clear();
    for (let k = balls.length - 1; k >= 0; k--) this.addBehind(balls[k]);
    this.layer.getContext("2d").putImageData(this.image, 0, 0);
    for (const mark of marks) if (this.hides(mark.seen)) mark.draw();
    this.pen.context.drawImage(this.layer, 0, 0);
    for (const mark of marks) if (!this.hides(mark.seen)) mark.draw();
  }

  clear() {
    const { width, height } = this.pen.canvas;
    if (this.image?.width !== width || this.image.height !== height) {
      Object.assign(this.layer, { width, height });
      this.image = new ImageData(width, height);
      this.pixels = new Int32Array(this.image.data.buffer);
      this.depths = new Float32Array(width * height);
    }
    this.pixels.fill(0);
  }

  hides(point) {
    const { width, height } = this.image;
    const [x, y] = [Math.round(this.pen.x(point)), Math.round(this.pen.y(point))];
    const at = y * width + x;
    return x >= 0 && x < width && y >= 0 && y < height && this.pixels[at] !== 0 && this.depths[at] > point[2];
  }

  addBehind(ball) {
    const { pen, pixels, depths } = this;
    const { width, height } = this.image;
    const { source, side } = pen.sprite(ball);
    const left = Math.round(pen.x(ball.seen) - side / 2);
    const top = Math.round(pen.y(ball.seen) - side / 2);
    const first = Math.max(0, -left);
    const end = Math.min(side, width - left);
    for (let row = Math.max(0, -top); row < side && top + row < height; row++) {
      const start = (top + row) * width + left;
      for (let column = first; column < end; column++) {
        const front = pixels[start + column];
        if (front >> 24 === -1) continue;
        const back = source[row * side + column];
        if (back === 0) continue;
        pixels[start + column] = front === 0 ? back : over(front, back);
        if (front === 0) depths[start + column] = ball.seen[2];
      }
    }
  }
}

/** Lays one pixel over another. Each is four bytes, with alpha highest and not premultiplied. */
function over(front, back) {
  const near = front >>> 24;
  const far = ((back >>> 24) * (255 - near)) / 255;
  const share = ((256 * near) / (near + far)) | 0;
  const redAndBlue = ((front & 0xff00ff) * share + (back & 0xff00ff) * (256 - share)) >>> 8;
  const green = ((front & 0xff00) * share + (back & 0xff00) * (256 - share)) >>> 8;
  return ((near + far + 0.5) << 24) | (redAndBlue & 0xff00ff) | (green & 0xff00);
}
